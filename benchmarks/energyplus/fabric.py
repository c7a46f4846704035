"""The rooms as EnergyPlus knows them. The service is told none of this but their sizes and facings.

Four rooms stand in a pinwheel on a middle storey, so that each shares a partition with two others.
"""

from benchmarks.energyplus.building import (
    DEPTH_M,
    HEIGHT_M,
    ROOMS,
    SEATS,
    WIDTH_M,
    WINDOW_HEIGHT_M,
    WINDOW_WIDTH_M,
)
from benchmarks.energyplus.epjson import Model

Point = tuple[float, float]

# Thickness in m, conductivity in W/(m·K), density in kg/m³ and specific heat in J/(kg·K).
MATERIALS = {
    "brick": (0.1, 0.89, 1920, 790),
    "insulation": (0.06, 0.03, 43, 1210),
    "block": (0.1, 0.5, 1100, 880),
    "plasterboard": (0.0125, 0.16, 800, 1090),
    "mineral wool": (0.05, 0.04, 30, 840),
    "slab": (0.15, 1.95, 2240, 900),
    "carpet": (0.006, 0.06, 290, 1380),
}
# From the outside in.
LAYERS = {
    "facade": ("brick", "insulation", "block", "plasterboard"),
    "partition": ("plasterboard", "mineral wool", "plasterboard"),
    "floor": ("plasterboard", "plenum", "slab", "carpet"),
    "ceiling": ("carpet", "slab", "plenum", "plasterboard"),
    "window": ("glazing",),
}
SILL_M = 0.8
FURNISHED_AIR_FACTOR = 5
INFILTRATION_ACH = 0.25
PERSON_W = 120
IN_USE_W_M2, STANDBY_W_M2 = 7.0, 0.5


def add_fabric(model: Model) -> None:
    _add_constructions(model)
    model.add(
        "GlobalGeometryRules",
        starting_vertex_position="UpperLeftCorner",
        vertex_entry_direction="Counterclockwise",
        coordinate_system="World",
    )
    model.add("ZoneCapacitanceMultiplier:ResearchSpecial", temperature_capacity_multiplier=FURNISHED_AIR_FACTOR)
    model.constant("activity", PERSON_W)
    for index, room in enumerate(ROOMS):
        model.add("Zone", room)
        _add_surfaces(model, index)
        _add_gains(model, room)


def _add_constructions(model: Model) -> None:
    for name, values in MATERIALS.items():
        fields = zip(("thickness", "conductivity", "density", "specific_heat"), values, strict=True)
        model.add("Material", name, roughness="MediumRough", **dict(fields))
    model.add("Material:AirGap", "plenum", thermal_resistance=0.18)
    model.add("WindowMaterial:SimpleGlazingSystem", "glazing", u_factor=1.8, solar_heat_gain_coefficient=0.4)
    for name, (outside, *others) in LAYERS.items():
        model.add("Construction", name, outside_layer=outside, **{f"layer_{n}": m for n, m in enumerate(others, 2)})


def _turned(point: Point, quarters: int) -> Point:
    """A point of the south room, moved to the room that many places anticlockwise."""
    x, y = point
    for _ in range(quarters):
        x, y = WIDTH_M + DEPTH_M - y, x
    return x, y


def _upright(left: Point, right: Point, bottom_m: float, top_m: float) -> list[tuple[float, float, float]]:
    return [(*left, top_m), (*left, bottom_m), (*right, bottom_m), (*right, top_m)]


def _add_surfaces(model: Model, index: int) -> None:
    names = list(ROOMS)
    room, before, after = names[index], names[index - 1], names[(index + 1) % len(names)]

    def surface(part: str, kind: str, construction: str, corners: list, beyond: str | None = None) -> None:
        outdoors = construction == "facade"
        model.add(
            "BuildingSurface:Detailed",
            f"{room} {part}",
            surface_type=kind,
            construction_name=construction,
            zone_name=room,
            outside_boundary_condition="Outdoors" if outdoors else "Surface" if beyond else "Adiabatic",
            sun_exposure="SunExposed" if outdoors else "NoSun",
            wind_exposure="WindExposed" if outdoors else "NoWind",
            vertices=[{f"vertex_{a}_coordinate": v for a, v in zip("xyz", c, strict=True)} for c in corners],
            **({"outside_boundary_condition_object": beyond} if beyond else {}),
        )

    outline = [(0, 0), (WIDTH_M, 0), (WIDTH_M, WIDTH_M), (WIDTH_M, DEPTH_M), (0, DEPTH_M)]
    plan = [_turned(point, index) for point in outline]
    walls = (
        ("front", "facade", None),
        ("shared side", "partition", f"{after} back"),
        ("core side", "partition", None),
        ("back", "partition", f"{before} shared side"),
        ("far side", "partition", None),
    )
    for n, (part, construction, beyond) in enumerate(walls):
        surface(part, "Wall", construction, _upright(plan[n], plan[(n + 1) % len(plan)], 0, HEIGHT_M), beyond)
    # The storeys above and below are like this one, so the floor lies on the room's own ceiling.
    corners = plan[:2] + plan[3:]
    surface("floor", "Floor", "floor", [(*point, 0) for point in corners[::-1]], f"{room} ceiling")
    surface("ceiling", "Ceiling", "ceiling", [(*point, HEIGHT_M) for point in corners], f"{room} floor")

    left, right = (_turned(((WIDTH_M + side * WINDOW_WIDTH_M) / 2, 0), index) for side in (-1, 1))
    model.add(
        "FenestrationSurface:Detailed",
        f"{room} window",
        surface_type="Window",
        construction_name="window",
        building_surface_name=f"{room} front",
        **{
            f"vertex_{n}_{axis}_coordinate": value
            for n, corner in enumerate(_upright(left, right, SILL_M, SILL_M + WINDOW_HEIGHT_M), 1)
            for axis, value in zip("xyz", corner, strict=True)
        },
    )


def _add_gains(model: Model, room: str) -> None:
    inside = {"zone_or_zonelist_or_space_or_spacelist_name": room}
    model.add(
        "People",
        f"{room} people",
        number_of_people_schedule_name=model.constant(f"{room} seats taken", 0),
        number_of_people=SEATS,
        fraction_radiant=0.3,
        activity_level_schedule_name="activity",
        **inside,
    )
    for name, schedule, w_m2 in (
        ("lights and laptops", model.constant(f"{room} in use", 0), IN_USE_W_M2),
        ("standby", "always", STANDBY_W_M2),
    ):
        level_w = w_m2 * WIDTH_M * DEPTH_M
        fields = {"schedule_name": schedule, "design_level": level_w, "fraction_radiant": 0.4}
        model.add("ElectricEquipment", f"{room} {name}", **fields, **inside)
    model.add(
        "ZoneInfiltration:DesignFlowRate",
        f"{room} leaks",
        schedule_name="always",
        design_flow_rate_calculation_method="AirChanges/Hour",
        air_changes_per_hour=INFILTRATION_ACH,
        **inside,
    )
