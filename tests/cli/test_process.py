"""What only a real process shows: pipes, locales, terminals and signals."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import dplp
from tests.seeded_orders import seeded_order

COMMAND = [sys.executable, "-m", "dplp"]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(Path(dplp.__file__).parents[1])}
#: Odd sizes and stock, so that no search ends in the time of a test.
HARD = "name,length,width,qty\n" + "".join(
    f"b{n},{61.3 + n * 7.7:.1f},{47.9 + n * 13 % 71:.1f},{2 + n % 5}\n" for n in range(40)
)


def test_standard_input_in_an_ascii_locale():
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    table = "name;length;width\nچای;400;300".encode("utf-16")
    for flags, expected in (([], "1200 x 800"), (["--json"], "چای")):
        arguments = [*COMMAND, "solve", "-", "--pallet", "epal1", "--method", "hatefi", *flags]
        done = subprocess.run(arguments, input=table, capture_output=True, env=ENVIRONMENT | locale)
        assert done.returncode == 0 and expected.encode() in done.stdout


def test_a_closed_pipe_is_no_error():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "pallets"], stdout=writing, stderr=subprocess.PIPE, env=ENVIRONMENT)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")


def test_ctrl_c_during_start_up_prints_no_traceback():
    script = """
import runpy, sys
class Interrupter:
    def find_spec(self, name, *_):
        if name.startswith("dplp.") and name not in ("dplp.__main__", "dplp.cli"):
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupter())
runpy.run_module("dplp", run_name="__main__")
"""
    done = subprocess.run([sys.executable, "-c", script, "pallets"], capture_output=True, env=ENVIRONMENT)
    assert (done.returncode, done.stderr.strip()) == (
        130,
        b"stopped: Interrupted before there was an answer.",
    )


def interrupt_at(sign, arguments):
    """Runs with a terminal for stderr, and presses Ctrl-C once the progress bar shows `sign`."""
    pty = pytest.importorskip("pty", reason="Windows has no pseudo-terminals")
    import termios

    terminal, its_end = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    process = subprocess.Popen(
        [*COMMAND, *arguments, "--pallet", "epal1", "--time-limit", "none", "--json"],
        stdout=subprocess.PIPE,
        stderr=its_end,
        env=ENVIRONMENT,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    )
    os.close(its_end)
    with process, open(terminal, "rb", buffering=0) as screen:
        shown = b""
        while sign not in shown:
            shown += screen.read(1000)
        os.killpg(process.pid, signal.SIGINT)
        out, _ = process.communicate(timeout=60)
        return process.returncode, json.loads(out)


def test_ctrl_c_prints_the_best_so_far(tmp_path):
    (tmp_path / "hard.csv").write_text(HARD)
    status, result = interrupt_at(b"boxes so far", ["solve", tmp_path / "hard.csv"])
    assert (status, result["stopped"]) == (0, "cancelled")
    dplp.check(dplp.Result.from_dict(result))


def test_ctrl_c_prints_the_rows_that_are_done(tmp_path):
    (tmp_path / "long.csv").write_text("name,length,width\n" + "Tea,200,100\n" * 10_000)
    status, document = interrupt_at(b" of 10,000 rows", ["each", tmp_path / "long.csv", "--jobs", "2"])
    assert status == 130 and 0 < len(document["rows"]) < 10_000


def test_ctrl_c_prints_the_best_shipment_so_far(tmp_path):
    (tmp_path / "order.json").write_text(json.dumps(seeded_order("retail", 0).to_dict()))
    status, shipment = interrupt_at(b"% filled", ["pack", tmp_path / "order.json", "--max-height", "1m"])
    assert (status, shipment["stopped"]) == (0, "cancelled")
    dplp.check(dplp.Shipment.from_dict(shipment))
