"""What looking ahead adds to the time of a request: `python -m benchmarks.latency --look-ahead`.

One service has two of the thesis's buildings, alike but for `look_ahead`. Each request goes to both in turn, so a slow
spell of the machine falls on both.
"""

from typing import Any

import httpx
import numpy as np

from benchmarks import thesis
from benchmarks.calls import describe, set_clock, timed_request
from benchmarks.data import CANBERRA, data_file
from benchmarks.report import table
from benchmarks.service import checked, running

BUILDINGS = {"on": True, "off": False}
# The Thursday and Friday before the week. Four hours in every room are more than any day of the week is asked for.
HISTORY = "2013-01-03", "2013-01-04"


def _furnish(client: httpx.Client, name: str, ventilation: str, room_count: int) -> None:
    rooms = {f"{name}-{room_id}": room for room_id, room in thesis.rooms(room_count).items()}
    building = thesis.building(ventilation) | {"look_ahead": BUILDINGS[name]}
    describe(client, name, building, data_file(CANBERRA).read_bytes(), rooms)
    for day in HISTORY:
        window = {"start": f"{day}T09:00", "end": f"{day}T13:00"}
        for room_id in rooms:
            body = {"building": name, "duration_minutes": 240, "windows": [window], "rooms": [room_id]}
            checked(client.post("/requests", json=body))


def _book(client: httpx.Client, name: str, body: dict[str, Any]) -> tuple[float, tuple[str, str] | None]:
    """The milliseconds, and the room and start unless it was refused."""
    attendees = [f"{name}.{person}" for person in body["attendees"]]
    response, took_ms = timed_request(client, body | {"building": name, "attendees": attendees})
    booking = response.json()
    return took_ms, (booking["room"].removeprefix(name), booking["start"]) if response.is_success else None


def report(ventilation: str, room_count: int = 50, meetings: int = 500) -> None:
    times_ms: dict[str, list[float]] = {name: [] for name in BUILDINGS}
    slots: dict[str, list[tuple[str, str] | None]] = {name: [] for name in BUILDINGS}
    with running(clock="manual") as service:
        set_clock(service.client, f"{HISTORY[0]}T00:00:00+11:00")
        for name in BUILDINGS:
            _furnish(service.client, name, ventilation, room_count)
        set_clock(service.client, thesis.MONDAY)
        for number, body in enumerate(thesis.bodies(meetings, 1)):
            # The second meets the background work that the first has queued, so they take turns to be first.
            for name in sorted(BUILDINGS, reverse=bool(number % 2)):
                took_ms, slot = _book(service.client, name, body)
                times_ms[name].append(took_ms)
                slots[name].append(slot)
    rows = ([name, len(ms), sum(map(bool, slots[name])), *np.percentile(ms, [50, 95])] for name, ms in times_ms.items())
    table(["`look_ahead`", "Requests", "Booked", "Median ms", "p95 ms"], rows)
    differing = sum(on != off for on, off in zip(slots["on"], slots["off"], strict=True))
    ratio = np.median(times_ms["on"]) / np.median(times_ms["off"])
    print(f"\nOn against off: {ratio:.2f} times the median. {differing} requests were placed differently.")
    if not differing:
        raise SystemExit("Looking ahead changed no booking, so it may never have been active.")
