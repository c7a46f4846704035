import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.schemas import examples
from tests.support.api import DENVER, ROOM, at, meeting

REQUEST = meeting("09:00", "10:00")
POINT = {"time": at("09:00"), "temp_c": 20}
WALL = {"azimuth_deg": 0, "area_m2": 10}
NAN = float("nan")

BAD = {
    ("POST", "/requests"): [
        (REQUEST | {"headcont": 3}, "headcont", "did you mean headcount"),
        ({"windows": REQUEST["windows"]}, "duration_minutes", "required"),
        (REQUEST | {"duration_minutes": 0}, "duration_minutes", "greater"),
        (REQUEST | {"duration_minutes": NAN}, "duration_minutes", "finite"),
        (REQUEST | {"duration_minutes": True}, "duration_minutes", "number"),
        (REQUEST | {"duration_minutes": 90}, "windows", "longest has 60 minutes"),
        (REQUEST | {"headcount": 10**30}, "headcount", ""),
        (REQUEST | {"windows": []}, "windows", "at least 1"),
        (meeting("10:00", "09:00", 30), "windows.0", "must be after its start"),
        (meeting("09:00", "2031-01-01T00:00:00", 30), "windows", "92 days"),
        (meeting("09:00", "9999-12-31T23:59:59", 30), "windows.0.end", "years"),
        (REQUEST | {"windows": [{"start": 1815400000, "end": "soon"}]}, "windows.0.start", "RFC 3339"),
        (REQUEST | {"windows": [{"start": "2027-02-30T09:00:00", "end": at("10:00")}]}, "windows.0.start", "day"),
        (meeting("01:30", "03:00", day="2027-11-07"), "windows.0.start", "occurs twice"),
        (meeting("01:00", "02:30", day="2028-03-12"), "windows.0.end", "does not exist"),
        (REQUEST | {"rooms": ["r1", "attic"]}, "rooms", "no room attic"),
        (REQUEST | {"building": "annex"}, "building", "no building annex"),
        (REQUEST | {"title": "a\x00b"}, "title", "NUL"),
        (REQUEST | {"title": "\ud800"}, "title", ""),
        (REQUEST | {"attendees": [" "]}, "attendees.0", "blank"),
        (REQUEST | {"comfort": {"tolerance": "huge"}}, "comfort.tolerance", "'low'"),
        (REQUEST | {"comfort": {"max_deviation_k": 1}}, "comfort", "deviation_minutes"),
        ([REQUEST], "body", ""),
    ],
    ("PUT", "/buildings/hq"): [
        (DENVER | {"timezone": "Mars/Olympus"}, "timezone", "IANA"),
        (DENVER | {"timezone": "../../etc/passwd"}, "timezone", "IANA"),
        (DENVER | {"latitude": NAN}, "latitude", ""),
        (DENVER | {"step_minutes": 20}, "step_minutes", "15, 30 or 60"),
        (DENVER | {"horizon_hours": 169}, "horizon_hours", "168"),
        (DENVER | {"comfort": {"occupied_c": [24, 21]}}, "comfort.occupied_c", "[low, high]"),
        (DENVER | {"comfort": {"occupied_c": [70, 75]}}, "comfort.occupied_c.0", "40"),
        (DENVER | {"comfort": {"vacant_c": [22, 32]}}, "comfort", "within vacant_c"),
        (DENVER | {"operating_hours": {"start": "25:00", "end": "18:00"}}, "operating_hours.start", ""),
        (DENVER | {"air_handler": {"cooling_cop": 0}}, "air_handler.cooling_cop", ""),
        (DENVER | {"id": "annex"}, "id", "path"),
    ],
    ("PUT", "/rooms/r1"): [
        (ROOM | {"floor_area_m2": 1e308}, "floor_area_m2", ""),
        (ROOM | {"floor_area_m2": float("inf")}, "floor_area_m2", ""),
        (ROOM | {"capacity": -1}, "capacity", ""),
        (ROOM | {"construction": "straw"}, "construction", "'light'"),
        (ROOM | {"construction": {"wall_resistance_m2k_w": 0}}, "construction.wall_resistance_m2k_w", ""),
        (ROOM | {"external_walls": [WALL | {"window_m2": 11}]}, "external_walls.0", "exceeds area_m2"),
        (ROOM | {"hvac": {"max_flow_kg_s": 0.1, "min_flow_kg_s": 0.2}}, "hvac", "exceeds"),
        (ROOM | {"blackouts": [{"start": at("10:00"), "end": at("09:00")}]}, "blackouts.0", "after"),
    ],
    ("PUT", "/buildings/hq/weather"): [
        ({"points": []}, "points", "at least 1"),
        ({"points": [POINT | {"temp_c": NAN}]}, "points.0.temp_c", ""),
        ({"points": [POINT, POINT | {"temp_c": 95}]}, "points.1.temp_c", "60"),
        ({"points": [POINT, POINT | {"temp_c": 21}]}, "points.1.time", "twice"),
        ({"points": [POINT | {"ghi": 1}]}, "points.0.ghi", "unknown field"),
    ],
}


