import pytest

from app.services import jobs
from app.services.booking import batches
from app.services.operations.erasure import Eraser
from tests.support.api import meeting
from tests.support.dump import everything

ANN = "Ann.Groß@example.com"


@pytest.mark.parametrize(
    ("attendee", "before", "after"),
    [
        ("ann@x.org", {"title": "With ANN@x.org."}, {"title": "With [erased]."}),
        ("ann@x.org", {"title": "joann@x.org, jo.ann@x.org, ann@x.org.au"}, None),
        ("r1", {"room": "r1", "rooms": ["r1"], "title": "r12"}, None),
        ("a+b(", {"reason": "Busy: a+b(, c."}, {"reason": "Busy: [erased], c."}),
        ("straße", {"attendees": ["STRASSE", "b"]}, {"attendees": ["b"], "headcount": 2}),
        ("a", [{"attendees": ["A"], "headcount": 9}], [{"attendees": [], "headcount": 9}]),
    ],
)
def test_only_whole_mentions_go_and_the_headcount_stays(attendee, before, after):
    assert Eraser(attendee).cleaned(before) == (after or before)


def test_an_erased_attendee_is_nowhere_in_the_database_and_the_meetings_stand(hq):
    body, once = meeting("09:00", "10:00", attendees=[ANN, "bo"], title=f"Review of {ANN}"), {"Idempotency-Key": "1"}
    booking = hq.post("/requests", body, headers=once)
    assert "ann.gross" in hq.post("/requests", body, 409, headers={"Idempotency-Key": "2"})["detail"]
    hq.call("DELETE", f"/bookings/{hq.book('10:00', '11:00', attendees=[ANN.upper()])['id']}")
    weekly = meeting("09:00", "10:00", day="2027-07-19", attendees=[ANN], rrule="FREQ=WEEKLY;COUNT=2")
    hq.post("/requests", weekly)
    skipping = weekly | meeting("09:00", "10:00", day="2027-07-18", rrule="FREQ=DAILY;COUNT=2", skip_conflicts=True)
    assert hq.post("/requests", skipping)["series"]["skipped"]
    finished = hq.post("/batches", {"requests": [body], "time_limit_s": 0.1})
    jobs.run_job(hq.runtime, finished["id"], batches.run_batch)
    running = hq.post("/batches", {"requests": [body | meeting("13:00", "14:00")], "time_limit_s": 0.1})
    receipts = []

    def erased_meanwhile(job):
        receipts.append(hq.post("/erasures", {"attendee": ANN.lower()}))
        batches.run_batch(job)

    jobs.run_job(hq.runtime, running["id"], erased_meanwhile)
    assert hq.get(f"/jobs/{running['id']}")["status"] == "queued"
    jobs.run_job(hq.runtime, running["id"], batches.run_batch)

    assert receipts[0]["erased"].items() >= {"bookings": 5, "series": 2, "idempotent_answers": 2, "jobs": 2}.items()
    assert "ann.gro" not in str(everything(hq.runtime.database_url)).lower()
    assert [(b["title"], b["attendees"], b["headcount"]) for b in hq.bookings(to="2027-07-13")] == [
        ("Review of [erased]", ["bo"], 2)
    ] * 2
    assert hq.post("/requests", body, headers=once)["id"] == booking["id"]
    assert hq.call("PATCH", f"/bookings/{booking['id']}", meeting("15:00", "16:00"))["headcount"] == 2
    assert hq.post("/erasures", {"attendee": ANN}) == {"erased": {}}
