import json
import tomllib

import pytest
from packaging.requirements import Requirement

from build_steps import environment
from build_steps.shell import ROOT, BuildError


@pytest.fixture
def use_node(tmp_path, monkeypatch):
    """Call it with a version, to run the check with such a Node. It returns npm's installs so far."""
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(environment, "NODE_MODULES", tmp_path)
    log = tmp_path / "installs"
    log.touch()

    def use(version):
        for name, script in {"node": f"echo {version} linux x64", "npm": f'echo "$1" >> "{log}"'}.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
            (tmp_path / name).chmod(0o755)
        environment.node.__wrapped__()
        return log.read_text().split()

    return use


@pytest.mark.parametrize("version", ["v18.19.0", "v20.18.3", "v21.7.3", "v22.0.0", "v22.11.0"])
def test_a_node_that_vite_cannot_use_is_named(use_node, version):
    with pytest.raises(BuildError, match=f"this is {version}"):
        use_node(version)


def test_packages_are_installed_once_for_each_change_of_node(use_node):
    versions = ["v20.19.0", "v20.19.0", "v22.12.0", "v23.0.0", "v26.1.0", "v26.1.0"]
    assert [len(use_node(version)) for version in versions] == [1, 1, 2, 3, 4, 4]


def test_the_range_of_node_is_that_of_vite():
    vite = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]["node_modules/vite"]
    assert json.loads((ROOT / "package.json").read_bytes())["engines"] == vite["engines"]


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14", "3.15"])
def test_the_first_build_installs_one_version_of_all_that_dplp_needs(python):
    pins = [Requirement(line) for line in environment.requirements("build")]
    pins = [pin for pin in pins if not pin.marker or pin.marker.evaluate({"python_version": python})]
    for line in tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]:
        needed = Requirement(line)
        [version] = [exact.version for pin in pins if pin.name == needed.name for exact in pin.specifier]
        assert version in needed.specifier
