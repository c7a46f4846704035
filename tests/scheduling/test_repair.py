from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from app.control.problem import meetings_of
from app.scheduling.draft import Draft, Task
from app.scheduling.model import Slot
from app.scheduling.repair import place
from app.scheduling.study import run
from app.thermal.timeline import HOUR
from tests.support.sites import START, request, small_site


def total_cost(task, slots):
    """The fully planned cost of the whole building."""
    return sum(plan.cost for plan in run(Draft(task, slots.items()).as_site()))


def every_slot(task, index):
    return [Slot(room, int(start)) for room, starts in task.candidates[index].items() for start in starts]


@pytest.mark.parametrize("seed", range(6))
def test_the_committed_slot_matches_brute_force(seed):
    rng = np.random.default_rng(seed)
    rooms = [{"construction": kind} for kind in rng.permutation(["light", "medium", "heavy"])]
    site = small_site(rooms, mean_c=[19, 23, 27][seed % 3], days=2, ventilate_vacant=seed >= 3)
    begins = START + HOUR * rng.integers(9, 16, 3)
    site = replace(site, booked=[meetings_of([(begin, begin + HOUR, 8, 0.0)][: rng.integers(2)]) for begin in begins])
    task = Task(site, [request(10, 16, headcount=int(rng.integers(1, 20)))])

    chosen = place(task)[0]

    base = total_cost(task, {})
    added = {slot: total_cost(task, {0: slot}) - base for slot in every_slot(task, 0)}
    assert len(added) > 20 and max(added.values()) > min(added.values()) + 0.3
    assert added[chosen.slot] == pytest.approx(min(added.values()), abs=0.05)
    assert chosen.energy_kwh == pytest.approx(added[chosen.slot], rel=0.05, abs=0.05)


def test_requests_in_hand_see_that_sharing_a_room_is_cheaper():
    task = Task(small_site([{}, {}], days=2), [request(13, 15), request(14, 16, rooms={"r1"})])
    slots = {index: option.slot for index, option in place(task).items()}

    pairs = [
        (a, b)
        for a, b in product(every_slot(task, 0), every_slot(task, 1))
        if a.room != b.room or abs(a.start - b.start) >= HOUR
    ]
    assert total_cost(task, slots) == pytest.approx(min(total_cost(task, {0: a, 1: b}) for a, b in pairs), abs=0.05)
    assert slots[0].room == slots[1].room == 1


def test_a_flexible_request_makes_way_for_one_that_arrived_with_it():
    site = small_site([{}, {}])
    alone = place(Task(site, [request(9, 10)]))[0].slot.room
    options = place(Task(site, [request(9, 10), request(9, 10, rooms={f"r{alone}"})]))
    assert (options[0].slot.room, options[1].slot.room) == (1 - alone, alone)


def test_of_rivals_the_first_is_served_even_if_it_costs_more():
    rivals = [request(9, 10, headcount=20, attendees={"ana"}), request(9, 10, attendees={"ana"})]
    assert list(place(Task(small_site([{}, {}]), rivals))) == [0]


def test_if_the_solver_has_no_time_the_request_is_still_placed():
    task = Task(small_site([{}, {}]), [request(9, 17)])
    assert place(task, time_limit_s=0) == place(task)
