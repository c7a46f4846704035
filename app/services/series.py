"""Recurring meetings. Each occurrence is a booking, and a series books more of them as time passes."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from functools import partial
from uuid import UUID, uuid4
from zoneinfo import ZoneInfo

import numpy as np
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.integrations.calendars.occurrences import ROLLING_REACH_S
from app.integrations.calendars.rules import Budget, Rule, RuleError, read_rule
from app.scheduling.model import Request, Slot
from app.schemas.bookings import MeetingRequest, MissedOccurrence, Quote, SeriesBooking, SeriesView
from app.schemas.errors import Conflict, Problem
from app.schemas.fields import moment
from app.services import calendars, idempotency
from app.services.appraisal import appraise
from app.services.booking_views import booking_view
from app.services.catalogue import Building, load_building, named_building
from app.services.diary import Diary
from app.services.idempotency import Answer, Claim
from app.services.lookup import find
from app.services.patterns import MOST_AT_ONCE, Choice, Pattern, SeriesSearch, diary_between, requested_rule, seat
from app.services.runtime import Runtime
from app.services.sites import read_request
from app.services.stored_requests import restored_request, stored_request
from app.store import bookings
from app.store.tables.bookings import BookingRow
from app.store.tables.calendars import SeriesRow
from app.store.tables.sites import RoomRow

# A series rolls forward by this much at a time.
_STRIDE = timedelta(days=7)
log = logging.getLogger(__name__)


def quote_series(runtime: Runtime, body: MeetingRequest, rrule: str, limit: int) -> Quote:
    """Each option is the first occurrence of a series that could be booked."""
    rule = requested_rule(rrule)
    with runtime.transaction() as session:
        building = named_building(runtime, session, body.building)
        diary = Diary(runtime, session, building, runtime.now(session))
        search = SeriesSearch(diary, read_request(body.once(), building), rule)
        return Quote(options=list(map(search.first_option, search.choices(limit, skip_conflicts=body.skip_conflicts))))


def book_series(runtime: Runtime, body: MeetingRequest, rrule: str, claim: Claim | None) -> Answer:
    """The answer is the first occurrence. All of them share one transaction."""
    rule = requested_rule(rrule)

    def work(session: Session) -> Answer:
        if earlier := idempotency.earlier_answer(session, claim):
            return earlier
        building = named_building(runtime, session, body.building, lock=True)
        try:
            view = place_series(Diary(runtime, session, building, runtime.now(session)), body, rule)
        except Conflict as refusal:
            return idempotency.remember(session, claim, Answer.of(refusal))
        return idempotency.remember(session, claim, Answer(201, view.model_dump(mode="json")))

    return runtime.retrying(work)


def place_series(diary: Diary, body: MeetingRequest, rule: Rule) -> SeriesBooking:
    """Book it and finish the diary. A `Conflict` is raised before anything is written."""
    session, building, request = diary.session, diary.building, read_request(body.once(), diary.building)
    (choice,) = SeriesSearch(diary, request, rule).choices(1, skip_conflicts=body.skip_conflicts)
    series = SeriesRow(id=uuid4(), building_id=building.id, missed=[])
    _adopt(diary, series, body, choice)
    session.add(series)
    session.flush()
    rows = _book(diary, series, body, request, choice.slots)
    diary.finish()
    return SeriesBooking(**dict(booking_view(building, rows[0])), series=_view(session, building, series))


def _adopt(diary: Diary, series: SeriesRow, body: MeetingRequest, choice: Choice) -> None:
    pattern = choice.pattern
    series.rrule, series.first_at, series.timezone = str(pattern.rule), pattern.first, pattern.timezone.key
    series.booked_through = choice.covered if pattern.goes_past(choice.covered) else None
    series.skip_conflicts = body.skip_conflicts
    redescribe(diary, series, body, diary.building.rooms[choice.home].pk)
    _note_missed(series, choice.missed)


def redescribe(diary: Diary, series: SeriesRow, body: MeetingRequest, room_pk: int) -> None:
    """Set what the occurrences that are not yet booked will ask for."""
    series.request, series.movable_until = stored_request(body, diary.building)
    series.duration_minutes, series.room_pk = body.duration_minutes, room_pk


def as_requested(building: Building, series: SeriesRow, start: int) -> MeetingRequest:
    return restored_request(building, series.request, start, series.duration_minutes, series.movable_until)


def _note_missed(series: SeriesRow, missed: Sequence[MissedOccurrence]) -> None:
    noted = [{"start": int(one.start.timestamp()), "end": int(one.end.timestamp()), "code": one.code} for one in missed]
    series.missed = [*series.missed, *noted][-MOST_AT_ONCE:]


def _book(
    diary: Diary,
    series: SeriesRow,
    body: MeetingRequest,
    request: Request,
    slots: Sequence[Slot],
    moving: Sequence[BookingRow] = (),
) -> list[BookingRow]:
    """The bookings `moving` take the first slots."""
    options, rows = appraise(diary, [(request, slot) for slot in slots], [row.id for row in moving]), []
    for number, option in enumerate(options):
        row = moving[number] if number < len(moving) else None
        rows.append(diary.book(body, request, option, row, series_id=series.id))
    return rows


def _pattern(series: SeriesRow) -> Pattern:
    return Pattern(read_rule(series.rrule), series.first_at, ZoneInfo(series.timezone))


def _view(session: Session, building: Building, series: SeriesRow) -> SeriesView:
    row, local = BookingRow, partial(moment, timezone=building.timezone)
    totals = select(RoomRow.id, func.count(), func.sum(row.energy_kwh)).join(row).group_by(RoomRow.id)
    totals = totals.where(row.series_id == series.id, row.status == bookings.CONFIRMED)
    rooms = session.execute(totals.order_by(func.count().desc(), RoomRow.id)).all()
    return SeriesView(
        id=series.id,
        building=building.id,
        title=series.request.get("title"),
        rrule=series.rrule,
        start=local(series.first_at),
        duration_minutes=series.duration_minutes,
        rooms=[room for room, _, _ in rooms],
        occurrences=sum(count for _, count, _ in rooms),
        energy_kwh=round(sum(energy_kwh for _, _, energy_kwh in rooms), 3) + 0.0,
        booked_through=series.booked_through,
        skipped=[
            MissedOccurrence(start=local(one["start"]), end=local(one["end"]), code=one["code"])
            for one in series.missed
        ],
    )


def get_series(runtime: Runtime, series_id: str) -> SeriesView:
    with runtime.transaction() as session:
        series = find(session, SeriesRow, "series", series_id)
        return _view(session, load_building(runtime, session, series.building_id), series)


def _open(runtime: Runtime, session: Session, series_id: str) -> tuple[Diary, SeriesRow]:
    series = find(session, SeriesRow, "series", series_id)
    building = load_building(runtime, session, series.building_id, lock=True)
    session.refresh(series)
    return Diary(runtime, session, building, runtime.now(session)), series


def cancel_series(runtime: Runtime, series_id: str) -> None:
    """Cancel every occurrence that has not ended."""

    def work(session: Session) -> None:
        diary, series = _open(runtime, session, series_id)
        end_series(diary, series, 0)
        diary.finish()

    runtime.retrying(work)


def following(diary: Diary, series: SeriesRow, since: int) -> Sequence[BookingRow]:
    """The occurrences, of any status, that were first due at `since` or later and have not ended."""
    row = BookingRow
    query = select(row).where(row.series_id == series.id, row.occurrence >= since, row.ends_at > diary.now)
    return diary.session.scalars(query.order_by(row.occurrence)).all()


def end_series(diary: Diary, series: SeriesRow, since: int) -> None:
    rows = following(diary, series, since)
    if rows or series.booked_through:
        last = (rows[0].occurrence or since) - 1 if rows else diary.now
        series.rrule, series.booked_through = (
            str(replace(read_rule(series.rrule), count=None, until=moment(last))),
            None,
        )
        series.missed = [one for one in series.missed if one["start"] <= last]
    for row in rows:
        diary.withdraw(row)


def retime(diary: Diary, series: SeriesRow, since: int, body: MeetingRequest, rrule: str | None) -> None:
    """Place the occurrences from `since` afresh, with the first in the body's windows. Their ids are kept in order."""
    building, rows = diary.building, following(diary, series, since)
    moving, old = [row for row in rows if row.status == bookings.CONFIRMED], _pattern(series)
    earlier = [one for one in series.missed if one["start"] < since]
    rule = old.rule if rrule is None else requested_rule(rrule)
    if rrule is None and rule.count:
        unbooked = old.left_after(series.booked_through) if series.booked_through else 0
        rule = replace(rule, count=len(rows) + len(series.missed) - len(earlier) + (unbooked or 0))
    dropped = {row: old.day_of(row.occurrence or since) for row in rows if row.status != bookings.CONFIRMED}
    request = read_request(body.once(), building)
    search = SeriesSearch(diary, request, rule, [row.id for row in moving], set(dropped.values()))
    (choice,) = search.choices(1, skip_conflicts=body.skip_conflicts, home=building.index_of.get(series.room_pk))

    series.missed = earlier
    _adopt(diary, series, body, choice)
    for row, day in dropped.items():
        row.occurrence = next(choice.pattern.starts(day, day, Budget()), None)
    bookings.defer_checks(diary.session)
    for row in moving[len(choice.slots) :]:
        diary.withdraw(row)
    _book(diary, series, body, request, choice.slots, moving)


