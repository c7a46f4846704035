"""Compiles the core's inner loops, and keeps the machine code between starts."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

F = TypeVar("F", bound=Callable[..., Any])


def _cache_dir() -> str:
    # Numba notices a change to a function's own file, but not to the kernels that it calls,
    # so the cache is keyed by all of them.
    sources = (path.read_bytes() for path in sorted(Path(__file__).parents[1].glob("*/*.py")))
    digest = hashlib.sha256(b"".join(text for text in sources if b"@kernel" in text)).hexdigest()
    return str(Path(numba.config.CACHE_DIR or platformdirs.user_cache_dir("thermobook"), digest[:16]))


_CACHE_DIR = _cache_dir()


def kernel(function: F) -> F:
    """Compile `function` with Numba. It runs without the GIL, and may not allocate arrays."""
    # Without reference counting (`_nrt`), passing arrays between kernels costs nothing.
    compiled = numba.njit(nogil=True, error_model="numpy", _nrt=False)(function)
    shared_dir, numba.config.CACHE_DIR = numba.config.CACHE_DIR, _CACHE_DIR
    try:
        compiled.enable_caching()
    except (RuntimeError, AttributeError):
        pass  # No writable folder, or compilation is switched off: each start compiles anew.
    finally:
        numba.config.CACHE_DIR = shared_dir
    return cast(F, compiled)
