"""Checks bookings against their requests, with none of the product's code."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any


def faults(placed: Iterable[tuple[Mapping[str, Any], Mapping[str, Any]]], capacity: Mapping[str, int]) -> list[str]:
    """What is wrong with these (request, booking) pairs. Times in requests must have offsets."""
    found, diaries = [], defaultdict(list)
    for request, booking in placed:
        start, end, room = (
            datetime.fromisoformat(booking["start"]),
            datetime.fromisoformat(booking["end"]),
            booking["room"],
        )
        windows = [[datetime.fromisoformat(window[side]) for side in ("start", "end")] for window in request["windows"]]
        people = set(request.get("attendees", ()))
        if end - start != timedelta(minutes=request["duration_minutes"]):
            found.append(f"{room} at {start} has the wrong length")
        if not any(first <= start and end <= last for first, last in windows):
            found.append(f"{room} at {start} is outside its windows")
        if request.get("headcount", len(people)) > capacity[room] or room not in request.get("rooms", [room]):
            found.append(f"{room} at {start} is too small or not allowed")
        for owner in (f"room {room}", *(f"attendee {person}" for person in people)):
            diaries[owner].append((start, end))
    for owner, times in diaries.items():
        found += [
            f"{owner} is double-booked at {later[0]}"
            for earlier, later in pairwise(sorted(times))
            if later[0] < earlier[1]
        ]
    return found
