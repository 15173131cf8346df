"""Load limits, standing, balance and interlock."""

from random import Random

import pytest

import dplp
from dplp import Box, Pallet
from tests.bench.interlock import bridging_share
from tests.solving.helpers import layers_of, solve

TALL = Pallet(1200, 800, max_height=2000)
CRATE = Box("Crate", 400, 400, 1, height=200, weight=10, max_load=30)


@pytest.mark.parametrize("method", ["best", "hatefi"])
def test_a_load_limit_ends_the_stack_with_a_note_and_a_proof(method):
    result = solve(TALL, CRATE, method=method)
    assert (result.best.counts, result.optimal) == ({"Crate": 24}, True)
    assert "The stack ends at 4 layers: more would pass the load limit of Crate." in result.notes


def test_a_load_limit_decides_what_goes_low():
    weak = CRATE.replace(name="Weak", weight=12, max_load=12, quantity=12)
    result = solve(TALL, weak, CRATE.replace(weight=5, max_load=100, quantity=18))
    assert [set(layer) for layer in layers_of(result.best)] == [{"Crate"}] * 3 + [{"Weak"}] * 2
    assert any(note.startswith("Weak is kept off the bottom layer") for note in result.notes)


def test_layers_stay_in_columns_where_interlock_would_pass_a_load_limit():
    result = solve(TALL, Box("a", 370, 240, 1, height=200, weight=10, max_load=30))
    assert result.best.layers == (0, 0, 0, 0)
    assert result.notes[-1].endswith("bridges their joints within the load limits.")


@pytest.mark.parametrize("seed", range(6))
def test_loads_stand_even_where_support_asks_for_nothing(seed):
    """`solve` checks each result. Without its own test of standing, the search builds loads that tip."""
    draw = Random(seed).randint
    boxes = [
        Box(f"B{n}", draw(250, 600), draw(200, 400), height=draw(150, 250), quantity=4) for n in range(7)
    ]
    assert len(solve(TALL.replace(min_support=0), *boxes, steps=1_200).best.layers) > 3


def test_a_staircase_with_enough_support_fails_the_check():
    problem = dplp.Problem(TALL, [Box("a", 400, 400, 1, height=200)])
    document = dplp.solve(problem).to_dict() | {"optimal": False, "stopped": "finished"}
    steps = [{"box": "a", "x": 110 * n, "y": 0, "dx": 400, "dy": 400, "rotated": False} for n in range(6)]
    patterns = [{"dispersion": 0, "coverage": 1 / 6, "placements": [step]} for step in steps]
    layout = {"value": 6, "dispersion": 0, "counts": {"a": 6}, "layers": list(range(6)), "patterns": patterns}
    with pytest.raises(dplp.CheckFailed, match="tips"):
        dplp.check(dplp.Result.from_dict(document | {"layouts": [layout]}))


@pytest.mark.parametrize("interlock", [True, False])
def test_heavy_and_light_boxes_of_one_size_make_a_level_load(interlock):
    boxes = (Box(name, 400, 300, height=250, weight=kg, quantity=8) for name, kg in (("a", 21.5), ("b", 5)))
    best = solve(Pallet(1200, 800, max_height=1000, interlock=interlock), *boxes).best
    assert best.centre_of_gravity[:2] == (600, 400)
    assert set(layers_of(best)[0]) == {"a"}


def test_the_wider_layer_is_the_base():
    wide, narrow = (
        Box("Wide", 400, 400, height=200, quantity=6),
        Box("Narrow", 350, 350, height=100, quantity=6),
    )
    best = solve(TALL.replace(min_support=0.5), narrow.replace(weight=9), wide.replace(weight=1)).best
    assert set(layers_of(best)[0]) == {"Wide"}


def test_alternate_layers_tie_most_boxes_and_not_only_one_row():
    best = solve(
        Pallet(48, 40, height=5.5, max_height=60), Box("a", 15.75, 11.5, height=9.25), unit="in"
    ).best
    assert best.counts == {"a": 50}
    assert bridging_share(best) >= 0.8


def test_blocks_slide_so_that_a_mirror_image_has_its_support():
    assert (
        bridging_share(solve(Pallet(1200, 1000, max_height=900), Box("a", 448, 253, height=200)).best) > 0.7
    )
