"""Checks bookings against their requests, with none of the product's code."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

Booking = Mapping[str, Any]


def _span(one: Mapping[str, Any]) -> tuple[datetime, datetime]:
    return datetime.fromisoformat(one["start"]), datetime.fromisoformat(one["end"])


def overlaps(bookings: Iterable[Booking]) -> list[str]:
    """Where a room or an attendee is in two meetings at once."""
    diaries = defaultdict(list)
    for booking in bookings:
        for owner in (f"room {booking['room']}", *(f"attendee {person}" for person in set(booking["attendees"]))):
            diaries[owner].append(_span(booking))
    return [
        f"{owner} is double-booked at {later[0]}"
        for owner, spans in diaries.items()
        for earlier, later in pairwise(sorted(spans))
        if later[0] < earlier[1]
    ]


def faults(placed: Iterable[tuple[Mapping[str, Any], Booking]], capacity: Mapping[str, int]) -> list[str]:
    """What is wrong with these (request, booking) pairs. Times in requests must have offsets."""
    found, held = [], []
    for request, booking in placed:
        (start, end), room, people = _span(booking), booking["room"], set(request.get("attendees", ()))
        if end - start != timedelta(minutes=request["duration_minutes"]):
            found.append(f"{room} at {start} has the wrong length")
        if not any(first <= start and end <= last for first, last in map(_span, request["windows"])):
            found.append(f"{room} at {start} is outside its windows")
        if request.get("headcount", len(people)) > capacity[room] or room not in request.get("rooms", [room]):
            found.append(f"{room} at {start} is too small or not allowed")
        held.append({**booking, "attendees": people})
    return found + overlaps(held)
