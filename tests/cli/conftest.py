from typing import NamedTuple

import pytest

from dplp.cli import main

ORDERS = """order,name,length (mm),width (mm),height (mm),weight (kg),quantity
501,Tea,400,300,250,5,40
502,Tea,400,300,250,5,6
502,Rice,600,400,200,12,3
A/7,Rice,600,400,200,12,2
"""


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def dplp_command(tmp_path, monkeypatch, capsys):
    """Runs a command line in a folder that holds boxes.csv, and orders.csv with three orders."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "boxes.csv").write_text(
        "name,length,width,height,weight\nThé,400,300,250,5\nRice,600,400,250,12\n", encoding="utf-8"
    )
    (tmp_path / "orders.csv").write_text(ORDERS)

    def run(line):
        try:
            status = main(line.split())
        except SystemExit as exit:
            status = exit.code
        return Outcome(status, *capsys.readouterr())

    return run
