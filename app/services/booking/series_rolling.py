"""Books more of a long series as time passes."""

import logging
from datetime import timedelta
from functools import partial
from uuid import UUID

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.integrations.calendars.occurrences import ROLLING_REACH_S
from app.integrations.calendars.rules import Budget, RuleError
from app.schemas.errors import Problem
from app.schemas.fields import moment
from app.services.booking.appraisal import appraise
from app.services.booking.diary import find_with_diary
from app.services.booking.patterns import diary_between, seat
from app.services.booking.series import as_requested, note_missed, pattern_of
from app.services.runtime import Runtime
from app.store.tables.calendars import SeriesRow

# A series rolls forward by this much at a time.
_STRIDE = timedelta(days=7)
log = logging.getLogger(__name__)


def roll_forward(runtime: Runtime) -> None:
    """Keep long series booked ahead."""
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


def _roll(runtime: Runtime, series_id: UUID, session: Session) -> None:
    """An occurrence that no room can take is skipped, since nobody is there to be refused."""
    diary, series = find_with_diary(runtime, session, SeriesRow, str(series_id), lock=True)
    building, pattern = diary.building, pattern_of(series)
    last = pattern.day_of(diary.now + ROLLING_REACH_S)
    if series.booked_through is None or series.booked_through >= last:
        return
    body = as_requested(building, series, series.first_at)
    request = body.core(building.timezone)
    since = max(series.booked_through + timedelta(days=1), pattern.day_of(diary.now - request.duration_s))
    starts = sorted(
        {start for start in pattern.starts(since, last, Budget()) if start + request.duration_s > diary.now}
    )
    if starts:
        site = diary_between(diary, request, starts[0], starts[-1])
        slots, missed = seat(site, request, np.array(starts), building.index_of.get(series.room_pk))
        diary.book_each(body, request, appraise(diary, [(request, slot) for slot in slots]), series_id=series.id)
        note_missed(series, missed)
        diary.finish()
    series.booked_through = last if pattern.goes_past(last) else None
