"""A seeded state machine books, moves and cancels at random, against a model that knows only the rules."""

from datetime import datetime, timedelta

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule, run_state_machine_as_test

MIDNIGHT = datetime.fromisoformat("2027-07-12T00:00:00-06:00")
# Minutes after midnight. Each room has seats, a buffer, bookable hours and a blackout.
ROOMS = {"big": (20, 0, (0, 1440), (720, 750)), "small": (4, 10, (540, 780), (0, 1))}

requests = st.fixed_dictionaries(
    {
        "first": st.integers(96, 160).map(lambda n: 5 * n),
        "minutes": st.sampled_from([25, 30, 60, 119]),
        "slack": st.sampled_from([0, 0, 20, 60, 180]),
        "attendees": st.lists(st.sampled_from("abc"), unique=True, max_size=2),
        "headcount": st.sampled_from([1, 4, 5]),
        "rooms": st.sampled_from([["big"], ["small"], ["big", "small"], ["big", "small"]]),
    }
)


def time(minute):
    return (MIDNIGHT + timedelta(minutes=minute)).isoformat()


def minute(text):
    return (datetime.fromisoformat(text) - MIDNIGHT) // timedelta(minutes=1)


def body(asked):
    window = {"start": time(asked["first"]), "end": time(asked["first"] + asked["minutes"] + asked["slack"])}
    return {"duration_minutes": asked["minutes"], "windows": [window]} | {
        k: asked[k] for k in ("attendees", "headcount", "rooms")
    }


def placements(bookings):
    return {b["id"]: (b["room"], b["start"], b["end"], b["attendees"], b["headcount"]) for b in bookings}


def allowed(asked, room, start, others):
    seats, buffer, hours, blackout = ROOMS[room]
    end = start + asked["minutes"]
    for other in others:
        gap = max(minute(other["start"]) - end, start - minute(other["end"]))
        if (other["room"] == room and gap < buffer) or (gap < 0 and set(other["attendees"]) & set(asked["attendees"])):
            return False
    return (
        asked["headcount"] <= seats
        and hours[0] <= start
        and end <= hours[1]
        and (end <= blackout[0] or start >= blackout[1])
    )


def slots(asked, others):
    starts = range(asked["first"], asked["first"] + asked["slack"] + 1)
    starts = [start for start in starts if start % 30 == 0 or not asked["slack"]]
    return {(room, start) for room in asked["rooms"] for start in starts if allowed(asked, room, start, others)}


def test_the_service_books_exactly_what_the_rules_allow(api):
    api.furnish(rooms=(), horizon_hours=12)
    for name, (seats, buffer, _, blackout) in ROOMS.items():
        hours = {"bookable_hours": {"start": "09:00", "end": "13:00"}} if name == "small" else {}
        api.room(
            name,
            capacity=seats,
            buffer_minutes=buffer,
            blackouts=[{"start": time(blackout[0]), "end": time(blackout[1])}],
            **hours,
        )
    outcomes = set()

    class Diary(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.booked = []

        def teardown(self):
            for booking in api.bookings():
                api.call("DELETE", f"/bookings/{booking['id']}")

        def ask(self, method, path, asked, others):
            free, response = slots(asked, others), api.client.request(method, path, json=body(asked))
            answer = response.json()
            outcomes.add(answer.get("code", response.status_code))
            if free:
                assert (answer["room"], minute(answer["start"])) in free
                self.booked = [*others, answer]
            else:
                assert response.status_code == 409 and answer["alternatives"]
                today = [one for one in answer["alternatives"] if one["end"].startswith("2027-07-12")]
                assert all(allowed(asked, one["room"], minute(one["start"]), others) for one in today)

        @rule(asked=requests)
        def book(self, asked):
            self.ask("POST", "/requests", asked, self.booked)

        @precondition(lambda self: self.booked)
        @rule(asked=requests)
        def move(self, asked):
            self.ask("PATCH", f"/bookings/{self.booked[0]['id']}", asked, self.booked[1:])

        @precondition(lambda self: len(self.booked) > 3)
        @rule()
        def cancel(self):
            api.call("DELETE", f"/bookings/{self.booked.pop(1)['id']}")

        @invariant()
        def the_list_and_the_feed_match_the_answers(self):
            assert placements(api.bookings()) == placements(self.booked)
            for room in api.get("/setpoints")["rooms"]:
                own = [booking for booking in self.booked if booking["room"] == room["room"]]
                for step in room["steps"]:
                    present = [b["headcount"] for b in own if b["start"] < step["end"] and step["start"] < b["end"]]
                    assert (step["people"], step["mode"] == "occupied") == (max(present, default=0), bool(present))

    run_state_machine_as_test(
        Diary, settings=settings(max_examples=12, stateful_step_count=20, phases=[Phase.generate])
    )
    assert outcomes >= {200, 201, "rooms_busy", "rooms_closed", "no_suitable_room"}
