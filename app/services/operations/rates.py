"""Each key's rate, held across processes.

A key's count for the minute is a row in the database. A process draws a small share of the allowance at a time, so
that hardly any request waits for it.
"""

import math
import threading
import time
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import case, func
from sqlalchemy.dialects.postgresql import insert

from app.services.operations.keys import Caller
from app.services.runtime import Runtime
from app.store.tables.system import UsageRow

WINDOW = timedelta(minutes=1)
_DRAWS_A_WINDOW = 200


@dataclass
class _Share:
    """Requests that this process may still admit until `ends`. With `last`, the database has no more to give."""

    left: int
    ends: float
    last: bool


class Rates:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self._shares: dict[str, _Share] = {}
        self._lock = threading.Lock()

    def limit(self, caller: Caller) -> int:
        return caller.rate_per_minute or self._runtime.settings.rate_per_minute

    def admit(self, caller: Caller) -> int | None:
        """0 to go ahead, the seconds to wait, or None if only `draw` can tell. It does no I/O."""
        with self._lock:
            share, now = self._shares.get(caller.id), time.monotonic()
            if share is None or share.ends <= now:
                return None
            if share.left:
                share.left -= 1
                return 0
            return math.ceil(share.ends - now) if share.last else None

    def draw(self, caller: Caller) -> None:
        """Take a share. A key's minute begins with its first request after the last one ended."""
        limit, row = self.limit(caller), UsageRow
        wanted, over = math.ceil(limit / _DRAWS_A_WINDOW), row.ends_at <= func.now()
        first = insert(row).values(caller=caller.id, drawn=wanted, ends_at=func.now() + WINDOW)
        later = {
            "drawn": case((over, wanted), else_=row.drawn + wanted),
            "ends_at": case((over, first.excluded.ends_at), else_=row.ends_at),
        }
        upsert = first.on_conflict_do_update(index_elements=["caller"], set_=later)
        statement = upsert.returning(row.drawn, func.date_part("epoch", row.ends_at - func.now()))
        with self._runtime.prompt_engine.connect() as connection:
            drawn, left_s = connection.execute(statement).one()
        with self._lock:
            old, now = self._shares.get(caller.id), time.monotonic()
            kept = old.left if old and old.ends > now else 0
            granted = max(min(wanted, limit - (drawn - wanted)), 0)
            self._shares[caller.id] = _Share(kept + granted, now + left_s, drawn >= limit)
