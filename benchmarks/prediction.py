"""How well a room's temperature is predicted a day ahead: `python -m benchmarks.prediction`.

Each log's first two thirds go to the service's calibration, and the last third is scored. A forecast starts from
the filter's state each hour, and knows the weather, the people and the heat delivered, but no later temperature.
"""

import argparse
from collections.abc import Iterator
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from app.control.policy import Policy
from app.control.problem import Outlook, meetings_of
from app.learning.calibration import LONGEST_SILENCE_S, SETTLING_S, calibrate
from app.learning.history import History, align
from app.learning.kalman import forecast_origins, track
from app.learning.readings import MEASUREMENTS, Readings
from app.services.hindsight import PUBLISHED, expected_of
from app.thermal.climate import FIELDS, Climate, Points
from app.thermal.equipment import size_box
from app.thermal.room import AIR_KG_M3, CONSTRUCTIONS, Room, Wall
from app.thermal.timeline import DAY, HOUR
from app.thermal.zone import Zone
from benchmarks.data import data_file

TRAINING_SHARE = 2 / 3


@dataclass(frozen=True, eq=False)
class Log:
    """`rows` has a `time`, the room's measurements and the weather's `FIELDS`, with `temp_c` as `outdoor_temp_c`."""

    name: str
    room: Room
    timezone: str
    latitude: float
    longitude: float
    rows: pd.DataFrame

    def history(self) -> tuple[Zone, History]:
        policy = Policy(ZoneInfo(self.timezone))
        zone = Zone(self.room, size_box(self.room, policy.air_handler), policy.air_handler)
        times = np.array([int(time.timestamp()) for time in self.rows["time"]])
        indoors, outdoors = (
            self.rows.reindex(columns=names).to_numpy(float).T
            for names in (MEASUREMENTS, ("outdoor_temp_c", *FIELDS[1:]))
        )
        start, end = int(times[0]), int(times[-1])
        weather = Climate(self.latitude, self.longitude, Points(times, outdoors)).weather(policy.grid, start, end)
        nothing = dict.fromkeys(PUBLISHED, np.empty(0))
        expected = expected_of(Outlook(policy, weather, start, end), zone, meetings_of([]), nothing)
        return zone, align(Readings(times, *indoors), expected).without_silences(LONGEST_SILENCE_S)


def logs() -> Iterator[Log]:
    """Rooms are described as an admin would, from what the data's publishers say of them."""
    rows = pd.read_csv(data_file("sensors/energyplus_4rooms_summer.csv"), parse_dates=["time"])
    for name, azimuth_deg in (("room1", 180), ("room2", 90), ("room3", 270), ("room4", 0)):
        room = Room(60, 30, walls=(Wall(azimuth_deg, 18, 8),))
        yield Log(f"EnergyPlus {name}", room, "Etc/GMT+6", 41.98, -87.92, rows[rows["room"] == name])

    # The log gives no geometry. This is a guess at a light, single-storey house of 120 m² with much glass.
    rows = pd.read_csv(data_file("sensors/flexhouse_prbs1.csv"))
    rows = rows.rename(columns={"yTi": "temp_c", "Ta": "outdoor_temp_c"})
    # Its heating power is what is applied from each stamp on.
    rows["heating_kw"], rows["ghi_w_m2"] = rows["Ph"].shift(), 1000 * rows["Ps"].clip(lower=0)
    rows["time"] = pd.to_datetime(rows["TimeDate"]).dt.tz_localize("Europe/Copenhagen")
    walls = (Wall(180, 40, 15), Wall(0, 40, 8), Wall(90, 22, 2), Wall(270, 22, 2), Wall(0, 120, tilt_deg=0))
    yield Log("FlexHouse", Room(120, 8, 2.7, CONSTRUCTIONS["light"], walls), "Europe/Copenhagen", 55.69, 12.1, rows)

    # Area, volume and seats are published; the facade is a guess.
    names = {"air_temperature": "temp_c", "dry_bulb_temp": "outdoor_temp_c", "occupant_count": "people"}
    names |= {"global_horizontal_solar_radiation": "ghi_w_m2", "supply_air_temperature": "supply_temp_c"}
    rows = pd.read_csv(data_file("sensors/robod_room3_office.csv")).rename(columns=names)
    rows["time"] = pd.to_datetime(rows["timestamp"])
    rows["supply_flow_kg_s"] = rows["supply_air_flow"] * AIR_KG_M3 / HOUR
    room = Room(98.4, 15, 4.2, walls=(Wall(180, 40, 16),))
    yield Log("ROBOD room 3", room, "Asia/Singapore", 1.3, 103.77, rows)
    # On some days the flow meter reads zero although the duct is under pressure and the room cools as always.
    # The box runs flat out whenever the fan does, so its usual flow stands in.
    pressurised, flow_kg_s = rows["supply_air_pressure"] > 100, rows["supply_flow_kg_s"]
    usual_kg_s = flow_kg_s[pressurised].iloc[:1000].median()
    mended = rows.assign(supply_flow_kg_s=flow_kg_s.mask(pressurised & (flow_kg_s == 0), usual_kg_s))
    yield Log("ROBOD room 3, meter mended", room, "Asia/Singapore", 1.3, 103.77, mended)


def earlier_part(history: History) -> History:
    return history.where(np.arange(len(history.observed)) < TRAINING_SHARE * len(history.observed))


def score(stated: Zone, history: History) -> dict[str, float]:
    """RMSE at a lead of exactly 24 hours, at the same held-out times for all three, and over all leads up to it."""
    training, observed = earlier_part(history), history.observed
    verdict = calibrate(stated.room, stated, training)
    calibrated = replace(stated, room=verdict.fitted) if verdict.outcome == "improved" else stated
    origins = forecast_origins(history, HOUR, SETTLING_S)
    origins = origins[origins >= len(training.observed)]
    before_k, leads_s = track(stated, history).forecast_errors(origins, DAY)
    after_k, _ = track(calibrated, history).forecast_errors(origins, DAY)
    row, column = np.nonzero((leads_s == DAY) & np.isfinite(after_k))
    yesterday_k = observed["temp_c"][origins[row] + 1 + column] - observed["temp_c"][origins[row]]
    errors_k = {
        "same as yesterday": yesterday_k,
        "uncalibrated": before_k[row, column],
        "calibrated": after_k[row, column],
        "uncalibrated, 0-24 h": before_k,
        "calibrated, 0-24 h": after_k,
    }
    return {"forecasts": len(row)} | {name: np.sqrt(np.nanmean(k**2)) for name, k in errors_k.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--development", action="store_true", help="split the training days again; use no others")
    development, scores = parser.parse_args().development, {}
    for log in logs():
        zone, history = log.history()
        scores[log.name] = score(zone, earlier_part(history) if development else history)
    print("RMSE in kelvin, 24 hours ahead, on held-out days")
    print(pd.DataFrame.from_dict(scores, orient="index").round(2).to_string())


if __name__ == "__main__":
    main()
