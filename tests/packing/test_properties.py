"""Orders that mix all fields, units and sizes of deck. `pack` and `repack` here run the validator too."""

from collections import Counter
from random import Random

import pytest

import dplp
from tests.packing.orders import in_building_order, loaded, pack, repack, with_every_field


@pytest.mark.parametrize("seed", range(36))
def test_every_box_is_loaded_or_left_over(seed):
    problem = with_every_field(seed)
    shipment = pack(problem, even=seed % 3 == 0)
    assert loaded(shipment) + Counter(shipment.left_over) == {box.name: box.quantity for box in problem.boxes}
    assert all(any(note.startswith(name) for note in shipment.notes) for name in shipment.left_over)
    assert shipment.least_pallets <= shipment.pallets
    assert len({load.placements for load in shipment.loads}) == len(shipment.loads)


@pytest.mark.parametrize("seed", range(100, 112))
def test_a_limit_on_pallets_holds_with_minimums_and_endless_stock(seed):
    rng, problem = Random(seed), with_every_field(seed)
    boxes = [box.replace(quantity=rng.choice([box.quantity, None])) for box in problem.boxes]
    boxes[-1] = boxes[-1].replace(minimum=1)
    most = rng.randint(1, 3)
    shipment = pack(problem.replace(boxes=boxes), max_pallets=most)
    assert shipment.least_pallets <= shipment.pallets <= most
    assert loaded(shipment)["Small"] >= 1


@pytest.mark.parametrize("seed", range(200, 224))
def test_placed_boxes_stay_while_others_go_missing(seed):
    rng, shipment, placed = Random(seed), pack(with_every_field(seed), 100), 0
    for _ in range(2):
        boxes = in_building_order(shipment)
        if len(boxes) - placed < 2:
            break
        placed = rng.randrange(max(1, placed), len(boxes))
        name = boxes[placed].box
        missing = Counter({name: rng.choice([1, sum(box.box == name for box in boxes[placed:])])})
        changed = repack(shipment, placed, missing, 150)
        assert in_building_order(changed)[:placed] == boxes[:placed]
        assert loaded(changed) + missing == loaded(shipment)
        assert Counter(changed.missing) == Counter(shipment.missing) + missing
        shipment = dplp.Shipment.from_dict(changed.to_dict())
    assert shipment.missing
