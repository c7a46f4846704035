from itertools import combinations

import pytest
from sqlalchemy import text

from app.jobs.worker import background_worker
from app.services import jobs
from app.services.booking import batches
from tests.support.api import eventually, meeting


def timetable(count=8, **more):
    requests = [meeting("09:00", "17:00", 60, title=f"Class {n}", attendees=[f"tutor{n % 3}"]) for n in range(count)]
    return {"requests": requests, "time_limit_s": 1} | more


def run(api, batch):
    job = api.post("/batches", batch, 202)
    jobs.run_job(api.runtime, job["id"], batches.run_batch)
    return api.get(f"/jobs/{job['id']}")


def assert_no_clash(bookings):
    for one, other in combinations(bookings, 2):
        if one["start"] < other["end"] and other["start"] < one["end"]:
            assert one["room"] != other["room"] and not set(one["attendees"]) & set(other["attendees"])


def test_the_worker_books_a_batch_and_the_feed_follows(hq, worker):
    job = hq.finished(hq.post("/batches", timetable(), 202))

    assert (job["status"], job["progress"], job["result"]["unplaced"]) == ("succeeded", 1, [])
    bookings = hq.bookings()
    assert {(b["id"], b["room"], b["start"], b["title"]) for b in bookings} == {
        (p["id"], p["room"], p["start"], f"Class {p['index']}") for p in job["result"]["placed"]
    }
    assert len(bookings) == 8
    assert_no_clash(bookings)
    assert sum(step["mode"] == "occupied" for room in ("r1", "r2") for step in hq.steps(room)) == 16


def test_a_dry_run_books_nothing_and_costs_no_more_than_booking_one_by_one(hq):
    batch = timetable(commit=False, time_limit_s=3)
    result = run(hq, batch)["result"]

    assert hq.bookings() == [] and not result["committed"]
    assert [placed["id"] for placed in result["placed"]] == [None] * 8
    one_by_one_kwh = sum(hq.post("/requests", request)["energy_kwh"] for request in batch["requests"])
    assert result["energy_kwh"] <= one_by_one_kwh * 1.02


def test_it_places_what_greedy_order_would_refuse_and_explains_the_rest(hq):
    requests = [
        meeting("09:00", "11:00", 60, rooms=["r1"]),
        meeting("09:00", "10:00", rooms=["r1"]),
        meeting("13:00", "14:00", rooms=["r1"], title="Clash"),
        meeting("13:00", "14:00", rooms=["r1"], title="Clash"),
        meeting("09:00", "10:00", headcount=99),
    ]
    result = run(hq, {"requests": requests, "time_limit_s": 5})["result"]

    assert [(p["index"], p["start"][11:16]) for p in result["placed"]] == [(0, "10:00"), (1, "09:00"), (2, "13:00")]
    assert [(u["index"], u["code"]) for u in result["unplaced"]] == [(3, "rooms_busy"), (4, "no_suitable_room")]
    assert result["fullest"] and "seats 30" in result["unplaced"][1]["reason"]


def test_bookings_that_arrive_during_the_search_are_never_overwritten(hq, monkeypatch):
    search, intruders = batches.place_batch, []

    def search_then_intrude(*arguments):
        found = search(*arguments)
        intruders.append(hq.book("09:00", "17:00", rooms=["r1"]))
        intruders.append(hq.book("09:00", "12:00", rooms=["r2"]))
        return found

    monkeypatch.setattr(batches, "place_batch", search_then_intrude)
    result = run(hq, timetable())["result"]

    assert [hq.get(f"/bookings/{booking['id']}") for booking in intruders] == intruders
    assert_no_clash(hq.bookings())
    assert len(result["placed"]) + len(result["unplaced"]) == 8 and 4 <= len(result["placed"]) <= 5
    assert len(hq.bookings()) == 2 + len(result["placed"])


def test_a_running_batch_shows_progress_and_can_be_cancelled(hq, worker):
    job = hq.post("/batches", timetable(14, time_limit_s=60), 202)
    eventually(lambda: hq.get(f"/jobs/{job['id']}")["progress"] > 0)
    hq.call("DELETE", f"/jobs/{job['id']}", expect=204)

    assert hq.finished(job)["error"]["code"] == "cancelled"
    with hq.runtime.engine.connect() as connection:
        running = text("SELECT count(*) FROM procrastinate_jobs WHERE task_name = 'run_batch'")
        eventually(lambda: connection.scalar(running) == 0)
    assert hq.bookings() == []


def test_a_batch_that_a_dead_worker_held_runs_again_and_books_once(hq):
    job = hq.post("/batches", timetable(3), 202)
    with hq.runtime.engine.begin() as connection:
        connection.execute(text("UPDATE jobs SET status = 'running', attempts = 1"))
        connection.execute(text("UPDATE procrastinate_jobs SET status = 'doing' WHERE task_name = 'run_batch'"))

    with background_worker(hq.runtime):
        assert hq.finished(job)["status"] == "succeeded"
    jobs.run_job(hq.runtime, job["id"], batches.run_batch)
    assert len(hq.bookings()) == 3
    hq.call("DELETE", f"/jobs/{job['id']}", expect=409)


def test_a_repeated_batch_is_one_job(hq):
    first, second = (hq.post("/batches", timetable(), 202, headers={"Idempotency-Key": "term-1"}) for _ in range(2))
    assert first == second


@pytest.mark.parametrize(
    ("bad", "field"),
    [
        (meeting("09:00", "10:00", rooms=["attic"]), "requests.1.rooms"),
        (meeting("10:00", "09:00", 60), "requests.1.windows.0"),
        (meeting("09:00", "10:00", building="annex"), "requests.1.building"),
    ],
)
def test_a_bad_request_is_named_by_its_place(hq, bad, field):
    problem = hq.post("/batches", {"requests": [meeting("09:00", "10:00"), bad]}, 422)
    assert problem["errors"][0]["field"] == field


def test_a_room_deleted_after_acceptance_fails_only_what_needed_it(hq):
    requests = [meeting("09:00", "10:00", rooms=rooms) for rooms in (["r1", "r2"], ["r2"])]
    job = hq.post("/batches", {"requests": requests, "time_limit_s": 1})
    hq.call("DELETE", "/rooms/r2")
    jobs.run_job(hq.runtime, job["id"], batches.run_batch)
    result = hq.get(f"/jobs/{job['id']}")["result"]
    assert (result["placed"][0]["room"], result["unplaced"][0]["code"]) == ("r1", "no_suitable_room")
    assert "exist" in result["unplaced"][0]["reason"]
