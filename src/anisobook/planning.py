"""What one more pulsar would add, wherever it were found. This goes beyond the paper."""

from typing import NamedTuple

import numpy as np

from .array import PulsarArray
from .common import Floats
from .detection import Background, pair_information, signal_weights
from .noise import Pulsar
from .response import PAIR_FACTOR, antenna_patterns, hellings_downs, pair_response_blocks
from .sphere import angle_between, pixel_directions, unit_vectors


class Gains(NamedTuple):
    """Fractional rises in SNR, as maps ``(n_pix,)`` of where the new pulsar is put."""

    #: For the isotropic background.
    isotropic: Floats
    #: For a point source in the chosen direction.
    target: Floats
    #: For a point source in whichever pixel is then the worst served.
    worst: Floats


def next_pulsar_gains(
    array: PulsarArray,
    candidate: Pulsar,
    background: Background,
    *,
    target: tuple[float, float],
    nside: int = 8,
) -> Gains:
    """Put `candidate` at each pixel centre in turn. Its own position is ignored.

    `target` is (RA, Dec) in degrees. The candidate's epochs are on the array's clock: it gains
    nothing from years in which no other pulsar is timed.
    """
    places = pixel_directions(nside)
    sources = np.vstack([places, unit_vectors(*target)])
    old_pairs = pair_information(array, background)
    if not old_pairs.any():
        raise ValueError("the background is zero, so there is no SNR to improve")
    shared = np.minimum(array.end, candidate.toas.max()) - np.maximum(
        array.start, candidate.toas.min()
    )
    spectrum = signal_weights(array, background) / candidate.noise(array.freqs)
    new_pairs = np.maximum(shared, 0) / array.t_obs * (spectrum @ (1 / array.noise).T)

    separations = angle_between(places[:, None], array.positions)
    isotropic = hellings_downs(separations) ** 2 @ new_pairs
    isotropic /= hellings_downs(array.separations) ** 2 @ old_pairs

    before = sum(old_pairs[i] @ block**2 for i, block in pair_response_blocks(array, sources))
    # The new pairs' sum of R^2 is a quadratic form in the new pulsar's two antenna patterns.
    old, new = antenna_patterns(array.positions, sources), antenna_patterns(places, sources)
    form = PAIR_FACTOR**2 * np.einsum("i,aik,bik->abk", new_pairs, old, old)
    before = np.asarray(before)
    after = before + np.einsum("axk,bxk,abk->xk", new, new, form)
    return Gains(
        isotropic=np.sqrt(1 + isotropic) - 1,
        target=np.sqrt(after[:, -1] / before[-1]) - 1,
        worst=np.sqrt(after[:, :-1].min(axis=1) / before[:-1].min()) - 1,
    )
