"""How time and memory grow with an order's boxes."""

import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context

from dplp.packing import start
from tests.seeded_orders import seeded_order

SIZES = 2_000, 5_000, 10_000, 20_000
TYPES = 200


def measure(boxes, time_limit):
    """Seconds to the first shipment, the longest step, peak megabytes, and the last shipment's figures."""
    for module in ("numpy", "dplp.layer.engine"):
        import_module(module)  # An import is start-up, and would pass for one long step.
    problem = seeded_order("wholesale", 0, TYPES, boxes)
    started = last = time.perf_counter()
    search, first, longest = start(problem, time_limit, None, False), None, 0
    while not search.done:
        shipment = search.step()
        now = time.perf_counter()
        first = first or (shipment and now - started)
        last, longest = now, max(longest, now - last)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return first, longest, peak, shipment.pallets, shipment.fill


def print_table(time_limit):
    print(
        f"\n| Boxes of {TYPES} types | First shipment | Longest step | Peak memory | Pallets | Fill "
        "| Growth in boxes, time, memory |\n|--:|--:|--:|--:|--:|--:|--:|"
    )
    smallest = None
    for boxes in SIZES:
        # A new process each. Forked from a small server, its peak memory owes nothing to this one's.
        with ProcessPoolExecutor(1, get_context("forkserver")) as process:
            first, longest, peak, pallets, fill = process.submit(measure, boxes, time_limit).result()
        smallest = smallest or (boxes, first, peak)
        grown = (f"×{now / then:.1f}" for now, then in zip((boxes, first, peak), smallest, strict=True))
        costs = f"{first:.2f} s | {longest * 1000:.0f} ms | {peak:.0f} MB"
        print(f"| {boxes:,} | {costs} | {pallets} | {fill:.1%} | {', '.join(grown)} |", flush=True)
