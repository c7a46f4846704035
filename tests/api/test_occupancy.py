from datetime import datetime, timedelta

import pytest

from app.services.booking import attendance
from tests.support.api import DENVER, MONDAY, at, meeting

TUESDAY, WEDNESDAY, SATURDAY = "2027-07-13", "2027-07-14", "2027-07-17"
NOW = datetime.fromisoformat(f"{MONDAY}T06:00")


def send(api, *readings, room="r1", expect=None):
    """Each reading is (time, people), or (time, fields)."""
    body = [{"room": room, "time": at(time)} | (n if isinstance(n, dict) else {"people": n}) for time, n in readings]
    return api.post("/readings", {"readings": body}, expect)


def office(days=21, until=NOW):
    """Six people from 09:00 to 17:00 on weekdays, as a reading each half hour."""
    ends = [until - timedelta(minutes=30 * k) for k in range(48 * days)][::-1]
    return [(end.isoformat(), 6 * (end.weekday() < 5 and "09:00" < f"{end:%H:%M}" <= "17:00")) for end in ends]


def forecast(api, room="r1", **params):
    found = api.get(f"/rooms/{room}/occupancy", **{"to": "2027-07-19"} | params)
    return found, {step["start"][:19]: step for step in found["steps"]}


def current(api, room="r1"):
    return api.get("/setpoints/current", room=room)["rooms"][0]["steps"][0]


