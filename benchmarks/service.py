"""Runs `thermobook` as a process of its own on loopback, for benchmarks and end-to-end tests."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx

ROOT = Path(__file__).resolve().parents[1]
COMMAND = (sys.executable, "-m", "app")
KEY = "a-key-for-local-trials"


@dataclass
class Service:
    process: subprocess.Popen[bytes]
    client: httpx.Client
    log: Path


def environment(**settings: str) -> dict[str, str]:
    """This environment with only the given `THERMOBOOK_…` settings."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("THERMOBOOK_")}
    return inherited | {f"THERMOBOOK_{name.upper()}": value for name, value in settings.items()}


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_for(check: Callable[[], object], patience_s: float = 300) -> None:
    deadline = time.monotonic() + patience_s
    while not check():
        if time.monotonic() > deadline:
            raise TimeoutError(f"{check.__qualname__} was not true within {patience_s} s")
        time.sleep(0.1)


def launch(words: list[str], settings: dict[str, str], log: Path, cwd: Path = ROOT) -> subprocess.Popen[bytes]:
    with log.open("ab") as output:
        return subprocess.Popen([*COMMAND, *words], cwd=cwd, env=environment(**settings), stdout=output, stderr=output)


def admin_client(port: int) -> httpx.Client:
    headers = {"Authorization": f"Bearer {KEY}"}
    return httpx.Client(base_url=f"http://127.0.0.1:{port}", headers=headers, timeout=600, trust_env=False)


def answers(client: httpx.Client, path: str) -> bool:
    with suppress(httpx.TransportError):
        return client.get(path).is_success
    return False


@contextmanager
def running(*arguments: str, cwd: Path = ROOT, **settings: str) -> Iterator[Service]:
    """By default `serve`, on a throwaway embedded database, with `KEY` as the admin key."""
    port = free_port()
    with tempfile.TemporaryDirectory(prefix="thermobook-") as folder:
        log, settings = Path(folder, "log"), {"admin_key": KEY, "data_dir": folder} | settings
        process = launch([*(arguments or ["serve"]), "--port", str(port)], settings, log, cwd)
        try:
            with admin_client(port) as client:
                with suppress(TimeoutError):
                    wait_for(lambda: process.poll() is not None or answers(client, "/readyz"))
                if not answers(client, "/readyz"):
                    raise RuntimeError(f"The service did not start:\n{log.read_text()}")
                yield Service(process, client, log)
        finally:
            process.terminate()
            try:
                process.wait(60)
            except subprocess.TimeoutExpired:
                process.kill()


def checked(response: httpx.Response) -> httpx.Response:
    if response.is_error:
        raise RuntimeError(f"{response.request.method} {response.url.path}: {response.status_code} {response.text}")
    return response
