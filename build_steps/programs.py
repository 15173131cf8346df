"""Finds the browsers and servers that the tests drive, and installs those that are missing."""

import os
import shutil
from typing import NamedTuple

from . import environment
from .shell import BuildError, run, say


class Program(NamedTuple):
    package: str  # Debian's
    setting: str  # The environment variable that may name the program
    names: list[str]


CHROMIUM = Program("chromium", "DPLP_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"])
HEADLESS_SHELL = Program("chromium-headless-shell", "DPLP_CHROMIUM", ["chromium-headless-shell"])
FIREFOX = Program("firefox-esr", "DPLP_FIREFOX", ["firefox-esr", "firefox"])
NGINX = Program("nginx-light", "DPLP_NGINX", ["nginx"])
WEBKIT_DRIVER = Program("webkit2gtk-driver", "DPLP_WEBKIT_DRIVER", ["WebKitWebDriver"])
XVFB = Program("xvfb", "DPLP_XVFB", ["Xvfb"])


def find(program: Program) -> str | None:
    if chosen := os.environ.get(program.setting):
        if found := shutil.which(chosen):
            return found
        raise BuildError(f"{program.setting} is {chosen}, which is not a program.")
    path = os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"])
    return next(filter(None, (shutil.which(name, path=path) for name in program.names)), None)


def install_missing(*programs: Program) -> None:
    """Only as root, and only those that the system's packages have."""
    packages = [program.package for program in programs if not find(program)]
    if not (packages and hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return
    run("apt-get", "update", quiet=True)
    known = run("apt-cache", "pkgnames", quiet=True).split()
    if packages := [package for package in packages if package in known]:
        say(f"Installing {', '.join(packages)}")
        install = ["apt-get", "install", "--yes", "--no-install-recommends", *packages]
        run(*install, env={"DEBIAN_FRONTEND": "noninteractive"}, quiet=True)


def require(program: Program) -> str:
    install_missing(program)
    if found := find(program):
        return found
    raise BuildError(
        f"This needs {program.names[0]}. Install it (Debian: {program.package}), "
        f"or name it in {program.setting}."
    )


def chromium() -> str | None:
    """Chromium's path, or None for the one that Playwright keeps."""
    install_missing(CHROMIUM, HEADLESS_SHELL)
    program = find(CHROMIUM)
    if not program:
        run(environment.python("test"), "-m", "playwright", "install", "chromium")
    return program


def headless_chromium() -> str | None:
    """Chromium's build without windows if there is one, which opens a page with a third of the work."""
    whole = chromium()
    return find(HEADLESS_SHELL) or whole
