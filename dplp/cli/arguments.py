"""The commands and their flags."""

import argparse
import re
from collections.abc import Sequence
from typing import Any

from ..exporting.exports import RESULT_KINDS
from ..reading.columns.choice import FIELDS
from . import check, each, pallets, solve

_EXAMPLES = """\
examples:
  dplp solve boxes.csv --pallet epal1 -o pallet.svg
  dplp solve order.xlsx --pallet 48x40in --max-height 6ft --max-weight 2200lb
  dplp each catalogue.xlsx --pallet epal1 --max-height 1.8m -o ti-hi.csv

exit status: 0 for an answer, 1 for no answer or a failed check, 2 for bad input"""


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib import metadata  # slow to import, and needed only here

        try:
            print(f"dplp {metadata.version('dplp')}")
        except metadata.PackageNotFoundError:
            print("dplp, not installed")
        parser.exit()


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="dplp",
        description="Plans a pallet: the load of most value that keeps like boxes together.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: object, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(
            name, help=summary, description=f"{summary.capitalize()}.", allow_abbrev=False
        )
        added.set_defaults(run=run)
        return added

    _add_solve(command("solve", solve.run, "plan one pallet from a box list or a problem document"))
    _add_each(command("each", each.run, "plan a full pallet of each box in a catalogue"))
    checking = command("check", check.run, "verify a result document against its problem")
    checking.add_argument("file", metavar="RESULT.json", help="or - for standard input")
    listing = command("pallets", pallets.run, "list the standard pallets")
    listing.add_argument("--json", action="store_true", help="print JSON")
    return parser.parse_args(_with_negatives_attached(argv))


def _with_negatives_attached(argv: Sequence[str]) -> list[str]:
    """argparse would take the -10mm of `--overhang -10mm` for a flag."""
    joined: list[str] = []
    for word in argv:
        if joined and re.fullmatch(r"--[a-z-]+", joined[-1]) and re.match(r"-[.,]?\d", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _add_solve(parser: argparse.ArgumentParser) -> None:
    boxes = _add_problem(parser)
    boxes("--quantity", help="the most in the whole load")
    boxes("--minimum", help="the fewest in the whole load")
    search = _add_search(parser, "2")
    search("--max-dispersion", metavar="N", help="most extra groups in a layer; 0 keeps each type together")
    output, printed = _add_output(parser, "a drawing (.svg), the placements (.csv) or the result (.json)")
    printed("--format", choices=["summary", *RESULT_KINDS], help="what to print, or with one -o to write")
    printed("--json", dest="json", action="store_true", help="print the result document")
    output("--layout", metavar="N", default="1", help="the layout to show; later ones are better grouped")
    output("--no-hints", action="store_true", help="don't look for small changes that gain boxes")


def _add_each(parser: argparse.ArgumentParser) -> None:
    _add_problem(parser)
    search = _add_search(parser, "1")
    search("--jobs", metavar="N", help="processes to use (default: one for each core)")
    _, printed = _add_output(parser, "the rows as .csv or .json")
    printed("--csv", action="store_true", help="print CSV")
    printed("--json", action="store_true", help="print JSON")


def _add_problem(parser: argparse.ArgumentParser) -> Any:
    parser.add_argument("file", metavar="FILE", help="CSV, TSV, XLSX or JSON; - for standard input")
    about = "A size or weight may have a unit (1.8m, 70in, 750kg). Without one it is in the pallet's."
    pallet = parser.add_argument_group("the pallet", about).add_argument
    pallet("--pallet", metavar="NAME|LxW", help="epal1, 1200x800 or 48x40in; see dplp pallets")
    pallet("--max-height", metavar="SIZE", help="limit for deck plus load (default: one layer)")
    pallet("--max-weight", metavar="WEIGHT", help="limit for the load, without the pallet")
    pallet("--deck-height", "--height", dest="height", metavar="SIZE", help="the pallet's own height")
    pallet("--overhang", metavar="SIZE", help="how far boxes may pass each edge; negative keeps a margin")
    pallet("--overhang-length", metavar="SIZE", help="the same, at each end only")
    pallet("--overhang-width", metavar="SIZE", help="the same, at each side only")
    pallet("--gap", metavar="SIZE", help="least distance between two boxes")
    pallet(
        "--min-support", metavar="SHARE", help="how much of each box must rest on something (default: 70%%)"
    )
    pallet("--interlock", action=argparse.BooleanOptionalAction, help="alternate layers, or stack in columns")

    reading = parser.add_argument_group("reading a table").add_argument
    reading("--unit", help="mm, cm, m or in, for sizes that have none (default: the pallet's)")
    reading("--weight-unit", metavar="UNIT", help="kg, g, lb or oz, for weights that have none")
    reading("--decimal", metavar="point|comma", help="the decimal mark, where 1.200 could be either")
    reading("--encoding", metavar="NAME", help="such as cp1251, for a file that is not Unicode")
    reading("--sheet", metavar="NAME", help="the workbook's sheet (default: the first with boxes)")
    reading(
        "--column",
        "--columns",
        metavar="FIELD=COLUMN",
        action="append",
        default=[],
        help=f"a field's heading or letter, or nothing to leave it out. Fields: {', '.join(FIELDS)}",
    )

    group = parser.add_argument_group(
        "the boxes", "Each is for all boxes, or with a NAME for one. Repeat it for more."
    )
    group.add_argument(
        "--no-rotate", metavar="NAME", nargs="?", action="append", default=[], help="keep length along length"
    )

    def add_count(flag: str, help: str) -> None:
        group.add_argument(flag, metavar="[NAME=]N", action="append", default=[], help=help)

    add_count("--max-layers-above", help="how many layers may lie on it; 0 is top only")
    return add_count


def _add_search(parser: argparse.ArgumentParser, seconds: str) -> Any:
    search = parser.add_argument_group("the search").add_argument
    search("--method", metavar="best|hatefi", default="best", help="hatefi is the paper's method alone")
    search(
        "--time-limit",
        metavar="S",
        default=seconds,
        help=f"seconds for a pallet, or none (default: {seconds})",
    )
    return search


def _add_output(parser: argparse.ArgumentParser, files: str) -> tuple[Any, Any]:
    group = parser.add_argument_group("output")
    group.add_argument("-o", "--output", metavar="OUT", action="append", default=[], help=f"write {files}")
    group.add_argument(
        "--semicolons", action="store_true", help="write CSV with semicolons and decimal commas"
    )
    return group.add_argument, group.add_mutually_exclusive_group().add_argument
