"""Looks one step ahead: what the choice of room does to the cost of the meetings that have yet to be asked for.

Alone, a meeting is cheapest in a sunny room that needs cooling anyway. The meetings that then join it there are dearer
than they would have been in the shade. So each room is also charged for a stand-in for those meetings: one block, with
the request's own windows and needs. The time is still the request's own cheapest, so expecting too much costs little.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from app.scheduling.candidates import candidates, free_starts
from app.scheduling.model import Request, Site, Slot
from app.scheduling.pricing import Added, Meeting, Pricer, Sheet
from app.thermal.timeline import HOUR

LONGEST_BLOCK_S = 3 * HOUR
# The block is screened in the request's cheapest rooms, and priced by the planner in the best of those. With the
# request's own slots, that is as much planning as a plain shortlist takes.
ROOMS_TRIED = 12
ROOMS_PRICED = 4
SLOTS_PRICED = 8


class Place(NamedTuple):
    """Where the block would go, `beside` the meetings that the room has been given."""

    screened: float
    sheet: Sheet
    start: int
    beside: Added


def block_s(site: Site, request: Request, in_hand_s: int) -> int:
    """How much is still expected in the request's windows, beyond the requests in hand. A fixed time has no room."""
    slack_s = max(end - max(start, site.now) for start, end in request.windows) - request.duration_s
    expected_s = sum(
        seconds
        for (first, last), seconds in site.to_come_s.items()
        if any(start < last and first < end for start, end in request.windows)
    )
    step_s = site.policy.grid.step_s
    return max(min(expected_s - in_hand_s, slack_s, LONGEST_BLOCK_S), 0) // step_s * step_s


class _ExpectedBlock:
    """The stand-in for the meetings to come, in the rooms of `slots`: each is the request's own best in its room."""

    def __init__(
        self,
        pricer: Pricer,
        request: Request,
        duration_s: int,
        slots: Mapping[Sheet, Slot],
        added: Callable[[Sheet], Added],
    ) -> None:
        self._pricer, self._added = pricer, added
        self._own = {sheet: pricer.meeting(request, slot.start) for sheet, slot in slots.items()}
        names = frozenset(pricer.site.spaces[sheet.room].id for sheet in slots)
        self._request = replace(request, duration_s=duration_s, attendees=frozenset(), rooms=names)
        found = candidates(pricer.site, self._request).items()
        self._starts = {Sheet(room, period): part for room, whole in found for period, part in pricer.split(whole)}

    def places(self) -> dict[Sheet, Place]:
        """Where it goes once the request has each room: there too, or else in another. Empty if it may not fit."""
        places = {sheet: self._cheapest(sheet, own) for sheet, own in self._own.items()}
        alone = sorted(filter(None, map(self._cheapest, self._own))) if None in places.values() else []
        found = {s: place or next((one for one in alone if one.sheet != s), None) for s, place in places.items()}
        return {} if None in found.values() else {sheet: place for sheet, place in found.items() if place}

    def planned_cost(self, place: Place) -> float:
        old, new = self._pricer.around(place.sheet, place.beside, self._pricer.meeting(self._request, place.start))
        return new.cost - old.cost

    def _cheapest(self, sheet: Sheet, *more: Meeting) -> Place | None:
        if sheet not in self._starts:
            return None
        beside, space = tuple(sorted((*self._added(sheet), *more))), self._pricer.site.spaces[sheet.room]
        taken = ((one.start, one.end) for one in beside)
        free = free_starts(space, taken, self._starts[sheet], self._request.duration_s)
        if not len(free):
            return None
        costs = self._pricer.screen(sheet, beside, self._request, free)
        return Place(float(costs.min()), sheet, int(free[costs.argmin()]), beside)


def look_ahead(
    pricer: Pricer,
    request: Request,
    duration_s: int,
    screened: dict[Slot, float],
    added: Callable[[Sheet], Added],
) -> tuple[list[Slot], dict[Sheet, float]]:
    """The best of the `screened` slots, which come cheapest first, once the block is counted; and what it adds to
    each room that was tried. Of rooms whose best slots cost the same, only the first is tried.
    """
    sheets = {slot: Sheet(slot.room, pricer.period_at(slot.start)) for slot in screened}
    best = {sheet: slot for slot, sheet in reversed(sheets.items())}
    unlike = {round(screened[slot], 6): slot for slot in reversed(screened) if best[sheets[slot]] == slot}
    tried = {sheets[slot]: slot for _, slot in sorted(unlike.items())[:ROOMS_TRIED]}
    block = _ExpectedBlock(pricer, request, duration_s, tried, added)
    places = block.places()
    ranked = sorted(places, key=lambda sheet: screened[tried[sheet]] + places[sheet].screened)
    costs = {sheet: block.planned_cost(places[sheet]) for sheet in ranked[:ROOMS_PRICED]}
    slots = sorted((s for s in screened if sheets[s] in costs), key=lambda s: screened[s] + costs[sheets[s]])
    firsts = [tried[sheet] for sheet in costs]
    costs |= {sheet: max(places[sheet].screened, *costs.values()) for sheet in ranked[ROOMS_PRICED:]}
    least = min(costs.values(), default=0.0)
    return list(dict.fromkeys(firsts + slots))[:SLOTS_PRICED], {sheet: cost - least for sheet, cost in costs.items()}
