"""The nonlinear simulator: a VAV box under a thermostat, applying setpoints to a room.

The RC network is advanced by its matrix exponential in substeps, within which the air delivers
`cp·a·(T_supply − T)` (Lim 2017, equation 4.15). The controller is ideal: it runs flat out until the
room reaches a setpoint, and then holds it.
"""

import math

import numpy as np

from app.thermal.arrays import Floats, Record, Records, kernel
from app.thermal.network import NODES
from app.thermal.room import AIR_KJ_KGK
from app.thermal.zone import Zone

SUBSTEP_H = 0.125
# A shut box sleeps through a drift this small.
WAKE_K = 0.005

# What acts on a room in one step. `settle` is the share of its way that each mode goes in a substep.
# A `cycling` box that wakes to heat may average less than its minimum flow, as if it switched within the step.
CONDITIONS = np.dtype(
    [
        ("hours", float),
        ("outdoor_c", float),
        ("latent_kj_kg", float),
        ("wall_sun_kw", float),
        ("window_sun_kw", float),
        ("gains_kw", float),
        ("available", np.int64),
        ("cycling", np.int64),
        ("substeps", np.int64),
        ("settle", float, NODES),
    ]
)
SETPOINTS = np.dtype([("heating_c", float), ("cooling_c", float), ("min_flow_kg_s", float)])
# A trajectory has one more record than there are steps: record k + 1 is the end of step k, with that
# step's means and totals.
TRAJECTORY = np.dtype(
    [
        ("modes", float, NODES),
        ("air_c", float),
        ("mean_air_c", float),
        ("flow_kg_s", float),
        ("reheat_kw", float),
        ("fan_kwh", float),
        ("cooling_kwh", float),
        ("preheat_kwh", float),
        ("reheat_kwh", float),
        ("energy_kwh", float),
    ]
)


@kernel
def deck_loads(zone: Record, step: Record, return_c: float) -> tuple[float, float]:
    """Cooling and preheat at the air handler, in kJ a kilogram of supply air.

    The economiser admits more than the least outdoor air where that lowers the coil's load.
    """
    fraction = zone.outdoor_air_fraction
    mixed_c = fraction * step.outdoor_c + (1 - fraction) * return_c
    if mixed_c <= zone.deck_c:
        return 0.0, AIR_KJ_KGK * (zone.deck_c - mixed_c)
    least_outdoor = AIR_KJ_KGK * (mixed_c - zone.deck_c) + fraction * step.latent_kj_kg
    economiser = AIR_KJ_KGK * max(step.outdoor_c - zone.deck_c, 0.0) + step.latent_kj_kg
    return min(least_outdoor, economiser), 0.0


@kernel
def _drift(zone: Record, step: Record, now: Record) -> float:
    """Advance the modes one substep with no HVAC, and return the air temperature."""
    air_c = 0.0
    for i in range(NODES):
        settled = (
            zone.by_outdoor[i] * step.outdoor_c
            + zone.by_wall_sun[i] * step.wall_sun_kw
            + zone.by_window_sun[i] * step.window_sun_kw
            + zone.by_gains[i] * step.gains_kw
        )
        now.modes[i] += step.settle[i] * (settled - now.modes[i])
        air_c += zone.air_share[i] * now.modes[i]
    return air_c


@kernel
def _begin(before: Record, after: Record) -> None:
    for i in range(NODES):
        after.modes[i] = before.modes[i]
    after.air_c = before.air_c
    after.mean_air_c = after.flow_kg_s = after.reheat_kw = after.energy_kwh = 0.0
    after.fan_kwh = after.cooling_kwh = after.preheat_kwh = after.reheat_kwh = 0.0


@kernel
def _sleep(zone: Record, step: Record, setpoints: Record, now: Record) -> bool:
    """Let the room float through the step. False if the thermostat would wake the box."""
    for _ in range(step.substeps):
        air_c = _drift(zone, step, now)
        now.mean_air_c += (now.air_c + air_c) / (2 * step.substeps)
        now.air_c = air_c
        if step.available and not setpoints.heating_c - WAKE_K <= air_c <= setpoints.cooling_c + WAKE_K:
            return False
    return True


