"""The other solvers. They get whole numbers, and their layouts are checked and measured as ours are."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import rectpack

from build_steps.cache import cache_folder
from dplp.searching.steps import finish
from dplp.validator.plane import count_clusters
from tests.bench.solver.outcome import Outcome

PACKINGSOLVER = "packingsolver==0.1.1412"
RECTPACK_ALGORITHMS = "MaxRectsBssf", "MaxRectsBaf", "MaxRectsBl", "SkylineBl", "GuillotineBssfSas"
UNDERSTOOD = {"length", "width", "height", "name", "value", "rotate", "quantity", "weight"}


def can_take(problem):
    return all(UNDERSTOOD.issuperset(part.to_dict()) for part in (problem.pallet, *problem.boxes))


def packingsolver_python():
    """An environment with PackingSolver, whose wheel needs Python 3.12 or later."""
    folder = cache_folder() / PACKINGSOLVER.replace("==", "-")
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not (folder / "ready").exists():
        subprocess.run([_new_python(), "-m", "venv", "--clear", folder], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", PACKINGSOLVER], check=True)
        (folder / "ready").touch()
    return python


def _new_python():
    on_path = [shutil.which(f"python3.{minor}") for minor in range(12, 16)]
    of_pyenv = sorted(Path.home().glob(".pyenv/versions/3.1[2-9]*/bin/python"))
    test = "import sys; sys.exit(sys.version_info < (3, 12))"
    for python in filter(None, [os.environ.get("DPLP_PEER_PYTHON"), sys.executable, *on_path, *of_pyenv]):
        if subprocess.run([python, "-c", test], capture_output=True).returncode == 0:
            return python
    sys.exit("PackingSolver needs Python 3.12 or later. Name one in DPLP_PEER_PYTHON, or pass --no-peers.")


def packingsolver(python, problem, time_limit):
    """Where it has no layout when the time is up, it gets twice as long."""
    job = _whole_numbers(problem)
    child = Path(__file__).with_name("packingsolver_child.py")
    for seconds in (time_limit * 2**doublings for doublings in range(8)):
        request = json.dumps(job | {"time_limit": seconds})
        ran = subprocess.run([python, child], input=request, capture_output=True, text=True, check=True)
        answer = json.loads(ran.stdout.splitlines()[-1])
        if answer["placed"]:
            return Outcome(*_judged(job, answer["placed"]), answer["seconds"], False, answer["trace"])
    raise RuntimeError(f"PackingSolver found no layout in {seconds} s for {problem.to_dict()}")


def best_of_rectpack(problem):
    """The best of five algorithms, given the most valuable boxes for their area first."""
    job, started, layouts = _whole_numbers(problem), time.perf_counter(), []
    boxes = sorted(enumerate(job["boxes"]), key=lambda it: -it[1]["value"] / it[1]["length"] / it[1]["width"])
    for algorithm in RECTPACK_ALGORITHMS:
        deck = getattr(rectpack, algorithm)(
            job["length"], job["width"], all(box["rotate"] for _, box in boxes)
        )
        for index, box in boxes:
            for _ in range(box["copies"]):
                if not deck.add_rect(box["length"], box["width"], index):
                    break
        layouts.append([(it.rid, it.x, it.y, it.width != job["boxes"][it.rid]["length"]) for it in deck])
    seconds = time.perf_counter() - started
    value, dispersion = max((_judged(job, placed) for placed in layouts), key=lambda it: (it[0], -it[1]))
    return Outcome(value, dispersion, seconds, False, [(seconds, value)])


def _whole_numbers(problem):
    pallet = problem.pallet
    sizes = [size for part in (pallet, *problem.boxes) for size in (part.length, part.width)]
    scale = 10 ** max(-size.as_tuple().exponent for size in sizes)
    boxes = []
    for box in problem.boxes:
        fitting = int(pallet.length * pallet.width // box.area)
        if copies := min(fitting, fitting if box.quantity is None else box.quantity):
            sides = {"length": int(box.length * scale), "width": int(box.width * scale)}
            boxes.append(sides | {"value": float(box.worth), "rotate": box.rotate, "copies": copies})
    return {"length": int(pallet.length * scale), "width": int(pallet.width * scale), "boxes": boxes}


def _judged(job, placed):
    """The value and the dispersion of a layout, which must be valid."""
    rectangles, names = [], [str(index) for index, *_ in placed]
    for index, x, y, turned in placed:
        box = job["boxes"][index]
        dx, dy = (box["width"], box["length"]) if turned else (box["length"], box["width"])
        assert 0 <= x <= job["length"] - dx and 0 <= y <= job["width"] - dy
        assert names.count(str(index)) <= box["copies"] and (box["rotate"] or not turned)
        rectangles.append((x, y, x + dx, y + dy))
    clusters = finish(count_clusters(rectangles, names, 0))
    return sum(job["boxes"][index]["value"] for index, *_ in placed), clusters - len(set(names))
