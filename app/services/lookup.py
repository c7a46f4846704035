"""Finds a row by an id from a path."""

from typing import TypeVar
from uuid import UUID

from sqlalchemy.orm import Session

from app.schemas.errors import NotFound
from app.store.tables import Base

Row = TypeVar("Row", bound=Base)


def find(session: Session, table: type[Row], kind: str, text: str, *, lock: bool = False) -> Row:
    """Clients treat ids as opaque, so one that is no UUID is simply not found."""
    try:
        row_id = UUID(text)
    except ValueError:
        raise NotFound(kind, text[:100]) from None
    row = session.get(table, row_id, with_for_update=lock or None)
    if row is None:
        raise NotFound(kind, text)
    return row
