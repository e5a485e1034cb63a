"""Arrays from files."""

import csv
from importlib.resources import files

import numpy as np
from numpy.typing import ArrayLike

from ..array import PulsarArray
from ..common import DAY, YEAR
from ..noise import DEFAULT_BACKGROUND, PowerLaw, Pulsar


def nanograv_15yr_pulsars(*, background: PowerLaw | None = DEFAULT_BACKGROUND) -> list[Pulsar]:
    """The pulsars of :func:`nanograv_15yr`, with their epochs and noise parameters."""
    text = (files("anisobook") / "data" / "nanograv_15yr.csv").read_text(encoding="utf-8")
    pulsars = []
    for row in csv.DictReader(text.splitlines()):
        start, end = float(row["start_mjd"]) * DAY, float(row["end_mjd"]) * DAY
        toas = np.linspace(start, end, round((end - start) / YEAR * float(row["cadence_per_yr"])))
        red = [background] if background else []
        if row["log10_A_red"]:
            red.append(PowerLaw(10 ** float(row["log10_A_red"]), float(row["gamma_red"])))
        position = float(row["ra_deg"]), float(row["dec_deg"])
        pulsars.append(Pulsar(row["name"], *position, toas, 1e-6 * float(row["sigma_us"]), red))
    return pulsars


def nanograv_15yr(
    *, freqs: ArrayLike | None = None, background: PowerLaw | None = DEFAULT_BACKGROUND
) -> PulsarArray:
    """The 67 pulsars of NANOGrav's 15-year search, with `background` in every pulsar's noise."""
    return PulsarArray.from_pulsars(nanograv_15yr_pulsars(background=background), freqs)
