"""What a shipment says beyond its loads: where every ordered box is, and its totals."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from ..decimals import EXACT, describe
from ..problem import Problem
from ..searching.steps import Steps
from ..shipment import Load, Shipment
from .failures import CheckFailed
from .load import check_fill, fill_of
from .rules import check_left_over, check_seconds, checked_left_over


def shipment_fill(problem: Problem, loads: Sequence[Load]) -> float:
    counts: Counter[str] = Counter()
    for load in loads:
        _add(counts, load)
    return fill_of(problem, counts, _height_above_decks(problem, loads))


def check_shipment_claims(shipment: Shipment) -> Steps[None]:
    """Takes each load's own figures as true: `check_load` judges those."""
    problem, loads = shipment.problem, shipment.loads
    if not loads:
        raise CheckFailed("The shipment has no load.")
    counts: Counter[str] = Counter()
    for number, load in enumerate(loads, 1):
        if load.copies < 1:
            raise CheckFailed(f"Load {number} has no copies.")
        _add(counts, load)
        if number % 100 == 0:
            yield
    try:
        check_left_over(shipment.left_over, checked_left_over(problem, counts))
        check_fill(shipment.fill, fill_of(problem, counts, _height_above_decks(problem, loads)))
    except CheckFailed as fault:
        raise CheckFailed(f"In the shipment, {fault}") from None
    for name, count in shipment.missing.items():
        if count > shipment.left_over.get(name, 0):
            raise CheckFailed(f"{count} of {describe(name)} are missing, but fewer are left over.")
    check_seconds(shipment.seconds)
    _check_pallets(shipment)


def _check_pallets(shipment: Shipment) -> None:
    pallets, least = sum(load.copies for load in shipment.loads), shipment.least_pallets
    if shipment.pallets != pallets:
        raise CheckFailed(f"pallets is {pallets}, not {shipment.pallets}.")
    if least > pallets:
        raise CheckFailed(f"least_pallets is {least}, but this shipment has {pallets}.")
    if shipment.stopped == "optimal" and least < pallets:
        raise CheckFailed(f"stopped is 'optimal', but {pallets} pallets are more than least_pallets.")


def _add(counts: Counter[str], load: Load) -> None:
    for name, count in load.counts.items():
        counts[name] += count * load.copies


def _height_above_decks(problem: Problem, loads: Sequence[Load]) -> Decimal:
    total = Decimal(0)
    for load in loads:
        total = EXACT.fma(EXACT.subtract(load.height, problem.pallet.height), load.copies, total)
    return total
