"""Small arrays, and the paper's equations written out literally to test against."""

import numpy as np

import anisobook as ab

BACKGROUND = ab.PowerLaw(2.4e-15, 13 / 3)
FREQS = np.geomspace(1e-9, 3e-8, 12)


def array_at(ra, dec, *, start=0.0, end=15 * ab.YEAR, level=1.0):
    """Pulsars with the background and white noise, and no timing-model fit."""
    ones = np.ones(len(ra))
    noise = BACKGROUND.strain_psd(FREQS) + np.outer(level * ones, 3e-5 * FREQS**2)
    names = [f"P{i}" for i in range(len(ra))]
    return ab.PulsarArray(names, ra, dec, start * ones, end * ones, FREQS, noise)


def random_array(n, seed=0, decades=2, staggered=True):
    rng = np.random.default_rng(seed)
    ra, dec = ab.ra_dec(rng.standard_normal((n, 3)))
    start = staggered * rng.uniform(0, 8 * ab.YEAR, n)
    return array_at(ra, dec, start=start, level=10 ** rng.uniform(0, decades, n))


def literal_response(array, sources):
    """Eqs. 6 and 9, with polarisation tensors on axes that the library does not use."""
    omega = -sources
    u = np.cross(omega, [0.3, -0.5, 0.8])
    u /= np.linalg.norm(u, axis=1, keepdims=True)
    v = np.cross(omega, u)
    uu, vv, uv = (np.einsum("ka,kb->kab", *pair) for pair in [(u, u), (v, v), (u, v)])
    tensors = np.array([uu - vv, uv + uv.transpose(0, 2, 1)])
    p = array.positions
    patterns = np.einsum("ia,ib,Akab->Aik", p, p, tensors) / (2 * (1 + p @ omega.T))
    first, second = np.triu_indices(len(array), 1)
    return 3 / 2 * np.sum(patterns[:, first] * patterns[:, second], axis=0)


def literal_fisher(array, nside, index):
    """Eq. 19, one pair at a time."""
    response = literal_response(array, ab.pixel_directions(nside))
    total = np.zeros((response.shape[1],) * 2)
    for row, i, j in zip(response, *np.triu_indices(len(array), 1), strict=True):
        shared = min(array.end[[i, j]]) - max(array.start[[i, j]])
        duty = max(shared, 0) / (max(array.end) - min(array.start))
        total += duty * np.outer(row, row) / (array.noise[i, index] * array.noise[j, index])
    return total


def assert_same_matrix(found, expected, tolerance=1e-11):
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance * np.abs(expected).max())
