"""`dplp each` on seeded random cartons: its time, its share of proofs, and how time and memory grow."""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def write_cartons(path, rows, upright):
    chance = random.Random(0)
    sizes = (
        (chance.randint(120, 600), chance.randint(80, 400), chance.randint(100, 400)) for _ in range(rows)
    )
    lines = (
        f"C{number},{length},{width},{height},{upright}\n"
        for number, (length, width, height) in enumerate(sizes)
    )
    path.write_text("name,length,width,height,upright\n" + "".join(lines))


def measure(folder, rows, upright):
    """Seconds in all and of processor, peak megabytes, the share proven, and that of the bound."""
    cartons, answer = folder / "cartons.csv", folder / "answer.json"
    write_cartons(cartons, rows, upright)
    flags = ["--pallet", "epal1", "--max-height", "1800", "-o", str(answer)]
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "dplp", "each", str(cartons), *flags], stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds, process.returncode = time.perf_counter() - started, os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"dplp each ended with status {process.returncode}.")
    entries = json.loads(answer.read_text())["rows"]
    proven = sum(entry["optimal"] for entry in entries) / rows
    of_bound = sum(entry["total"] / entry["upper_bound"] for entry in entries) / rows
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return seconds, usage.ru_utime + usage.ru_stime, megabytes, proven, of_bound


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, nargs="+", default=[1_000, 10_000])
    parser.add_argument("--any-side", action="store_true", help="let the cartons lie on any side")
    arguments = parser.parse_args()
    sizes, upright = arguments.rows, not arguments.any_side
    print(
        "| Rows | Time | Processor time | Peak memory | Proven | Of the bound "
        "| Growth in rows, time, memory |"
    )
    print("|--:|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        first = None
        for rows in sizes:
            seconds, processor, megabytes, proven, of_bound = measured = measure(Path(folder), rows, upright)
            first = first or measured
            growth = f"×{rows / sizes[0]:.1f}, ×{seconds / first[0]:.1f}, ×{megabytes / first[2]:.1f}"
            costs = f"{seconds:.1f} s | {processor:.1f} s | {megabytes:.0f} MB"
            print(f"| {rows:,} | {costs} | {proven:.1%} | {of_bound:.2%} | {growth} |", flush=True)


if __name__ == "__main__":
    main()
