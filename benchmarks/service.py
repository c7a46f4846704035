"""Runs `thermobook` as a process of its own on loopback, for benchmarks and end-to-end tests."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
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


@contextmanager
def running(
    *arguments: str, command: tuple[str, ...] = COMMAND, cwd: Path = ROOT, **settings: str
) -> Iterator[Service]:
    """By default `serve`, on a throwaway embedded database, with `KEY` as the admin key."""
    port = free_port()
    with tempfile.TemporaryDirectory(prefix="thermobook-") as folder:
        log, settings = Path(folder, "log"), {"admin_key": KEY, "data_dir": folder} | settings
        with log.open("wb") as output:
            words = [*command, *(arguments or ["serve"]), "--port", str(port)]
            process = subprocess.Popen(words, cwd=cwd, env=environment(**settings), stdout=output, stderr=output)
        headers = {"Authorization": f"Bearer {KEY}"}
        try:
            with httpx.Client(
                base_url=f"http://127.0.0.1:{port}", headers=headers, timeout=600, trust_env=False
            ) as client:
                _wait_until_ready(process, client, log)
                yield Service(process, client, log)
        finally:
            process.terminate()
            try:
                process.wait(60)
            except subprocess.TimeoutExpired:
                process.kill()


def _wait_until_ready(process: subprocess.Popen[bytes], client: httpx.Client, log: Path) -> None:
    deadline = time.monotonic() + 240
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if client.get("/readyz").status_code == 200:
                return
        time.sleep(0.1)
    raise RuntimeError(f"The service did not start:\n{log.read_text()}")


def checked(response: httpx.Response) -> httpx.Response:
    if response.is_error:
        raise RuntimeError(f"{response.request.method} {response.url.path}: {response.status_code} {response.text}")
    return response
