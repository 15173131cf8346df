"""WebKitGTK, which shares Safari's engine, driven by WebDriver. It has no headless mode, so it gets Xvfb."""

import json
import os
import subprocess
import tempfile
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from types import SimpleNamespace

from build_steps import programs
from tests.browser.hosts.ports import free_port, wait_for

PATIENCE = 180


class Tab:
    """The few calls of a Playwright page that the journey makes."""

    def __init__(self, port):
        self._port = port
        wanted = {"timeouts": {"script": PATIENCE * 1000}, "proxy": {"proxyType": "direct"}}
        self._path = "/session"
        self._path += "/" + self._command("", capabilities={"alwaysMatch": wanted})["sessionId"]
        self.keyboard = SimpleNamespace(type=self._type)

    def goto(self, url):
        self._command("/url", url=url)

    def evaluate(self, function, argument=None):
        return self._command("/execute/sync", script=f"return ({function})(arguments[0])", args=[argument])

    def close(self):
        self._command("", "DELETE")

    def _type(self, text):
        keys = [{"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")]
        self._command("/actions", actions=[{"type": "key", "id": "keys", "actions": keys}])

    def _command(self, path, method="POST", **body):
        with closing(HTTPConnection("127.0.0.1", self._port, timeout=PATIENCE + 10)) as connection:
            connection.request(method, self._path + path, json.dumps(body) if body else None)
            response = connection.getresponse()
            value = json.load(response)["value"]
        assert response.status == 200, value
        return value


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def webkit():
    with ExitStack() as stack:
        # Xvfb picks a free display, and prints its number.
        xvfb = [programs.require(programs.XVFB), "-displayfd", "1", "-screen", "0", "1280x900x24"]
        display = stack.enter_context(running(xvfb, stdout=subprocess.PIPE, text=True)).stdout.readline()
        home = stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        settings = {
            "DISPLAY": f":{display.strip()}",
            "GDK_BACKEND": "x11",
            "HOME": home,
            "NO_AT_BRIDGE": "1",
            # With no graphics card, compositing would be emulated on the processor.
            "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        }
        port = free_port()
        command = [programs.require(programs.WEBKIT_DRIVER), f"--port={port}"]
        wait_for(port, stack.enter_context(running(command, env=os.environ | settings)))
        yield stack.enter_context(closing(Tab(port)))
