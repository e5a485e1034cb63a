"""Files for the readers' tests: made on the spot, or other people's where they are at hand."""

import json
from pathlib import Path

import numpy as np
import pyarrow
import pytest
from pyarrow import feather

from anisobook.common import DAY, YEAR
from anisobook.noise import timing_model

SAMPLES = Path(__file__).resolve().parents[3] / "shared" / "samples"


@pytest.fixture
def samples():
    if not SAMPLES.is_dir():
        pytest.skip("the collaborations' own files are not in ../shared/samples")
    return SAMPLES


@pytest.fixture
def write_feather(tmp_path):
    """Writes a small pulsar in the format of enterprise. A column of None is left out."""

    def write(name="J1909-3744", ra=287.45, dec=-37.74, noise=None, about=None, **changes):
        rng = np.random.default_rng(1)
        epochs = 56500 * DAY + np.sort(rng.uniform(0, 5 * YEAR, 50))
        toas = (epochs[:, None] + [0, 0.1, 0.2]).ravel()
        columns = {
            "toas": toas,
            "toaerrs": rng.uniform(5e-7, 1e-6, 150),
            "freqs": rng.uniform(700, 2000, 150),
            "backend_flags": np.repeat(["L-wide_PUPPI", "430_ASP"] * 25, 3),
            **{f"Mmat_{k}": column for k, column in enumerate(timing_model(toas).T)},
        } | changes
        if noise is None:
            noise = {"efac": 1}
        about = {
            "name": name,
            "theta": np.radians(90 - dec),
            "phi": np.radians(ra),
            "noisedict": {f"{name}_{key}": value for key, value in noise.items()},
        } | (about or {})
        table = pyarrow.table({key: value for key, value in columns.items() if value is not None})
        path = tmp_path / f"{name}.feather"
        feather.write_feather(table.replace_schema_metadata({"json": json.dumps(about)}), path)
        return path

    return write
