"""The ways to weigh boxes against each other when building layers. No one of them is always right."""

from dataclasses import replace

from ...searching.steps import Steps
from ..bounds.volume import PRICE_PARTS, Bounds, box_volume, load_volume
from ..model.allowance import Allowance, area_prices

#: The share of the space that real layers fill, in hundredths.
FILL = 90


def orders_for(whole: Allowance, bounds: Bounds) -> Steps[list[Allowance]]:
    """The order at true values first. Then by area if all might fit, and by weight if that limit binds."""
    grid, orders = whole.grid, [whole]
    if len(grid.stock) == 1:
        return orders
    by_area = area_prices(grid)
    wanted = bounds.wanted()
    fits = sum(box_volume(grid, kind) * count for kind, count in wanted.items()) <= load_volume(grid)
    by_value = any(whole.prices[it] * by_area[0] != by_area[it] * whole.prices[0] for it in grid.stock)
    if (
        grid.max_weight is None
        or sum(grid.kinds[it].weight * n for it, n in grid.stock.items()) <= grid.max_weight
    ):
        return [whole, replace(whole, prices=by_area)] if fits and by_value else orders
    _, picked = bounds.pick_by_weight()
    stock = {kind: picked.get(kind, 0) + grid.kinds[kind].least for kind in grid.stock}
    orders.append(replace(whole, stock=stock, prices=by_area if fits else whole.prices))
    needed = sum(box_volume(grid, kind) * least for kind, least in grid.minimums.items())
    volume = max(0, load_volume(grid) * FILL // 100 - needed)
    if price := (yield from bounds.weight_price(volume)):
        # At the full price the last box taken is worth nothing, so the price is shaded to keep it in use.
        prices = [
            max(
                1,
                worth
                * (kind.value * PRICE_PARTS - price * kind.weight * 9 // 10)
                // (kind.value * PRICE_PARTS or 1),
            )
            for worth, kind in zip(whole.prices, grid.kinds, strict=True)
        ]
        stock = {
            kind: most if prices[kind] > 1 else grid.kinds[kind].least for kind, most in grid.stock.items()
        }
        orders.append(replace(whole, stock=stock, prices=prices))
    return orders
