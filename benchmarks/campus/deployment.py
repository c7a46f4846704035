"""A PostgreSQL server and Thermobook processes on loopback, which a trial may kill and start again."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from app.store.embedded import bundled_programs, embedded_server
from benchmarks.service import KEY, admin_client, answers, free_port, launch, wait_for


@dataclass
class Database:
    """To the processes it is an external server: they have only its URL."""

    url: str
    folder: Path

    def crash(self) -> None:
        """Stop with no checkpoint, so that the next start has to recover."""
        self._control("stop", "--mode=immediate")

    def start(self) -> None:
        self._control("restart", f"--log={self.folder / 'log'}")

    def _control(self, *words: str) -> None:
        command = [bundled_programs() / "pg_ctl", "--wait", f"--pgdata={self.folder}", *words]
        owner = self.folder.stat().st_uid
        user = None if owner == os.getuid() else owner
        subprocess.run(command, check=True, user=user, cwd=self.folder, capture_output=True)


@dataclass
class Process:
    """`serve` or `worker`. It keeps its port and its log when it is started again."""

    words: tuple[str, ...]
    settings: dict[str, str]
    log: Path
    port: int = field(default_factory=free_port)

    def __post_init__(self) -> None:
        self.client = admin_client(self.port)
        self.start()

    def start(self) -> None:
        words = [*self.words, "--port" if self.serves else "--metrics-port", str(self.port)]
        self.running = launch(words, self.settings, self.log)

    @property
    def serves(self) -> bool:
        return self.words[0] == "serve"

    def kill(self) -> None:
        self.running.kill()
        self.running.wait()

    def revive(self) -> None:
        """As a supervisor would: a process exits if it starts while the database is down."""
        if self.running.poll() is not None:
            self.start()

    def ready(self) -> bool:
        return answers(self.client, "/readyz" if self.serves else "/metrics")


@contextmanager
def deployed(*commands: str, **settings: str) -> Iterator[tuple[Database, list[Process]]]:
    """All start at once on an empty database, so they also race to migrate it."""
    with tempfile.TemporaryDirectory(prefix="thermobook-") as folder, embedded_server(Path(folder)) as url:
        database = Database(url, Path(folder, "postgres"))
        settings = {"admin_key": KEY, "database_url": url, "clock": "manual"} | settings
        processes = [
            Process(tuple(command.split()), settings, Path(folder, f"{number}.log"))
            for number, command in enumerate(commands)
        ]
        try:
            wait_for(lambda: any(one.running.poll() for one in processes) or all(one.ready() for one in processes))
            if failed := [one for one in processes if one.running.poll()]:
                raise RuntimeError(f"A process did not start:\n{failed[0].log.read_text()}")
            yield database, processes
        finally:
            for process in processes:
                process.kill()
                process.client.close()
