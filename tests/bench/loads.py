"""Whole loads on seeded mixed orders: how far `best` is above the paper's method, and under its own bound."""

import argparse
import random
import time
from statistics import mean

import dplp

FAMILIES = ("order", "few heights", "endless", "heavy", "must ship")


def mixed_order(family, seed):
    """Cartons of grocery size on a standard pallet, in all about as many as fill it."""
    rng = random.Random(f"{family} {seed}")
    length, width = rng.choice(((1200, 800), (1200, 1000)))
    headroom, types = rng.choice((1000, 1400, 1650)), rng.randint(3, 12)
    heights = [10 * rng.randint(12, 40) for _ in range(3 if family in ("few heights", "must ship") else 12)]
    volume, priced = length * width * headroom * rng.uniform(0.6, 1.6), rng.random() < 0.6
    boxes, weight = [], 0
    for number in range(types):
        box = {"length": 5 * rng.randint(50, 120), "width": 5 * rng.randint(30, 80)}
        box["height"] = rng.choice(heights)
        size = box["length"] * box["width"] * box["height"]
        box["weight"] = round(size * rng.uniform(0.15, 0.7) / 1e6, 1)
        count = max(1, round(volume / types / size * rng.uniform(0.3, 1.7)))
        weight += count * box["weight"]
        if priced:
            box["value"] = round(size * rng.uniform(0.7, 1.3) / 1e6, 2)
        if family != "endless" and (family != "heavy" or seed % 2):
            box["quantity"] = count
        if family == "must ship" and rng.random() < 0.5:
            box["minimum"] = rng.randint(1, max(1, count // 2))
        if family == "must ship" and rng.random() < 0.25:
            box["max_layers_above"] = rng.randint(0, 3)
        boxes.append(dplp.Box(f"B{number}", **box))
    max_weight = round(weight * length * width * headroom / volume * rng.uniform(0.45, 0.8))
    limits = {
        "height": 144,
        "max_height": 144 + headroom,
        "max_weight": max_weight if family == "heavy" else None,
    }
    return dplp.Problem(dplp.Pallet(length, width, **limits), boxes)


def measure(problem, time_limit):
    started = time.perf_counter()
    result = dplp.solve(problem, time_limit=time_limit)
    seconds = time.perf_counter() - started
    try:
        paper = float(dplp.solve(problem, "hatefi").best.value / result.upper_bound)
    except dplp.InputError:
        paper = 0
    grouped = result.layouts[-1].value if result.layouts[-1].dispersion == 0 else 0
    shares = (float(value / result.upper_bound) for value in (result.best.value, grouped))
    return *shares, paper, result.optimal, seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--orders", type=int, default=10, help="of each family")
    parser.add_argument("--time-limit", type=float, default=2)
    arguments = parser.parse_args()
    print("| Family | `best` | Grouped | `hatefi` | Proven | No load | Longest |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for family in FAMILIES:
        rows = []
        for seed in range(arguments.orders):
            try:
                rows.append(measure(mixed_order(family, seed), arguments.time_limit))
            except dplp.NoAnswer:
                continue
        best, grouped, paper, proven, seconds = zip(*rows, strict=True)
        shares = (f"{mean(column):.1%}" for column in (best, grouped, paper))
        cells = family, *shares, sum(proven), arguments.orders - len(rows), f"{max(seconds):.2f} s"
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
