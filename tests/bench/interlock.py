"""Full pallets of seeded cartons: the share of boxes that bridge a joint of the layer below."""

import argparse
import random
from itertools import pairwise
from statistics import mean

import dplp

DECKS = (1200, 800), (1200, 1000), (1219, 1016)


def bridging_share(layout, least=0.2):
    """Of the boxes above the first layer, those with this share of their support off the main one."""

    def bridges(box, below):
        areas = [
            max(0, min(box.x + box.dx, under.x + under.dx) - max(box.x, under.x))
            * max(0, min(box.y + box.dy, under.y + under.dy) - max(box.y, under.y))
            for under in below
        ]
        return float(sum(areas) - max(areas)) >= least * float(sum(areas))

    layers = [layout.patterns[index].placements for index in layout.layers]
    return mean(bridges(box, lower) for lower, upper in pairwise(layers) for box in upper)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cartons", type=int, default=200)
    draw, layouts = random.Random(0), []
    for _ in range(parser.parse_args().cartons):
        box = dplp.Box("a", draw.randint(200, 600), draw.randint(150, 400), 1, height=draw.randint(150, 400))
        pallet = dplp.Pallet(*draw.choice(DECKS), height=144, max_height=1500)
        layouts.append(dplp.solve(dplp.Problem(pallet, [box])).best)
    print("| Boxes | Bridging by a tenth | By a fifth | By a third | Loads with none by a fifth |")
    print("|--:|--:|--:|--:|--:|")
    shares = (
        f"{mean(bridging_share(layout, least) for layout in layouts):.1%}" for least in (0.1, 0.2, 1 / 3)
    )
    unbridged = sum(not bridging_share(layout) for layout in layouts)
    print(f"| {sum(layout.value for layout in layouts):,} | {' | '.join(shares)} | {unbridged} |")


if __name__ == "__main__":
    main()
