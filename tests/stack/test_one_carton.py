from dplp import Box, Pallet
from dplp.searching.steps import finish
from dplp.stack.one_carton import stack_carton

PALLET = Pallet(1200, 1000, height=144, max_height=1200)
CARTON = Box("a", 400, 300, height=250)


def test_a_full_pallet_alternates_two_full_layers():
    layers = finish(stack_carton(PALLET, CARTON))
    assert [(layer.height, len(layer.boxes)) for layer in layers] == [(250, 10)] * 4
    assert layers[0] == layers[2] != layers[1] == layers[3]


def test_a_quantity_ends_in_a_partial_layer():
    layers = finish(stack_carton(PALLET, CARTON.replace(quantity=23)))
    assert [len(layer.boxes) for layer in layers] == [10, 10, 3]


def test_a_box_that_does_not_fit_gives_no_layers():
    assert finish(stack_carton(PALLET, CARTON.replace(height=1100))) == []


def test_layers_lie_on_whichever_sides_give_most():
    carton = Box("a", 15.75, 11.5, height=9.25, upright=False)
    layers = finish(stack_carton(Pallet(48, 40, height=5.5, max_height=60), carton))
    assert sum(len(layer.boxes) for layer in layers) == 58


def test_a_load_limit_ends_the_stack():
    assert len(finish(stack_carton(PALLET, CARTON.replace(weight=10, max_load=10)))) == 2
