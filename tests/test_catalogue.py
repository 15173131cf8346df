from concurrent.futures import Executor, Future, ProcessPoolExecutor
from multiprocessing import get_context

import pytest

import dplp
from dplp import Box, Pallet, Problem
from dplp.parallel import BATCHES_IN_FLIGHT

PALLET = Pallet(1200, 1000, height=144, max_height=1200)
TABLE = b"""name,length,width,height,weight,quantity,value
Tea,400,300,250,2.5,1,0
Broken,wide,300,250,1,1,1
Long,1300,300,250,1,1,1
Tea,600,500,500,10,0,3
"""


def test_each_row_gets_a_full_pallet_whatever_its_quantity_or_value():
    tea, _, _, other = dplp.each(TABLE, PALLET, time_limit=None)
    fields = ("name", "ti", "hi", "total", "coverage", "height", "weight", "optimal", "error")
    assert [tea.to_dict()[field] for field in fields] == ["Tea", 10, 4, 40, 1, 1144, 100, True, None]
    assert (other.name, other.ti, other.hi) == ("Tea", 4, 2)


def test_a_bad_row_is_reported_in_its_place():
    _, broken, long, _ = dplp.each(TABLE, PALLET)
    assert (broken.name, broken.total) == ("Broken", None)
    assert "wide" in broken.error
    assert "1300 × 300 mm" in long.error


def test_other_processes_give_the_same_entries():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert list(dplp.each(TABLE, PALLET, time_limit=None, executor=pool)) == list(
            dplp.each(TABLE, PALLET, time_limit=None)
        )


def test_only_so_many_rows_are_in_flight_and_closing_cancels_them():
    futures = []

    class FirstOnly(Executor):
        def submit(self, work, *arguments):
            futures.append(Future())
            if len(futures) == 1:
                futures[0].set_result(work(*arguments))
            return futures[-1]

    entries = dplp.each(b"length,width,height\n" + b"400,500,250\n" * 3_000, PALLET, executor=FirstOnly())
    assert next(entries).ti == 6
    entries.close()
    assert [future.cancelled() for future in futures] == [False] + [True] * (BATCHES_IN_FLIGHT - 1)


def test_a_problem_is_a_catalogue_of_its_boxes():
    problem = Problem(
        PALLET, [Box("a", 400, 300, height=250, quantity=1), Box("b", 600, 500, height=900, minimum=99)]
    )
    assert [entry.total for entry in dplp.each(problem, time_limit=None)] == [40, 4]
    with pytest.raises(dplp.InputError, match="has its own"):
        dplp.each(problem, "epal1")


def test_a_bad_option_is_refused_at_once():
    with pytest.raises(dplp.InputError, match="method must be"):
        dplp.each(TABLE, PALLET, method="quick")


def test_a_row_may_lie_on_its_side_and_has_a_load_limit():
    pallet = Pallet(48, 40, height=5.5, max_height=60, weight=40)
    box = Box("Tea", 15.75, 11.5, height=9.25, weight=10)
    boxes = [box.replace(name="Free", upright=False), box.replace(name="Weak", max_load=20)]
    free, weak = dplp.each(Problem(pallet, boxes, "in", "lb"), time_limit=None)
    assert free.total == 58 and free.gross_weight == 620
    assert [note for note in free.notes if note.startswith("Boxes lie on their sides")]
    assert (weak.ti, weak.hi, weak.upper_bound) == (10, 3, 30)
