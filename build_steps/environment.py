"""The project's own environments: .venv for Python and node_modules for Node."""

import json
import os
import re
import shutil
import sys
import tomllib
from functools import cache
from pathlib import Path

from .cache import fingerprint
from .shell import NODE_MODULES, ROOT, BuildError, run, say

VENV = ROOT / ".venv"
OLDEST_NODE = (20, 19)


def requirements(group: str) -> list[str]:
    """A dependency group of pyproject.toml. Old versions of pip can't read those themselves."""
    groups = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["dependency-groups"]
    return [
        requirement
        for entry in groups[group]
        for requirement in ([entry] if isinstance(entry, str) else requirements(entry["include-group"]))
    ]


def python(group: str) -> Path:
    """The interpreter of .venv, with a dependency group installed."""
    interpreter = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    record = VENV / "installed.txt"
    if not (interpreter.exists() and record.exists()):
        say("Creating .venv")
        try:
            run(sys.executable, "-m", "venv", VENV, quiet=True)
        except BuildError as error:
            raise BuildError(f"{error}\nOn Debian and Ubuntu, install python3-venv.") from None
        record.write_text("")
    installed = record.read_text().splitlines()
    missing = [requirement for requirement in requirements(group) if requirement not in installed]
    if missing:
        say(f"Installing {', '.join(missing)}")
        run(interpreter, "-m", "pip", "install", "--no-compile", *missing, quiet=True)
        replaced = {package_name(requirement) for requirement in missing}
        kept = [requirement for requirement in installed if package_name(requirement) not in replaced]
        record.write_text("\n".join(kept + missing))
    return interpreter


def package_name(requirement: str) -> str:
    return re.split(r"[^\w.-]", requirement)[0]


@cache
def node() -> str:
    """Node's path, with the packages of package-lock.json installed."""
    wanted = f"Building the page needs Node.js {OLDEST_NODE[0]}.{OLDEST_NODE[1]} or later, with npm"
    program, npm = shutil.which("node"), shutil.which("npm")
    if not program or not npm:
        raise BuildError(f"{wanted}, and {'npm' if program else 'node'} is not on PATH. See nodejs.org.")
    version = run(program, "--version", quiet=True).strip()
    if tuple(map(int, re.findall(r"\d+", version)[:2])) < OLDEST_NODE:
        raise BuildError(f"{wanted}, and this is {version}.")

    record = NODE_MODULES / ".dplp-installed"
    lock = fingerprint(ROOT / "package-lock.json")
    if not record.exists() or record.read_text() != lock:
        say("Installing the page's packages")
        run(npm, "ci", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund", quiet=True)
        record.write_text(lock)
    return program


def node_tool(name: str) -> list[str | Path]:
    """The command for a program of an npm package. On Windows, those in node_modules/.bin need a shell."""
    packages = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]
    for folder, package in packages.items():
        if name in package.get("bin", {}) and folder.count("node_modules") == 1:
            return [node(), ROOT / folder / package["bin"][name]]
    raise BuildError(f"No package of package-lock.json has a program {name!r}.")
