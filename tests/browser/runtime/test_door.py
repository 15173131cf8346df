"""dplp.browser, called natively as the worker calls it."""

import itertools
import json
import sys
from types import SimpleNamespace

import pytest

import dplp
from build_steps.shell import run
from dplp import browser
from dplp.browser import searches
from tests.browser.problems import ENDLESS, TEN_BOXES


def call(name, **arguments):
    return json.loads(browser.call(name, json.dumps(arguments)))


def step(key):
    return call("searches.step", key=key)["value"]["result"]


@pytest.fixture(autouse=True)
def no_searches(monkeypatch):
    monkeypatch.setattr(searches, "_running", {})


def test_a_search_is_not_charged_for_the_turns_of_another(monkeypatch):
    ticks = itertools.count()
    monkeypatch.setattr(searches, "time", SimpleNamespace(perf_counter=lambda: next(ticks) / 1024))

    def finish(key, between_turns):
        call("searches.start", key=key, job="solve", document=ENDLESS, options={"time_limit": 0.2})
        turns = 0
        while not ((result := step(key)) and result["stopped"]):
            turns += 1
            between_turns()
        return turns, result["stopped"], result["layouts"][0]["value"]

    alone = finish(1, lambda: None)
    assert alone[0] > 5
    call("searches.start", key=2, job="solve", document=ENDLESS, options={"time_limit": None})
    assert finish(3, lambda: [step(2), *itertools.islice(ticks, 1000)]) == alone


def test_the_first_search_imports_neither_numpy_nor_the_readers():
    script = "import sys, dplp.browser.searches; print(*sys.modules); print(*dir(dplp), dplp.read, dplp.each)"
    modules, names = run(sys.executable, "-c", script, quiet=True).splitlines()
    assert not {"numpy", "dplp.reading.reader", "dplp.catalogue"} & set(modules.split())
    assert set(dplp.__all__) <= set(names.split())


def test_cancelling_gives_the_best_so_far_or_nothing():
    for key in (1, 2):
        call("searches.start", key=key, job="solve", document=ENDLESS, options={"time_limit": None})
    while not step(2):
        pass
    assert call("searches.cancel", key=1) == call("searches.cancel", key=99) == {"value": None}
    assert call("searches.cancel", key=2)["value"]["stopped"] == "cancelled"


def test_a_result_from_outside_goes_through_the_validator():
    result = dplp.solve(dplp.Problem.from_dict(TEN_BOXES)).to_dict()
    assert call("results.check", result=result)["value"]["warnings"] == []
    placements = result["layouts"][0]["patterns"][0]["placements"]
    placements[1] = placements[0]
    reply = call("results.check", result=result)
    assert reply["error"] == "InputError"
    assert "overlap" in reply["message"]


def test_absurd_nesting_is_bad_input():
    reply = json.loads(browser.call("results.check", '{"result": ' + "[" * 100_000 + "]" * 100_000 + "}"))
    assert reply["error"] == "InputError"


@pytest.mark.parametrize("name", ["searches.Stopwatch", "nowhere.step", "searches.step"])
def test_any_other_fault_is_a_reply_too(name):
    assert call(name)["error"] == "Error"
