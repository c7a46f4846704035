"""Quotes, and reading, moving and cancelling bookings."""

from dataclasses import replace
from statistics import mode
from uuid import UUID

from pydantic import TypeAdapter
from sqlalchemy import and_, or_, select
from sqlalchemy.orm import Session

from app.scheduling.draft import Draft, Option, Task
from app.scheduling.model import Request, Slot
from app.scheduling.repair import SHORTLIST, place
from app.schemas.bookings import LONGEST_MEETING_S, BookingChange, BookingView, MeetingRequest, Quote, Window
from app.schemas.errors import Conflict, Invalid
from app.schemas.fields import Page, moment
from app.schemas.queries import BookingQuery, ScopeQuery
from app.services import idempotency, series
from app.services.booking_views import booking_view, option_view
from app.services.catalogue import Building, load_building, load_selection, named_building
from app.services.diary import Diary
from app.services.idempotency import Answer, Claim
from app.services.lookup import find
from app.services.movables import find_room, make_room
from app.services.paging import Seconds, page, read_cursor
from app.services.runtime import Runtime
from app.services.sites import load_site, read_request
from app.services.stored_requests import as_requested
from app.store import bookings
from app.store.tables.bookings import BookingRow
from app.store.tables.calendars import SeriesRow
from app.store.tables.sites import RoomRow

_CURSOR: TypeAdapter[tuple[int, UUID]] = TypeAdapter(tuple[Seconds, UUID])


def quote(runtime: Runtime, body: MeetingRequest, limit: int) -> Quote:
    """The best options. The first is what `POST /requests` would commit now."""
    if body.rrule is not None:
        return series.quote_series(runtime, body, body.rrule, limit)
    with runtime.transaction() as session:
        building, now = named_building(runtime, session, body.building), runtime.now(session)
        request = read_request(body, building)
        with Task(load_site(runtime, session, building, [request], now), [request]) as task:
            draft = Draft(task)
            options = draft.options(0, SHORTLIST)
            if not options:
                diary = Diary(runtime, session, building, now)
                if (found := find_room(diary, request)) is None:
                    raise diary.refusal(request)
                options = [found[0]]
            others = [one for one in draft.options(0, limit, distinct=False) if one not in options]
    # No option may come before the one that would be committed.
    ranked = sorted([*options[1:], *others], key=lambda option: (round(option.cost, 4), option.slot.start))
    ranked = [options[0], *(option for option in ranked if option.cost > options[0].cost - 1e-4)]
    return Quote(options=[option_view(building, request, option) for option in ranked[:limit]])


def list_bookings(runtime: Runtime, query: BookingQuery) -> Page[BookingView]:
    row = BookingRow
    with runtime.transaction() as session:
        building, rooms = load_selection(runtime, session, query.building, query.room)
        start, end = query.bounds(building.timezone)
        wanted = [row.building_id == building.id, row.status == query.status]
        if query.room is not None:
            wanted.append(row.room_pk == rooms[0].pk)
        if query.series is not None:
            wanted.append(row.series_id == query.series)
        if start is not None:
            wanted += [row.ends_at > start, row.starts_at > start - LONGEST_MEETING_S]
        if end is not None:
            wanted.append(row.starts_at < end)
        if query.cursor:
            time, booking_id = read_cursor(query.cursor, _CURSOR)
            wanted.append(and_(row.starts_at >= time, or_(row.starts_at > time, row.id > booking_id)))
        found = select(row, RoomRow.id).join(RoomRow).where(*wanted).order_by(row.starts_at, row.id)
        rows = session.execute(found.limit(query.limit + 1)).all()
    return page(rows, query.limit, lambda r: (r[0].starts_at, r[0].id), lambda r: booking_view(building, *r))


def get_booking(runtime: Runtime, booking_id: str) -> BookingView:
    with runtime.transaction() as session:
        row = find(session, BookingRow, "booking", booking_id)
        building = load_building(runtime, session, row.building_id)
        return booking_view(building, row, session.get_one(RoomRow, row.room_pk).id)


def _open(runtime: Runtime, session: Session, booking_id: str) -> tuple[Diary, BookingRow]:
    row = find(session, BookingRow, "booking", booking_id)
    building = load_building(runtime, session, row.building_id, lock=True)
    session.refresh(row)
    diary = Diary(runtime, session, building, runtime.now(session))
    if row.status in bookings.HELD and row.ends_at <= diary.now:
        raise Conflict("booking_ended", f"Booking {row.id} has ended, and can no longer be changed.")
    return diary, row


def _series_of(diary: Diary, row: BookingRow, scope: ScopeQuery) -> tuple[SeriesRow, int] | None:
    """The series whose later occurrences are meant too, and since when."""
    if scope.scope == "this":
        return None
    if row.event_uid is not None:
        raise _imported(row)
    if row.series_id is None or row.occurrence is None:
        return None
    return diary.session.get_one(SeriesRow, row.series_id), row.occurrence


def _imported(row: BookingRow) -> Conflict:
    return Conflict("booking_imported", f"Booking {row.id} follows an imported calendar. Change the event there.")


def cancel_booking(runtime: Runtime, booking_id: str, scope: ScopeQuery) -> None:
    """Cancelling twice is harmless."""
    with runtime.transaction() as session:
        diary, row = _open(runtime, session, booking_id)
        if rest := _series_of(diary, row, scope):
            series.end_series(diary, *rest)
        elif row.status in bookings.HELD:
            diary.cancel(row)
        diary.finish()


