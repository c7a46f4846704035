"""Recurrence rules (RFC 5545, section 3.3.10), in wall-clock time and with bounded work.

dateutil looks at UNTIL and COUNT only when it finds a match, so a rule that never matches keeps it busy until the
year 9999. It is therefore only asked for the matching days of one year at a time.
"""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import MAXYEAR, UTC, date, datetime, time, timedelta
from functools import lru_cache
from itertools import groupby, product

from dateutil.rrule import YEARLY, rrule, weekday

MOST_STARTS_A_DAY = 48
# Long enough for 29 February, which can be eight years off.
MATCH_WITHIN_YEARS = 10
_FREQUENCIES = ("HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY")
_WEEKDAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")
_RANGES = {
    "INTERVAL": (1, 10_000),
    "COUNT": (1, 2**31),
    "BYSECOND": (0, 59),
    "BYMINUTE": (0, 59),
    "BYHOUR": (0, 23),
    "BYMONTH": (1, 12),
    "BYMONTHDAY": (-31, 31),
    "BYYEARDAY": (-366, 366),
    "BYWEEKNO": (-53, 53),
    "BYSETPOS": (-366, 366),
}
_LONGEST_RULE = 2000
_TIME = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:T?(\d\d):?(\d\d)(?::?(\d\d)(?:\.\d+)?)?(Z)?)?", re.ASCII)
_DAY = re.compile(rf"([+-]?\d\d?)?({'|'.join(_WEEKDAYS)})", re.ASCII)
_WORK_OF_A_YEAR = 200

Numbers = tuple[int, ...]
# Seconds since the epoch at which a zone's clocks show a time.
ToEpoch = Callable[[datetime], int]


class RuleError(ValueError):
    """A rule cannot be followed. The message names the part and the remedy."""


@dataclass
class Budget:
    """How many more days and times the rules of one request or file may look at."""

    left: int = 1_000_000

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise RuleError("it takes too long to follow; begin the series later, or simplify the rule")


def read_time(text: str) -> tuple[datetime, bool, bool]:
    """A DATE or DATE-TIME as a wall-clock time, whether it is only a date, and whether it is in UTC."""
    if not (found := _TIME.fullmatch("".join(text.upper().split()))):
        raise ValueError(f"{text[:40]!r} is not a time such as 20270712T090000")
    try:
        day = date(int(found[1]), int(found[2]), int(found[3]))
        wall = datetime.combine(day, time(int(found[4] or 0), int(found[5] or 0), min(int(found[6] or 0), 59)))
    except ValueError:
        raise ValueError(f"{text[:40]!r} is not a real date and time") from None
    return wall, found[4] is None, bool(found[7])


