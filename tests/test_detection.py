from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from toy import BACKGROUND, FREQS, array_at, literal_fisher

import anisobook as ab
from anisobook import crosscheck
from anisobook.readers import nanograv_15yr_pulsars
from anisobook.standin import spta_pulsars


@pytest.mark.parametrize("make", [spta_pulsars, nanograv_15yr_pulsars])
def test_the_isotropic_limit_is_hasasias(make):
    pulsars = make()
    spectra = crosscheck.hasasia_spectra(pulsars)
    their_snr, their_s_eff = crosscheck.hasasia_isotropic(spectra, BACKGROUND)
    ours, borrowed = ab.PulsarArray.from_pulsars(pulsars), ab.PulsarArray.from_hasasia(spectra)
    assert_allclose(ours.noise, borrowed.noise, rtol=5e-3)
    assert_allclose(ab.s_eff_isotropic(borrowed), their_s_eff, rtol=1e-10)
    for nside, tolerance in [(16, 1e-3), (64, 1e-4)]:
        sky = ab.isotropic_sky(nside)
        for array in [ours, borrowed]:
            assert ab.snr_full(array, sky, BACKGROUND) == pytest.approx(their_snr, rel=tolerance)
        assert_allclose(ab.s_eff_sky(borrowed, sky), their_s_eff, rtol=tolerance)
    assert getattr(np, "trapz", None) is not np.trapezoid


@pytest.mark.parametrize("f_iso", [0.2, np.linspace(1, 0, len(FREQS))], ids=["fixed", "evolving"])
def test_the_snrs_are_eqs_25_to_27(small, f_iso):
    sky = ab.hotspot_sky(ab.Hotspot(100, 30, 3), f_iso, nside=2)
    power = np.broadcast_to(sky, (len(FREQS), 48)) / 48
    kernel = np.array([literal_fisher(small, 2, k) for k in range(len(FREQS))])
    terms = np.einsum("f,fk,fkl,fl->fkl", BACKGROUND.strain_psd(FREQS) ** 2, power, kernel, power)
    squared = 2 * small.t_obs * np.trapezoid(terms, FREQS, axis=0)
    assert ab.snr_full(small, sky, BACKGROUND) == pytest.approx(np.sqrt(squared.sum()), rel=1e-10)
    assert_allclose(ab.snr_map(small, sky, BACKGROUND), np.sqrt(squared.diagonal()), rtol=1e-10)
    assert ab.snr_radiometer(small, sky, BACKGROUND) == pytest.approx(np.sqrt(squared.trace()))


def test_two_pulsars_have_the_closed_form():
    pair = array_at([0, 180], [0, 0])
    assert_allclose(ab.s_eff_sky(pair, ab.isotropic_sky(32)), 4 * pair.noise[0], rtol=1e-3)


def test_a_pulsar_that_meets_no_other_adds_nothing():
    years = ab.YEAR * np.array([[0, 0, 20], [15, 15, 30]])
    three = array_at([0, 50, 100], [0, 0, 0], start=years[0], end=years[1])
    sky = ab.isotropic_sky(4)
    for snr in [ab.snr_full, ab.snr_radiometer]:
        expected = snr(array_at([0, 50], [0, 0]), sky, BACKGROUND)
        assert snr(three, sky, BACKGROUND) == pytest.approx(expected)


def test_an_array_of_s_h_serves_as_the_signal(small):
    sky, s_h = ab.isotropic_sky(4), BACKGROUND.strain_psd(FREQS)
    assert ab.snr_full(small, sky, s_h) == ab.snr_full(small, sky, BACKGROUND)
    for bad in [s_h[1:], -s_h, 2.4e-15]:
        with pytest.raises(ValueError, match="background"):
            ab.snr_full(small, sky, bad)


def test_an_snr_needs_a_band(small):
    one = replace(small, freqs=FREQS[:1], noise=small.noise[:, :1])
    with pytest.raises(ValueError, match="at least two"):
        ab.snr_full(one, ab.isotropic_sky(2), BACKGROUND)


def test_characteristic_strain_follows_the_first_axis():
    assert_allclose(ab.characteristic_strain([1, 4], [[1, 9], [4, 25]]), [[1, 3], [4, 10]])
    with pytest.raises(ValueError, match="a row for each"):
        ab.characteristic_strain([1, 4], np.ones((3, 2)))
