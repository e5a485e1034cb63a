import matplotlib.pyplot as plt
import numpy as np
import pytest

import anisobook as ab
from anisobook import plot


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")


@pytest.mark.parametrize(("ra", "dec", "side"), [(270, 40, -1), (60, -30, 1)])
def test_a_marker_lands_on_its_hotspot_with_ra_growing_leftwards(ra, dec, side):
    ax = plot.sky_map(ab.hotspot_sky(ab.Hotspot(ra, dec, 100), nside=64), "P")
    plot.mark(ax, ra, dec)
    mesh, marker = ax.collections
    brightest = np.unravel_index(mesh.get_array().argmax(), mesh.get_array().shape)
    assert np.allclose(mesh.get_coordinates()[brightest], marker.get_offsets()[0], atol=0.03)
    assert np.sign(marker.get_offsets()[0]).tolist() == [side, np.sign(dec)]
    (label,) = (text for text in ax.texts if text.get_text() == "60°")
    assert label.get_position()[0] == pytest.approx(np.radians(120))


def test_panels_share_a_scale_and_keep_their_own_pulsars(small):
    maps = {"a": np.arange(1, 13), "b": np.arange(5, 17)}
    left, right = plot.sky_maps(maps, "x", pulsars=[small, None], scale="log")
    assert (len(left.collections), len(right.collections)) == (2, 1)
    assert (right.collections[0].norm.vmin, left.collections[0].norm.vmax) == (1, 16)


def test_a_ranked_band_follows_one_mode_across_frequency():
    ax, curves = plot.spectrum_axes(), np.array([[1, 2, 3], [6, 4, 5]])
    plot.band(ax, [1e-9, 2e-9], curves, "ranked", rank_by=curves[0])
    plot.band(ax, [1e-9, 2e-9], curves, "median")
    assert [line.get_xydata().tolist() for line in ax.lines] == [[[1, 2], [2, 4]], [[1, 2], [2, 5]]]


def test_a_log_scale_of_negative_power_is_refused():
    with pytest.raises(ValueError, match="positive"):
        plot.sky_map(np.arange(12) - 3, scale="log")
