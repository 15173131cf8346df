"""The largest problems: time to the first layout, the longest step, time past the limit, and memory."""

import argparse
import json
import random
import resource
import subprocess
import sys
import time

import dplp
from dplp.solving import Search


def boxes(count, low, high, decimals=0, most=None, **fields):
    chance = random.Random(count)
    return [
        dplp.Box(
            f"B{number}",
            *(round(chance.uniform(low, high), decimals) for _ in range(2)),
            quantity=most and chance.randint(1, most),
            **fields,
        )
        for number in range(count)
    ]


CASES = {
    "200 types": lambda: ({}, boxes(200, 150, 600)),
    "500 types, three decimals": lambda: ({}, boxes(500, 20, 400, decimals=3)),
    "500 types with stock": lambda: ({}, boxes(500, 20, 80, most=3)),
    "5 types, three decimals": lambda: ({}, boxes(5, 80, 300, decimals=3)),
    "4,900 like boxes": lambda: ({}, [dplp.Box("Tin", 17.123, 11.371)]),
    "Thousands of boxes, 6 types with stock": lambda: ({}, boxes(6, 14, 20, decimals=1, most=1500)),
    "1,000 layers of 20 types": lambda: ({"max_height": 2000}, boxes(20, 80, 400, most=2000, height=2)),
}


def measure(name, time_limit):
    import dplp.layer.engine  # the import is start-up, and would pass for one long step

    limits, kinds = CASES[name]()
    problem = dplp.Problem(dplp.Pallet(1200, 800, **limits), kinds)
    started = last = time.perf_counter()
    search, first, longest = Search(problem, time_limit=time_limit), None, 0
    while not search.done:
        result = search.step()
        now = time.perf_counter()
        first = first or (result and now - started)
        last, longest = now, max(longest, now - last)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        1e6 if sys.platform == "darwin" else 1e3
    )
    share = float(result.best.value / result.upper_bound)
    return first, longest, max(0, last - started - time_limit), megabytes, share


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--time-limit", type=float, default=2)
    parser.add_argument("--case", help=argparse.SUPPRESS)
    args = parser.parse_args()
    if args.case:
        print(json.dumps(measure(args.case, args.time_limit)))
        return
    print("| Problem | First layout | Longest step | Past the limit | Peak memory | Value over bound |")
    print("|---|--:|--:|--:|--:|--:|")
    for name in CASES:
        # A process each, so that the peak is the case's own.
        command = [sys.executable, "-m", __spec__.name, "--case", name, "--time-limit", str(args.time_limit)]
        *times, megabytes, share = json.loads(subprocess.check_output(command))
        cells = [name, *(f"{it * 1000:.0f} ms" for it in times), f"{megabytes:.0f} MB", f"{share:.1%}"]
        print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
