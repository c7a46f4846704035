"""Places ITC-2007 course timetables as batches over HTTP, and checks the result independently.

A period is an hour from 09:00, the days run from a Monday, and seats are a hard limit. A course's teacher
and curricula are its attendees, and the periods that it may use are its windows.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from benchmarks import thesis
from benchmarks.audit import faults
from benchmarks.calls import all_bookings, describe, run_job, set_clock
from benchmarks.data import CANBERRA, data_file
from benchmarks.report import table
from benchmarks.service import running

TIME_LIMIT_S = 20
BUILDING = {"timezone": "Australia/Sydney", "latitude": -35.3, "longitude": 149.2, "vacant_ventilation": "off"}


def read_ctt(text: str) -> tuple[dict[str, int], list[dict[str, Any]]]:
    """Each room's seats, and a request for each lecture."""
    sections: dict[str, list[list[str]]] = {}
    header, current = {}, None
    for words in filter(None, map(str.split, text.splitlines())):
        if len(words) == 1:
            current = sections.setdefault(words[0].rstrip(":"), [])
        elif current is None:
            header[words[0].rstrip(":")] = words[1]
        else:
            current.append(words)
    barred = {(course, int(day), int(period)) for course, day, period in sections["UNAVAILABILITY_CONSTRAINTS"]}
    monday, requests = datetime.fromisoformat(thesis.MONDAY), []
    for course, teacher, lectures, _, students in sections["COURSES"]:
        starts = [
            monday + timedelta(days=day, hours=9 + period)
            for day in range(int(header["Days"]))
            for period in range(int(header["Periods_per_day"]))
            if (course, day, period) not in barred
        ]
        request = {
            "title": course,
            "duration_minutes": 60,
            "windows": [
                {"start": start.isoformat(), "end": (start + timedelta(hours=1)).isoformat()} for start in starts
            ],
            "attendees": [teacher, *(name for name, _, *courses in sections["CURRICULA"] if course in courses)],
            "headcount": max(int(students), 1),
        }
        requests += [request] * int(lectures)
    return {room: int(seats) for room, seats in sections["ROOMS"]}, requests


def place(seats: dict[str, int], requests: list[dict[str, Any]]) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """The job's result, and the bookings that the service then lists."""
    rooms = {}
    for number, (room, capacity) in enumerate(seats.items()):
        area_m2 = 10 + 1.2 * capacity
        wall = {"azimuth_deg": 90 * (number % 4), "area_m2": 3 * area_m2**0.5, "window_m2": area_m2**0.5}
        rooms[room] = {"capacity": capacity, "floor_area_m2": area_m2, "external_walls": [wall]}
    with running(clock="manual") as service:
        set_clock(service.client, thesis.MONDAY)
        describe(service.client, "faculty", BUILDING, data_file(CANBERRA).read_bytes(), rooms)
        result = run_job(service.client, "/batches", {"requests": requests, "time_limit_s": TIME_LIMIT_S})
        return result, all_bookings(service.client, "faculty")


def main() -> None:
    notes, wrong = [], []

    def rows() -> Iterator[list[object]]:
        for name in ("comp05", "comp07", "comp01"):
            seats, requests = read_ctt(data_file(f"timetables/{name}.ctt").read_text())
            result, bookings = place(seats, requests)
            by_course = {request["title"]: request for request in requests}
            found = faults(((by_course[booking["title"]], booking) for booking in bookings), seats)
            accounted = Counter(one["title"] for one in bookings + result["unplaced"])
            found += ["lectures are lost or doubled"] * (accounted != Counter(request["title"] for request in requests))
            wrong.extend(found)
            notes.extend(
                f"{name}, a lecture of {one['title']}: {one['code']}. {one['reason']}" for one in result["unplaced"]
            )
            yield [name, len(requests), len(seats), len(bookings), result["fullest"], len(found), result["energy_kwh"]]

    table(["Timetable", "Lectures", "Rooms", "Placed", "Proven fullest", "Faults", "kWh added"], rows())
    print("", *notes, *wrong, sep="\n")
    sys.exit(bool(wrong))


if __name__ == "__main__":
    main()
