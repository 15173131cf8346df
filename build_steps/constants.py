"""Prints the solved example and the tables that are built into the page, as JSON. This runs in .venv."""

import json

import dplp
from dplp.browser import said_in

from .shell import ROOT
from .tables import tables

# Far more than the example needs for its last layout, so that slow machines build the same page.
TIME_LIMIT = 3


def main() -> None:
    example = dplp.Problem.from_dict(json.loads((ROOT / "web/example.json").read_bytes()))
    result = dplp.solve(example, time_limit=TIME_LIMIT)
    constants = {"__EXAMPLE_RESULT__": result.to_dict(), "__EXAMPLE_SAID__": said_in([result]), **tables()}
    print(json.dumps(constants, default=float))


if __name__ == "__main__":
    main()
