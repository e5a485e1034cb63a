import numpy as np
import pytest
from numpy.testing import assert_allclose
from toy import FREQS, array_at

import anisobook as ab


def test_the_half_width_of_a_known_kernel():
    directions, scale = ab.pixel_directions(8), np.linspace(1, 5, 768)
    kernel = np.exp(6 * (directions @ directions.T - 1)) * np.outer(scale, scale)
    profile = ab.pixel_correlation(kernel)
    expected = np.degrees(np.arccos(1 - np.log(2) / 6))
    assert profile.half_width == pytest.approx(expected, rel=2e-3)
    assert profile.l_eff == pytest.approx(180 / expected, rel=2e-3)


def test_a_kernel_with_no_resolution_says_so():
    with pytest.raises(ValueError, match="resolves nothing"):
        _ = ab.pixel_correlation(np.ones((48, 48))).half_width


def test_blocks_of_a_known_matrix():
    matrix = np.diag([4.0, 1, 2, 2])
    matrix[0, 1:] = matrix[1:, 0] = [0, 1, 1]
    assert_allclose(ab.multipole_information(matrix), [4, 5])
    assert_allclose(ab.block_coupling(matrix), [[1, 6**-0.5], [6**-0.5, 1]])


def test_an_even_array_hardly_couples_multipoles():
    even = array_at(*ab.ra_dec(ab.pixel_directions(2)))
    coupling = ab.block_coupling(ab.Fisher(even, ab.HarmonicBasis(2)).matrix(FREQS[0]))
    assert_allclose(coupling, np.eye(3), atol=0.03)
