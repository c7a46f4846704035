"""The benchmark building: what its drawings say, and the documents that an admin would type from them."""

from typing import Any

# Each room's one external wall faces this way, clockwise from north.
ROOMS = {"south": 180, "east": 90, "north": 0, "west": 270}
WIDTH_M, DEPTH_M, HEIGHT_M = 6.0, 10.0, 3.0
WINDOW_WIDTH_M, WINDOW_HEIGHT_M = 4.0, 2.0
SEATS = 30

MAX_FLOW_KG_S, MIN_FLOW_KG_S = 0.42, 0.126
DECK_C, MAX_SUPPLY_C = 12.8, 40.0
OUTDOOR_AIR_FRACTION = 0.6
COOLING_COP = 3.0
FAN_KW_PER_KG_S = 0.65

OCCUPIED_C, VACANT_C = (21.0, 24.0), (16.0, 32.0)
OPENS_H, CLOSES_H = 6, 18
STEP_S = 1800


def ventilation_kg_s(people: int) -> float:
    """The least supply flow in a meeting: ASHRAE 62.1 for a conference room, or the box's own minimum."""
    outdoor_kg_s = 1.2 * (0.0025 * people + 0.0003 * WIDTH_M * DEPTH_M)
    return max(outdoor_kg_s / OUTDOOR_AIR_FRACTION, MIN_FLOW_KG_S)


def building_document(timezone: str, latitude: float, longitude: float) -> dict[str, Any]:
    return {
        "timezone": timezone,
        "latitude": latitude,
        "longitude": longitude,
        "step_minutes": STEP_S // 60,
        "operating_hours": {"start": f"{OPENS_H:02}:00", "end": f"{CLOSES_H:02}:00"},
        "comfort": {"occupied_c": OCCUPIED_C, "vacant_c": VACANT_C},
        "vacant_ventilation": "off",
        "air_handler": {
            "deck_c": DECK_C,
            "max_supply_c": MAX_SUPPLY_C,
            "outdoor_air_fraction": OUTDOOR_AIR_FRACTION,
            "cooling_cop": COOLING_COP,
            "fan_kw_per_kg_s": FAN_KW_PER_KG_S,
        },
    }


def room_document(room: str, construction: str) -> dict[str, Any]:
    wall = {"azimuth_deg": ROOMS[room], "area_m2": WIDTH_M * HEIGHT_M, "window_m2": WINDOW_WIDTH_M * WINDOW_HEIGHT_M}
    return {
        "capacity": SEATS,
        "floor_area_m2": WIDTH_M * DEPTH_M,
        "height_m": HEIGHT_M,
        "construction": construction,
        "external_walls": [wall],
        "hvac": {"kind": "vav_reheat", "max_flow_kg_s": MAX_FLOW_KG_S, "min_flow_kg_s": MIN_FLOW_KG_S},
    }