def change_booking(
    runtime: Runtime, booking_id: str, change: BookingChange, scope: ScopeQuery, claim: Claim | None
) -> Answer:
    """Reschedule in one transaction, so that a move that fails keeps the old slot."""

    def work(session: Session) -> Answer:
        if earlier := idempotency.earlier_answer(session, claim):
            return earlier
        diary, row = _open(runtime, session, booking_id)
        if row.status not in bookings.HELD:
            raise Conflict("booking_cancelled", f"Booking {row.id} is {row.status}. Send a new request instead.")
        if row.event_uid is not None:
            raise _imported(row)
        rest = _series_of(diary, row, scope)
        if change.rrule is not None and rest is None:
            raise Invalid("rrule", "only a series has one, and it is changed with scope=following")
        try:
            with session.begin_nested():
                if rest:
                    _change_following(diary, *rest, change)
                else:
                    _change(diary, row, change)
        except Conflict as refusal:
            return idempotency.remember(session, claim, Answer.of(refusal))
        diary.finish()
        view = booking_view(diary.building, row)
        return idempotency.remember(session, claim, Answer(200, view.model_dump(mode="json")))

    return runtime.retrying(work)


def _change(diary: Diary, row: BookingRow, change: BookingChange, favoured_pk: int | None = None) -> None:
    before = as_requested(diary.building, row)
    body = _changed(before, change, diary.building)
    request = read_request(body, diary.building)
    if request == before.core(diary.building.timezone):
        diary.describe(row, body)
        return
    if row.starts_at <= diary.now and _keeps_start(row, request) and "rooms" not in change.model_fields_set:
        # People who are in a room stay in it.
        request = replace(request, rooms=frozenset([diary.building.room_by_pk(row.room_pk).id]))
    option = _within_own_slot(diary, row, request) or _new_option(diary, row, request, favoured_pk)
    if option is None:
        raise diary.refusal(request, [row.id])
    diary.book(body, request, option, row)


def _change_following(diary: Diary, whole: SeriesRow, since: int, change: BookingChange) -> None:
    """Without a new time or rule, each occurrence keeps its own start."""
    before = series.as_requested(diary.building, whole, since).model_copy(
        update={"skip_conflicts": whole.skip_conflicts}
    )
    body = _changed(before, change, diary.building)
    if "rrule" in change.model_fields_set and change.rrule is None:
        raise Invalid("rrule", "it may be left out, but not null; to end a series, cancel with scope=following")
    if change.windows or change.rrule:
        series.retime(diary, whole, since, body, change.rrule)
        return
    rooms = list[int]()
    for row in series.following(diary, whole, since):
        if row.status == bookings.CONFIRMED:
            try:
                _change(diary, row, change, rooms[-1] if rooms else None)
            except Conflict as refusal:
                when = diary.building.local_time(row.starts_at)
                detail = f"Nothing was changed, since the occurrence on {when} cannot be. {refusal.detail}"
                raise Conflict(refusal.code, detail, alternatives=[]) from None
            rooms.append(row.room_pk)
    series.redescribe(diary, whole, body, mode(rooms))


def _changed(before: MeetingRequest, change: BookingChange, building: Building) -> MeetingRequest:
    given = {name: getattr(change, name) for name in change.model_fields_set - {"rrule"}}
    if given.pop("building", None) not in (None, building.id):
        raise Invalid("building", f"a booking stays in its building, {building.id}; cancel it and book anew")
    for name in ("duration_minutes", "windows"):
        if name in given and given[name] is None:
            raise Invalid(name, "it may be left out, but not null")
    given |= {name: [] for name in ("attendees", "features") if name in given and given[name] is None}
    if "windows" not in given and change.duration_minutes:
        end = moment(int(before.windows[0].start.timestamp()) + change.duration_minutes * 60, building.timezone)
        given["windows"] = [Window.model_construct(start=before.windows[0].start, end=end)]
    return before.model_copy(update=given)


def _keeps_start(row: BookingRow, request: Request) -> bool:
    return request.windows == ((row.starts_at, row.starts_at + request.duration_s),)


def _within_own_slot(diary: Diary, row: BookingRow, request: Request) -> Option | None:
    """Time that a booking already holds stays its own, even if it has passed or the room's buffer has grown."""
    building, (start, end), *others = diary.building, *request.windows
    slot = Slot(building.index_of[row.room_pk], start)
    fixed_inside = not others and end - start == request.duration_s and row.starts_at <= start and end <= row.ends_at
    if not fixed_inside or not request.suits(building.rooms[slot.room].space):
        return None
    if bookings.engagements(diary.session, request.attendees, [(start, end)], [row.id]):
        return None
    if end <= diary.now:
        share = request.duration_s / (row.ends_at - row.starts_at)
        energy_kwh, money = share * row.energy_kwh, share * (row.cost or 0.0)
        return Option(slot, energy_kwh, energy_kwh, row.comfort_shortfall_k, row.deviation_k, money)
    with Task(load_site(diary.runtime, diary.session, building, [request], diary.now, [row.id]), [request]) as task:
        return Draft(task).option(0, slot)


def _new_option(diary: Diary, row: BookingRow, request: Request, favoured_pk: int | None) -> Option | None:
    """The best slot. A meeting that keeps its start also keeps its room if it can, or else takes the favoured one."""
    runtime, building = diary.runtime, diary.building
    known = [building.room_by_pk(pk).space for pk in (row.room_pk, favoured_pk) if pk and _keeps_start(row, request)]
    attempts = [*(replace(request, rooms=frozenset([space.id])) for space in known if request.suits(space)), request]
    site = load_site(runtime, diary.session, building, [request], diary.now, [row.id])
    for attempt in attempts:
        with Task(site, [attempt]) as task:
            if options := place(task, runtime.settings.solver_time_limit_s):
                return options[0]
    return make_room(diary, request, row)
