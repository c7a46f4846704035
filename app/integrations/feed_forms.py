"""Restates the setpoint feed in other units, or as CSV."""

from typing import Any

from pydantic_core import from_json, to_json

from app.integrations.export import write_csv
from app.integrations.units import CELSIUS, KG_S
from app.schemas.feed_forms import FeedForm, named_in
from app.schemas.setpoints import Step

# In every row, so that a controller that reads one line knows how far to trust it.
_OF_THE_FEED = ("status", "valid_until")


def restated(feed_json: bytes, form: FeedForm) -> bytes:
    if (form.format, form.temperature_unit, form.flow_unit) == ("json", "c", "kg_s"):
        return feed_json
    feed = from_json(feed_json)
    names = {name: named_in(name, form.temperature_unit, form.flow_unit) for name in Step.model_fields}
    units = {
        name: CELSIUS[form.temperature_unit] if name.endswith("_c") else KG_S[form.flow_unit]
        for name in names
        if names[name] != name
    }

    def converted(name: str, value: Any) -> Any:
        return round(units[name].express(value), 2) if name in units and value is not None else value

    for room in feed["rooms"]:
        room["steps"] = [
            {names.get(name, name): converted(name, value) for name, value in step.items()} for step in room["steps"]
        ]
    if form.format == "json":
        return to_json(feed)
    rows = (
        [room["room"], *(feed[name] for name in _OF_THE_FEED), *map(step.get, names.values())]
        for room in feed["rooms"]
        for step in room["steps"]
    )
    return write_csv(["room", *_OF_THE_FEED, *names.values()], rows).encode()
