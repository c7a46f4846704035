"""The plain thermostat with optimal start: the yardstick, the planner's first guess and the fallback."""

import numpy as np

from app.control.demand import LONGEST_LEAD_H, miss_k
from app.control.problem import Plan, Problem
from app.thermal.arrays import Record, Records
from app.thermal.kernels import kernel
from app.thermal.records import SETPOINTS
from app.thermal.simulator import advance, start_trajectory


@kernel
def follow(setpoints: Record, wanted: Record) -> None:
    """Set the loosest setpoints that the demand allows."""
    setpoints.heating_c = wanted.low_c
    setpoints.cooling_c = wanted.high_c
    setpoints.min_flow_kg_s = wanted.min_flow_kg_s


@kernel
def hold_bands(
    zone: Record,
    conditions: Records,
    demand: Records,
    setpoints: Records,
    trajectory: Records,
    first: int,
    last: int,
) -> int:
    """Simulate steps `first` to `last`, starting earlier for each meeting that would begin uncomfortable.

    Earlier steps must already be simulated. Returns the earliest step that it changed.
    """
    earliest = first
    for k in range(first, last):
        advance(zone, conditions[k], setpoints[k], trajectory[k], trajectory[k + 1])
        if not demand[k].strict or (k > 0 and demand[k].people and demand[k - 1].people):
            continue
        lead, lead_h = k, 0.0
        while miss_k(demand[k], trajectory[k + 1].air_c) > 0 and lead > 0 and lead_h < LONGEST_LEAD_H:
            lead -= 1
            lead_h += conditions[lead].hours
            if demand[lead].people:
                break
            setpoints[lead].heating_c = max(setpoints[lead].heating_c, demand[k].low_c)
            setpoints[lead].cooling_c = min(demand[lead].high_c, demand[k].high_c)
            earliest = min(earliest, lead)
            for j in range(lead, k + 1):
                advance(zone, conditions[j], setpoints[j], trajectory[j], trajectory[j + 1])
    return earliest


@kernel
def _thermostat(zones: Records, conditions: Records, demand: Records, setpoints: Records, trajectory: Records) -> None:
    for k in range(len(demand)):
        follow(setpoints[k], demand[k])
    hold_bands(zones[0], conditions, demand, setpoints, trajectory, 0, len(demand))


def thermostat_plan(problem: Problem) -> Plan:
    """Hold each meeting's band, from just early enough that it begins in comfort."""
    steps = len(problem.demand)
    setpoints = np.empty(steps, SETPOINTS)
    trajectory = start_trajectory(problem.zone, problem.state_c, steps)
    _thermostat(problem.zone.packed, problem.conditions, problem.demand, setpoints, trajectory)
    return Plan(problem, setpoints, trajectory)
