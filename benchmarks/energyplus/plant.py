"""Runs the building in EnergyPlus under some control, and measures what that costs."""

import json
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from pyenergyplus.api import EnergyPlusAPI

from app.thermal.timeline import DAY, HOUR
from benchmarks.energyplus.building import (
    MAX_FLOW_KG_S,
    OCCUPIED_C,
    ROOMS,
    SEATS,
    STEP_S,
    VACANT_C,
    ventilation_kg_s,
)
from benchmarks.energyplus.cases import Meeting, Week
from benchmarks.energyplus.epjson import Model
from benchmarks.energyplus.fabric import add_fabric
from benchmarks.energyplus.hvac import add_hvac

TIMESTEP_S = 600
# The rooms then stand empty for this long, to show what the heat that a control has left in them costs.
DAYS_AFTER = 2
METERS = {"fan": "Fans:Electricity", "cooling": "Cooling:Electricity", "heating": "Heating:Electricity"}
# EnergyPlus does not reheat through a shut damper. Given this much air, it opens the damper as far as the
# heat needs, which is the mean flow of a box that cycles. Every control gets this from the box's own controller.
TRICKLE_KG_S = 0.002
TRICKLE_WITHIN_K = 0.5
_SCHEDULES = ("heating", "cooling", "least flow", "seats taken", "in use")


class Command(NamedTuple):
    heating_c: float
    cooling_c: float
    min_flow_kg_s: float


_SETBACK = dict.fromkeys(ROOMS, Command(*VACANT_C, 0.0))


class Reading(NamedTuple):
    """The temperature now, and means over the step that has just ended."""

    temp_c: float
    people: int
    supply_flow_kg_s: float
    supply_temp_c: float | None


class Control(Protocol):
    """`meetings` says where people go. It may grow during the run."""

    meetings: Sequence[Meeting]

    def __call__(self, now: int, readings: dict[str, Reading], outdoor_c: float) -> dict[str, Command]: ...


@dataclass(frozen=True)
class Outcome:
    """Summed over the rooms, and all but `afterwards_kwh` over the measured days."""

    metered_kwh: dict[str, float]
    discomfort_kh: float
    past_setback_kh: float
    missing_air_kg: float
    afterwards_kwh: float

    @property
    def energy_kwh(self) -> float:
        return sum(self.metered_kwh.values())


def run(week: Week, control: Control) -> Outcome:
    api = EnergyPlusAPI()
    state = api.state_manager.new_state()
    coupling = _Coupling(api, state, week, control)
    with tempfile.TemporaryDirectory(prefix="thermobook-energyplus-") as folder:
        model = Path(folder, "building.epJSON")
        model.write_text(json.dumps(build_model(week).objects))
        api.runtime.set_console_output_status(state, False)
        try:
            status = api.runtime.run_energyplus(state, ["-w", str(week.place.epw), "-d", folder, str(model)])
        finally:
            api.runtime.clear_callbacks()
            api.state_manager.delete_state(state)
        if coupling.error:
            raise coupling.error
        if status or coupling.now != week.end + DAYS_AFTER * DAY:
            raise RuntimeError(f"EnergyPlus failed:\n{Path(folder, 'eplusout.err').read_text()}")
        daily_kwh = _read_meters(Path(folder, "eplusout.mtr"))
    return Outcome(
        {use: sum(kwh[week.learning_days : -DAYS_AFTER]) for use, kwh in daily_kwh.items()},
        coupling.discomfort_kh,
        coupling.past_setback_kh,
        coupling.missing_air_kg,
        sum(sum(kwh[-DAYS_AFTER:]) for kwh in daily_kwh.values()),
    )


