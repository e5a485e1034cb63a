"""The baselines: the paper's equations, evaluated as they are written."""

import numpy as np

import anisobook as ab
from anisobook.common import Floats
from anisobook.sphere import tangent_vectors


def dense_response(array: ab.PulsarArray, nside: int) -> Floats:
    """Eqs. 6 and 9 for every pair and pixel."""
    sources, p = ab.pixel_directions(nside), array.positions
    u, v = (p @ axis.T for axis in tangent_vectors(sources))
    denominator = 2 * (1 - p @ sources.T)
    plus, cross = (u**2 - v**2) / denominator, 2 * u * v / denominator
    first, second = array.pairs
    return 3 / 2 * (plus[first] * plus[second] + cross[first] * cross[second])


def pair_weights(array: ab.PulsarArray) -> Floats:
    """The weights of Eq. 19, ``(n_pair, n_freq)``."""
    first, second = array.pairs
    return (array.overlap / array.t_obs)[:, None] / (array.noise[first] * array.noise[second])


def matrix(response: Floats, weights: Floats) -> Floats:
    return response.T @ (weights[:, None] * response)


def radiometer(response: Floats, weights: Floats) -> Floats:
    return np.einsum("pk,pf->fk", response**2, weights, optimize=False) ** -0.5


def full(response: Floats, weights: Floats, rcond: float) -> Floats:
    u, values, vt = np.linalg.svd(matrix(response, weights), hermitian=True)
    kept = values > rcond * values[0]
    return np.sqrt(np.diag(vt[kept].T / values[kept] @ u[:, kept].T))