def zeros(first, last):
    start, end = (datetime.fromisoformat(at(clock)) for clock in (first, last))
    return [((start + timedelta(minutes=m)).isoformat(), 0) for m in range(0, (end - start).seconds // 60 + 1, 5)]


def status(api, booking):
    return api.get(f"/bookings/{booking['id']}")["status"]


def test_a_plain_room_is_forecast_from_its_readings_and_its_plan_is_left_alone(hq):
    found, steps = forecast(hq)
    assert (found["predictor"], found["days_learnt"]) == ("default", 0)
    assert steps[at("10:00")]["probability"] > 0.5 > 0.1 > steps[at("23:00")]["probability"]

    send(hq, *office())
    hq.clock("06:00")
    found, steps = forecast(hq, from_="2027-07-09")
    assert found["predictor"] != "default" and sum(found["shares"].values()) == pytest.approx(1, abs=0.01)
    assert steps[at("11:00", TUESDAY)]["probability"] > 0.95
    assert steps[at("11:00", TUESDAY)]["people"] == pytest.approx(6, abs=0.3)
    assert steps[at("07:00", TUESDAY)]["probability"] < 0.05 and steps[at("11:00", SATURDAY)]["probability"] < 0.05
    assert [steps[at("11:00", "2027-07-09")][name] for name in ("people", "source")] == [6, "measured"]
    assert hq.steps("r1") == hq.steps("r2")

    hq.book("20:00", "21:00", rooms=["r1"], headcount=4)
    assert [forecast(hq)[1][at("20:30")][name] for name in ("probability", "people", "source")] == [1, 4, "booking"]
    # The last Monday of August is a bank holiday in England, but not in all of Britain.
    holidays = {"country": "GB", "subdivision": "ENG", "dates": [WEDNESDAY]}
    hq.put("/buildings/hq", DENVER | {"step_minutes": 60, "holidays": holidays})
    steps = forecast(hq, to="2027-09-01")[1]
    assert at("11:30") not in steps and steps[at("11:00", "2027-08-31")]["probability"] > 0.9
    assert max(steps[at("11:00", holiday)]["probability"] for holiday in (WEDNESDAY, "2027-08-30")) < 0.1
    hq.get("/rooms/r1/occupancy", 422, to="2028-01-01")
    hq.get("/rooms/attic/occupancy", 404)


def test_late_repeated_and_early_readings_teach_the_same_as_timely_ones(hq):
    def people(room):
        return [step["people"] for step in forecast(hq, room)[0]["steps"]]

    log, later = office(8, NOW + timedelta(days=1)), [(at("12:00", WEDNESDAY), 25)]
    send(hq, *log[:100], *log[200:], *later, room="r2")
    before = people("r2")
    send(hq, *log[:-48])
    assert people("r1") != pytest.approx(before, abs=0.3)
    send(hq, *log[90:210], room="r2")
    send(hq, *log[-48:])
    hq.clock("06:00", TUESDAY)
    assert people("r1") == pytest.approx(people("r2"), abs=0.05)


def test_people_who_walk_in_get_comfort_and_air_at_once_until_they_leave(hq):
    hq.clock("10:10")
    assert current(hq)["mode"] == "vacant" and current(hq)["min_flow_kg_s"] == 0
    assert send(hq, ("10:10", 20))["replanned"] == ["r1"]
    step = current(hq)
    assert (step["mode"], step["people"]) == ("occupied", 20) and 21 <= step["heating_c"] < step["cooling_c"] <= 24
    # ASHRAE 62.1: 2.5 L/s a person and 0.3 L/s a m², in air that is 60% from outdoors.
    assert step["min_flow_kg_s"] >= 1.2 * (20 * 0.0025 + 60 * 0.0003) / 0.6 - 1e-3
    assert hq.step("r1", "12:00")["mode"] != "occupied" and current(hq, "r2")["mode"] == "vacant"

    hq.book("10:30", "11:00", rooms=["r1"], headcount=3)
    assert [current(hq)["people"], hq.step("r1", "10:30")["people"]] == [20, 3]
    hq.clock("11:00")
    assert send(hq, ("10:30", 20), ("11:00", 3))["replanned"] == ["r1"]
    assert current(hq)["mode"] == "vacant"
    assert [step["people"] for step in hq.steps("r1", from_=at("09:30"), to=at("11:00"))] == [0, 20, 3]

    send(hq, ("11:05", 3), ("11:20", 0))
    assert current(hq)["mode"] == "vacant"
    for clock, mode in (("11:05", "occupied"), ("11:20", "vacant")):
        hq.clock(clock)
        assert current(hq)["mode"] == mode
    send(hq, ("11:20", 5), room="r2")
    hq.clock("11:30")
    report = hq.get("/buildings/hq/energy", room="r2", from_=at("11:00"), to=at("11:30"))
    assert report["booking_rule_kwh"] > 0


def test_a_motion_sensor_serves_the_stated_headcount_and_outlasts_stillness(hq):
    hq.room("r1", occupancy={"headcount": 4})
    hq.post("/readings", content="time,room,Presence\n2027-07-12 05:59,r1,On\n2027-07-12 06:00,r1,Off\n")
    assert current(hq)["people"] == 4
    assert [one["occupied"] for one in hq.get("/readings")["items"]] == [1, 0]
    hq.clock("06:20")
    send(hq, ("06:20", {"occupied": False}))
    assert current(hq)["people"] == 0
    for wrong in (3, "maybe", [True]):
        assert "occupied" in send(hq, ("06:20", {"occupied": wrong}), expect=422)["detail"]


def test_each_control_follows_the_forecast_and_yields_to_a_booking(hq):
    hvac = {"staged": {"kind": "staged"}}
    for name, control in (("r1", "planned"), ("staged", "planned"), ("on_off", "on_off"), ("mpc", "mpc")):
        hq.room(name, occupancy={"use": "both", "control": control}, hvac=hvac.get(name, {}))
        send(hq, *office(9), room=name)
        noon, evening = hq.step(name, "12:00", TUESDAY), hq.step(name, "21:00")
        assert noon["probability"] > 0.9 and noon["predicted_c"] < 24.6 and noon["energy_kwh"] > 0, name
        assert (evening["cooling_c"], evening["energy_kwh"]) == (32, 0), name
    assert hq.step("on_off", "07:00", TUESDAY)["cooling_c"] == 27
    assert hq.get("/setpoints")["status"] == "ok"

    def price(room):
        return hq.post("/quotes", meeting("11:00", "12:00", rooms=[room]))["options"][0]["energy_kwh"]

    assert price("r1") < price("r2") / 3
    for name in ("on_off", "mpc"):
        assert hq.book("19:00", "20:00", rooms=[name], headcount=9)["comfort_shortfall_k"] == 0
        assert (hq.step(name, "19:30")["people"], hq.step(name, "19:30")["cooling_c"] <= 24) == (9, True)
    assert hq.room("mpc", 409, occupancy={"use": "predicted"})["code"] == "room_has_bookings"
    hq.room("r1", occupancy={"use": "predicted"})
    hq.refuse("19:00", "20:00", rooms=["r1"])
    hq.clock("11:00")
    assert hq.steps("r1", from_=at("10:00"))[0]["mode"] == "precondition"


def test_a_no_show_is_released_only_on_the_word_of_a_working_sensor(api):
    rooms = "absent", "seen", "checked", "silent", "unproven", "gappy", "bare", "all_day"
    api.furnish(rooms, no_shows={"grace_minutes": 15})
    booked = {room: api.book("09:00", "17:00" if room == "all_day" else "11:00", rooms=[room]) for room in rooms}
    for room in ("absent", "seen", "checked", "silent", "gappy"):
        send(api, ("2027-07-09T12:00", 2), room=room)
    for room in ("absent", "checked", "unproven"):
        send(api, *zeros("08:50", "09:30"), room=room)
    send(api, *zeros("08:50", "09:05"), ("09:10", 0.4), *zeros("09:15", "09:30"), room="seen")
    send(api, *zeros("08:50", "09:05"), room="silent")
    send(api, ("07:00", 0), *zeros("09:15", "09:30"), room="gappy")

    def check_in(room, expect=None):
        return api.post(f"/bookings/{booked[room]['id']}/check-in", expect=expect)

    assert check_in("checked", 409)["code"] == "check_in_too_early"
    api.clock("09:14")
    assert check_in("checked") == check_in("checked") and status(api, booked["absent"]) == "confirmed"
    api.clock("09:15")
    assert [room for room in rooms if status(api, booked[room]) == "released"] == ["absent"]
    assert api.get(f"/bookings/{booked['seen']['id']}")["checked_in_at"].startswith(at("09:10"))
    assert current(api, "absent")["mode"] == "vacant" and check_in("absent", 409)["code"] == "booking_released"

    # A booking made after its start has its own grace, and one in a room with no sensor needs a second opt-in.
    again = api.book("09:00", "10:00", rooms=["absent"])
    api.put("/buildings/hq", DENVER | {"no_shows": {"require_check_in": True}})
    api.clock("09:25")
    assert status(api, again) == "confirmed"
    assert [room for room in rooms if status(api, booked[room]) == "released"] == ["absent", "bare"]
    api.clock("09:30")
    assert status(api, again) == "released"


def test_no_booking_is_released_without_opting_in_or_by_a_sensor_that_missed_a_meeting(hq):
    send(hq, ("05:00", 2), *zeros("05:05", "09:00"))
    first, second = (hq.book(*hours, rooms=["r1"]) for hours in (("06:00", "07:00"), ("08:00", "09:00")))
    hq.clock("06:30")
    assert status(hq, first) == "confirmed"
    hq.post(f"/bookings/{first['id']}/check-in")
    hq.put("/buildings/hq", DENVER | {"no_shows": {}})
    hq.clock("08:30")
    assert status(hq, second) == "confirmed"


def test_a_sensor_that_sees_nobody_for_three_bookings_releases_no_more(api):
    api.furnish(["r1"], no_shows={})
    send(api, ("05:00", 2), *zeros("05:05", "10:00"))
    booked = [api.book(f"{hour:02}:00", f"{hour:02}:30") for hour in range(6, 10)]
    for hour in range(6, 10):
        api.clock(f"{hour:02}:20")
    assert [status(api, booking) for booking in booked] == ["released"] * 3 + ["confirmed"]


def test_under_the_real_clock_the_worker_releases_and_a_fast_sensor_counts(start_api):
    manual = start_api()
    now = datetime.now().astimezone().replace(second=0, microsecond=0)
    start, end, ahead = ((now + timedelta(minutes=m)).isoformat() for m in (-20, 40, 5))
    manual.furnish(now=start, weather=False, no_shows={"require_check_in": True})
    booking, real = manual.book(start, end, rooms=["r1"]), start_api(clock="real")
    attendance.release_no_shows(real.runtime)
    assert status(real, booking) == "released"
    send(real, (ahead, 2), room="r2")
    assert current(real, "r2")["people"] == 2


def test_a_wrong_setting_is_refused_by_name(hq):
    for holidays, named in (
        ({"country": "ZZ"}, "ZZ"),
        ({"country": "US", "subdivision": "XX"}, "CO"),
        ({"dates": [0]}, "2027"),
    ):
        assert named in hq.put("/buildings/hq", DENVER | {"holidays": holidays}, 422)["detail"]
    assert "use" in hq.room("r1", 422, occupancy={"control": "mpc"})["detail"]


def test_a_booking_that_is_moved_after_its_start_has_a_grace_period_of_its_own(api):
    api.furnish(["r1"], horizon_hours=12, no_shows={})
    booking = api.book("14:00", "15:00")
    send(api, ("05:00", 2), *zeros("08:50", "09:40"))
    api.clock("09:20")
    api.call("PATCH", f"/bookings/{booking['id']}", meeting("09:00", "10:00"))
    for clock, expected in (("09:34", "confirmed"), ("09:35", "released")):
        api.clock(clock)
        assert status(api, booking) == expected
