"""The planner: the least-energy setpoints that keep a room's meetings comfortable."""

import math
import time

from app.control.descent import descend
from app.control.linear import SolverError
from app.control.problem import Plan, Problem
from app.control.slp import linear_step
from app.control.thermostat import night_cycle_plan

TRUST_RADII_K = (2.0, 1.0, 0.5)
# A round that saves less than this share of the energy is the last.
WORTHWHILE = 0.003


def quick_plan(problem: Problem, last: int | None = None) -> Plan:
    """The thermostat's plan, improved by descent up to step `last`. It needs no solver."""
    return descend(night_cycle_plan(problem), last)


def optimal_plan(problem: Problem, time_limit_s: float = 10.0) -> Plan:
    """Alternate linear programmes and descent, keeping only what the simulator finds cheaper.

    The result never costs more than `thermostat_plan`. Raises `SolverError` if a solver fails or times out.
    """
    if not problem.demand["strict"].any():
        return night_cycle_plan(problem)
    deadline = time.monotonic() + time_limit_s
    best = quick_plan(problem)
    for radius_k in TRUST_RADII_K:
        trial = descend(linear_step(best, radius_k, deadline - time.monotonic()))
        saved = best.cost - trial.cost
        if saved > 0:
            best = trial
        if not saved > WORTHWHILE * best.energy_kwh:
            break
    if not math.isfinite(best.cost):
        raise SolverError("the plan is not finite")
    return best