@dataclass(frozen=True)
class Rule:
    """`text` is the rule as it was written, less COUNT and UNTIL. `until` is aware if it was given in UTC."""

    text: str
    frequency: str
    count: int | None
    until: datetime | None
    interval: int
    week_start: int
    weekdays: tuple[tuple[int, int], ...]
    by: dict[str, Numbers] = field(hash=False)

    def __str__(self) -> str:
        count = f";COUNT={self.count}" if self.count else ""
        until = f";UNTIL={self.until:%Y%m%dT%H%M%S}{'Z' * bool(self.until.tzinfo)}" if self.until else ""
        return self.text + count + until

    @property
    def endless(self) -> bool:
        return self.count is None and self.until is None

    def first_match(self, first: datetime, budget: Budget) -> datetime:
        """Of the pattern alone, whatever COUNT and UNTIL say. A rule with none is refused."""
        last = date(min(first.year + MATCH_WITHIN_YEARS, MAXYEAR - 1), 12, 31)
        found = next(self._matches(first, first.date(), last, budget), None)
        if found is None:
            raise RuleError(f"it matches no day in the {MATCH_WITHIN_YEARS} years from {first:%Y-%m-%d}")
        return found

    def starts(self, first: datetime, to_epoch: ToEpoch, since: date, last: date, budget: Budget) -> Iterator[datetime]:
        """The starts on the days from `since` to `last`, in order. `first` always counts as one."""
        if since <= first.date() <= last:
            yield first
        if self.until is not None and self.until.date() < last:
            last = self.until.date() + timedelta(days=1)
        if last < since:
            return
        left = self.count and self.count - 1
        for start in self._matches(first, first.date() if self.count else max(since, first.date()), last, budget):
            if start == first:
                continue
            if left == 0 or self.ends_before(start, to_epoch):
                return
            left = left and left - 1
            if start.date() >= since:
                yield start

    def ends_before(self, start: datetime, to_epoch: ToEpoch) -> bool:
        if self.until is None:
            return False
        return to_epoch(start) > self.until.timestamp() if self.until.tzinfo else start > self.until

    def _matches(self, first: datetime, since: date, last: date, budget: Budget) -> Iterator[datetime]:
        # BYSETPOS counts within a whole period, which may begin before `since` and end after `last`.
        times, positions = self._times(first), self.by.get("BYSETPOS")
        margin = {"WEEKLY": 6, "MONTHLY": 30, "YEARLY": 365}.get(self.frequency, 0) if positions else 0
        days = self._days(first, since.toordinal() - margin, last.toordinal() + margin, budget)
        origin, hourly = self._period(first.date()), self.frequency == "HOURLY"
        for period, members in groupby(days, self._period):
            if not hourly and (period - origin) % self.interval:
                continue
            found = [datetime.combine(day, clock) for day in members for clock in times]
            budget.spend(len(found) + len(positions or ()))
            if hourly:
                hours = (period - origin) * 24 - first.hour
                found = [start for start in found if (hours + start.hour) % self.interval == 0]
            elif positions:
                found = sorted({found[n - (n > 0)] for n in positions if abs(n) <= len(found)})
            yield from (start for start in found if start >= first and since <= start.date() <= last)

    def _period(self, day: date) -> int:
        if self.frequency == "YEARLY":
            return day.year
        if self.frequency == "MONTHLY":
            return day.year * 12 + day.month
        # The first ordinal is a Monday.
        return (day.toordinal() - 1 - self.week_start) // 7 if self.frequency == "WEEKLY" else day.toordinal()

    def _times(self, first: datetime) -> list[time]:
        hours = self.by.get("BYHOUR") or (range(24) if self.frequency == "HOURLY" else [first.hour])
        parts = hours, self.by.get("BYMINUTE", [first.minute]), self.by.get("BYSECOND", [first.second])
        return [time(hour, minute, second) for hour, minute, second in product(*parts)]

    def _days(self, first: datetime, low: int, high: int, budget: Budget) -> Iterator[date]:
        since, last = date.fromordinal(max(low, 1)), date.fromordinal(min(high, date.max.toordinal()))
        months, month_days, weekdays = self.by.get("BYMONTH"), self.by.get("BYMONTHDAY"), self.weekdays
        year_days, weeks = self.by.get("BYYEARDAY"), self.by.get("BYWEEKNO")
        if not (month_days or weekdays or year_days):
            if weeks or self.frequency == "WEEKLY":
                weekdays = ((first.weekday(), 0),)
            elif self.frequency in ("MONTHLY", "YEARLY"):
                month_days = (first.day,)
                months = months or ((first.month,) if self.frequency == "YEARLY" else None)
            else:
                weekdays = tuple((day, 0) for day in range(7))
        if self.frequency == "MONTHLY":
            # With months named, "the second Tuesday" is that of each month and not of the year.
            months = months or tuple(range(1, 13))
        for year in range(since.year, last.year + 1):
            budget.spend(_WORK_OF_A_YEAR + len(weekdays) * 12)
            days = _days_of(year, months, month_days, year_days, weeks, weekdays, self.week_start)
            for day in days[bisect_left(days, since) :]:
                if day > last:
                    return
                budget.spend(1)
                yield day


@lru_cache(maxsize=512)
def _days_of(
    year: int,
    months: Numbers | None,
    month_days: Numbers | None,
    year_days: Numbers | None,
    weeks: Numbers | None,
    weekdays: tuple[tuple[int, int], ...],
    week_start: int,
) -> list[date]:
    # dateutil would take days that are both plain and numbered, as in BYDAY=MO,1FR, where either is meant.
    plain, numbered = [weekday(day) for day, n in weekdays if not n], [weekday(day, n) for day, n in weekdays if n]
    kinds: list[list[weekday] | None] = [kind for kind in (plain, numbered) if kind]
    found = (
        rrule(
            YEARLY,
            date(year, 1, 1),
            interval=MAXYEAR,
            wkst=week_start,
            bymonth=months,
            bymonthday=month_days,
            byyearday=year_days,
            byweekno=weeks,
            byweekday=kind,
        )
        for kind in kinds or [None]
    )
    return sorted({start.date() for starts in found for start in starts})


