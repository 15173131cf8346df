"""Linters and formatters. Those that can keep a cache do, so a second run checks only what has changed."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import environment
from .cache import cache_folder
from .shell import BuildError, run, say

Command = list[str | Path]

CACHE_BY_CONTENT = ["--cache", "--cache-strategy", "content", "--cache-location"]


def prettier() -> Command:
    cache = cache_folder() / "prettier"
    return [*environment.node_tool("prettier"), ".", "--log-level", "warn", *CACHE_BY_CONTENT, cache]


def linters() -> dict[str, list[Command]]:
    """Each linter's commands, the slowest linter first."""
    python, cache = environment.python("test"), cache_folder()
    tsc: Command = [*environment.node_tool("tsc"), "--incremental", "--tsBuildInfoFile"]
    return {
        "mypy": [[python, "-m", "mypy", "--no-error-summary", "dplp", "build_steps", "build.py"]],
        "tsc": [[*tsc, cache / "tsc-page"], [*tsc, cache / "tsc-service-worker", "-p", "web/offline"]],
        "eslint": [[*environment.node_tool("eslint"), *CACHE_BY_CONTENT, cache / "eslint"]],
        "prettier": [[*prettier(), "--check"]],
        "dependency-cruiser": [[*environment.node_tool("depcruise"), "web"]],
        "import-linter": [[python.with_name("lint-imports"), "--no-logo", "--cache-dir", cache / "imports"]],
        "ruff": [[python, "-m", "ruff", "check", "--quiet"], [python, "-m", "ruff", "format", "--check"]],
    }


def lint(names: Sequence[str] = ()) -> None:
    """Run the named linters, or all, side by side. One that fails doesn't stop the others."""
    known = linters()
    if unknown := [name for name in names if name not in known]:
        raise BuildError(f"There is no linter {unknown[0]!r}. Choose from {', '.join(sorted(known))}.")
    chosen = {name: commands for name, commands in known.items() if name in names or not names}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(passes, chosen, chosen.values()))
    if failed := [name for name, has_passed in zip(chosen, passed, strict=True) if not has_passed]:
        raise BuildError(f"Faults found by {', '.join(failed)}.")


def passes(name: str, commands: list[Command]) -> bool:
    faults = []
    for command in commands:
        try:
            run(*command, quiet=True)
        except BuildError as error:
            faults.append(str(error))
    say("\n".join(faults) or f"{name} found no fault")
    return not faults


def format_sources() -> None:
    python = environment.python("test")
    run(python, "-m", "ruff", "check", "--select", "I", "--fix", "--quiet")
    run(python, "-m", "ruff", "format", "--quiet")
    run(*prettier(), "--write")
