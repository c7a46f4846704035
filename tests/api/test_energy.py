import pytest


def test_the_report_adds_up_the_feed_by_local_day_and_beats_both_baselines(hq):
    hq.book("14:00", "15:00", rooms=["r1"], headcount=10)
    hq.book("10:00", "12:00", rooms=["r1"], day="2027-07-13")
    hq.clock("14:40")
    hq.clock("08:00", "2027-07-13")

    report = hq.get("/buildings/hq/energy", from_="2027-07-12", to="2027-07-14")

    assert report["basis"] == "modelled"
    r1 = report["rooms"][0]
    assert [day["date"] for day in r1["days"]] == ["2027-07-12", "2027-07-13"]
    for day in r1["days"]:
        steps = hq.steps("r1", from_=day["date"], to=day["date"] + "T23:59:00")
        assert day["energy_kwh"] == pytest.approx(sum(step["energy_kwh"] for step in steps), abs=0.002)
    assert r1["energy_kwh"] <= r1["booking_rule_kwh"]
    assert report["booking_rule_kwh"] < report["fixed_hours_kwh"]
    assert report["fixed_hours_kwh"] == pytest.approx(sum(room["fixed_hours_kwh"] for room in report["rooms"]))


def test_an_empty_room_saves_nothing_against_the_rule(hq):
    (room,) = hq.get("/buildings/hq/energy", room="r2")["rooms"]
    assert room["energy_kwh"] == pytest.approx(room["booking_rule_kwh"], abs=0.3)


def test_ranges(hq):
    assert hq.get("/buildings/hq/energy", from_="2028-01-01", to="2028-01-02")["rooms"] == []
    assert "93 days" in hq.get("/buildings/hq/energy", 422, from_="2020-01-01", to="2027-01-01")["detail"]
    hq.get("/buildings/annex/energy", 404)
