import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.stats import vonmises_fisher
from toy import BACKGROUND, FREQS

import anisobook as ab


def test_lobes_are_normalised_before_they_are_weighted():
    spots = [ab.Hotspot(90, 10, 20, weight=1), ab.Hotspot(270, -40, 10, weight=0.5)]
    directions = ab.pixel_directions(32)
    lobes = [vonmises_fisher(ab.unit_vectors(s.ra, s.dec), s.kappa).pdf(directions) for s in spots]
    expected = 0.05 + 0.95 * 4 * np.pi * (2 / 3 * lobes[0] + 1 / 3 * lobes[1])
    assert_allclose(ab.hotspot_sky(spots, 0.05, 32), expected, rtol=1e-4)


def test_kappa_of_zero_is_isotropic():
    assert_allclose(ab.hotspot_sky(ab.Hotspot(0, 0, 0)), ab.isotropic_sky())


@pytest.mark.parametrize("kappa", [1e4, 1e12])
def test_a_hotspot_narrower_than_a_pixel_warns_and_keeps_its_power(kappa):
    with pytest.warns(UserWarning, match="narrower than a pixel"):
        sky = ab.hotspot_sky(ab.Hotspot(33, 21, kappa))
    assert sky.mean() == pytest.approx(1)
    assert sky.argmax() == ab.pixel_at(16, 33, 21)


def test_every_field_may_vary_with_frequency():
    ra, dec, kappa, weight, floor = np.array([[0, 90], [10, -30], [1, 5], [0, 2], [0.9, 0.2]])
    fixed = ab.Hotspot(200, 0, 3)
    skies = ab.hotspot_sky([ab.Hotspot(ra, dec, kappa, weight), fixed], floor, 4)
    for k, sky in enumerate(skies):
        spots = [ab.Hotspot(ra[k], dec[k], kappa[k], weight[k]), fixed]
        assert_allclose(sky, ab.hotspot_sky(spots, floor[k], 4))


def test_both_normalisations_give_the_same_snr(small):
    spot = ab.Hotspot(10, 20, 5)
    summed = ab.hotspot_sky(spot, 0.2, 8, normalisation="sum")
    assert summed.sum() == pytest.approx(1)
    for snr in [ab.snr_full, ab.snr_radiometer]:
        expected = snr(small, ab.hotspot_sky(spot, 0.2, 8), BACKGROUND)
        assert snr(small, summed, BACKGROUND, normalisation="sum") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("sky", "message"),
    [
        (np.ones(100), "12 nside"),
        (np.full(48, np.nan), "NaN"),
        (np.full(48, 1 / 48), "sums to 1"),
        (np.full(48, 2), "mean of 1"),
        (np.ones((len(FREQS) + 1, 48)), "a row for each"),
        (np.ones((0, 48)), "shape"),
        (1.0, "shape"),
    ],
)
def test_a_bad_sky_is_refused(small, sky, message):
    with pytest.raises(ValueError, match=message):
        ab.snr_full(small, sky, BACKGROUND)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: ab.Hotspot(0, 95, 1), "dec"),
        (lambda: ab.Hotspot(0, 0, -1), "kappa"),
        (lambda: ab.hotspot_sky([], 0.5), "at least one hotspot"),
        (lambda: ab.hotspot_sky(ab.Hotspot(0, 0, 1), 1.5), "f_iso"),
        (lambda: ab.hotspot_sky(ab.Hotspot(np.zeros(2), 0, 1), np.zeros(3)), "one length"),
        (lambda: ab.isotropic_sky(12), "power of two"),
    ],
)
def test_bad_settings_are_refused(make, message):
    with pytest.raises(ValueError, match=message):
        make()


@pytest.mark.parametrize(("n", "nside"), [(2, 1), (67, 8), (78, 8), (79, 16), (115, 16), (158, 32)])
def test_the_counting_nside(n, nside):
    assert ab.counting_nside(n) == nside
