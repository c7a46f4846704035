"""Rooms of each kind, and a day for them to be planned in, without the service."""

from datetime import datetime
from functools import cache
from zoneinfo import ZoneInfo

import numpy as np

from app.control.building import BuildingProblem, Meter
from app.control.hours import Hours
from app.control.policy import Policy
from app.control.problem import Outlook, meetings_of
from app.control.tariff import Rate, Tariff, Window
from app.thermal.climate import FIELDS, Climate, Points
from app.thermal.coupled import Walls
from app.thermal.equipment import AirHandler, StagedUnit, ThermostatUnit, VavBox
from app.thermal.room import Room, Wall
from app.thermal.timeline import DAY, HOUR
from app.thermal.zone import Zone, uniform_state

UTC = ZoneInfo("UTC")
MIDNIGHT = int(datetime(2027, 7, 12, tzinfo=UTC).timestamp())
EQUIPMENT = {
    "vav": VavBox(0.42, 0.126),
    "thermostat": ThermostatUnit(3.0, 3.5, 5.0, 5.0),
    "staged": StagedUnit(3.0, 3.5, (0.4, 0.8, 1.2, 1.6)),
}
AFTERNOON = (Rate(Window(Hours(12 * 60, 18 * 60)), 0.30),)


def zone_of(kind):
    return Zone(Room(60, 30, walls=(Wall(180, 18, 8),)), EQUIPMENT.get(kind, kind), AirHandler())


@cache
def _weather(mean_c, swing_c, step_minutes):
    hours = np.arange(-24, 73)
    values = np.full((len(FIELDS), len(hours)), np.nan)
    values[0] = mean_c + swing_c * np.cos((hours - 15) * np.pi / 12)
    climate = Climate(40, 0, Points(MIDNIGHT + HOUR * hours, values))
    return climate.weather(Policy(UTC, step_minutes).grid, MIDNIGHT, MIDNIGHT + 2 * DAY)


def day(mean_c=28, swing_c=6, step_minutes=30, objective="cost", ventilate=False, **tariff):
    chosen = Tariff("USD", **tariff) if tariff else None
    policy = Policy(UTC, step_minutes, ventilate_vacant=ventilate, objective=objective, tariff=chosen)
    return Outlook(policy, _weather(mean_c, swing_c, step_minutes), MIDNIGHT, MIDNIGHT + DAY)


def room_problem(outlook, kind, *meetings, start_c=26):
    """Meetings are (first hour, last hour, people)."""
    held = [(MIDNIGHT + int(a * HOUR), MIDNIGHT + int(b * HOUR), people, 0.0) for a, b, people in meetings]
    return outlook.problem(zone_of(kind), uniform_state(start_c), meetings_of(held))


def building_problem(outlook, rooms, links=()):
    walls = Walls.between(len(rooms), len(outlook.edges) - 1, links)
    return BuildingProblem(rooms, walls, Meter.of(outlook), outlook.policy.vacant_c)
