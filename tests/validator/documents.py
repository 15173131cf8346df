"""A shipment that is small enough to check by hand, and a way to spoil documents."""

from copy import deepcopy


def changed(document, changes):
    """A copy, with the entry at each path such as "loads.0.fill" replaced."""
    document = deepcopy(document)
    for path, entry in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        part = document
        for step in steps:
            part = part[step]
        part[last] = entry
    return document


def _box(name, x, z, dx, dz):
    return {"box": name, "x": x, "y": 0, "z": z, "dx": dx, "dy": 200, "dz": dz}


#: Rice bridges a tea and an oil that is 10 lower, and a salt lies on its side on top. From the front:
#:
#:           [ Salt ]
#:       [     Rice     ]
#:     [   Tea  ][  Oil   ]
SHIPMENT = {
    "format": 1,
    "problem": {
        "pallet": {"length": 800, "width": 200, "height": 100, "max_height": 450, "max_weight": 44}
        | {"support_tolerance": 10, "min_support": 1},
        "boxes": [
            {"name": "Tea", "length": 400, "width": 200, "height": 200, "weight": 10, "quantity": 2}
            | {"max_load": 12, "max_layers_above": 2, "minimum": 2},
            {"name": "Oil", "length": 400, "width": 200, "height": 190, "weight": 10, "quantity": 2},
            {"name": "Rice", "length": 600, "width": 200, "height": 100, "weight": 20, "quantity": 2},
            {"name": "Salt", "length": 200, "width": 50, "height": 300, "weight": 4, "quantity": 5}
            | {"upright": False},
        ],
    },
    "pallets": 2,
    "least_pallets": 2,
    "fill": 231 / 280,
    "left_over": {"Salt": 3},
    "missing": {"Salt": 1},
    "loads": [
        {
            "copies": 2,
            "counts": {"Tea": 1, "Oil": 1, "Rice": 1, "Salt": 1},
            "height": 450,
            "fill": 231 / 280,
            "dispersion": 0,
            "weight": 44,
            "centre_of_gravity": [400, 100, 12650 / 44],
            "placements": [
                _box("Tea", 0, 100, 400, 200),
                _box("Oil", 400, 100, 400, 190),
                _box("Rice", 100, 300, 600, 100),
                _box("Salt", 250, 400, 300, 50),
            ],
        }
    ],
    "stopped": "finished",
    "seconds": 0.1,
}
