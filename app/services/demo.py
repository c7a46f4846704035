"""A sample building with weather and bookings. Everything in it is made up."""

from datetime import date, timedelta
from typing import Any

import numpy as np

from app.integrations.epw import Epw
from app.schemas.bookings import MeetingRequest
from app.schemas.buildings import BuildingSpec
from app.schemas.examples import BUILDING, ROOM
from app.schemas.rooms import RoomSpec
from app.services.buildings import put_building
from app.services.clock import read_clock
from app.services.intake import Ticket, commit
from app.services.rooms import put_room
from app.services.runtime import Runtime
from app.services.weather import put_weather
from app.thermal.climate import HOURS_A_YEAR, TypicalYear
from app.thermal.sun import SunPath
from app.thermal.timeline import HOUR

_UTC_OFFSET_S = -6 * HOUR
_TITLES = ("Stand-up", "Budget", "Interview", "Roadmap", "Training", "Customer call", "Retrospective")


def _room(name: str, capacity: int, area_m2: int, azimuths: list[int], **more: Any) -> dict[str, Any]:
    walls = [{"azimuth_deg": azimuth, "area_m2": area_m2 * 0.4, "window_m2": area_m2 * 0.15} for azimuth in azimuths]
    return {"name": name, "capacity": capacity, "floor_area_m2": area_m2, "external_walls": walls} | more


_ROOMS = {
    "r1": ROOM,
    "r2": _room("East room", 12, 30, [90], features=["video"]),
    "r3": _room("West room", 12, 30, [270], construction="light"),
    "r4": _room("North room", 16, 40, [0], construction="heavy", buffer_minutes=15),
    "r5": _room("Corner room", 20, 45, [180, 270], features=["video", "whiteboard"]),
    "r6": _room("Inner room", 4, 12, [], bookable_hours={"start": "08:00", "end": "18:00"}),
}


def _made_up_year(latitude: float, longitude: float) -> Epw:
    """A continental year: the seasons, the day, and spells of warm, cold and cloudy weather."""
    rng, hours = np.random.default_rng(0), np.arange(HOURS_A_YEAR)
    spell_k, clearness = (
        np.interp(hours / 48, np.arange(184), days) for days in (rng.normal(0, 3, 184), rng.uniform(0.3, 1, 184))
    )
    season_c = 10.5 - 13.5 * np.cos(2 * np.pi * (hours / 24 - 20) / 365)
    temp_c = season_c + spell_k + 6 * clearness * np.cos(2 * np.pi * (hours - 14) / 24)
    sun = SunPath.at(latitude, longitude, hours * HOUR + HOUR // 2 - _UTC_OFFSET_S)
    ghi = clearness * sun.clear_sky_w_m2()
    values = np.array([temp_c, season_c + spell_k - 6, ghi, *sun.split(ghi)])
    return Epw(latitude, longitude, TypicalYear(_UTC_OFFSET_S, values))


def tomorrow(runtime: Runtime) -> date:
    return read_clock(runtime).now.date() + timedelta(days=1)


def fill(runtime: Runtime) -> None:
    building = BuildingSpec.model_validate(BUILDING)
    put_building(runtime, "hq", building)
    put_weather(runtime, "hq", _made_up_year(building.latitude, building.longitude))
    for room_id, room in _ROOMS.items():
        put_room(runtime, room_id, RoomSpec.model_validate(room))
    rng, first_day = np.random.default_rng(1), tomorrow(runtime) - timedelta(days=1)
    for number in range(24):
        day = first_day + timedelta(days=number % 3)
        body = MeetingRequest.model_validate(
            {
                "title": _TITLES[number % len(_TITLES)],
                "duration_minutes": int(rng.choice([30, 60, 60, 90])),
                "windows": [{"start": f"{day}T{rng.integers(8, 13):02}:00", "end": f"{day}T17:00"}],
                "headcount": int(rng.choice([2, 4, 6, 10, 14, 24])),
            }
        )
        with runtime.transaction() as session:
            commit(runtime, session, [Ticket(body)])
