"""Programs written against a release keep working. The samples list what release 0.1.0 offered."""

import dataclasses
import inspect
import json
from pathlib import Path

import pytest

import dplp
from dplp.cli.arguments import parse

SAMPLES = Path(__file__).parent / "formats"
RELEASED = json.loads((SAMPLES / "python-surface-1.json").read_bytes())
#: For each command, every flag as it may be typed.
RELEASED_FLAGS = json.loads((SAMPLES / "flags-1.json").read_bytes())


def public_things():
    """What dplp exports, and the types that it only returns."""
    problem = dplp.Problem(dplp.Pallet(4, 3), [dplp.Box("Tea", 4, 3)])
    returned = next(dplp.each(problem)), dplp.InputError("").faults[0]
    return {name: getattr(dplp, name) for name in dplp.__all__} | {
        type(one).__name__: type(one) for one in returned
    }


def parameters_of(function):
    return [
        [name, parameter.kind.name, None if parameter.default is parameter.empty else repr(parameter.default)]
        for name, parameter in inspect.signature(function).parameters.items()
    ]


def surface_of(thing):
    if not inspect.isclass(thing):
        return {"calls": {"": parameters_of(thing)}, "members": [], "bases": []}
    own = [base for base in thing.__mro__ if base.__module__.startswith("dplp")]
    members = {name for base in own for name in vars(base) if name == "__init__" or not name.startswith("_")}
    fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    methods = {
        name: getattr(thing, name) for name in sorted(members) if inspect.isroutine(getattr(thing, name))
    }
    return {
        "calls": {name: parameters_of(method) for name, method in methods.items()},
        "members": sorted(members | {name for name in fields if not name.startswith("_")}),
        "bases": [base.__name__ for base in thing.__mro__ if base not in own],
    }


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_name_takes_the_same_arguments_and_has_the_same_members(name):
    then, now = RELEASED[name], surface_of(public_things()[name])
    assert set(then["members"]) <= set(now["members"])
    assert set(then["bases"]) <= set(now["bases"])
    for call, old in then["calls"].items():
        new = now["calls"][call]
        assert [parameter for parameter in new if parameter in old] == old
        positional = [parameter for parameter in old if parameter[1] == "POSITIONAL_OR_KEYWORD"]
        assert new[: len(positional)] == positional
        assert all(default is not None for name, _, default in new if name not in [one[0] for one in old])


def test_every_exported_name_loads_and_an_unknown_one_does_not():
    assert all(getattr(dplp, name).__name__ == name for name in dplp.__all__)
    assert not hasattr(dplp, "nothing")


@pytest.mark.parametrize("command", RELEASED_FLAGS)
def test_every_released_flag_is_still_taken_and_changes_the_arguments(command):
    plain = parse(command.split())
    for flag in RELEASED_FLAGS[command]:
        assert parse([*command.split(), *flag.split()]) != plain, flag
