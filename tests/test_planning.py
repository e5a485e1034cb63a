from dataclasses import replace

import numpy as np
import pytest
from toy import BACKGROUND, FREQS

import anisobook as ab
from anisobook.readers import nanograv_15yr_pulsars


@pytest.mark.parametrize("pixel", [3, 100, 170])
def test_the_gains_are_those_of_adding_the_pulsar(pixel):
    pulsars, target = nanograv_15yr_pulsars()[:12], (187, 12)
    # It outlasts the others, so that the array's span changes too.
    candidate = replace(pulsars[0], name="new", toas=pulsars[0].toas + 3 * ab.YEAR, red_noise=[])
    ra, dec = ab.ra_dec(ab.pixel_directions(4)[pixel])

    def snrs(array):
        sigma = ab.pair_sigma(array, BACKGROUND)
        return np.array(
            [
                ab.snr_full(array, ab.isotropic_sky(64), BACKGROUND),
                np.linalg.norm(ab.pair_response(array, ab.unit_vectors(*target))[:, 0] / sigma),
                ab.snr_map(array, ab.isotropic_sky(4), BACKGROUND).min(),
            ]
        )

    before = ab.PulsarArray.from_pulsars(pulsars, FREQS)
    after = ab.PulsarArray.from_pulsars([*pulsars, replace(candidate, ra=ra, dec=dec)], FREQS)
    gains = ab.next_pulsar_gains(before, candidate, BACKGROUND, target=target, nside=4)
    assert np.array(gains)[:, pixel] == pytest.approx(snrs(after) / snrs(before) - 1, rel=1e-3)