def snapshot(api):
    return [api.get(path) for path in ("/buildings", "/rooms", "/bookings", "/buildings/hq/weather", "/setpoints")]


@pytest.mark.parametrize(("method", "path"), BAD)
def test_bad_bodies_are_refused_by_field_and_cause_and_change_nothing(hq, method, path):
    before = snapshot(hq)
    for body, field, cause in BAD[method, path]:
        error = hq.call(method, path, expect=422, content=json.dumps(body))["errors"][0]
        assert error["field"] == field and cause in error["message"], error
    assert snapshot(hq) == before


def test_bad_queries_paths_and_bytes(hq):
    for url, status in {
        "/bookings?limit=1001": 422,
        "/bookings?cursor=%ff": 422,
        "/bookings?cursor=WzEsMl0": 422,
        "/rooms?cursor=Ilx1MDAwMCI": 422,
        "/bookings?form=2027-07-12": 422,
        "/bookings?from=2027-07-13&to=2027-07-12": 422,
        "/setpoints?from=1971-01-01": 422,
        "/buildings/hq/weather?to=2199-01-01": 422,
        "/setpoints?room=attic": 404,
        "/setpoints?building=%00": 422,
        "/rooms/%00": 422,
        "/bookings/%00": 404,
        "/jobs/7": 404,
        "/nowhere": 404,
    }.items():
        hq.call("GET", url, expect=status)
    for content in (b"", b"{", b"\xff\xfe\x00", b"[" * 100_000, b'{"headcount": ' + b"9" * 5000 + b"}"):
        for method, path in (("POST", "/requests"), ("PUT", "/buildings/hq/weather")):
            assert hq.client.request(method, path, content=content).status_code in (400, 422)
    hq.post("/requests", expect=413, content=b" " * (33 * 2**20))
    hq.call("PATCH", "/requests", expect=405)


def test_a_body_is_json_whatever_curl_calls_it(hq):
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    hq.post("/requests", expect=201, content=json.dumps(REQUEST), headers=form)


def extremes(model):
    """Each numeric field of a schema at its least, at its most, or left out."""
    limits = {name: field.get("anyOf", [field])[0] for name, field in model["properties"].items()}
    numeric = {name: field for name, field in limits.items() if "maximum" in field}
    ends = {name: st.sampled_from([field.get("minimum", 1e-9), field["maximum"]]) for name, field in numeric.items()}
    required = {name: ends.pop(name) for name in model.get("required", ()) if name in ends}
    return st.fixed_dictionaries(required, optional=ends)


def test_any_building_and_room_that_is_accepted_can_be_booked_and_planned(hq):
    schemas = hq.get("/openapi.json")["components"]["schemas"]
    part = {
        name: extremes(schemas.get(name) or schemas[f"{name}-Input"])
        for name in ("RoomSpec", "ConstructionSpec", "WallSpec", "VavSpec", "BuildingSpec", "AirHandlerSpec")
    }

    @settings(max_examples=40)
    @given(st.fixed_dictionaries(part))
    def trial(drawn):
        building = (
            examples.BUILDING | drawn["BuildingSpec"] | {"air_handler": drawn["AirHandlerSpec"], "horizon_hours": 12}
        )
        room = drawn["RoomSpec"] | {
            "construction": drawn["ConstructionSpec"],
            "external_walls": [drawn["WallSpec"]],
            "hvac": drawn["VavSpec"],
        }
        for path, body in (("/buildings/hq", building), ("/rooms/r1", room)):
            assert hq.client.put(path, json=body).status_code in (200, 422)
        booking = hq.book("09:00", "11:00", 60, rooms=["r1"])
        for step in hq.steps("r1"):
            assert None not in step.values() and 16 <= step["heating_c"] <= step["cooling_c"] - 0.499 <= 32
        hq.call("DELETE", f"/bookings/{booking['id']}")

    trial()