@kernel
def _run(zone: Record, step: Record, setpoints: Record, least_kg_s: float, now: Record) -> None:
    """Run the box through the step. To heat, it raises the supply temperature first and the flow second."""
    least = AIR_KJ_KGK * min(least_kg_s, zone.max_flow_kg_s)
    most = AIR_KJ_KGK * zone.max_flow_kg_s
    k_per_kw = 0.0
    for i in range(NODES):
        k_per_kw += zone.air_share[i] * step.settle[i] * zone.by_hvac[i]
    # The supply meets the substep's mean air temperature, or a later one where that would oscillate.
    late = max(0.5, 1 - 1 / (k_per_kw * most))
    hours = step.hours / step.substeps

    for _ in range(step.substeps):
        free_c = _drift(zone, step, now)
        early_c = (1 - late) * now.air_c
        rate, supply_c = least, zone.deck_c
        end_c = (free_c + k_per_kw * rate * (supply_c - early_c)) / (1 + k_per_kw * rate * late)
        if not setpoints.heating_c <= end_c <= setpoints.cooling_c:
            heating = end_c < setpoints.heating_c
            end_c = setpoints.heating_c if heating else setpoints.cooling_c
            met_c, needed_kw = early_c + late * end_c, (end_c - free_c) / k_per_kw
            supply_c = zone.max_supply_c if heating else zone.deck_c
            if supply_c != met_c:
                rate = min(max(needed_kw / (supply_c - met_c), least), most)
            if heating and rate > 0:
                supply_c = min(max(met_c + needed_kw / rate, zone.deck_c), zone.max_supply_c)
            end_c = (free_c + k_per_kw * rate * (supply_c - early_c)) / (1 + k_per_kw * rate * late)

        met_c = early_c + late * end_c
        for i in range(NODES):
            now.modes[i] += step.settle[i] * zone.by_hvac[i] * rate * (supply_c - met_c)
        cooling_kj_kg, preheat_kj_kg = deck_loads(zone, step, met_c)
        now.air_c = end_c
        now.mean_air_c += met_c
        now.flow_kg_s += rate
        now.reheat_kw += rate * (supply_c - zone.deck_c)
        now.cooling_kwh += rate * cooling_kj_kg
        now.preheat_kwh += rate * preheat_kj_kg

    now.mean_air_c /= step.substeps
    now.flow_kg_s /= AIR_KJ_KGK * step.substeps
    now.reheat_kw /= step.substeps
    now.fan_kwh = zone.fan_kw_per_kg_s * now.flow_kg_s * step.hours
    now.cooling_kwh *= hours / (AIR_KJ_KGK * zone.cooling_cop)
    now.preheat_kwh *= hours / (AIR_KJ_KGK * zone.heating_cop)
    now.reheat_kwh = now.reheat_kw * step.hours / zone.heating_cop
    now.energy_kwh = now.fan_kwh + now.cooling_kwh + now.preheat_kwh + now.reheat_kwh


@kernel
def advance(zone: Record, step: Record, setpoints: Record, before: Record, after: Record) -> None:
    """Simulate one step. A box that has to wake runs for the whole step, at or above its minimum flow."""
    _begin(before, after)
    least_kg_s = max(setpoints.min_flow_kg_s, zone.min_flow_kg_s)
    if not step.available or setpoints.min_flow_kg_s <= 0:
        if _sleep(zone, step, setpoints, after):
            return
        if step.cycling and after.air_c < setpoints.heating_c:
            least_kg_s = 0.0
        _begin(before, after)
    _run(zone, step, setpoints, least_kg_s, after)


@kernel
def _advance_all(zones: Records, conditions: Records, setpoints: Records, trajectory: Records) -> None:
    for k in range(len(conditions)):
        advance(zones[0], conditions[k], setpoints[k], trajectory[k], trajectory[k + 1])


@kernel
def discretise(zones: Records, conditions: Records) -> None:
    """Fill in `substeps` and `settle` from each step's `hours`."""
    for k in range(len(conditions)):
        step = conditions[k]
        step.substeps = max(1, math.ceil(step.hours / SUBSTEP_H - 1e-9))
        for i in range(NODES):
            if k > 0 and step.hours == conditions[k - 1].hours:
                step.settle[i] = conditions[k - 1].settle[i]
            else:
                step.settle[i] = -math.expm1(-zones[0].rate_per_h[i] * step.hours / step.substeps)


def start_trajectory(zone: Zone, state_c: Floats, steps: int) -> Records:
    """A trajectory of which only the start is filled in."""
    trajectory = np.zeros(steps + 1, TRAJECTORY)
    trajectory["modes"][0] = zone.to_modes(state_c)
    trajectory["air_c"][0] = state_c[0]
    return trajectory


def simulate(zone: Zone, state_c: Floats, conditions: Records, setpoints: Records) -> Records:
    """The `TRAJECTORY` that `SETPOINTS` give under `CONDITIONS`, from the node temperatures `state_c`."""
    if len(conditions) != len(setpoints):
        raise ValueError(f"{len(conditions)} steps of conditions, but {len(setpoints)} of setpoints")
    trajectory = start_trajectory(zone, state_c, len(conditions))
    _advance_all(zone.packed, conditions, setpoints, trajectory)
    return trajectory


def supply_temp_c(zone: Zone, trajectory: Records) -> Floats:
    """The flow-weighted supply temperature of each step; the deck's where no air flows."""
    rate = AIR_KJ_KGK * trajectory["flow_kg_s"][1:]
    rise = np.divide(trajectory["reheat_kw"][1:], rate, out=np.zeros(len(rate)), where=rate > 0)
    return np.asarray(zone.air_handler.deck_c + rise)
