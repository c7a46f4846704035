from typing import Annotated

from fastapi import APIRouter, Request, Response

from app.api.dependencies import IdempotencyKey, Service, allow, claim, example, send
from app.api.problems import documented
from app.schemas import examples
from app.schemas.batches import BatchRequest
from app.schemas.system import JobStarted
from app.services.booking import batches

router = APIRouter(tags=["Bookings"], dependencies=allow("booking"))


@router.post("/batches", status_code=202, response_model=JobStarted, responses=documented(409))
def start_batch(
    runtime: Service,
    request: Request,
    body: Annotated[BatchRequest, example(examples.BATCH)],
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Place a whole timetable: as many requests as can be placed, and then for the least energy.

    The job's `result` lists what is `placed`, and what is `unplaced` with the reason.
    """
    return send(batches.start_batch(runtime, body, claim(request, idempotency_key, body)), "jobs")
