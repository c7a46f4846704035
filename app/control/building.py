"""The planning problem of rooms that share walls or a meter, and a plan that answers it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from app.control.demand import DISCOMFORT_KWH_PER_KH, miss_k, running_cost
from app.control.problem import Outlook, Plan, Problem
from app.thermal.arrays import Flags, Floats, Ints, Record, Records, stacked
from app.thermal.coupled import Walls
from app.thermal.kernels import kernel

# Each person's discomfort grows as miss + this × miss², so a shortfall is spread, and most where fewest feel it.
SPREADING_PER_K = 4.0
# An empty room outside its limits counts as this share of a person.
EMPTY_HEADCOUNT = 0.2
# People with no fresh air count like this much discomfort, and an empty room with none like this much.
UNVENTILATED_K = 3.0
UNFLUSHED_K = 0.1


@dataclass(frozen=True, eq=False)
class Meter:
    """What the rooms may draw together in each step, after what the building's other rooms take.

    Power above `free_kw` sets a new peak for the step's `period`, at `peak_weight` a kW. Outside the peak
    window the period is −1.
    """

    limit_kw: Floats
    free_kw: Floats
    period: Ints
    peak_weight: float = 0.0

    @classmethod
    def unlimited(cls, steps: int) -> "Meter":
        return cls(np.full(steps, np.inf), np.full(steps, np.inf), np.full(steps, -1))

    @classmethod
    def of(cls, outlook: Outlook, others_kw: Floats | None = None, recorded_kw: float = 0.0) -> "Meter":
        """`recorded_kw` is a peak, besides the tariff's own, that the first step's billing period has seen."""
        policy, terms, steps = outlook.policy, outlook.terms, len(outlook.edges) - 1
        if policy.tariff is None or terms is None:
            return cls.unlimited(steps)
        tariff, others_kw = policy.tariff, np.zeros(steps) if others_kw is None else others_kw
        meter = replace(cls.unlimited(steps), limit_kw=np.maximum(terms.cap_kw - others_kw, 0))
        if not (policy.by_cost and tariff.demand_per_kw):
            return meter
        declared, present = (tariff.billing_start(policy.timezone, time) for time in (tariff.peak_at, outlook.start))
        for period, start in enumerate(np.unique(terms.billed_from[terms.billed_from >= 0]).tolist()):
            inside = terms.billed_from == start
            set_kw = max(tariff.peak_kw * (start == declared), recorded_kw * (start == present))
            meter.free_kw[inside] = max(set_kw, others_kw[inside].max()) - others_kw[inside]
            meter.period[inside] = period
        return replace(meter, peak_weight=tariff.demand_per_kw / tariff.unit_per_kwh)

    @property
    def periods(self) -> int:
        return int(self.period.max()) + 1

    def rises_kw(self, power_kw: Floats) -> Floats:
        """By how much this power raises each period's peak."""
        return np.array([(power_kw - self.free_kw)[self.period == p].max(initial=0) for p in range(self.periods)])

    def ceiling_kw(self, rises_kw: Floats) -> Floats:
        """The most power in each step that keeps to the cap and raises the peaks no further."""
        return np.asarray(np.minimum(self.limit_kw, self.free_kw + np.append(rises_kw, 0)[self.period]))


@dataclass(frozen=True, eq=False)
class BuildingProblem:
    """Rooms on the same steps. To keep to the cap, setpoints may be widened as far as `safe_c`."""

    rooms: Sequence[Problem]
    walls: Walls
    meter: Meter
    safe_c: tuple[float, float]

    @classmethod
    def alone(cls, room: Problem, limit_kw: Floats | None = None) -> "BuildingProblem":
        """One room, whose setpoints stay within the widest band that it has."""
        steps = len(room.demand)
        meter = Meter.unlimited(steps) if limit_kw is None else replace(Meter.unlimited(steps), limit_kw=limit_kw)
        return cls([room], Walls.between(1, steps), meter, (room.demand["low_c"].min(), room.demand["high_c"].max()))

    @property
    def hours(self) -> Floats:
        return np.asarray(self.rooms[0].conditions["hours"])

    @cached_property
    def zones(self) -> Records:
        return stacked([room.zone.packed for room in self.rooms])[:, 0]

    @cached_property
    def demand(self) -> Records:
        return stacked([room.demand for room in self.rooms])

    @cached_property
    def headcount(self) -> Floats:
        """Who feels each step's end: those in the room, or about to enter it."""
        people = self.demand["people"].astype(float)
        people[:, :-1] = np.maximum(people[:, :-1], people[:, 1:])
        return np.where(self.demand["strict"] > 0, np.maximum(people, 1), EMPTY_HEADCOUNT)


@kernel
def discomfort(step: Record, headcount: float, outside_k: float) -> float:
    return float(DISCOMFORT_KWH_PER_KH * max(step.hours, 0.25) * headcount * outside_k) * (
        1 + SPREADING_PER_K * outside_k
    )


@kernel
def hardship(step: Record, wanted: Record, headcount: float, end: Record) -> float:
    """What a step's missed band and missed ventilation cost the people concerned."""
    cost = discomfort(step, headcount, miss_k(wanted, end.air_c))
    if end.flow_kg_s < wanted.min_flow_kg_s - 1e-9:
        lacking = 1 - end.flow_kg_s / wanted.min_flow_kg_s
        cost += discomfort(step, headcount, lacking * (UNVENTILATED_K if wanted.people else UNFLUSHED_K))
    return cost


@kernel
def _costs(conditions: Records, demand: Records, headcount: Floats, trajectory: Records) -> tuple[float, float]:
    running = hard = 0.0
    for k in range(len(demand)):
        running += running_cost(conditions[k], demand[k], trajectory[k + 1])
        hard += hardship(conditions[k], demand[k], headcount[k], trajectory[k + 1])
    return running, hard


@dataclass(frozen=True, eq=False)
class BuildingPlan:
    """A plan for each room. Its conditions hold the neighbours' heat, and the steps in which the cap stops it."""

    problem: BuildingProblem
    plans: Sequence[Plan]

    @cached_property
    def power_kw(self) -> Floats:
        return np.asarray(sum(plan.power_kw for plan in self.plans))

    @cached_property
    def pinched(self) -> Flags:
        """By room and step, where the cap has loosened a meeting's setpoints or cut its air."""
        demand, setpoints = self.problem.demand, stacked([plan.setpoints for plan in self.plans])
        loosened = (setpoints["heating_c"] < demand["low_c"]) | (setpoints["cooling_c"] > demand["high_c"])
        loosened |= setpoints["min_flow_kg_s"] < demand["min_flow_kg_s"]
        return np.asarray(loosened & (demand["strict"] > 0) & np.isfinite(self.problem.meter.limit_kw))

    @cached_property
    def _room_costs(self) -> Floats:
        rows = zip(self.plans, self.problem.headcount, strict=True)
        costs = [_costs(plan.problem.conditions, plan.problem.demand, people, plan.trajectory) for plan, people in rows]
        return np.asarray(np.sum(costs, axis=0))

    @property
    def hardship(self) -> float:
        return float(self._room_costs[1])

    @cached_property
    def cost(self) -> float:
        """Energy and peak at their prices (Shi 2018, equation 4), plus discomfort by headcount."""
        meter = self.problem.meter
        return float(self._room_costs.sum() + meter.peak_weight * meter.rises_kw(self.power_kw).sum())
