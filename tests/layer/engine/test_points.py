import numpy as np

from dplp.layer.engine.points import Side


def test_raster_points_are_what_fits_beside_each_sum_of_sizes():
    side = Side(12, [4, 5])
    assert side.normal.tolist() == [0, 4, 5, 8, 9, 10, 12]
    assert side.axis(100).lengths == [0, 4, 5, 8, 12]


def test_a_side_ends_where_boxes_can_no_longer_reach():
    assert Side(1219, [400, 300]).length == 1200


def test_odd_sizes_are_thinned_and_keep_the_points_that_are_needed():
    side = Side(1_200_000, [80_001 + 7_919 * step + step**3 for step in range(40)])
    axis = side.axis(100, needed=[333_337])
    assert side.raster is None
    assert 50 <= len(axis) <= 110
    assert {0, 333_337, 1_200_000 - 333_337, 1_200_000} <= set(axis.lengths)
    assert (np.diff(axis.points) > 0).all()
