"""Each benchmark as a pair of calculations that must agree: ours, and the baseline."""

from collections.abc import Callable
from dataclasses import replace
from time import perf_counter
from typing import NamedTuple

import literal
import numpy as np

import anisobook as ab
from anisobook import crosscheck
from anisobook.common import Floats
from anisobook.noise import frequency_grid, timing_model
from anisobook.standin import spta_pulsars
from anisobook.toas import RedProcess, TimedPulsar

BACKGROUND = ab.PowerLaw(2.4e-15)
FORTY = slice(5, None, 10)
#: The baseline's inverse is timed at these few of the forty frequencies, and scaled.
SAMPLED = [3, 12, 22, 29, 38]


class Timed(NamedTuple):
    seconds: float
    values: Floats


def timed(job: Callable[[], Floats], repeats: int = 1) -> Timed:
    """The median time of `job`, and its result."""
    times = []
    for _ in range(repeats):
        start = perf_counter()
        values = job()
        times.append(perf_counter() - start)
    return Timed(float(np.median(times)), np.asarray(values))


def standin() -> ab.PulsarArray:
    ab.pixel_directions(1)  # Imports healpy, which is no part of any job.
    return ab.spta(16)


def sky(nside: int = 16) -> Floats:
    return ab.hotspot_sky(ab.Hotspot(180, 0, 10), 0.1, nside)


def snr_ours() -> Timed:
    array = standin()
    # A fresh copy each time, so that nothing cached on the array is reused.
    return timed(lambda: ab.snr_full(replace(array), sky(), BACKGROUND), repeats=15)


def snr_baseline() -> Timed:
    array, power = standin(), sky() / 3072
    setup, weights = timed(lambda: literal.dense_response(array, 16)), literal.pair_weights(array)
    some = timed(lambda: [power @ literal.matrix(setup.values, w) @ power for w in weights.T[::80]])
    # The other frequencies take the same products in a cheaper order, checked on those timed.
    information = (setup.values @ power) ** 2 @ weights
    np.testing.assert_allclose(information[::80], some.values, rtol=1e-11)
    integrand = BACKGROUND.strain_psd(array.freqs) ** 2 * information
    snr = np.sqrt(2 * array.t_obs * np.trapezoid(integrand, array.freqs))
    return Timed(setup.seconds + 80 * some.seconds, snr)


def radiometer_ours() -> Timed:
    array = standin()
    return timed(lambda: ab.Fisher(replace(array), ab.PixelBasis(16)).s_eff_radiometer(), repeats=7)


def radiometer_baseline() -> Timed:
    array = standin()
    return timed(
        lambda: literal.radiometer(literal.dense_response(array, 16), literal.pair_weights(array)),
        3,
    )


def full_ours() -> Timed:
    array = standin()
    return timed(
        lambda: ab.Fisher(array, ab.PixelBasis(16)).s_eff_full(array.freqs[FORTY])[SAMPLED]
    )


def full_baseline() -> Timed:
    array = standin()
    setup, weights = timed(lambda: literal.dense_response(array, 16)), literal.pair_weights(array)
    some = timed(lambda: [literal.full(setup.values, w, 1e-10) for w in weights.T[FORTY][SAMPLED]])
    return Timed(setup.seconds + 40 / len(SAMPLED) * some.seconds, some.values)


def noise_ours() -> Timed:
    return timed(lambda: ab.spta(40).noise, repeats=3)


def noise_baseline() -> Timed:
    """Timed with red noise on the 400 frequencies, but compared on grids that have converged."""
    pulsars, freqs = spta_pulsars(40), frequency_grid()
    quick = timed(lambda: [crosscheck.hasasia_spectrum(p, red_freqs=freqs).S_I for p in pulsars])

    def converged(pulsar: ab.Pulsar) -> Floats:
        # Low frequencies need the finer grid. With it, the steepest red noise rounds away the
        # white noise in hasasia's dense covariance, so the high ones take the coarser.
        bands = [(freqs[freqs < 3e-9], 8), (freqs[freqs >= 3e-9], 2)]
        spectra = (
            crosscheck.hasasia_spectrum(
                pulsar, band, red_freqs=crosscheck.fine_grid(pulsar, points)
            )
            for band, points in bands
        )
        return np.concatenate([spectrum.S_I for spectrum in spectra])

    return Timed(quick.seconds, np.array([converged(pulsar) for pulsar in pulsars]))


def large(n_pulsar: int, nside: int, ragged: bool) -> Timed:
    """The total SNR and the radiometer S_eff, with the stand-in's noise at random positions."""
    base, rng = standin(), np.random.default_rng(0)
    like = np.arange(n_pulsar) % len(base)
    ra, dec = ab.ra_dec(rng.standard_normal((n_pulsar, 3)))
    end = base.end[like] - ragged * rng.uniform(0, ab.YEAR, n_pulsar)
    fields = ra, dec, base.start[like], end, base.freqs, base.noise[like]

    def job() -> Floats:
        array = ab.PulsarArray([str(i) for i in range(n_pulsar)], *fields)
        radiometer = ab.Fisher(array, ab.PixelBasis(nside)).s_eff_radiometer()
        return np.array([ab.snr_full(array, sky(nside), BACKGROUND), radiometer.min()])

    return timed(job, repeats=5 if n_pulsar * nside < 2000 else 1)


def real_toas(n_toa: int, n_epoch: int, n_fit: int) -> Timed:
    """One pulsar's noise over 20 years, with ECORR, red noise, DM noise and a wide fit."""
    rng = np.random.default_rng(0)
    toas = np.repeat(np.sort(rng.uniform(0, 20 * ab.YEAR, n_epoch)), n_toa // n_epoch)
    radio, ones = rng.uniform(700, 2000, n_toa), np.ones(n_toa)
    design = np.zeros((n_toa, n_fit))
    design[:, :8] = timing_model(toas)
    # The other columns are dispersion offsets, each for its own stretch of the data.
    design[np.arange(n_toa), 8 + np.arange(n_toa) * (n_fit - 8) // n_toa] = radio**-2
    red = [RedProcess(BACKGROUND), RedProcess(ab.PowerLaw(1e-13, 2), dispersive=True)]
    backends = np.zeros(n_toa, int)
    pulsar = TimedPulsar(
        "large", 0, 0, toas, 1e-6 * ones, design, 1e-7 * ones, backends, radio, red
    )
    return timed(pulsar.noise)
