from dataclasses import replace

import numpy as np
import pytest
from hasasia import sensitivity
from numpy.testing import assert_allclose
from toy import BACKGROUND

import anisobook as ab
from anisobook import crosscheck
from anisobook.noise import frequency_grid, noise_from_covariance, timing_model

FREQS = np.geomspace(3e-10, 1.5e-7, 40)
EVEN = 4.6e9 + np.linspace(0, 10 * ab.YEAR, 161)
UNEVEN = 4.6e9 + np.sort(np.random.default_rng(0).uniform(0, 10 * ab.YEAR, 150))


def pulsar(toas=EVEN, sigma=5e-7, red=(BACKGROUND,), **more):
    return ab.Pulsar("test", 10, 20, toas, sigma, red, **more)


def test_white_noise_with_no_fit_has_the_closed_form():
    bare = pulsar(red=(), design=np.empty((len(EVEN), 0)))
    psd = 2 * bare.sigma**2 * bare.span / len(EVEN)
    assert_allclose(bare.noise(FREQS), 12 * np.pi**2 * FREQS**2 * psd, rtol=1e-12)


@pytest.mark.parametrize("toas", [EVEN, UNEVEN])
def test_agrees_with_hasasia_on_the_same_covariance(toas):
    errors = np.linspace(3e-7, 9e-7, len(toas))
    psd = sensitivity.red_noise_powerlaw(1e-14, FREQS, gamma=3)
    covariance = np.diag(errors**2) + sensitivity.corr_from_psd(FREQS, psd, toas)
    design = timing_model(toas)
    theirs = sensitivity.Pulsar(toas, errors, designmatrix=design, N=covariance)
    expected = sensitivity.Spectrum(theirs, freqs=FREQS).S_I
    assert_allclose(noise_from_covariance(toas, covariance, design, FREQS), expected, rtol=1e-8)


@pytest.mark.parametrize("toas", [EVEN, EVEN[:-1], UNEVEN], ids=["odd", "even", "uneven"])
@pytest.mark.parametrize(
    "own", [ab.PowerLaw(2e-13, 0.3), ab.PowerLaw(1e-14, 3), ab.PowerLaw(1e-14, 5)]
)
def test_agrees_with_hasasia_end_to_end(toas, own):
    red = pulsar(toas, red=[BACKGROUND, own])
    assert_allclose(red.noise(FREQS), crosscheck.hasasia_spectrum(red, FREQS).S_I, rtol=5e-3)


def test_the_short_cut_for_even_epochs_changes_nothing():
    shuffled = pulsar(np.random.default_rng(0).permutation(EVEN))
    assert_allclose(pulsar().noise(FREQS), shuffled.noise(FREQS), rtol=1e-7)
    assert_allclose(pulsar().noise(FREQS), pulsar(EVEN[::-1]).noise(FREQS), rtol=1e-7)


def test_a_value_does_not_depend_on_the_other_frequencies():
    alone = [pulsar().noise([freq])[0] for freq in FREQS[::8]]
    assert_allclose(alone, pulsar().noise(FREQS)[::8], rtol=1e-9)


def test_steep_loud_red_noise_leaves_the_white_floor_intact():
    long = pulsar(np.linspace(0, 40 * ab.YEAR, 1041), 1e-7, [ab.PowerLaw(5e-14, 6.5)])
    high = np.array([2.5e-7, 3.5e-7])
    psd = 2 * 1e-14 * ab.YEAR / 26 + long.red_noise[0].residual_psd(high)
    assert_allclose(long.noise(high), 12 * np.pi**2 * high**2 * psd, rtol=0.01)


def test_the_fit_makes_a_finite_spike_at_one_cycle_a_year():
    beside, on = pulsar().noise(np.array([0.8, 1]) / ab.YEAR)
    assert np.isfinite(on) and on > 1e10 * beside


def test_a_repeated_column_of_the_design_matrix_costs_nothing():
    design = timing_model(EVEN)
    doubled = pulsar(design=np.column_stack([design, 3 * design[:, 1], 0 * EVEN]))
    assert_allclose(doubled.noise(FREQS), pulsar().noise(FREQS), rtol=1e-7)


def test_the_power_law_is_hasasias():
    assert_allclose(BACKGROUND.strain_psd(FREQS), sensitivity.S_h(2.4e-15, -2 / 3, FREQS))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sigma": -1e-6}, "sigma must be positive"),
        ({"toas": EVEN[:8]}, "too few"),
        ({"toas": EVEN * np.nan}, "finite"),
        ({"dec": 95}, "dec must lie"),
        ({"design": np.ones((3, 2))}, "design needs a row"),
    ],
)
def test_a_bad_pulsar_is_named(change, message):
    with pytest.raises(ValueError, match=f"pulsar test.*{message}"):
        replace(pulsar(), **change)


@pytest.mark.parametrize("freqs", [[], [0, 1e-9], [2e-9, 1e-9], [np.nan], [1, 10]])
def test_bad_frequencies_are_refused(freqs):
    with pytest.raises(ValueError, match="freqs"):
        frequency_grid(freqs)


@pytest.mark.parametrize("arguments", [(-14.7, 13 / 3), (1e-15, -4), (np.nan, 4)])
def test_a_bad_power_law_is_refused(arguments):
    with pytest.raises(ValueError, match=r"amplitude|gamma"):
        ab.PowerLaw(*arguments)
