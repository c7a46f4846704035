"""Commits meeting requests. Those that arrive together are placed together, in one transaction."""

import threading
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field

from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from app.scheduling.draft import Option, Task
from app.scheduling.model import Request
from app.scheduling.repair import place
from app.schemas.bookings import MeetingRequest
from app.schemas.errors import Problem
from app.services import idempotency
from app.services.booking.booking_views import booking_view
from app.services.booking.diary import Diary
from app.services.booking.movables import make_room
from app.services.booking.sites import load_site, read_request
from app.services.estate.catalogue import named_building
from app.services.idempotency import Answer, Claim
from app.services.operations.instruments import timed
from app.services.runtime import Runtime
from app.store.actor import Actor, acting, current_actor
from app.store.tables.bookings import BookingRow

LARGEST_GROUP = 8
# How long the first request of a group waits for company.
GATHER_S = 0.003
_BUILDINGS_AT_ONCE = 4
# The building that was named, and those that the key may see. A group has both in common.
_Line = tuple[str | None, frozenset[str] | None]


@dataclass(frozen=True, eq=False)
class Ticket:
    body: MeetingRequest
    claim: Claim | None = None
    answer: Future[Answer] = field(default_factory=Future)
    actor: Actor = field(default_factory=current_actor)


class Intake:
    """A queue for each building. It only saves work: the building's lock is what keeps bookings apart."""

    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self._waiting: dict[_Line, list[Ticket]] = {}
        self._lock = threading.Lock()
        self._threads = ThreadPoolExecutor(_BUILDINGS_AT_ONCE, thread_name_prefix="intake")

    def submit(self, body: MeetingRequest, claim: Claim | None = None) -> Future[Answer]:
        """The answer is set only once it is on disk."""
        ticket = Ticket(body, claim)
        line = body.building, ticket.actor.buildings
        with self._lock:
            if line not in self._waiting:
                self._threads.submit(self._open, line)
            self._waiting.setdefault(line, []).append(ticket)
        return ticket.answer

    def close(self) -> None:
        self._threads.shutdown()

    def _open(self, line: _Line) -> None:
        time.sleep(GATHER_S)
        self._take_turn(line)

    def _take_turn(self, line: _Line) -> None:
        """Answer one group and go to the back, so that a few busy buildings cannot keep every thread for good."""
        while self._answer_next(line):
            # A pool that is shutting down takes no more, and the line is then finished here.
            with suppress(RuntimeError):
                self._threads.submit(self._take_turn, line)
                return

    def _answer_next(self, line: _Line) -> bool:
        """Whether more are waiting. If not, the line is closed."""
        with self._lock:
            waiting = self._waiting[line]
            group, waiting[:] = waiting[:LARGEST_GROUP], waiting[LARGEST_GROUP:]
        with acting(Actor("POST /requests", buildings=line[1])):
            self._answer([ticket for ticket in group if ticket.answer.set_running_or_notify_cancel()])
        with self._lock:
            if not waiting:
                del self._waiting[line]
            return bool(waiting)

    def _answer(self, group: Sequence[Ticket]) -> None:
        try:
            answers = self._runtime.retrying(lambda session: commit(self._runtime, session, group))
        except Exception as error:
            if len(group) > 1 and not isinstance(error, OperationalError):
                # One request's fault must not fail the others.
                for ticket in group:
                    self._answer([ticket])
            else:
                for ticket in group:
                    ticket.answer.set_exception(error)
        else:
            for ticket in group:
                ticket.answer.set_result(answers[ticket])


def commit(runtime: Runtime, session: Session, group: Sequence[Ticket]) -> dict[Ticket, Answer]:
    """Answer requests for one building. Bookings, plans and remembered answers share the transaction."""
    answers = _replays(session, group)
    fresh = [ticket for ticket in group if ticket not in answers]
    if not fresh:
        return answers
    building = named_building(runtime, session, fresh[0].body.building, lock=True)
    diary = Diary(runtime, session, building, runtime.now(session))
    requests: dict[Ticket, Request] = {}
    for ticket in fresh:
        try:
            requests[ticket] = read_request(ticket.body, building)
        except Problem as problem:
            answers[ticket] = Answer.of(problem)
    rows = _book(diary, requests)
    diary.finish()

    unplaced = {request for ticket, request in requests.items() if ticket not in rows}
    refusals = {request: diary.refusal(request) for request in unplaced}
    for ticket, request in requests.items():
        if ticket in rows:
            answer = Answer(201, booking_view(building, rows[ticket]).model_dump(mode="json"))
        else:
            answer = Answer.of(refusals[request])
        answers[ticket] = idempotency.remember(session, ticket.claim, answer)
    return answers


def _book(diary: Diary, requests: Mapping[Ticket, Request]) -> dict[Ticket, BookingRow]:
    """Place them together. For any that is left over, movable bookings are asked to make way."""
    rows: dict[Ticket, BookingRow] = {}

    def book(ticket: Ticket, option: Option) -> None:
        with acting(ticket.actor):
            rows[ticket] = diary.book(ticket.body, requests[ticket], option)

    site = load_site(diary.runtime, diary.session, diary.building, list(requests.values()), diary.now)
    with timed("solver", "placement"), Task(site, list(requests.values())) as task:
        options = place(task, diary.runtime.settings.solver_time_limit_s)
    for index, ticket in enumerate(requests):
        if index in options:
            book(ticket, options[index])
    hopeless = set()
    for ticket, request in requests.items():
        if ticket not in rows and request not in hopeless:
            if option := make_room(diary, request):
                book(ticket, option)
            else:
                hopeless.add(request)
    return rows


def _replays(session: Session, group: Sequence[Ticket]) -> dict[Ticket, Answer]:
    answers, claimed = {}, set()
    for ticket in group:
        if ticket.claim is None:
            continue
        try:
            if earlier := idempotency.earlier_answer(session, ticket.claim):
                answers[ticket] = earlier
            elif (ticket.claim.caller, ticket.claim.key) in claimed:
                answers[ticket] = Answer.of(idempotency.in_progress())
            claimed.add((ticket.claim.caller, ticket.claim.key))
        except Problem as problem:
            answers[ticket] = Answer.of(problem)
    return answers
