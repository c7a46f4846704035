"""Stops the database under a running service, times the refusals, and starts it again."""

import time
from random import Random

import numpy as np

from benchmarks.calls import run_job
from benchmarks.campus import site
from benchmarks.campus.deployment import deployed
from benchmarks.report import table
from benchmarks.service import checked, wait_for

REPEATS = 50


def main() -> None:
    with deployed("serve") as (database, (process,)):
        client, body = process.client, site.meeting(Random(0), "hq", 0)
        site.furnish(client, "hq", 4)
        bms = {"Authorization": "Bearer " + checked(client.post("/keys", json={"role": "bms"})).json()["key"]}
        calls = {
            "`POST /requests`": (503, lambda: client.post("/requests", json=body)),
            "`GET /setpoints/current`": (503, lambda: client.get("/setpoints/current", headers=bms)),
            "`GET /readyz`": (503, lambda: client.get("/readyz")),
            "`GET /healthz`": (200, lambda: client.get("/healthz")),
            "`GET /metrics`": (200, lambda: client.get("/metrics")),
        }
        database.crash()
        rows = []
        for name, (expected, call) in calls.items():
            answers = [call() for _ in range(REPEATS)]
            if (statuses := {answer.status_code for answer in answers}) != {expected}:
                raise RuntimeError(f"{name} gave {statuses}, not {expected}")
            times_ms = [1000 * answer.elapsed.total_seconds() for answer in answers]
            rows.append([name, expected, np.median(times_ms), max(times_ms)])
        table(["While it is down", "Status", "Median ms", "Slowest ms"], rows)

        time.sleep(5)
        database.start()
        began = time.monotonic()
        wait_for(lambda: client.get("/readyz").is_success)
        checked(client.post("/requests", json=body))
        booked_s = time.monotonic() - began
        run_job(client, "/batches", {"requests": [site.meeting(Random(1), "hq", 0)]})
        worked_s = time.monotonic() - began
        print(f"\nOnce it was back, a booking stood after {booked_s:.1f} s, and a job had run after {worked_s:.1f} s.")


if __name__ == "__main__":
    main()
