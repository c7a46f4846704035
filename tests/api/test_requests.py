from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.api import DENVER, at, forecast, meeting


def test_a_request_is_booked_and_the_feed_follows_at_once(hq):
    booking = hq.book("09:00", "17:00", 60, title="Design review", attendees=["a@example.com", "b@example.com"])

    assert (booking["status"], booking["building"], booking["headcount"]) == ("confirmed", "hq", 2)
    assert at("09:00") <= booking["start"] < booking["end"] <= at("17:00") + "-06:00"
    assert booking["comfort_shortfall_k"] == 0
    assert hq.get(f"/bookings/{booking['id']}") == booking
    occupied = [step for step in hq.steps(booking["room"]) if step["mode"] == "occupied"]
    assert (occupied[0]["start"], occupied[-1]["end"]) == (booking["start"], booking["end"])
    assert all(21 <= step["predicted_c"] <= 24 and step["people"] == 2 for step in occupied)


def test_the_stated_energy_is_what_the_plan_gains(hq):
    def planned_kwh():
        return sum(step["energy_kwh"] for step in hq.steps("r1"))

    hq.put("/buildings/hq", DENVER | {"horizon_hours": 58})  # It ends two days after the meeting, as pricing does.
    before = planned_kwh()
    booking = hq.book("14:00", "16:00", headcount=12, rooms=["r1"])
    # Pricing and planning are separate searches, which may settle on different lead-ins.
    assert booking["energy_kwh"] == pytest.approx(planned_kwh() - before, rel=0.15)


def test_the_shaded_room_is_chosen_on_a_summer_afternoon(hq):
    hq.put("/buildings/hq/weather", forecast(mean_c=22))
    hq.room("r1", external_walls=[{"azimuth_deg": 270, "area_m2": 18, "window_m2": 3}])
    hq.room("r2", external_walls=[{"azimuth_deg": 0, "area_m2": 18, "window_m2": 3}])
    assert hq.book("16:00", "17:00")["room"] == "r2"


def test_a_meeting_joins_a_room_that_is_already_cool(hq):
    for room in ("r1", "r2"):
        hq.room(room, external_walls=[{"azimuth_deg": 0, "area_m2": 18, "window_m2": 4}])
    first = hq.book("13:00", "14:00", rooms=["r2"])
    second = hq.book("13:00", "17:00", 60)
    assert (second["room"], second["start"]) == ("r2", first["end"])
    assert hq.get(f"/bookings/{first['id']}") == first


def test_capacity_features_and_allowed_rooms(hq):
    hq.room("small", capacity=4, floor_area_m2=10, features=["Video"])
    assert hq.book("09:00", "10:00", headcount=5)["room"] != "small"
    assert hq.book("11:00", "12:00", features=["video"])["room"] == "small"
    assert hq.book("13:00", "14:00", rooms=["r2"])["room"] == "r2"

    refusal = hq.refuse("15:00", "16:00", headcount=12, rooms=["small"])
    assert refusal["code"] == "no_suitable_room"
    assert refusal["detail"] == "Room small seats 4, but the request is for 12. Rooms that fit: r1, r2."
    assert refusal["alternatives"][0]["start"] == at("15:00") + "-06:00"
    assert "piano" in hq.refuse("15:00", "16:00", features=["piano"])["detail"]
    assert hq.refuse("15:00", "16:00", headcount=500)["alternatives"] == []


def test_back_to_back_meetings_share_a_room_and_an_attendee(hq):
    hq.book("09:00", "10:00", rooms=["r1"], attendees=["ana"])
    hq.book("10:00", "11:00", rooms=["r1"], attendees=["ana"])
    assert len(hq.bookings(room="r1")) == 2


