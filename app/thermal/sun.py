"""Where the sun is, and what it puts on a surface."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pvlib import clearsky, iam, irradiance, solarposition

from app.thermal.arrays import Floats, Ints

GROUND_ALBEDO = 0.2
# Glass lets in this share of diffuse light, relative to light at normal incidence.
DIFFUSE_TRANSMITTANCE = 0.88


@dataclass(frozen=True, eq=False)
class SunPath:
    zenith_deg: Floats
    azimuth_deg: Floats
    day_of_year: Ints

    @classmethod
    def at(cls, latitude: float, longitude: float, times: Ints) -> "SunPath":
        index = pd.DatetimeIndex(pd.to_datetime(times, unit="s", utc=True))
        position = solarposition.get_solarposition(index, latitude, longitude)
        return cls(
            position["apparent_zenith"].to_numpy(),
            position["azimuth"].to_numpy(),
            index.day_of_year.to_numpy().astype(np.int64),
        )

    @property
    def cos_zenith(self) -> Floats:
        return np.maximum(np.cos(np.radians(self.zenith_deg)), 0.0)

    def clear_sky_w_m2(self) -> Floats:
        """Global horizontal irradiance under a clear sky (Haurwitz)."""
        return np.asarray(clearsky.haurwitz(pd.Series(self.zenith_deg))["ghi"].to_numpy())

    def split(self, ghi_w_m2: Floats) -> tuple[Floats, Floats]:
        """Direct normal and diffuse irradiance, from the global (Erbs)."""
        parts = irradiance.erbs(ghi_w_m2, self.zenith_deg, self.day_of_year)
        return parts["dni"], parts["dhi"]

    def on_surface(
        self, azimuth_deg: float, tilt_deg: float, ghi: Floats, dni: Floats, dhi: Floats
    ) -> tuple[Floats, Floats]:
        """W/m² that fall on a surface, and W/m² that pass a window in it whose SHGC is 1."""
        incidence_deg = irradiance.aoi(tilt_deg, azimuth_deg, self.zenith_deg, self.azimuth_deg)
        beam = np.where(self.zenith_deg < 90, dni * np.maximum(np.cos(np.radians(incidence_deg)), 0), 0)
        diffuse = irradiance.isotropic(tilt_deg, dhi) + irradiance.get_ground_diffuse(tilt_deg, ghi, GROUND_ALBEDO)
        return beam + diffuse, beam * iam.ashrae(incidence_deg, b=0.1) + diffuse * DIFFUSE_TRANSMITTANCE
