import os
import socket
import subprocess
import sys

import pytest

from build_steps.shell import ROOT


def build_py(*arguments, **environment):
    command = [sys.executable, ROOT / "build.py", *arguments]
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, check=False)
    assert "Traceback" not in done.stderr
    return done.returncode, done.stderr


def test_without_node_it_says_what_to_install(tmp_path):
    status, message = build_py(PATH=str(tmp_path))
    assert status == 1
    assert "needs Node.js 20.19 or a later 20, or 22.12 or later" in message


@pytest.mark.parametrize("command", ["serve", "dev"])
def test_a_port_in_use_is_reported_before_anything_is_built(command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, message = build_py(command, "--port", str(taken.getsockname()[1]))
    assert status == 1
    assert "Choose another with --port" in message


def test_an_unknown_benchmark_lists_the_known_ones():
    status, message = build_py("bench", "speed")
    assert status == 1
    assert "startup" in message


@pytest.mark.parametrize("arguments", [["deploy"], ["serve", "--prot", "1"], ["serve", "--port", "99999"]])
def test_bad_arguments_exit_with_2(arguments):
    assert build_py(*arguments)[0] == 2
