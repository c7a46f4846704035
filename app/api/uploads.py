"""Bodies that may be JSON or a file, and so are read by the route itself."""

from collections.abc import Callable
from typing import Any, TypeVar

from fastapi import Request
from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool

from app.schemas.validation import invalid_body

T = TypeVar("T")
CSV, XLSX = "text/csv", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SHEET_CONTENT = {kind: {"schema": {"type": "string", "format": "binary"}} for kind in (CSV, XLSX)}


def json_or_file(model: str, example: object) -> dict[str, Any]:
    """The `openapi_extra` of such a route."""
    content = {
        "application/json": {
            "schema": {"$ref": f"#/components/schemas/{model}"},
            "examples": {"example": {"value": example}},
        },
        "application/octet-stream": {"schema": {"type": "string", "format": "binary"}},
    }
    return {"requestBody": {"required": True, "content": content}}


async def read_body(request: Request, read: Callable[[bytes], T]) -> T:
    try:
        return await run_in_threadpool(read, await request.body())
    except ValidationError as error:
        raise invalid_body(error) from None
