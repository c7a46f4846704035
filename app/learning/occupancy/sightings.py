"""What a room's occupancy sensors reported, and the time that each reading speaks for."""

from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise
from zoneinfo import ZoneInfo

import numpy as np

from app.learning.occupancy.days import QUARTER_S, SLOTS, Days, slots_of
from app.thermal.arrays import Floats, Ints
from app.thermal.timeline import DAY, MINUTE, spread_over

# A longer wait than this is a gap, and the reading that ends it speaks only for the last few minutes.
LONGEST_WAIT_S = 65 * MINUTE
AFTER_GAP_S = 5 * MINUTE
_LONG_GAP_S = 7 * DAY


@dataclass(frozen=True, eq=False)
class Sightings:
    """Means since the reading before, at rising times. Each has `people`, `occupied` or both, and NaN for the other."""

    times: Ints
    people: Floats
    occupied: Floats

    def between(self, start: int, end: int) -> "Sightings":
        """Those after `start`, up to and including `end`."""
        part = slice(*self.times.searchsorted((start, end), "right"))
        return Sightings(self.times[part], self.people[part], self.occupied[part])

    @cached_property
    def present(self) -> Floats:
        """A mean below one person is one person for that share of the time. Either sensor's word is enough."""
        return np.asarray(np.fmax(np.minimum(self.people, 1), self.occupied))

    @cached_property
    def spans_s(self) -> Ints:
        waits_s = np.diff(self.times, prepend=self.times[:1] - 2 * LONGEST_WAIT_S)
        return np.where(waits_s <= LONGEST_WAIT_S, waits_s, AFTER_GAP_S)

    def by_day(self, timezone: ZoneInfo) -> Days:
        """The means over whatever part of each slot the readings cover."""
        if not len(self.times):
            return Days.none()
        if len(gaps := np.flatnonzero(np.diff(self.times) > _LONG_GAP_S)):
            # The years between an old log and today's readings are not to be walked through.
            cuts = [int(self.times[0]) - 1, *self.times[gaps].tolist(), int(self.times[-1])]
            return reduce(Days.updated, (self.between(*part).by_day(timezone) for part in pairwise(cuts)))
        starts = self.times - self.spans_s
        edges = QUARTER_S * np.arange(starts[0] // QUARTER_S, -(-self.times[-1] // QUARTER_S) + 1)
        slots = slots_of(edges[:-1], timezone)
        first = int(slots.min()) // SLOTS
        count = int(slots.max()) // SLOTS - first + 1

        def by_slot(amounts: Floats) -> Floats:
            totals = spread_over(edges, starts, self.times, amounts)
            return np.asarray(np.bincount(slots - first * SLOTS, totals, count * SLOTS), float)

        values = np.full((2, count * SLOTS), np.nan)
        for means, series in zip(values, (self.present, np.maximum(self.people, self.present)), strict=True):
            known_s = np.where(np.isnan(series), 0.0, self.spans_s)
            covered_s = by_slot(known_s)
            np.divide(by_slot(known_s * np.nan_to_num(series)), covered_s, out=means, where=covered_s > 0.5)
        # Rounding makes a day the same whichever readings it was summed with, and once it has been stored.
        days = values.reshape(2, count, SLOTS).round(4).astype(np.float32).astype(float)
        seen = np.flatnonzero(np.isfinite(days[0]).any(axis=1))
        return Days(first + seen, days[:, seen])
