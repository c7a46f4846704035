import pytest

from tests.support.api import DENVER, ROOM, at, meeting


def test_a_building_takes_the_contracts_defaults_and_survives_a_round_trip(api):
    least = {"timezone": "Australia/Sydney", "latitude": -35.3, "longitude": 149.2}
    building = api.put("/buildings/hq", least, 201)

    assert (building["step_minutes"], building["horizon_hours"], building["standby"]) == (30, 48, True)
    assert building["operating_hours"] == {"start": "06:00", "end": "18:00"}
    assert building["comfort"] == {"occupied_c": [21, 24], "vacant_c": [16, 32]}
    assert (building["vacant_ventilation"], building["objective"]) == ("minimum", "energy")
    assert building["air_handler"].items() >= {"deck_c": 12.8, "outdoor_air_fraction": 0.6, "cooling_cop": 3}.items()
    assert api.put("/buildings/hq", building, 200) == building == api.get("/buildings/hq")
    assert api.get("/buildings") == {"items": [building], "next_cursor": None}


def test_a_room_needs_only_seats_and_area_and_gets_its_box_sized(hq):
    room = hq.put("/rooms/Room 2.14 (Süd)", {"capacity": 8, "floor_area_m2": 20}, 201)
    assert room["building"] == "hq" and 0 < room["hvac"]["min_flow_kg_s"] < room["hvac"]["max_flow_kg_s"]
    assert hq.put("/rooms/Room 2.14 (Süd)", room, 200) == room
    first = hq.get("/rooms", limit=2)
    assert len(first["items"] + hq.get("/rooms", cursor=first["next_cursor"])["items"]) == 3


def test_a_construction_may_be_given_in_figures(hq):
    hq.room("r2", construction={"window_shgc": 0.05})
    assert hq.step("r2", "14:00")["predicted_c"] < hq.step("r1", "14:00")["predicted_c"]


@pytest.mark.parametrize(
    "change",
    [
        {"capacity": 9},
        {"features": []},
        {"bookable_hours": {"start": "09:30", "end": "17:00"}},
        {"blackouts": [{"start": at("09:59"), "end": at("12:00")}]},
    ],
)
def test_a_change_that_would_strand_a_booking_is_refused_and_lists_it(hq, change):
    room = hq.room("r1", features=["video"])
    stranded = hq.book("09:00", "10:00", headcount=10, features=["video"])
    hq.book("13:00", "14:00", rooms=["r1"])

    refusal = hq.room("r1", 409, **{"features": ["video"]} | change)

    assert (refusal["code"], refusal["bookings"]) == ("room_has_bookings", [stranded])
    assert hq.get("/rooms/r1") == room
    hq.room("r1", features=["video"], capacity=10)


def test_a_room_is_deleted_only_when_its_bookings_are_over_and_they_stay(hq):
    booking = hq.book("09:00", "10:00", rooms=["r1"])
    assert hq.call("DELETE", "/rooms/r1", expect=409)["bookings"] == [booking]
    hq.clock("10:00")
    hq.call("DELETE", "/rooms/r1", expect=204)

    assert [room["room"] for room in hq.get("/setpoints")["rooms"]] == ["r2"]
    assert hq.bookings() == [booking] == [hq.get(f"/bookings/{booking['id']}")]
    hq.get("/rooms/r1", 404)
    hq.room("r1", 201)


def test_a_building_is_deleted_only_when_it_has_no_rooms(hq):
    assert hq.call("DELETE", "/buildings/hq", expect=409)["code"] == "building_has_rooms"
    for path in ("/rooms/r1", "/rooms/r2", "/buildings/hq"):
        hq.call("DELETE", path, expect=204)
    assert hq.get("/buildings")["items"] == []
    assert hq.put("/rooms/r1", ROOM, 422)["code"] == "no_building"


def test_with_two_buildings_one_must_be_named_and_rooms_stay_in_theirs(hq):
    hq.put("/buildings/annex", DENVER)
    assert hq.post("/requests", meeting("09:00", "10:00"), 422)["code"] == "building_required"
    assert hq.get("/setpoints", 422)["code"] == "building_required"
    assert hq.get("/setpoints", room="r1")["building"] == "hq"
    assert hq.room("r1", 409, building="annex")["code"] == "room_in_other_building"
    assert hq.refuse("09:00", "10:00", building="annex")["code"] == "no_suitable_room"


def test_another_process_sees_a_change_at_once(hq, start_api):
    other = start_api()
    other.book("09:00", "10:00", headcount=30)
    hq.room("r3", capacity=50)
    assert other.book("11:00", "12:00", headcount=50)["room"] == "r3"


def test_the_manual_clock_goes_anywhere_once_and_then_forwards(api):
    api.put("/buildings/hq", DENVER)
    api.room("r1")
    assert api.put("/clock", {"now": "2012-02-27T00:00:00"}) == {"now": "2012-02-27T00:00:00-07:00", "mode": "manual"}
    assert api.steps("r1")[0]["start"] == "2012-02-27T00:00:00-07:00"
    assert api.put("/clock", {"now": "2012-02-26T23:59:00-07:00"}, 409)["code"] == "clock_backwards"
    api.put("/clock", {"now": "2030-01-01T00:00:00Z"})
    assert api.get("/setpoints")["generated_at"] == api.get("/clock")["now"] == "2029-12-31T17:00:00-07:00"


def test_the_real_clock_cannot_be_set(start_api):
    assert start_api(clock="real").put("/clock", {"now": "2030-01-01T00:00:00Z"}, 409)["code"] == "clock_not_manual"


def test_a_time_zone_that_would_put_a_booking_out_of_hours_is_refused(hq):
    hq.room("r1", bookable_hours={"start": "08:00", "end": "18:00"})
    hq.book("09:00", "10:00", rooms=["r1"])
    assert hq.put("/buildings/hq", DENVER | {"timezone": "Asia/Tokyo"}, 409)["code"] == "room_has_bookings"
    assert hq.get("/buildings/hq")["timezone"] == "America/Denver"
