"""Whole orders: pallets and fill, natively, in Chromium and by PackingSolver; then the largest orders."""

import argparse
import json
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from tqdm import tqdm

import dplp
from tests.bench.chromium import ready_planner
from tests.bench.orders import growth, ours, peers, report
from tests.seeded_orders import KINDS, seeded_order

PARTS = "native", "chromium", "peers", "first", "growth"


def options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--parts",
        nargs="+",
        choices=PARTS,
        default=PARTS,
        help="who packs the orders; first times Chromium's first shipment; growth goes up to 20,000 boxes",
    )
    parser.add_argument(
        "--orders", type=Path, nargs="+", metavar="FILE", help="JSONL, in place of the seeded orders"
    )
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth order of a file")
    parser.add_argument("--count", type=int, default=2, help="seeded orders of each kind")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--time-limit", type=float, default=3, metavar="S")
    parser.add_argument("--peer-time-limit", type=float, metavar="S", help="to give PackingSolver longer")
    parser.add_argument("--plot", type=Path, metavar="IMAGE", help="draw fill against time")
    return parser.parse_args()


def from_file(path):
    """Each line is a problem document, or an object with one as `problem` and `options` for `pack`."""
    lines = [json.loads(line) for line in path.read_text("utf-8-sig").splitlines() if line.strip()]
    return [(dplp.Problem.from_dict(line.get("problem", line)), line.get("options", {})) for line in lines]


def suites_of(args):
    if args.orders:
        return {path.stem: from_file(path)[:: args.every] for path in args.orders}
    seeds = range(args.seed, args.seed + args.count)
    return {kind: [(seeded_order(kind, seed), {}) for seed in seeds] for kind in KINDS}


def solvers_of(args, planner):
    solvers = {}
    if "native" in args.parts:
        solvers[report.NATIVE] = partial(ours.native, time_limit=args.time_limit)
    if "chromium" in args.parts:
        solvers[report.CHROMIUM] = partial(ours.in_chromium, planner, time_limit=args.time_limit)
    for pack in solvers.values():
        pack(seeded_order("grocery", 0), time_limit=0.1)  # Imports are start-up, not search.
    if "peers" in args.parts:
        limit = args.peer_time_limit or args.time_limit
        solvers |= {name: partial(peers.packingsolver, model, limit) for name, model in report.PEERS.items()}
    return solvers


def compare(solvers, suites):
    """Each suite's outcomes by solver. Solvers take turns, so that they meet the same machine."""
    measured = {}
    print(report.HEADER)
    for suite, orders in suites.items():
        measured[suite] = {name: [] for name in solvers}
        for problem, given in tqdm(orders, suite, disable=None, leave=False):
            for name, pack in solvers.items():
                measured[suite][name].append(pack(problem, **given))
        print(*report.rows(suite, measured[suite]), sep="\n", flush=True)
    return measured


def main():
    args = options()
    with ExitStack() as stack:
        planner = stack.enter_context(ready_planner()) if {"chromium", "first"} & {*args.parts} else None
        if solvers := solvers_of(args, planner):
            measured = compare(solvers, suites_of(args))
            if args.plot:
                report.plot(measured, args.plot)
        if "first" in args.parts:
            print(*ours.first_shipments(planner), sep="\n", flush=True)
    if "growth" in args.parts:
        growth.print_table(args.time_limit)


if __name__ == "__main__":
    main()
