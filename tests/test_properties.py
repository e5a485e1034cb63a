from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation
from toy import BACKGROUND, FREQS, random_array

import anisobook as ab

seeds = st.integers(0, 10**6)
arrays = st.builds(random_array, st.integers(2, 12), seeds)
spots = st.builds(ab.Hotspot, st.floats(0, 360), st.floats(-90, 90), st.floats(0, 12))
factors = st.floats(0.01, 100)


@given(arrays, spots, seeds)
def test_turning_the_array_and_the_sky_together_changes_nothing(array, spot, seed):
    turn = Rotation.random(rng=seed)
    ra, dec = ab.ra_dec(turn.apply(array.positions))
    turned_spot = ab.Hotspot(*ab.ra_dec(turn.apply(ab.unit_vectors(spot.ra, spot.dec))), spot.kappa)
    before = ab.pair_orf(array, ab.hotspot_sky(spot, 0.2, 64))
    after = ab.pair_orf(replace(array, ra=ra, dec=dec), ab.hotspot_sky(turned_spot, 0.2, 64))
    assert_allclose(after, before, atol=2e-3)


@given(arrays, spots, seeds)
def test_the_order_of_the_pulsars_does_not_matter(array, spot, seed):
    order = np.random.default_rng(seed).permutation(len(array))
    shuffled = array.subset(order)
    assert shuffled.names == tuple(f"P{i}" for i in order)
    sky = ab.hotspot_sky(spot, 0.2, 4)
    assert_allclose(ab.s_eff_sky(shuffled, sky), ab.s_eff_sky(array, sky))
    assert_allclose(ab.snr_map(shuffled, sky, BACKGROUND), ab.snr_map(array, sky, BACKGROUND))


@given(arrays, spots, factors, factors)
def test_the_snr_goes_as_amplitude_squared_over_noise(array, spot, louder, noisier):
    sky, signal = ab.hotspot_sky(spot, 0.2, 4), ab.PowerLaw(louder * BACKGROUND.amplitude)
    for snr in [ab.snr_full, ab.snr_radiometer]:
        scaled = snr(replace(array, noise=noisier * array.noise), sky, signal)
        assert scaled == pytest.approx(louder**2 / noisier * snr(array, sky, BACKGROUND))


@given(
    arrays, st.sampled_from([ab.PixelBasis(2), ab.HarmonicBasis(3)]), st.sampled_from(list(FREQS))
)
def test_the_fisher_matrix_is_positive_semi_definite(array, basis, freq):
    matrix = ab.Fisher(array, basis).matrix(freq)
    values = np.linalg.eigvalsh(matrix)
    assert np.array_equal(matrix, matrix.T)
    assert values[-1] > 0 and values[0] > -1e-13 * values[-1]


@given(arrays, spots, st.floats(0, 1))
def test_the_squared_snr_is_quadratic_in_the_floor(array, spot, f_iso):
    for snr in [ab.snr_full, ab.snr_radiometer]:
        squares = [
            snr(array, ab.hotspot_sky(spot, f, 4), BACKGROUND) ** 2 for f in [0, 0.5, 1, f_iso]
        ]
        parabola = np.polyfit([0, 0.5, 1], squares[:3], 2)
        assert np.polyval(parabola, f_iso) == pytest.approx(squares[3], abs=1e-10 * max(squares))