def roll_forward(runtime: Runtime) -> None:
    """Keep long series booked ahead, both those that were requested and those of imported calendars."""
    with runtime.transaction() as session:
        soon = moment(runtime.now(session) + ROLLING_REACH_S).date() - _STRIDE
        query = select(SeriesRow.id).where(SeriesRow.booked_through <= soon)
        due = session.scalars(query.order_by(SeriesRow.booked_through, SeriesRow.first_at)).all()
    for series_id in due:
        if runtime.stopping.is_set():
            return
        try:
            runtime.retrying(partial(_roll, runtime, series_id))
        except (Problem, RuleError) as error:
            log.warning("Series %s was not rolled forward: %s", series_id, error)
    calendars.roll_forward(runtime)


def _roll(runtime: Runtime, series_id: UUID, session: Session) -> None:
    """An occurrence that no room can take is skipped, since nobody is there to be refused."""
    diary, series = _open(runtime, session, str(series_id))
    building, pattern = diary.building, _pattern(series)
    last = pattern.day_of(diary.now + ROLLING_REACH_S)
    if series.booked_through is None or series.booked_through >= last:
        return
    body = as_requested(building, series, series.first_at)
    request = body.core(building.timezone)
    since = max(series.booked_through + timedelta(days=1), pattern.day_of(diary.now - request.duration_s))
    if starts := sorted(
        {start for start in pattern.starts(since, last, Budget()) if start + request.duration_s > diary.now}
    ):
        site = diary_between(diary, request, starts[0], starts[-1])
        slots, missed = seat(site, request, np.array(starts), building.index_of.get(series.room_pk))
        _book(diary, series, body, request, slots)
        _note_missed(series, missed)
        diary.finish()
    series.booked_through = last if pattern.goes_past(last) else None
