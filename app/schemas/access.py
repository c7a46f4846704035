"""API keys."""

from typing import Literal
from uuid import UUID

from app.schemas.fields import Document, Label, Stamp

Role = Literal["admin", "booking", "bms"]


class KeySpec(Document):
    role: Role
    name: Label | None = None
    """What the key is for."""


class KeyView(KeySpec):
    id: UUID
    prefix: str
    """The key's first characters, to tell it from others."""
    created_at: Stamp
    revoked_at: Stamp | None


class NewKey(KeyView):
    key: str
    """Shown only now: the service keeps just its hash."""
