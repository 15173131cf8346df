"""Tests and benchmarks."""

from concurrent.futures import ThreadPoolExecutor

from . import environment, linters, programs, site
from .shell import ROOT, BuildError, run, say


def test(pytest_arguments: list[str]) -> None:
    pytest = environment.python("test"), "-m", "pytest"
    if pytest_arguments:
        run(*pytest, *pytest_arguments)
        return
    linters.lint()
    programs.chromium()
    site.build()
    # The browser's tests often wait, so the others run beside them and report afterwards.
    with ThreadPoolExecutor(1) as pool:
        others = pool.submit(run, *pytest, "--ignore=tests/browser", quiet=True)
        try:
            run(*pytest, "tests/browser")
        finally:
            print(others.result(), end="", flush=True)


def hosts(pytest_arguments: list[str]) -> None:
    for provide in (programs.chromium, programs.firefox, programs.nginx):
        provide()
    run(environment.python("test"), "-m", "pytest", "-m", "hosts", *pytest_arguments)


def benchmarks() -> list[str]:
    """The modules and packages in tests/bench that can be run as programs."""
    folder = ROOT / "tests/bench"
    modules = [file.stem for file in folder.glob("*.py") if '"__main__"' in file.read_text("utf-8")]
    return sorted(modules + [file.parent.name for file in folder.glob("*/__main__.py")])


def bench(arguments: list[str]) -> None:
    names = arguments[:1] or benchmarks()
    if names[0] not in benchmarks():
        raise BuildError(f"There is no benchmark {names[0]!r}. Choose from {', '.join(benchmarks())}.")
    python = environment.python("bench")
    for name in names:
        say(f"Benchmark: {name}")
        run(python, "-m", f"tests.bench.{name}", *arguments[1:])
