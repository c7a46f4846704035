"""Reads many rows of numbers as one string of bytes, which is many times faster than reading them as rows."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session


def packed_rows(session: Session, fields: Sequence[ColumnElement[Any]], *where: ColumnElement[bool]) -> bytes:
    """The rows end to end, in no order. Each field is a call such as `int8send`, which gives big-endian bytes."""
    data: bytes | None = session.scalar(select(func.string_agg(reduce(func.byteacat, fields), b"")).where(*where))
    return data or b""
