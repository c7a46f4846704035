"""Times `POST /requests` as `benchmarks.latency` does, with a tariff, a demand charge and a cap."""

import argparse
from collections import Counter
from collections.abc import Iterator

import numpy as np
import psutil

from benchmarks import thesis
from benchmarks.calls import set_clock
from benchmarks.latency import book, campus, meetings
from benchmarks.report import table
from benchmarks.service import checked
from benchmarks.tariffs.chicago import TIME_OF_USE

# Of the peak that the same requests set under the plain tariff.
CAP_SHARE = 0.6


def _run(copies: int, requests: int, tariff: dict[str, object] | None) -> tuple[list[float], float, float, int]:
    building = thesis.building("off") | {"objective": "cost" if tariff else "energy"}
    with campus(50 * copies, building) as service:
        if tariff:
            checked(service.client.put("/buildings/campus/tariff", json=tariff))
            set_clock(service.client, thesis.MONDAY)
        process = psutil.Process(service.process.pid)
        before_s = sum(process.cpu_times()[:2])
        times_ms = book(service, meetings(copies)[:requests])
        cpu_ms = 1000 * (sum(process.cpu_times()[:2]) - before_s) / len(times_ms)
        feed = checked(service.client.get("/setpoints")).json()
    power_kw = Counter[str]()
    for step in (step for room in feed["rooms"] for step in room["steps"]):
        power_kw[step["start"]] += step["energy_kwh"] * 60 / building.get("step_minutes", 30)
    return times_ms, cpu_ms, max(power_kw.values()), sum("comfort band" in text for text in feed["warnings"])


def _rows(copies: int, requests: int) -> Iterator[list[object]]:
    medians, peaks_kw = [], []
    for name in ("No tariff", "Time of use", "And a demand charge", "And a cap instead"):
        tariff = None if not medians else dict(TIME_OF_USE)
        if tariff and len(medians) > 1:
            tariff |= {"demand_per_kw": 4.16} if len(medians) == 2 else {"power_cap_kw": CAP_SHARE * peaks_kw[1]}
        times_ms, cpu_ms, peak_kw, short = _run(copies, requests, tariff)
        medians.append(np.median(times_ms))
        peaks_kw.append(peak_kw)
        yield [name, *np.percentile(times_ms, [50, 95]), f"{medians[-1] / medians[0]:.2f}", cpu_ms, peak_kw, short]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--copies", type=int, default=1, help="50 rooms and 500 requests for each")
    parser.add_argument("--requests", type=int, default=5000, help="stop after this many")
    options = parser.parse_args()
    heads = [
        "Tariff",
        "Median ms",
        "p95 ms",
        "Median ÷ no tariff",
        "Mean CPU ms",
        "Peak kW",
        "Meetings short of comfort",
    ]
    table(heads, _rows(options.copies, options.requests))


if __name__ == "__main__":
    main()
