"""The sites, weeks and meetings that are tried."""

import random
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from functools import cached_property
from importlib.resources import files
from pathlib import Path
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo

from app.thermal.timeline import DAY, HOUR
from benchmarks.energyplus.building import ROOMS, STEP_S

FIRST_H, LAST_H = 9, 17
Diary = Literal["flexible", "busy", "fixed"]


@dataclass(frozen=True)
class Place:
    """The weather files are typical years that come with EnergyPlus."""

    timezone: str
    weather_file: str

    @property
    def epw(self) -> Path:
        return Path(str(files("pyenergyplus") / "data" / "weather" / self.weather_file))

    @cached_property
    def location(self) -> tuple[float, ...]:
        """Latitude, longitude, hours ahead of UTC, and metres above the sea."""
        with self.epw.open() as lines:
            return tuple(float(cell) for cell in next(lines).split(",")[-4:])


CHICAGO = Place("America/Chicago", "USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw")
MIAMI = Place("America/New_York", "USA_FL_Miami.Intl.AP.722020_TMY3.epw")


class Request(NamedTuple):
    """Times are seconds since the epoch."""

    earliest: int
    latest_end: int
    duration_s: int
    people: int


class Meeting(NamedTuple):
    room: str
    start: int
    end: int
    people: int


@dataclass(frozen=True)
class Week:
    """The days that are measured, from `monday`, and the days of learning before them.

    EnergyPlus knows no daylight saving, so its days begin at midnight standard time; meetings keep local time.
    """

    place: Place
    monday: date
    seed: int
    diary: Diary = "flexible"
    days: int = 5
    learning_days: int = 7

    @property
    def start(self) -> int:
        return (self.monday - date(1970, 1, 1)).days * DAY - round(self.place.location[2] * HOUR)

    @property
    def end(self) -> int:
        return self.start + self.days * DAY

    @property
    def learning_start(self) -> int:
        return self.start - self.learning_days * DAY

    def at(self, day: int, hour: float) -> int:
        midnight = datetime.combine(self.monday + timedelta(day), time(), ZoneInfo(self.place.timezone))
        return int((midnight + timedelta(hours=hour)).timestamp())

    @cached_property
    def requests(self) -> list[Request]:
        """In order of arrival."""
        draw = random.Random(self.seed)
        requests = [self._request(day, draw) for day in range(self.days) for _ in range(self._meetings_a_day)]
        draw.shuffle(requests)
        return requests

    @cached_property
    def earlier_meetings(self) -> list[Meeting]:
        """The weekdays of learning have flexible meetings too, put anywhere."""
        draw, usual = random.Random(-self.seed), replace(self, diary="flexible")
        days = [day for day in range(-self.learning_days, 0) if (self.monday + timedelta(day)).weekday() < 5]
        return any_free_slot([usual._request(day, draw) for day in days for _ in range(usual._meetings_a_day)], draw)

    @property
    def _meetings_a_day(self) -> int:
        return 12 if self.diary == "busy" else 4

    def _request(self, day: int, draw: random.Random) -> Request:
        people, first_h, last_h, duration_s = draw.randint(4, 16), float(FIRST_H), float(LAST_H), HOUR
        if self.diary == "fixed":
            first_h = draw.randrange(2 * FIRST_H, 2 * LAST_H - 1) / 2
            last_h = first_h + 1
        elif self.diary == "busy":
            first_h, last_h = draw.choice([(FIRST_H, 13), (13, LAST_H), (FIRST_H, LAST_H)])
            duration_s = draw.choice([1, 2, 2, 3]) * HOUR // 2
        return Request(self.at(day, first_h), self.at(day, last_h), duration_s, people)


def any_free_slot(requests: list[Request], draw: random.Random) -> list[Meeting]:
    """Each request in turn takes a free room and start at random."""
    meetings: list[Meeting] = []
    for earliest, latest_end, duration_s, people in requests:
        free = [
            Meeting(room, start, start + duration_s, people)
            for room in ROOMS
            for start in range(earliest, latest_end - duration_s + 1, STEP_S)
            if not any(m.room == room and m.start < start + duration_s and start < m.end for m in meetings)
        ]
        meetings.append(draw.choice(free))
    return meetings


@dataclass(frozen=True)
class Case:
    """A week, what the service is told wrongly about it, and the most energy it may use against two baselines."""

    name: str
    week: Week
    most_of_rule: float | None = None
    most_of_fixed_hours: float | None = None
    construction: str = "medium"
    forecast_error_k: float = 0.0
    sensor_noise_k: float = 0.0

    @property
    def headline(self) -> bool:
        return self.week.diary == "flexible" and not self.forecast_error_k


def _cases(summer: date, winter: date, humid: date, seed: int) -> list[Case]:
    july, january = Week(CHICAGO, summer, seed), Week(CHICAGO, winter, seed + 1)
    misled = {"construction": "heavy", "forecast_error_k": 2.0, "sensor_noise_k": 0.2}
    return [
        Case("july", july, most_of_rule=0.70, most_of_fixed_hours=0.25),
        Case("january", january, most_of_rule=0.88, most_of_fixed_hours=0.50),
        Case("humid", Week(MIAMI, humid, seed + 2)),
        Case("busy", replace(july, diary="busy")),
        Case("fixed-time", replace(july, diary="fixed")),
        Case("misled-july", july, **misled),
        Case("misled-january", january, **misled),
    ]


REPORTED = _cases(date(2027, 7, 12), date(2027, 1, 11), date(2027, 8, 9), seed=1)
# For work on the product, so that nothing is tuned on the cases that are reported.
DEVELOPMENT = _cases(date(2027, 7, 26), date(2027, 1, 25), date(2027, 9, 13), seed=101)