def test_a_refusal_offers_the_nearest_slots_and_they_work(hq):
    hq.book("09:00", "12:00", rooms=["r1"])
    refusal = hq.refuse("11:00", "12:00", rooms=["r1"])

    assert refusal["code"] == "rooms_busy"
    assert [option["start"][11:16] for option in refusal["alternatives"]] == ["12:00", "12:30", "13:00"]
    first = refusal["alternatives"][0]
    assert hq.book(first["start"], first["end"], rooms=[first["room"]])["energy_kwh"] == first["energy_kwh"]


def test_an_attendee_is_never_in_two_places_in_any_building_or_spelling(hq):
    hq.book("09:00", "10:00", attendees=["Ana@Example.com", "ben"])
    hq.put("/buildings/annex", DENVER)
    hq.room("a1", building="annex")

    for building in ("hq", "annex"):
        refusal = hq.refuse("09:30", "10:30", attendees=[" ana@example.com", "cy"], building=building)
        assert refusal["code"] == "attendee_conflict"
        assert refusal["detail"].endswith(": ana@example.com.")
    assert hq.book("09:00", "11:00", 60, attendees=["ben"], building="annex")["start"][11:16] == "10:00"


def test_a_name_given_twice_is_one_person(hq):
    assert hq.book("09:00", "10:00", attendees=["ana", "ANA"])["headcount"] == 1


def test_bookable_hours_blackouts_and_buffers(api):
    api.furnish(rooms=())
    api.room(
        "r1",
        bookable_hours={"start": "08:00", "end": "17:00", "weekdays": ["Monday", "TU"]},
        blackouts=[{"start": at("12:00"), "end": at("13:00"), "reason": "Cleaning"}],
        buffer_minutes=15,
    )
    assert api.refuse("16:30", "17:30")["code"] == "rooms_closed"
    assert api.refuse("12:59", "14:00")["code"] == "rooms_closed"
    on_wednesday = api.refuse("10:00", "11:00", day="2027-07-14")
    assert on_wednesday["alternatives"][0]["start"].startswith("2027-07-13T16:00")

    api.book("09:00", "10:00")
    assert api.refuse("10:14", "11:00")["code"] == "rooms_busy"
    assert api.refuse("08:00", "08:46")["code"] == "rooms_busy"
    api.book("10:15", "12:00")
    api.book("08:00", "08:45")


def test_a_meeting_over_midnight_is_listed_on_both_days_and_conditioned(hq):
    booking = hq.book("23:30", "2027-07-13T00:30:00", rooms=["r1"])

    assert hq.bookings(from_="2027-07-12", to="2027-07-13") == [booking]
    assert hq.bookings(from_="2027-07-13", to="2027-07-14") == [booking]
    assert hq.bookings(from_="2027-07-13T00:30:00", to="2027-07-14") == []
    for step in hq.step("r1", "23:30"), hq.step("r1", "00:00", "2027-07-13"):
        assert step["mode"] == "occupied" and step["supply_flow_kg_s"] > 0 and 21 <= step["predicted_c"] <= 24


def test_fixed_times_hold_to_the_minute_even_after_they_begin(hq):
    assert hq.book("09:07", "11:06")["end"] == at("11:06") + "-06:00"
    hq.clock("14:05")
    late = hq.book("14:00", "15:00")
    assert late["start"] == at("14:00") + "-06:00"
    assert hq.step(late["room"], "14:00")["mode"] == "occupied"


def test_a_meeting_that_has_begun_cannot_take_time_that_another_had(hq):
    hq.book("09:00", "10:00", rooms=["r1"], attendees=["ana"])
    hq.clock("10:10")
    assert hq.refuse("09:50", "11:00", rooms=["r1"])["code"] == "rooms_busy"
    assert hq.refuse("09:50", "11:00", attendees=["ana"])["code"] == "attendee_conflict"


def test_flexible_starts_are_future_steps(hq):
    hq.clock("09:10")
    assert hq.book("08:00", "10:45", 60)["start"] == at("09:30") + "-06:00"
    assert hq.refuse("11:10", "12:15", 60)["code"] == "no_start_in_window"
    passed = hq.refuse("06:00", "09:00", 60)
    assert passed["code"] == "window_passed" and passed["alternatives"]


