"""A tentative placement of requests on a site."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.control.demand import TOLERANCE_K
from app.control.problem import meetings_of
from app.scheduling.anticipation import block_s, look_ahead
from app.scheduling.candidates import candidates, free_starts
from app.scheduling.model import Request, Site, Slot
from app.scheduling.pricing import Added, Pricer, Sheet
from app.thermal.arrays import Floats, Ints
from app.thermal.timeline import HOUR

# With more candidates than this, a glance at the first hours after each picks the ones worth a full look.
FULL_LOOKS = 600
GLANCE_S = 2 * HOUR


class Task:
    """Requests to place on a site, with what stays true of them whatever the placement."""

    def __init__(self, site: Site, requests: Sequence[Request]) -> None:
        self.site, self.requests, self.pricer = site, requests, Pricer(site)
        by_request = {request: candidates(site, request) for request in set(requests)}
        self.candidates = [by_request[request] for request in requests]

    def __enter__(self) -> "Task":
        return self

    def __exit__(self, *_: object) -> None:
        self.pricer.close()

    def sheet(self, slot: Slot) -> Sheet:
        return Sheet(slot.room, self.pricer.period_at(slot.start))

    def choices(self, index: int) -> int:
        return sum(len(starts) for starts in self.candidates[index].values())

    @cached_property
    def duration_s(self) -> int:
        return sum(request.duration_s for request in self.requests)

    @cached_property
    def cliques(self) -> list[frozenset[int]]:
        """The sets of requests that share an attendee, less those inside another."""
        by_person = defaultdict(set)
        for index, request in enumerate(self.requests):
            for person in request.attendees:
                by_person[person].add(index)
        kept: list[frozenset[int]] = []
        holding = defaultdict[int, list[frozenset[int]]](list)
        for members in sorted({tuple(sorted(m)) for m in by_person.values()}, key=lambda m: (-len(m), m)):
            clique = frozenset(members)
            if len(clique) > 1 and not any(clique <= other for other in holding[members[0]]):
                kept.append(clique)
                for index in members:
                    holding[index].append(clique)
        return kept

    @cached_property
    def rivals(self) -> list[set[int]]:
        """For each request, the others that it may not overlap."""
        rivals = [set[int]() for _ in self.requests]
        for clique in self.cliques:
            for index in clique:
                rivals[index] |= clique - {index}
        return rivals


@dataclass(frozen=True)
class Option:
    """A slot, and what the request would add there. In a shortlist, `cost` may also count the meetings to come."""

    slot: Slot
    cost: float
    energy_kwh: float
    shortfall_k: float
    deviation_k: float
    money: float = 0.0


class Draft:
    """Where some of a task's requests stand. Requests are named by their index."""

    def __init__(self, task: Task, slots: Iterable[tuple[int, Slot]] = ()) -> None:
        self.task = task
        self.slots: dict[int, Slot] = {}
        self.members = defaultdict[Sheet, set[int]](set)
        for index, slot in slots:
            self.put(index, slot)

    def put(self, index: int, slot: Slot) -> None:
        self.slots[index] = slot
        self.members[self.task.sheet(slot)].add(index)

    def take(self, index: int) -> Slot:
        slot = self.slots.pop(index)
        self.members[self.task.sheet(slot)].remove(index)
        return slot

    def interval(self, index: int) -> tuple[int, int]:
        start = self.slots[index].start
        return start, start + self.task.requests[index].duration_s

    def added(self, sheet: Sheet) -> Added:
        meeting, requests = self.task.pricer.meeting, self.task.requests
        return tuple(sorted(meeting(requests[i], self.slots[i].start) for i in self.members.get(sheet, ())))

    def open_starts(self, index: int, rooms: Collection[int] | None = None) -> list[tuple[Sheet, Ints]]:
        """The request's candidates that the other placements leave free."""
        task, duration_s = self.task, self.task.requests[index].duration_s
        engaged = [self.interval(rival) for rival in task.rivals[index] if rival in self.slots]
        own, found = task.candidates[index], []
        for room in own if rooms is None else [room for room in rooms if room in own]:
            for period, starts in task.pricer.split(own[room]):
                sheet = Sheet(room, period)
                taken = (self.interval(other) for other in self.members.get(sheet, ()))
                if len(free := free_starts(task.site.spaces[room], taken, starts, duration_s, engaged)):
                    found.append((sheet, free))
        return found

    def is_open(self, index: int, slot: Slot) -> bool:
        return any(slot.start in starts for _, starts in self.open_starts(index, [slot.room]))

    def screened(self, index: int, rooms: Collection[int] | None = None) -> tuple[Ints, Ints, Floats]:
        """Rooms, starts and estimated costs, best first. Ties go to the smaller room, then the earlier."""
        task, request = self.task, self.task.requests[index]
        found = self.open_starts(index, rooms)
        if not found:
            return np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0)
        if sum(len(starts) for _, starts in found) > FULL_LOOKS:
            glances = [task.pricer.screen(s, self.added(s), request, starts, GLANCE_S) for s, starts in found]
            costs = np.concatenate(glances)
            chosen = np.zeros(len(costs), bool)
            chosen[np.argsort(costs, kind="stable")[:FULL_LOOKS]] = True
            masks = np.split(chosen, np.cumsum([len(glance) for glance in glances]))
            found = [(s, starts[mask]) for (s, starts), mask in zip(found, masks, strict=False) if mask.any()]
        costs = np.concatenate([task.pricer.screen(s, self.added(s), request, starts) for s, starts in found])
        counts = [len(starts) for _, starts in found]
        room = np.repeat([sheet.room for sheet, _ in found], counts)
        seats = np.repeat([task.site.spaces[sheet.room].capacity for sheet, _ in found], counts)
        start = np.concatenate([starts for _, starts in found])
        order = np.lexsort((start, seats, costs.round(4)))
        return room[order], start[order], costs[order]

    def option(self, index: int, slot: Slot) -> Option:
        """Price the request in one slot with the planner."""
        pricer, sheet = self.task.pricer, self.task.sheet(slot)
        meeting, before = pricer.meeting(self.task.requests[index], slot.start), self.added(sheet)
        old, new = pricer.around(sheet, before, meeting)
        cost, energy_kwh, money = new.cost - old.cost, new.energy_kwh - old.energy_kwh, new.money - old.money
        return Option(slot, cost, energy_kwh, new.shortfall_k, meeting.deviation_k, money)

    def as_site(self) -> Site:
        """The site with these placements booked."""
        site = self.task.site
        booked, engagements = list(site.booked), {person: list(times) for person, times in site.engagements.items()}
        for sheet in self.members:
            meetings = np.concatenate([booked[sheet.room], meetings_of(self.added(sheet))])
            booked[sheet.room] = meetings[meetings["start"].argsort()]
        for index in self.slots:
            for person in self.task.requests[index].attendees:
                engagements.setdefault(person, []).append(self.interval(index))
        return replace(site, booked=booked, engagements=engagements)

    def options(self, index: int, count: int, *, distinct: bool = True) -> list[Option]:
        """A shortlist priced by the planner, best first. With `distinct`, twin rooms count once."""
        rooms, starts, costs = self.screened(index)
        shortlist: dict[tuple[int, float], Slot] = {}
        for rank, (room, start) in enumerate(zip(rooms.tolist(), starts.tolist(), strict=True)):
            shortlist.setdefault((start, round(costs[rank], 6) if distinct else room), Slot(room, start))
            if len(shortlist) == count:
                break
        task, slots, extra = self.task, list(shortlist.values()), dict[Sheet, float]()
        if duration_s := block_s(task.site, task.requests[index], task.duration_s):
            screened = dict(zip(map(Slot, rooms.tolist(), starts.tolist()), costs.tolist(), strict=True))
            promising, extra = look_ahead(task.pricer, task.requests[index], duration_s, screened, self.added)
            # The request's own best slot always stays, in case it is the only comfortable one.
            slots = list(dict.fromkeys(promising + (slots[:1] if promising and distinct else slots)))
        options, most = [], max(extra.values(), default=0.0)
        for option in (self.option(index, slot) for slot in slots):
            # Meetings that are only expected never speak for a slot that is short of comfort.
            more = most if option.shortfall_k > TOLERANCE_K else extra.get(task.sheet(option.slot), most)
            options.append(replace(option, cost=option.cost + more))
        return sorted(options, key=lambda option: round(option.cost, 4))
