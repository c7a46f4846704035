"""Sequential linear programming: moves all of a plan's setpoints at once, inside a trust region."""

import numpy as np

from app.control.demand import DISCOMFORT_KWH_PER_KH, LONGEST_LEAD_H, TOLERANCE_K
from app.control.linear import Programme
from app.control.policy import SETPOINT_GAP_K
from app.control.problem import Plan
from app.control.room_model import RoomModel
from app.thermal.arrays import Flags, Records
from app.thermal.room import AIR_KJ_KGK
from app.thermal.simulator import SETPOINTS
from app.thermal.timeline import HOUR

# GLOP's presolve chains the dynamics into long products, and then fails on half of all rooms.
_GLOP = "use_preprocessing:false change_status_to_imprecise:false"


def _near_meetings(demand: Records) -> Flags:
    strict_ends = np.append(demand["end"][demand["strict"] > 0], np.iinfo(np.int64).max)
    return np.asarray(strict_ends[np.searchsorted(strict_ends, demand["end"])] - demand["end"] <= LONGEST_LEAD_H * HOUR)


def linear_step(plan: Plan, radius_k: float, time_limit_s: float) -> Plan:
    """The best plan within `radius_k` of `plan` by the linear model, as the simulator then runs it.

    A box that may sleep is allowed any flow, and is then rounded to on or off.
    """
    problem, box = plan.problem, plan.problem.zone.box
    demand, conditions, ends = problem.demand, problem.conditions, plan.trajectory[1:]
    below_k, above_k = demand["low_c"] - ends["air_c"], demand["high_c"] - ends["air_c"]
    free = _near_meetings(demand) & (conditions["available"] > 0)
    running = ends["flow_kg_s"] > 0

    programme = Programme()
    model = RoomModel.add_to(programme, plan, np.clip(below_k, -radius_k, 0), np.clip(above_k, 0, radius_k))
    for miss_k, sign in ((below_k, 1), (-above_k, -1)):
        missed = np.flatnonzero((miss_k > TOLERANCE_K) & (demand["strict"] > 0))
        rows = programme.rows(len(missed), miss_k[missed])
        programme.add(rows, model.shift_k[missed], sign)
        programme.add(rows, programme.variables(len(missed), cost=DISCOMFORT_KWH_PER_KH * conditions["hours"][missed]))
    least_kg_s = np.maximum(demand["min_flow_kg_s"], box.min_flow_kg_s * (running & ~free))
    model.limit_flow(least_kg_s, upper=False)
    model.limit_flow(np.where(running | free, box.max_flow_kg_s, 0.0), upper=True)
    values = programme.solve("glop", time_limit_s, _GLOP).values

    shift_k = values[model.shift_k]
    end_c = ends["air_c"] + shift_k
    lift_k = model.lift_k + (shift_k + np.append(0, shift_k[:-1])) / 2
    flow_kg_s = values[model.cooling_kw] / (AIR_KJ_KGK * np.maximum(lift_k, 0.1))
    on = free & (flow_kg_s > 0.5 * box.min_flow_kg_s + 1e-6)
    heats = on & (values[model.reheat_kw] > 1e-4)
    cools = on & ~heats & (flow_kg_s > np.maximum(least_kg_s, box.min_flow_kg_s) + 1e-4)
    low_c, high_c = demand["low_c"], demand["high_c"]
    setpoints = np.empty(len(demand), SETPOINTS)
    setpoints["heating_c"] = np.where(heats, np.clip(end_c, low_c, high_c - SETPOINT_GAP_K), low_c)
    setpoints["cooling_c"] = np.where(cools, np.clip(end_c, low_c + SETPOINT_GAP_K, high_c), high_c)
    setpoints["min_flow_kg_s"] = np.maximum(demand["min_flow_kg_s"], box.min_flow_kg_s * on)
    return problem.evaluate(setpoints)
