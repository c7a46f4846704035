"""What a forecast of unbooked use asks of a room. A booking always wins."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from app.control.problem import Outlook, Plan, Problem
from app.thermal.arrays import Flags, Floats, Ints, copy_of
from app.thermal.equipment import StagedUnit
from app.thermal.room import PERSON_KW

Control = Literal["planned", "on_off", "mpc"]
BINS = 5


@dataclass(frozen=True)
class Regime:
    """How a room answers its forecast. People are likely where their chance is above `threshold`.

    `setback_k` and `tolerance` shape the reference that `on_off` and `mpc` follow.
    """

    control: Control = "planned"
    threshold: float = 0.2
    setback_k: float = 3.0
    tolerance: float = 0.0


def setback_shares(people: Floats, full: float, tolerance: float) -> Floats:
    """The temperature-setting rule (Dong et al. 2018, algorithm 1), as a share of the most setback.

    Counts up to `full` fall into equal bins. With x from 0 in the fullest to 1 in the emptiest, and the discomfort
    tolerance a, the share is (1 − exp(−a·x)) / (1 − exp(−a)), which is x itself where a is 0.
    """
    emptiness = 1 - np.minimum(np.floor(BINS * people / full), BINS - 1) / (BINS - 1)
    return np.asarray(np.expm1(-tolerance * emptiness) / np.expm1(-tolerance) if abs(tolerance) > 1e-6 else emptiness)


@dataclass(frozen=True, eq=False)
class Prospect:
    """The chance of anyone and the expected number between `edges`. `party` is the usual number when anyone is in."""

    edges: Ints
    probability: Floats
    people: Floats
    party: float
    regime: Regime

    def on(self, outlook: Outlook) -> tuple[Floats, Floats]:
        """Both figures for the outlook's steps. Nobody is expected beyond the forecast."""
        steps = np.maximum(self.edges.searchsorted(outlook.edges[:-1], "right") - 1, 0)
        return np.append(self.probability, 0)[steps], np.append(self.people, 0)[steps]

    def _likely(self, problem: Problem, probability: Floats) -> Flags:
        unit = problem.zone.box
        threshold = unit.occupancy_threshold if isinstance(unit, StagedUnit) else self.regime.threshold
        return np.asarray((probability > threshold) & (problem.conditions["available"] > 0))

    def reference_c(self, outlook: Outlook, problem: Problem, share: float | None = None) -> tuple[Floats, Floats]:
        """The occupied band, widened by the rule's share of the setback, or by the one given.

        It applies in the operating hours and wherever people are likely, and never loosens a meeting's band.
        """
        (probability, people), demand, regime = self.on(outlook), problem.demand, self.regime
        shares = setback_shares(people, self.party, regime.tolerance) if share is None else share
        served = (outlook.operating | self._likely(problem, probability)) & (demand["people"] == 0)
        wider_k = np.where(served, shares * regime.setback_k, np.inf)
        return (
            np.maximum(demand["comfort_low_c"] - wider_k, demand["low_c"]),
            np.minimum(demand["comfort_high_c"] + wider_k, demand["high_c"]),
        )

    def with_control(self, control: Control) -> "Prospect":
        return replace(self, regime=replace(self.regime, control=control))

    def among_rooms(self, outlook: Outlook, plan: Plan) -> Problem:
        """The plan's problem as a joint planner must see it, since that knows only bands and headcounts.

        People who are likely count like booked ones, and the MPC's setpoints may be tightened but not loosened.
        """
        (probability, people), demand = self.on(outlook), copy_of(plan.problem.demand)
        likely = self._likely(plan.problem, probability) & (demand["people"] == 0)
        demand["people"][likely], demand["strict"][likely] = np.maximum(people[likely].round(), 1), 1
        if self.regime.control == "mpc":
            demand["low_c"], demand["high_c"] = plan.setpoints["heating_c"], plan.setpoints["cooling_c"]
        return replace(plan.problem, demand=demand)

    def __call__(self, outlook: Outlook, problem: Problem) -> Problem:
        """The problem with the heat of those who are expected, air for them, and the band of the regime."""
        (probability, people), zone = self.on(outlook), problem.zone
        conditions, demand = copy_of(problem.conditions), copy_of(problem.demand)
        unbooked = demand["people"] == 0
        conditions["gains_kw"] += unbooked * (people * PERSON_KW + probability * zone.room.equipment_kw)

        likely = self._likely(problem, probability) & unbooked
        flow_kg_s = zone.least_flow_kg_s(people[likely] / probability[likely])
        demand["min_flow_kg_s"][likely] = np.maximum(demand["min_flow_kg_s"][likely], flow_kg_s)

        if self.regime.control == "planned":
            expectant = replace(problem, conditions=conditions, demand=demand)
            return expectant.expecting(probability, self.regime.threshold)
        # The MPC may leave the reference, but not the zone that the reference moves in.
        share = 1.0 if self.regime.control == "mpc" else None
        demand["low_c"], demand["high_c"] = self.reference_c(outlook, problem, share)
        return replace(problem, conditions=conditions, demand=demand)
