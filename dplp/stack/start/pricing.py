"""The ways to weigh boxes against each other when building layers. No one of them is always right."""

from dataclasses import replace

from ...searching.steps import Steps
from .. import tuning
from ..bounds.volume import PRICE_PARTS, Bounds, load_volume
from ..model.allowance import Allowance, area_prices


def priced_allowances(whole: Allowance, bounds: Bounds) -> Steps[list[Allowance]]:
    """At true values first. Then by area if all might fit, and by weight if that limit binds."""
    scaled, types, by_area = whole.scaled, whole.scaled.types, area_prices(whole.scaled)
    fits = scaled.volume_of(bounds.wanted()) <= load_volume(scaled)
    if scaled.max_weight is None or scaled.weight_of(bounds.most_boxes) <= scaled.max_weight:
        differ = any(whole.prices[box] * by_area[0] != by_area[box] * whole.prices[0] for box in scaled.stock)
        return [whole, replace(whole, prices=by_area)] if fits and differ else [whole]
    _, picked = bounds.pick_by_weight()
    stock = {box: picked.get(scaled.box_of[box], 0) + types[box].minimum for box in scaled.stock}
    allowances = [whole, replace(whole, stock=stock, prices=by_area if fits else whole.prices)]
    volume = max(0, load_volume(scaled) * tuning.FULL_LAYER // 100 - scaled.volume_of(scaled.minimums))
    if price := (yield from bounds.weight_price(volume)):
        # At the full price the last box taken is worth nothing, so nine tenths of it are charged.
        nets = [box_type.value * PRICE_PARTS - price * box_type.weight * 9 // 10 for box_type in types]
        stock = {box: most if nets[box] > 0 else types[box].minimum for box, most in scaled.stock.items()}
        prices = [max(1, net * max(by_area) // PRICE_PARTS) for net in nets]
        allowances.append(replace(whole, stock=stock, prices=prices))
    return allowances
