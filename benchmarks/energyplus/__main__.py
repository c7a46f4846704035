"""Runs the EnergyPlus benchmark and prints it as Markdown. The exit status is 1 if a target is missed."""

import argparse
import tempfile
from importlib.util import find_spec
from pathlib import Path

from benchmarks.energyplus.cases import DEVELOPMENT, REPORTED


def main() -> int:
    names = [case.name for case in REPORTED]
    parser = argparse.ArgumentParser(prog="python -m benchmarks.energyplus", description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=names, default=names, metavar="CASE", help=", ".join(names))
    parser.add_argument("--development", action="store_true", help="other weeks and seeds, for work on the product")
    parser.add_argument("--no-ranking", action="store_true", help="leave out the seven schedules")
    parser.add_argument("--cache", type=Path, metavar="DIR", help="keep the baselines' results here between runs")
    options = parser.parse_args()
    if find_spec("pyenergyplus") is None:
        raise SystemExit("EnergyPlus is not installed. Install the project with its extras: .[bench,energyplus]")

    from benchmarks.energyplus import report
    from benchmarks.energyplus.trial import try_case

    trials = []
    with tempfile.TemporaryDirectory(prefix="thermobook-baselines-") as folder:
        for case in DEVELOPMENT if options.development else REPORTED:
            if case.name in options.cases:
                rank = case.headline and not options.no_ranking
                trials.append(try_case(case, options.cache or Path(folder), rank=rank))
                print(report.details(trials[-1]), end="\n\n", flush=True)
    print(f"## Summary\n\n{report.summary(trials)}")
    return int(any(measure.missed for trial in trials for measure in report.measures(trial)))


if __name__ == "__main__":
    raise SystemExit(main())
