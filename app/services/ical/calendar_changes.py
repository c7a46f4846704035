"""Works out what would make a room's bookings match a calendar. It reads and writes nothing."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from app.integrations.calendars.events import Calendar
from app.integrations.calendars.occurrences import Occurrence
from app.services.estate.catalogue import Room
from app.store import bookings
from app.store.tables.bookings import BookingRow
from app.thermal.timeline import DAY, HOUR

Pair = tuple[Occurrence | None, BookingRow | None]


@dataclass
class Changes:
    """`writes` are the occurrences to store, each with its booking unless it is new. `kept` need only a new key.

    `headcount` is for events that list nobody. With `restore`, occurrences that were cancelled here are booked again.
    """

    room: Room
    calendar: Calendar
    headcount: int | None
    now: int
    restore: bool
    writes: list[tuple[Occurrence, BookingRow | None]] = field(default_factory=list)
    withdrawn: list[BookingRow] = field(default_factory=list)
    kept: list[tuple[Occurrence, BookingRow]] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)

    def people(self, one: Occurrence) -> int:
        seats = self.room.space.capacity
        return min(one.event.people or self.headcount or (seats + 1) // 2, seats)

    def compare(self, wanted: Sequence[Occurrence], rows: Sequence[BookingRow]) -> None:
        """Note how the calendar's occurrences differ from the bookings that were imported before."""
        for one, row in _paired(wanted, rows, self.now):
            if one and row:
                self._update(one, row)
            elif one:
                self._add(one)
            elif row and row.ends_at > self.now:
                self.withdrawn.append(row)
                self.counts["cancelled"] += row.status in bookings.HELD

    def _add(self, one: Occurrence) -> None:
        if one.end > self.now:
            self.writes.append((one, None))
            self.counts["added"] += 1

    def _update(self, one: Occurrence, row: BookingRow) -> None:
        if max(one.end, row.ends_at) <= self.now:
            return
        held, same_time = row.status in bookings.HELD, (one.start, one.end) == (row.starts_at, row.ends_at)
        same_wording = (row.request.get("title"), row.headcount) == (one.event.title, self.people(one))
        if held and same_time and not same_wording:
            self.writes.append((one, row))
            self.counts["edited"] += 1
        elif same_time and not (self.restore and row.status == bookings.CANCELLED):
            self.kept.append((one, row))
            self.counts["unchanged"] += 1
        elif held and (row.ends_at > self.now or one.start < row.ends_at):
            self.writes.append((one, row))
            self.counts["moved"] += 1
        else:
            # It was cancelled here or has taken place, and the event now stands for another meeting.
            self.withdrawn.append(row)
            self._add(one)


def _paired(wanted: Sequence[Occurrence], rows: Sequence[BookingRow], now: int) -> Iterator[Pair]:
    """Occurrences beside their bookings. When a whole series has moved, each keeps the booking that is nearest."""
    by_key = {(row.event_uid, row.occurrence): row for row in rows}
    new, old = defaultdict[str | None, list[Occurrence]](list), defaultdict[str | None, list[BookingRow]](list)
    for one in wanted:
        if row := by_key.pop((one.event.uid, one.key), None):
            yield one, row
        elif one.end > now:
            new[one.event.uid].append(one)
    for row in by_key.values():
        if row.ends_at > now:
            old[row.event_uid].append(row)
    for uid in new | old:
        ones, spare = new[uid], old[uid]
        for reach_s in (12 * HOUR, 6 * DAY):
            pairs = _near(ones, spare, reach_s)
            yield from ((one, row) for one, row in pairs if one and row)
            ones, spare = [one for one, row in pairs if one and not row], [row for one, row in pairs if row and not one]
        yield from ((one, None) for one in ones)
        yield from ((None, row) for row in spare)


def _near(ones: Sequence[Occurrence], rows: Sequence[BookingRow], reach_s: int) -> list[Pair]:
    """Pair those that start within `reach_s` of each other. Both are in order of start, and none is used twice."""
    pairs, waiting = list[Pair](), list(reversed(rows))
    for one in ones:
        while waiting and waiting[-1].starts_at < one.start - reach_s:
            pairs.append((None, waiting.pop()))
        pairs.append((one, waiting.pop() if waiting and waiting[-1].starts_at <= one.start + reach_s else None))
    return pairs + [(None, row) for row in reversed(waiting)]
