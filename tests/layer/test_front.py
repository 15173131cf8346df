from dplp.layer import Block, BoxType, LayerFront, LayerProblem, dispersion

TYPES = BoxType(1, 1, 3, quantity=3, weight=2), BoxType(1, 1, 2, minimum=1, weight=1)


def row(*types):
    return [Block(box, x, 0, 1, 1) for x, box in enumerate(types)]


def points(front):
    return [(layer.value, layer.dispersion) for layer in front.entries]


def test_a_shared_edge_joins_blocks_and_a_shared_corner_does_not():
    assert dispersion([Block(0, 0, 0, 2, 2), Block(0, 2, 1, 2, 2)]) == 0
    assert dispersion([Block(0, 0, 0, 2, 2), Block(0, 2, 2, 2, 2)]) == 1


def test_the_front_keeps_only_trade_offs():
    front = LayerFront(LayerProblem(5, 1, TYPES))
    assert front.offer(row(0, 1, 0, 1, 0))
    assert front.offer(row(0, 1))
    assert not front.offer(row(1, 1))
    assert points(front) == [(13, 3), (5, 0)]
    assert front.proven and not front.complete
    assert front.offer(row(0, 0, 0, 1, 1))
    assert points(front) == [(13, 0)]
    assert front.complete


def test_each_limit_refuses_a_layer():
    front = LayerFront(LayerProblem(5, 1, TYPES, max_weight=9, max_dispersion=0))
    assert not front.offer(row(0, 0, 0, 0, 1))
    assert not front.offer(row(0, 0))
    assert not front.offer(row(0, 1, 0))
    assert not LayerFront(LayerProblem(5, 1, TYPES, max_weight=4)).offer(row(0, 0, 1))
    assert front.offer(row(0, 0, 1))
