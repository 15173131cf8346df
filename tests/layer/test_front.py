from dplp.layer import Block, BoxType, LayerFront, LayerProblem, dispersion

KINDS = BoxType(1, 1, 3, most=3, weight=2), BoxType(1, 1, 2, least=1, weight=1)


def row(*kinds):
    return [Block(kind, x, 0, 1, 1) for x, kind in enumerate(kinds)]


def front(keeper):
    return [(layer.value, layer.dispersion) for layer in keeper.front]


def test_a_shared_edge_joins_blocks_and_a_shared_corner_does_not():
    assert dispersion([Block(0, 0, 0, 2, 2), Block(0, 2, 1, 2, 2)]) == 0
    assert dispersion([Block(0, 0, 0, 2, 2), Block(0, 2, 2, 2, 2)]) == 1


def test_the_front_keeps_only_trade_offs():
    keeper = LayerFront(LayerProblem(5, 1, KINDS))
    assert keeper.offer(row(0, 1, 0, 1, 0))
    assert keeper.offer(row(0, 1))
    assert not keeper.offer(row(1, 1))
    assert front(keeper) == [(13, 3), (5, 0)]
    assert keeper.proven and not keeper.complete
    assert keeper.offer(row(0, 0, 0, 1, 1))
    assert front(keeper) == [(13, 0)]
    assert keeper.complete


def test_each_limit_refuses_a_layer():
    keeper = LayerFront(LayerProblem(5, 1, KINDS, max_weight=9, max_dispersion=0))
    assert not keeper.offer(row(0, 0, 0, 0, 1))
    assert not keeper.offer(row(0, 0))
    assert not keeper.offer(row(0, 1, 0))
    assert not LayerFront(LayerProblem(5, 1, KINDS, max_weight=4)).offer(row(0, 0, 1))
    assert keeper.offer(row(0, 0, 1))
