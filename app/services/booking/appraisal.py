"""Prices many meetings whose rooms and times are settled, in time that grows with their number."""

from collections.abc import Collection, Iterator, Sequence
from uuid import UUID

from app.scheduling.draft import Option, Task
from app.scheduling.model import Request, Slot
from app.scheduling.recurring import fixed_at
from app.scheduling.repair import priced
from app.services.booking.diary import Diary
from app.services.booking.sites import load_site
from app.thermal.timeline import DAY, HOUR

# Each meeting takes, and keeps, a simulation of its whole stretch. Each stretch needs weather of its own.
_LONGEST_S = 28 * DAY
_ENOUGH, _MOST = 24, 100
# A stretch that has enough meetings ends at a lull, where those before it matter least to those after.
_LULL_S = 6 * HOUR


def appraise(diary: Diary, meetings: Sequence[tuple[Request, Slot]], without: Collection[UUID] = ()) -> list[Option]:
    """What each adds to the diary and to the earlier ones of its stretch. All must end after now."""
    options = dict[int, Option]()
    for numbers in _stretches([slot.start for _, slot in meetings]):
        requests = [fixed_at(meetings[n][0], meetings[n][1].start) for n in numbers]
        site = load_site(diary.runtime, diary.session, diary.building, requests, diary.now, without)
        with Task(site, requests) as task:
            found = priced(task, {index: meetings[n][1] for index, n in enumerate(numbers)})
        options |= {n: found[index] for index, n in enumerate(numbers)}
    return [options[n] for n in range(len(meetings))]


def _stretches(starts: Sequence[int]) -> Iterator[list[int]]:
    stretch = list[int]()
    for number in sorted(range(len(starts)), key=starts.__getitem__):
        if stretch:
            length_s, lull_s = (starts[number] - starts[stretch[end]] for end in (0, -1))
            if length_s >= _LONGEST_S or len(stretch) >= (_ENOUGH if lull_s >= _LULL_S else _MOST):
                yield stretch
                stretch = []
        stretch.append(number)
    if stretch:
        yield stretch