def test_a_cold_room_at_ten_minutes_notice_gets_full_heat_and_a_shortfall(api):
    cold = forecast("2027-01-01", mean_c=-12, swing_c=0, offset="-07:00")
    comfort = {"occupied_c": [21, 24], "vacant_c": [15, 32]}
    api.furnish((), "2027-01-11T08:50:00-07:00", cold, comfort=comfort)
    walls = [{"azimuth_deg": 0, "area_m2": 30, "window_m2": 15}]
    api.room("r1", external_walls=walls, hvac={"max_flow_kg_s": 0.2})
    assert 15 <= api.steps("r1")[0]["predicted_c"] < 17

    booking = api.book("09:00", "10:00", day="2027-01-11")

    now = api.get("/setpoints/current")["rooms"][0]["steps"][0]
    assert (now["mode"], now["supply_flow_kg_s"], now["supply_temp_c"]) == ("precondition", 0.2, 40)
    assert booking["comfort_shortfall_k"] == pytest.approx(21 - now["predicted_c"], abs=0.02)
    assert booking["comfort_shortfall_k"] > 1
    assert "outside its comfort band" in api.get("/setpoints")["warnings"][0]


def test_next_month_is_priced_on_its_own_days_whatever_the_horizon(hq):
    hq.put("/buildings/hq/weather", forecast("2027-08-05", mean_c=34))
    request = meeting("14:00", "15:00", day="2027-08-16", rooms=["r1"])
    hot_kwh = hq.post("/quotes", request)["options"][0]["energy_kwh"]
    hq.put("/buildings/hq", DENVER | {"horizon_hours": 6})
    assert hq.post("/quotes", request)["options"][0]["energy_kwh"] == hot_kwh
    hq.put("/buildings/hq/weather", forecast("2027-08-05", mean_c=18))
    booking = hq.post("/requests", request)
    assert 0 < booking["energy_kwh"] < hot_kwh

    hq.clock("12:00", "2027-08-16")
    assert hq.step("r1", "14:00", "2027-08-16")["mode"] == "occupied"


def test_windows_far_apart_are_all_considered(hq):
    windows = [{"start": at("09:00", day), "end": at("10:00", day)} for day in ("2027-07-12", "2028-03-01")]
    request = {"duration_minutes": 60, "windows": windows, "rooms": ["r1"]}
    days = {hq.post("/requests", request)["start"][:10] for _ in range(2)}
    assert days == {"2027-07-12", "2028-03-01"}
    hq.post("/requests", request, 409)


def test_a_quote_commits_nothing_and_its_first_option_is_what_is_booked(hq):
    request = meeting("08:00", "17:00", 60, headcount=8)
    options = hq.post("/quotes", request)["options"]

    assert hq.bookings() == []
    assert len(options) == 10
    assert [option["energy_kwh"] for option in options] == sorted(option["energy_kwh"] for option in options)
    booking = hq.post("/requests", request)
    assert {name: booking[name] for name in options[0]} == options[0]
    assert hq.post("/quotes", meeting("09:00", "10:00", headcount=99), 409)["code"] == "no_suitable_room"


def test_two_processes_racing_for_one_attendee_book_them_once(hq, start_api):
    hq.put("/buildings/annex", DENVER)
    hq.room("a1", building="annex")
    apis = {"hq": hq, "annex": start_api()}

    def ask(job):
        building, hour = job
        request = meeting(f"{hour}:00", f"{hour}:30", building=building, attendees=["ana", "ben"])
        return apis[building].client.post("/requests", json=request).status_code

    with ThreadPoolExecutor(2) as pool:
        for hour in range(10, 20):
            assert sorted(pool.map(ask, [("hq", hour), ("annex", hour)])) == [201, 409]
