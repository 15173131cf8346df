"""Problems for the page's tests, and links to their plans, written without the page's own code."""

import base64
import json
import random
import zlib

import dplp
from build_steps.shell import ROOT
from dplp.solving import Search
from tests.solving.helpers import counting_clock

EXAMPLE = json.loads((ROOT / "web/examples/fill.json").read_text())
FORMATS = ROOT / "tests/formats"


def problem(*boxes, **pallet):
    return {"pallet": {"length": 1200, "width": 800} | pallet, "boxes": list(boxes)}


def box(name, length, width, **more):
    return {"name": name, "length": length, "width": width} | more


def two_layers(name="Tea"):
    """Ten boxes a layer, interlocked."""
    return problem(box(name, 400, 300, height=250, weight=5), width=1000, height=144, max_height=700)


def two_heights():
    """A layer of cartons under a layer of tins and pins, the pins too small for a label."""
    return problem(
        box("Rice 5 kg", 400, 400, height=300, weight=5.125, quantity=6),
        box("Tin 100 mm", 100, 100, height=90, weight=0.4, quantity=8, max_layers_above=0),
        box("Pins", 12.75, 12.125, height=50, weight=0.01, quantity=20, max_layers_above=0),
        box("Anvil", 300, 200, height=200, weight=1000),
        max_height=400,
        max_weight=500,
    )


def on_its_side():
    """A box that fits under the height limit only on its side."""
    return problem(box("Screen", 600, 150, height=400, upright=False), max_height=300)


def endless():
    """A search that doesn't end by itself in any time that a test would wait."""
    sizes = random.Random(1)
    return problem(
        *(box(f"Part {n}", sizes.randint(61, 233), sizes.randint(47, 171), quantity=3) for n in range(60))
    )


def solved(document, **options):
    """The best layout alone. The clock counts its readings, so it is the same on every machine."""
    search = Search(dplp.Problem.from_dict(document), **options, clock=counting_clock(1e-4))
    result = search.finish().to_dict()
    return result | {"layouts": result["layouts"][:1]}


def packed(data, version=1):
    return f"#plan={version}." + base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip("=")


def in_columns(part):
    """A pattern or a load, as a link holds it."""
    placements = part["placements"]
    names = dict.fromkeys(name for placed in placements for name in placed)
    return part | {"placements": {name: [placed.get(name) for placed in placements] for name in names}}


def plan_link(name, **answer):
    return packed(json.dumps({"format": 2, "name": name, **answer}).encode(), version=2)


def link(result, name=""):
    """The fragment of a link to a result's first layout."""
    layout = result["layouts"][0]
    layout = layout | {"patterns": list(map(in_columns, layout["patterns"]))}
    return plan_link(name, result=result | {"layouts": [layout]})
