import asyncio
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api.dependencies import IdempotencyKey, Service, allow, claim, example, send
from app.api.problems import documented
from app.schemas import examples
from app.schemas.bookings import BookingChange, BookingView, MeetingRequest, Quote, Refusal
from app.schemas.fields import Page
from app.schemas.queries import BookingQuery, QuoteQuery
from app.services import bookings

router = APIRouter(tags=["Bookings"], dependencies=allow("booking"))

RequestBody = Annotated[MeetingRequest, example(examples.REQUEST)]
_REFUSED = documented(409, model=Refusal)


@router.post("/quotes", responses=_REFUSED)
def quote(runtime: Service, body: RequestBody, query: Annotated[QuoteQuery, Query()]) -> Quote:
    """The best rooms and starts for a request. Nothing is booked."""
    return bookings.quote(runtime, body, query.limit)


@router.post("/requests", status_code=201, response_model=BookingView, responses=_REFUSED)
async def request_meeting(request: Request, body: RequestBody, idempotency_key: IdempotencyKey = None) -> Response:
    """Book the room and start that add the least HVAC energy. A refusal names the obstacle and alternatives."""
    answer = request.app.state.intake.submit(body, claim(request, idempotency_key, body))
    return send(await asyncio.wrap_future(answer), "bookings")


@router.get("/bookings")
def list_bookings(runtime: Service, query: Annotated[BookingQuery, Query()]) -> Page[BookingView]:
    """Bookings that overlap the interval, in order of start."""
    return bookings.list_bookings(runtime, query)


@router.get("/bookings/{booking_id}")
def get_booking(runtime: Service, booking_id: str) -> BookingView:
    return bookings.get_booking(runtime, booking_id)


@router.patch("/bookings/{booking_id}", response_model=BookingView, responses=_REFUSED)
def change_booking(
    runtime: Service,
    request: Request,
    booking_id: str,
    body: Annotated[BookingChange, example(examples.CHANGE)],
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Reschedule or edit a booking. If that is refused, it keeps its old slot."""
    return send(bookings.change_booking(runtime, booking_id, body, claim(request, idempotency_key, body)), "bookings")


@router.delete("/bookings/{booking_id}", status_code=204, responses=documented(409))
def cancel_booking(runtime: Service, booking_id: str) -> None:
    bookings.cancel_booking(runtime, booking_id)