def read_rule(text: str) -> Rule:
    parts = _parts(text)
    frequency = parts.get("FREQ")
    if frequency in ("SECONDLY", "MINUTELY"):
        raise RuleError(f"FREQ={frequency} repeats too often for a room; the shortest is FREQ=HOURLY")
    if frequency not in _FREQUENCIES:
        raise RuleError(f"it needs a FREQ of {', '.join(_FREQUENCIES)}, as in FREQ=WEEKLY;COUNT=10")
    if parts.get("WKST", "MO") not in _WEEKDAYS:
        raise RuleError("WKST must be a weekday, such as MO")
    by = {name: _numbers(name, value) for name, value in parts.items() if name in _RANGES}
    if frequency == "HOURLY" and "BYSETPOS" in by:
        raise RuleError("BYSETPOS needs a FREQ of DAILY or longer")
    hours = len(by.get("BYHOUR") or range(24 if frequency == "HOURLY" else 1))
    if (a_day := hours * len(by.get("BYMINUTE", [0])) * len(by.get("BYSECOND", [0]))) > MOST_STARTS_A_DAY:
        raise RuleError(f"it repeats too often for a room: {a_day:,} times a day, and the limit is {MOST_STARTS_A_DAY}")
    rule = Rule(
        text=";".join(f"{name}={value}" for name, value in parts.items() if name not in ("COUNT", "UNTIL")),
        frequency=frequency,
        count=by.pop("COUNT", [None])[0],
        until=_until(parts["UNTIL"]) if "UNTIL" in parts else None,
        interval=by.pop("INTERVAL", [1])[0],
        week_start=_WEEKDAYS.index(parts.get("WKST", "MO")),
        weekdays=(),
        by=by,
    )
    return replace(rule, weekdays=_weekdays(parts["BYDAY"], rule)) if "BYDAY" in parts else rule


def _parts(text: str) -> dict[str, str]:
    if len(text) > _LONGEST_RULE:
        raise RuleError(f"it may have at most {_LONGEST_RULE:,} characters")
    if "DTSTART" in text.upper():
        raise RuleError("it must be the rule alone, without DTSTART, as in FREQ=WEEKLY;COUNT=10")
    parts: dict[str, str] = {}
    for part in "".join(text.upper().split()).removeprefix("RRULE:").split(";"):
        name, _, value = part.partition("=")
        if not part or name.startswith("X-") or part in ("RSCALE=GREGORIAN", "SKIP=OMIT"):
            continue
        if name not in (*_RANGES, "FREQ", "UNTIL", "BYDAY", "WKST"):
            raise RuleError(f"{part[:40]!a} is not a part of a rule such as FREQ=WEEKLY;BYDAY=MO,WE;COUNT=10")
        if parts.setdefault(name, value) != value:
            raise RuleError(f"{name} is given twice")
    return parts


def _numbers(name: str, text: str) -> Numbers:
    (low, high), several = _RANGES[name], name.startswith("BY")
    words = text.split(",") if several else [text]
    if all(re.fullmatch(r"[+-]?\d{1,10}", word, re.ASCII) for word in words):
        numbers = tuple(sorted({int(word) for word in words}))
        if low <= numbers[0] and numbers[-1] <= high and not (low < 0 and 0 in numbers):
            return numbers
    limits = "of 1 or more" if name == "COUNT" else f"from {low} to {high}{', but not 0' * (low < 0)}"
    raise RuleError(f"{name} must be {'whole numbers' if several else 'a whole number'} {limits}")


def _until(text: str) -> datetime:
    try:
        wall, whole_day, utc = read_time(text)
    except ValueError as error:
        raise RuleError(f"UNTIL={error}") from None
    return datetime.combine(wall, time(23, 59, 59)) if whole_day else wall.replace(tzinfo=UTC if utc else None)


def _weekdays(text: str, rule: Rule) -> tuple[tuple[int, int], ...]:
    most = 53 if rule.frequency == "YEARLY" and "BYMONTH" not in rule.by else 5
    days = set()
    for word in text.split(","):
        found = _DAY.fullmatch(word)
        if not found or (found[1] and not 1 <= abs(int(found[1])) <= most):
            raise RuleError(f"BYDAY must list days such as MO, 2TU or -1FR, and {word[:20]!a} is none")
        numbered = found[1] and rule.frequency in ("MONTHLY", "YEARLY")
        days.add((_WEEKDAYS.index(found[2]), int(found[1]) if numbered else 0))
    return tuple(sorted(days))
