"""Makes room for a request by giving movable bookings other rooms."""

from collections.abc import Mapping

from app.control.linear import Programme, SolverError
from app.scheduling.assignment import Assignment
from app.scheduling.draft import Draft, Option, Task
from app.scheduling.model import Slot
from app.thermal.arrays import Floats, Ints

# Nobody is moved into a room that is less comfortable than their own by more than this.
TOLERATED_K = 0.1
# Moving people outweighs energy and discomfort.
_MOVE_KWH = 1e5


def rescue(task: Task, held: Mapping[int, Slot], time_limit_s: float) -> dict[int, Option] | None:
    """Place every request, moving as few of `held` as possible, and then for the least energy.

    The task has the movable bookings first, as requests with a fixed time, and the new request last.
    Returns the options of the new request and of the bookings that move, or None.
    """
    if not all(task.candidates):
        return None
    pricer, allowed = task.pricer, dict(enumerate(task.candidates))

    def cost(index: int, room: int, starts: Ints) -> Floats:
        moved = index in held and room != held[index].room
        return pricer.screen_room(room, task.requests[index], starts) + _MOVE_KWH * moved

    programme = Programme()
    assignment = Assignment(programme, task, allowed, cost, required=frozenset(allowed), grouped=False)
    try:
        slots = dict(assignment.read(programme.solve("scip", time_limit_s, "limits/gap = 0").values))
    except SolverError:
        return None
    changes = changed(task, held, slots)
    return changes if no_less_comfortable(task, held, changes) else None


def changed(task: Task, held: Mapping[int, Slot], slots: Mapping[int, Slot]) -> dict[int, Option]:
    """The options of the requests that are not where they were, each priced on top of all the others."""
    return _each_last(Draft(task, slots.items()), [index for index in slots if slots[index] != held.get(index)])


def no_less_comfortable(task: Task, held: Mapping[int, Slot], changes: Mapping[int, Option]) -> bool:
    before = _each_last(Draft(task, held.items()), [index for index in changes if index in held])
    return all(changes[index].shortfall_k <= old.shortfall_k + TOLERATED_K for index, old in before.items())


def _each_last(draft: Draft, indices: list[int]) -> dict[int, Option]:
    options = {}
    for index in indices:
        options[index] = draft.option(index, draft.take(index))
        draft.put(index, options[index].slot)
    return options
