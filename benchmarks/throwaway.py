"""The service's runtime in this process, for benchmarks that time what lies behind HTTP."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from app.config import Settings
from app.services.runtime import Runtime
from app.services.startup import open_runtime
from benchmarks.service import KEY


@contextmanager
def throwaway_runtime() -> Iterator[Runtime]:
    """On an embedded database of its own, even where THERMOBOOK_DATABASE_URL names a real one."""
    with (
        tempfile.TemporaryDirectory(prefix="thermobook-") as folder,
        open_runtime(Settings(data_dir=Path(folder), database_url=None, admin_key=KEY, clock="manual")) as runtime,
    ):
        yield runtime
