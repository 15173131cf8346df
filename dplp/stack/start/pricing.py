"""The ways to weigh boxes against each other when building layers. No one of them is always right."""

from dataclasses import replace

from ...searching.steps import Steps
from ..bounds.volume import PRICE_PARTS, Bounds, box_volume, load_volume
from ..model.allowance import Allowance, area_prices

#: The share of the space that real layers fill, in hundredths.
FILL = 90


def priced_allowances(whole: Allowance, bounds: Bounds) -> Steps[list[Allowance]]:
    """The order at true values first. Then by area if all might fit, and by weight if that limit binds."""
    scaled, allowances = whole.scaled, [whole]
    if len(scaled.stock) == 1:
        return allowances
    by_area = area_prices(scaled)
    wanted = bounds.wanted()
    fits = sum(box_volume(scaled, box) * count for box, count in wanted.items()) <= load_volume(scaled)
    by_value = any(whole.prices[box] * by_area[0] != by_area[box] * whole.prices[0] for box in scaled.stock)
    if (
        scaled.max_weight is None
        or sum(scaled.types[box].weight * n for box, n in scaled.stock.items()) <= scaled.max_weight
    ):
        return [whole, replace(whole, prices=by_area)] if fits and by_value else allowances
    _, picked = bounds.pick_by_weight()
    stock = {box: picked.get(box, 0) + scaled.types[box].minimum for box in scaled.stock}
    allowances.append(replace(whole, stock=stock, prices=by_area if fits else whole.prices))
    needed = sum(box_volume(scaled, box) * least for box, least in scaled.minimums.items())
    volume = max(0, load_volume(scaled) * FILL // 100 - needed)
    if price := (yield from bounds.weight_price(volume)):
        # At the full price the last box taken is worth nothing, so the price is shaded to keep it in use.
        prices = [
            max(
                1,
                worth
                * (box_type.value * PRICE_PARTS - price * box_type.weight * 9 // 10)
                // (box_type.value * PRICE_PARTS or 1),
            )
            for worth, box_type in zip(whole.prices, scaled.types, strict=True)
        ]
        stock = {
            box: most if prices[box] > 1 else scaled.types[box].minimum for box, most in scaled.stock.items()
        }
        allowances.append(replace(whole, stock=stock, prices=prices))
    return allowances
