"""Cursors for lists. A cursor is the sort key of the last item, so a change between pages skips nothing."""

import base64
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from pydantic import TypeAdapter
from pydantic_core import to_json

from app.schemas.errors import Invalid
from app.schemas.fields import Page

Key = TypeVar("Key")
Row = TypeVar("Row")
Item = TypeVar("Item")


def read_cursor(cursor: str, key: TypeAdapter[Key]) -> Key:
    try:
        return key.validate_json(base64.urlsafe_b64decode(cursor + "=" * (-len(cursor) % 4)))
    except ValueError:
        raise Invalid("cursor", "it is not a next_cursor of this list") from None


def page(rows: Sequence[Row], limit: int, key: Callable[[Row], Any], view: Callable[[Row], Item]) -> Page[Item]:
    """`rows` has one more than `limit` if there is a next page."""
    cursor = base64.urlsafe_b64encode(to_json(key(rows[limit - 1]))).decode().rstrip("=") if len(rows) > limit else None
    return Page(items=[view(row) for row in rows[:limit]], next_cursor=cursor)
