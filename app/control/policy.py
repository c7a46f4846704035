"""How a building is to be run."""

from dataclasses import dataclass, field
from zoneinfo import ZoneInfo

from app.control.hours import Hours
from app.thermal.equipment import AirHandler
from app.thermal.timeline import Grid

# Heating and cooling setpoints stay this far apart (ASHRAE Guideline 36).
SETPOINT_GAP_K = 0.5


@dataclass(frozen=True)
class Policy:
    """Without `standby` the plant is off outside `operating_hours`, whatever is booked."""

    timezone: ZoneInfo
    step_minutes: int = 30
    operating_hours: Hours = field(default_factory=lambda: Hours(6 * 60, 18 * 60))
    occupied_c: tuple[float, float] = (21.0, 24.0)
    vacant_c: tuple[float, float] = (16.0, 32.0)
    ventilate_vacant: bool = True
    standby: bool = True
    air_handler: AirHandler = field(default_factory=AirHandler)

    @property
    def grid(self) -> Grid:
        return Grid.local(self.step_minutes, self.timezone)
