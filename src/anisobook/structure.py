"""What a Fisher matrix says about an array's angular resolution (Fig. 7)."""

from dataclasses import dataclass

import numpy as np

from .common import Floats
from .harmonics import sum_over_m
from .sphere import nside_of, pixel_directions


@dataclass(frozen=True, eq=False)
class PixelCorrelation:
    """The `mean` of M_kk' / sqrt(M_kk M_k'k') against the `angle` between pixels, in degrees."""

    angle: Floats
    mean: Floats

    @property
    def half_width(self) -> float:
        """theta_1/2: the angle in degrees at which the correlation first falls to one half."""
        below = np.flatnonzero(self.mean < 0.5)
        if not below.size:
            raise ValueError("the pixel correlation never falls to 1/2: the array resolves nothing")
        bracket = [below[0], below[0] - 1]
        return float(np.interp(0.5, self.mean[bracket], self.angle[bracket]))

    @property
    def l_eff(self) -> float:
        """The effective multipole, 180 degrees over theta_1/2."""
        return 180 / self.half_width


def pixel_correlation(matrix: Floats, bin_width: float = 2.0) -> PixelCorrelation:
    """Average a pixel-basis Fisher matrix, normalised, in bins of `bin_width` degrees."""
    _check_square(matrix)
    if not 0 < bin_width <= 180:
        raise ValueError(f"bin_width must be above 0 and at most 180 degrees, not {bin_width}")
    directions = pixel_directions(nside_of(len(matrix)))
    scale = _inverse_root(matrix.diagonal())
    sums = np.zeros((3, int(180 / bin_width) + 1))
    for k, direction in enumerate(directions):
        angle = np.degrees(np.arccos(np.clip(directions[k + 1 :] @ direction, -1, 1)))
        correlation = matrix[k, k + 1 :] * scale[k] * scale[k + 1 :]
        bins = (angle / bin_width).astype(int)
        for total, values in zip(sums, [None, angle, correlation], strict=True):
            total += np.bincount(bins, values, len(total))
    count, angle, correlation = sums[:, sums[0] > 0]
    return PixelCorrelation(np.append(0, angle / count), np.append(1, correlation / count))


def multipole_information(matrix: Floats) -> Floats:
    """M_l: the diagonal of a harmonic-basis Fisher matrix, summed over m, ``(lmax + 1,)``."""
    _check_square(matrix)
    return sum_over_m(matrix.diagonal())


def block_coupling(matrix: Floats) -> Floats:
    """The Frobenius norm of each (l, l') block of a harmonic Fisher matrix, 1 on the diagonal."""
    _check_square(matrix)
    norms = np.sqrt(sum_over_m(sum_over_m(matrix**2).T))
    scale = _inverse_root(norms.diagonal())
    return np.asarray(norms * np.outer(scale, scale))


def _inverse_root(values: Floats) -> Floats:
    return np.divide(1, np.sqrt(values), where=values > 0, out=np.zeros(len(values)))


def _check_square(matrix: Floats) -> None:
    if np.ndim(matrix) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError("expected a square Fisher matrix, such as fisher.matrix(freq)")