def build_model(week: Week) -> Model:
    model = Model()
    model.add("Building", solar_distribution="FullExterior", maximum_number_of_warmup_days=25)
    model.add("Timestep", number_of_timesteps_per_hour=HOUR // TIMESTEP_S)
    model.add("ZoneAirHeatBalanceAlgorithm", algorithm="AnalyticalSolution")
    first, last = week.monday - timedelta(week.learning_days), week.monday + timedelta(week.days + DAYS_AFTER - 1)
    period = {
        f"{end}_{field}": value
        for end, day in (("begin", first), ("end", last))
        for field, value in (("year", day.year), ("month", day.month), ("day_of_month", day.day))
    }
    model.add("RunPeriod", use_weather_file_daylight_saving_period="No", **period)
    for meter in METERS.values():
        model.add("Output:Meter:MeterFileOnly", key_name=meter, reporting_frequency="Daily")
    model.constant("always", 1)
    add_fabric(model)
    # Dry air at 20 °C and the standard pressure for the site's elevation.
    pressure_pa = 101_325 * (1 - 2.25577e-5 * week.place.location[3]) ** 5.2559
    add_hvac(model, pressure_pa / (287.0 * 293.15))
    return model


def _read_meters(path: Path) -> dict[str, list[float]]:
    """Each meter's kWh, day by day. The file first names its records, and then lists them in joules."""
    names, records = (part.splitlines() for part in path.read_text().split("End of Data Dictionary"))
    daily_kwh = {}
    for use, meter in METERS.items():
        number = next(line.split(",")[0] for line in names if f",{meter} " in line)
        daily_kwh[use] = [float(line.split(",")[1]) / 3.6e6 for line in records if line.startswith(f"{number},")]
    return daily_kwh


def _outside_k(temp_c: float, band: tuple[float, float]) -> float:
    return max(band[0] - temp_c, temp_c - band[1], 0.0)


@dataclass
class _Room:
    sensors: list[int]
    actuators: list[int]
    temp_c: float
    people: int = 0
    air_kg: float = 0.0
    air_kg_c: float = 0.0

    def take_reading(self) -> Reading:
        supply_c = self.air_kg_c / self.air_kg if self.air_kg else None
        reading = Reading(self.temp_c, self.people, self.air_kg / STEP_S, supply_c)
        self.air_kg = self.air_kg_c = 0.0
        return reading


class _Coupling:
    """The callbacks of one run. They keep their own clock, which stands still in the warm-up days."""

    def __init__(self, api: EnergyPlusAPI, state: Any, week: Week, control: Control) -> None:
        self._api, self._exchange, self._state, self._week, self._control = api, api.exchange, state, week, control
        self._rooms: dict[str, _Room] = {}
        self._commands = _SETBACK
        self._outdoors, self._outdoor_c = -1, 0.0
        self.now = week.learning_start
        self.error: BaseException | None = None
        self.discomfort_kh = self.past_setback_kh = self.missing_air_kg = 0.0
        for variable in [self._OUTDOORS, *(one for room in ROOMS for one in self._variables(room))]:
            api.exchange.request_variable(state, *variable)
        api.runtime.callback_begin_zone_timestep_before_init_heat_balance(state, self._guarded(self._command))
        api.runtime.callback_end_system_timestep_after_hvac_reporting(state, self._guarded(self._measure))

    _OUTDOORS = "Site Outdoor Air Drybulb Temperature", "Environment"

    @staticmethod
    def _variables(room: str) -> list[tuple[str, str]]:
        supply = f"{room} supply"
        return [
            ("Zone Air Temperature", room),
            ("System Node Mass Flow Rate", supply),
            ("System Node Temperature", supply),
        ]

    def _guarded(self, action: Any) -> Any:
        """EnergyPlus swallows exceptions, so keep the first and stop."""

        def callback(_: Any) -> None:
            try:
                if self.error is None and self._exchange.api_data_fully_ready(self._state):
                    action()
            except BaseException as error:
                self.error = error
                self._api.runtime.stop_simulation(self._state)

        return callback

    def _connect(self) -> None:
        exchange, state = self._exchange, self._state
        self._outdoors = exchange.get_variable_handle(state, *self._OUTDOORS)
        for name in ROOMS:
            sensors = [exchange.get_variable_handle(state, *variable) for variable in self._variables(name)]
            actuators = [
                exchange.get_actuator_handle(state, "Schedule:Constant", "Schedule Value", f"{name} {schedule}")
                for schedule in _SCHEDULES
            ]
            if -1 in (self._outdoors, *sensors, *actuators):
                raise RuntimeError(f"EnergyPlus lacks a sensor or an actuator of room {name}.")
            self._rooms[name] = _Room(sensors, actuators, sum(OCCUPIED_C) / 2)

    def _command(self) -> None:
        if not self._rooms:
            self._connect()
        if not self._exchange.warmup_flag(self._state):
            if self.now % STEP_S == 0:
                self._consult_control()
            self.now += TIMESTEP_S
        for name, room in self._rooms.items():
            heating_c, cooling_c, least_kg_s = self._commands[name]
            if room.temp_c < heating_c + TRICKLE_WITHIN_K:
                least_kg_s = max(least_kg_s, TRICKLE_KG_S)
            values = heating_c, cooling_c, least_kg_s / MAX_FLOW_KG_S, room.people / SEATS, float(room.people > 0)
            for actuator, value in zip(room.actuators, values, strict=True):
                self._exchange.set_actuator_value(self._state, actuator, value)

    def _consult_control(self) -> None:
        readings = {name: room.take_reading() for name, room in self._rooms.items()}
        self._commands = self._control(self.now, readings, self._outdoor_c) if self.now < self._week.end else _SETBACK
        present = {m.room: m.people for m in self._control.meetings if m.start <= self.now < m.end}
        for name, room in self._rooms.items():
            room.people = present.get(name, 0)

    def _measure(self) -> None:
        exchange, state = self._exchange, self._state
        hours = 0.0 if exchange.warmup_flag(state) else exchange.system_time_step(state)
        self._outdoor_c = exchange.get_variable_value(state, self._outdoors)
        for room in self._rooms.values():
            temp_c, flow_kg_s, supply_c = (exchange.get_variable_value(state, sensor) for sensor in room.sensors)
            room.air_kg += flow_kg_s * hours * HOUR
            room.air_kg_c += flow_kg_s * hours * HOUR * supply_c
            if self._week.start < self.now <= self._week.end:
                band = OCCUPIED_C if room.people else VACANT_C
                outside_kh = (_outside_k(room.temp_c, band) + _outside_k(temp_c, band)) / 2 * hours
                if room.people:
                    self.discomfort_kh += outside_kh
                    self.missing_air_kg += max(ventilation_kg_s(room.people) - flow_kg_s, 0) * hours * HOUR
                else:
                    self.past_setback_kh += outside_kh
            room.temp_c = temp_c
