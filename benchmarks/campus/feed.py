"""Times `GET /setpoints/current` with a `bms` key: idle, and while bookings and a batch run.

Polls go one after another on one connection. Bookings do too, into the horizon, so each changes the feed.
A shared machine's speed can change between the idle spell and the busy one, so the trial is repeated.
"""

import argparse
import http.client
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from random import Random

import httpx
import numpy as np

from benchmarks.campus import site
from benchmarks.campus.deployment import deployed, wait_for
from benchmarks.report import table
from benchmarks.service import checked

LAYOUTS = {"`serve`": ("serve",), "`serve --no-worker` and `worker`": ("serve --no-worker", "worker")}
# With a pause, a slow spell gets as many polls as a quick one.
PAUSE_S = 0.02


def poll(port: int, key: str, seconds: float, pause_s: float) -> list[float]:
    """Milliseconds for each. The standard library's client takes far less of the two cores than httpx."""
    times_ms, end = [], time.monotonic() + seconds
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        while time.monotonic() < end:
            began = time.perf_counter()
            connection.request("GET", "/setpoints/current", headers={"Authorization": f"Bearer {key}"})
            answer = connection.getresponse()
            body = answer.read()
            times_ms.append(1000 * (time.perf_counter() - began))
            if answer.status != 200:
                raise RuntimeError(f"{answer.status}: {body!r}")
            time.sleep(pause_s)
    return times_ms


@contextmanager
def busy(client: httpx.Client, rooms: int) -> Iterator[list[int]]:
    """Yields the statuses of the bookings that are sent meanwhile."""
    random, statuses, stop = Random(0), list[int](), threading.Event()
    requests = [site.meeting(random, "hq", random.randrange(2), slack_hours=8) for _ in range(8 * rooms)]
    job = checked(client.post("/batches", json={"requests": requests, "time_limit_s": 600})).json()["id"]

    def searching() -> bool:
        return bool(checked(client.get(f"/jobs/{job}")).json()["status"] == "running")

    def book() -> None:
        while not stop.is_set():
            statuses.append(client.post("/requests", json=site.meeting(random, "hq", random.randrange(2))).status_code)

    wait_for(searching)
    booker = threading.Thread(target=book)
    booker.start()
    try:
        yield statuses
    finally:
        stop.set()
        booker.join()
    if not searching() or set(statuses) - {201, 409}:
        raise RuntimeError(f"The load did not last: the batch ended, or bookings got {set(statuses)}.")


def trial(commands: tuple[str, ...], rooms: int, seconds: float) -> list[float]:
    with deployed(*commands) as (_, (server, *_)):
        site.furnish(server.client, "hq", rooms)
        key = checked(server.client.post("/keys", json={"role": "bms"})).json()["key"]
        poll(server.port, key, 4, PAUSE_S)
        idle_ms = poll(server.port, key, seconds, PAUSE_S)
        idle_rate = len(poll(server.port, key, seconds / 2, 0)) / (seconds / 2)
        with busy(server.client, rooms) as statuses:
            busy_ms, booked = poll(server.port, key, seconds, PAUSE_S), len(statuses)
            busy_rate = len(poll(server.port, key, seconds / 2, 0)) / (seconds / 2)
    idle, loaded = np.percentile(idle_ms, [50, 95]), np.percentile(busy_ms, [50, 95])
    return [*idle, *loaded, loaded[1] / idle[1], idle_rate, busy_rate, booked / seconds]


def summary(trials: list[list[float]]) -> list[object]:
    """Each figure's median, and the range of the ratio."""
    *times_ms, ratios, idle_rates, busy_rates, bookings = np.transpose(trials)
    spread = f"{min(ratios):.1f} to {max(ratios):.1f}"
    rates = round(np.median(idle_rates)), round(np.median(busy_rates))
    return [*map(np.median, times_ms), np.median(ratios), spread, *rates, np.median(bookings)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rooms", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=10, help="of each spell of timed polls")
    parser.add_argument("--trials", type=int, default=5, help="of each layout, each on a new service")
    options = parser.parse_args()
    head = ["Idle median ms", "p95", "Busy median ms", "p95", "Ratio of p95", "Its range"]
    rows = []
    for name, commands in LAYOUTS.items():
        trials = [trial(commands, options.rooms, options.seconds) for _ in range(options.trials)]
        rows.append([name, *summary(trials)])
    table(["Processes", *head, "Polls a second, idle", "Busy", "Bookings a second"], rows)


if __name__ == "__main__":
    main()
