"""The package as users get it: installed in a clean environment, and run away from the checkout."""

import os
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from build_steps.runtime import dplp_wheel
from build_steps.shell import ROOT, run


def git_url(folder):
    """A repository of the files as they are now, whether or not the checkout is one."""
    shutil.copytree(ROOT / "dplp", folder / "dplp", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "build.py", "package.json", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=dplp", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "--message", "Snapshot"]):
        run(*git, *arguments, quiet=True)
    return f"git+{folder.as_uri()}"


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    """The programs of a new environment. The tests share it, so that NumPy is installed only once."""
    folder = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", "--without-pip", folder, quiet=True)
    (folder / "bin/git").symlink_to(shutil.which("git"))
    return folder / "bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_dplp_draws_a_pallet_without_node(scripts, tmp_path, source):
    requirement = dplp_wheel() if source == "wheel" else git_url(tmp_path / "repository")
    pip = [sys.executable, "-m", "pip", "--python", scripts / "python"]
    if (scripts / "dplp").exists():
        run(*pip, "uninstall", "--yes", "dplp", quiet=True)
    run(*pip, "install", "--no-compile", requirement, env={"PATH": str(scripts)}, quiet=True)

    (tmp_path / "boxes.csv").write_text("name,length,width\nTea,400,300\n")
    command = [scripts / "dplp", "solve", "boxes.csv", "--pallet", "epal1", "-o", "out.svg"]
    clean = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    subprocess.run(command, cwd=tmp_path, env=clean | {"PATH": str(scripts)}, check=True)
    assert len(ElementTree.parse(tmp_path / "out.svg").findall(".//*[@data-box='Tea']")) == 8
