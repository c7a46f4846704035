import hashlib
from typing import Annotated

from fastapi import APIRouter, Header, Query, Response

from app.api.dependencies import Service, allow
from app.schemas.queries import FeedQuery, Selection
from app.schemas.setpoints import Feed
from app.services import feed

router = APIRouter(
    prefix="/setpoints",
    tags=["Setpoints"],
    dependencies=allow("bms"),
    responses={304: {"description": "Unchanged since the ETag in If-None-Match"}},
)

IfNoneMatch = Annotated[str | None, Header()]


def _tagged(body: bytes, if_none_match: str | None) -> Response:
    etag = f'"{hashlib.sha256(body).hexdigest()[:32]}"'
    headers = {"ETag": etag, "Cache-Control": "private, no-cache"}
    known = {tag.strip().removeprefix("W/") for tag in (if_none_match or "").split(",")}
    if known & {etag, "*"}:
        return Response(status_code=304, headers=headers)
    return Response(body, headers=headers, media_type="application/json")


@router.get("", response_model=Feed)
def get_setpoints(
    runtime: Service, query: Annotated[FeedQuery, Query()], if_none_match: IfNoneMatch = None
) -> Response:
    """The plan, by default from the current step to the horizon's end. Past steps are as modelled."""
    return _tagged(feed.setpoints(runtime, query), if_none_match)


@router.get("/current", response_model=Feed)
def get_current_setpoints(
    runtime: Service, query: Annotated[Selection, Query()], if_none_match: IfNoneMatch = None
) -> Response:
    """The step that each room is in now."""
    return _tagged(feed.setpoints(runtime, query), if_none_match)
