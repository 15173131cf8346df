"""When all that was asked for fits in one layer: that layer, grouped and compact, without a search."""

from math import isqrt
from random import Random

from ...searching.steps import Steps
from ..build.fill import fill
from ..model.allowance import Allowance, area_prices
from ..model.load import Load, LoadFront
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import Rect, ScaledProblem

#: The windows tried, as their area in hundredths of the boxes' own.
SLACKS = 100, 105, 111, 118, 126, 135, 150, 170, 200, 250, 330, 500
#: Each fill places a block or two of every type, so more types than this get few fills.
MANY_TYPES = 20


def pack_together(scaled: ScaledProblem, front: LoadFront, wanted: dict[int, int]) -> Steps[bool]:
    """Offers these boxes as one layer with dispersion 0 on the bare deck, if it finds one."""
    scaled = scaled.within(0, 0)
    area = sum(scaled.areas[box] * count for box, count in wanted.items())
    if not 0 < area <= scaled.room:
        return False
    allowance = Allowance(scaled, wanted, area_prices(scaled), max_dispersion=0)
    rng = Random(0)
    many = len(wanted) > MANY_TYPES
    for size in (*(area * slack // 100 for slack in (SLACKS[4::4] if many else SLACKS)), scaled.room):
        whole_deck = size >= scaled.room
        windows = [scaled.reach] if whole_deck else _windows(scaled, size)
        tries = 1 if many or len(wanted) == 1 else 12 if whole_deck else 3
        found = False
        for window in windows[:1] if many else windows:
            for done in range(tries):
                luck = rng if done else None
                pattern = PlacedPattern(
                    scaled,
                    (yield from fill(allowance, scaled.deck, window, (), luck, whole_types=done % 3 < 2)),
                )
                if pattern.area == area:
                    front.offer(Load(scaled, [pattern.moved(*pattern.to_centre())]))
                    found = True
                    break
        if found or whole_deck:
            break
    return found


def _windows(scaled: ScaledProblem, area: int) -> list[Rect]:
    """Rectangles of about this area in a corner of the deck: near square, and of the deck's own shape."""
    left, bottom, _, _ = reach = scaled.reach
    windows = []
    for length in (isqrt(area), isqrt(area * reach.length // reach.width), isqrt(2 * area)):
        length = min(max(length, -(-area // reach.width), 1), reach.length)
        windows.append(Rect(left, bottom, left + length, bottom + min(-(-area // length), reach.width)))
    return list(dict.fromkeys(windows))
