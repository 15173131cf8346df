"""A stock Firefox, driven by WebDriver BiDi. Playwright needs a patched one, and Selenium a driver."""

import json
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from types import SimpleNamespace

from websockets.sync.client import connect

from build_steps import programs

PATIENCE = 180

# Offline but for localhost, so that the browser's own services call nobody.
PREFERENCES = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.connectivity-service.enabled": False,
}


class Tab:
    """The few calls of a Playwright page that the journey makes."""

    def __init__(self, socket):
        self._socket = socket
        self._command("session.new", capabilities={})
        self._context = self._command("browsingContext.create", type="tab")["context"]
        self.keyboard = SimpleNamespace(type=self._type)

    def goto(self, url):
        self._command("browsingContext.navigate", context=self._context, url=url, wait="complete")

    def evaluate(self, function, argument=None):
        call = f"(async () => JSON.stringify(await ({function})({json.dumps(argument)}) ?? null))()"
        reply = self._command(
            "script.evaluate", expression=call, target={"context": self._context}, awaitPromise=True
        )
        assert reply["type"] == "success", reply["exceptionDetails"]["text"]
        return json.loads(reply["result"]["value"])

    def _type(self, text):
        keys = [{"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")]
        self._command(
            "input.performActions",
            context=self._context,
            actions=[{"type": "key", "id": "keys", "actions": keys}],
        )

    def _command(self, method, **params):
        self._socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        reply = json.loads(self._socket.recv(PATIENCE))
        assert reply["type"] == "success", reply
        return reply["result"]


@contextmanager
def firefox():
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        lines = [
            f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in PREFERENCES.items()
        ]
        Path(profile, "user.js").write_text("\n".join(lines))
        command = [
            programs.require(programs.FIREFOX),
            "--headless",
            "--no-remote",
            "--profile",
            profile,
            "--remote-debugging-port=0",
        ]
        with subprocess.Popen(command) as process:
            try:
                with connect(
                    address(Path(profile), process), proxy=None, max_size=None, ping_interval=None
                ) as socket:
                    yield Tab(socket)
            finally:
                process.terminate()


def address(profile, process):
    for _ in range(PATIENCE * 10):
        assert process.poll() is None, "Firefox ended at its start"
        with suppress(FileNotFoundError, json.JSONDecodeError):
            server = json.loads((profile / "WebDriverBiDiServer.json").read_text())
            return "ws://{ws_host}:{ws_port}/session".format(**server)
        time.sleep(0.1)
    raise TimeoutError("Firefox did not start")
