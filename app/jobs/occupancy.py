"""No-shows."""

from procrastinate import App

from app.services.booking import attendance
from app.services.runtime import Runtime
from app.store import queue


def register(app: App, runtime: Runtime) -> None:
    @app.periodic(cron="* * * * *")
    @app.task(name="release_no_shows", queue=queue.PLANS)
    def release_no_shows(timestamp: int) -> None:
        attendance.release_no_shows(runtime)
