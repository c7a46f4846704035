"""The dashboard: static files, which call the same API as any other client."""

import mimetypes
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

_FOLDER = Path(__file__).parent
_POLICY = (
    "default-src 'none'",
    *(f"{kind}-src 'self'" for kind in ("script", "style", "img", "connect")),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    # The browser then refuses to turn any string into markup.
    "require-trusted-types-for 'script'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # Always revalidated, so that an upgrade never mixes old modules with new.
    "Cache-Control": "no-cache",
}


class _Assets(StaticFiles):
    def file_response(self, *args: Any, **options: Any) -> Response:
        response = super().file_response(*args, **options)
        response.headers.update(_HEADERS)
        return response


async def _page() -> FileResponse:
    return FileResponse(_FOLDER / "index.html", headers=_HEADERS)


def mount(app: FastAPI) -> None:
    # Windows' registry may call a script plain text, and a browser would not run that.
    mimetypes.add_type("text/javascript", ".js")
    app.add_api_route("/", _page, include_in_schema=False)
    app.mount("/assets", _Assets(directory=_FOLDER / "assets"))
