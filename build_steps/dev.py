"""`python build.py dev`: rebuilds the site when a source changes, and has open pages reload."""

import json
import time
from contextlib import suppress
from pathlib import Path
from threading import Lock
from urllib.parse import urlsplit

from . import site
from .server import FileHandler, StaticServer
from .shell import BuildError, say

POLL_SECONDS = 0.25

RELOAD_SCRIPT = Path(__file__).with_name("dev-reload.js")

# Replaces a service worker that an earlier `serve` left on this port, which would show its old copy for good.
RETIRING_SERVICE_WORKER = """
skipWaiting();
onactivate = async () => {
  await registration.unregister();
  for (const page of await clients.matchAll()) page.navigate(page.url);
};
"""


class DevServer(StaticServer):
    def __init__(self, folder: Path, port: int) -> None:
        super().__init__(folder, port, ReloadingHandler)
        self.folder = folder
        self.building = Lock()
        self.built_at = ""
        self.error = ""

    def rebuild(self) -> None:
        """Build, or keep the last good site and note why not."""
        with self.building:
            try:
                site.build(self.folder)
            except (BuildError, OSError) as error:
                self.error = str(error)
            else:
                self.built_at, self.error = str(time.time_ns()), ""
        say(f"error: {self.error}" if self.error else "Built. Waiting for changes")

    def rebuild_on_each_change(self) -> None:
        built_from = None
        while True:
            if (times := modification_times()) != built_from:
                built_from = times
                self.rebuild()
            time.sleep(POLL_SECONDS)


class ReloadingHandler(FileHandler):
    server: DevServer

    def do_GET(self) -> None:
        with self.server.building:  # A build replaces the folder, so a request waits for its end.
            built_at, error = self.server.built_at, self.server.error
        path = urlsplit(self.path).path
        if path == "/dev-state.json":
            self.send_text(json.dumps({"builtAt": built_at, "error": error}), "application/json")
        elif path == "/dev-reload.js":
            self.send_text(RELOAD_SCRIPT.read_text("utf-8"), "text/javascript")
        elif path == "/service-worker.js":
            self.send_text(RETIRING_SERVICE_WORKER, "text/javascript")
        elif path in ("/", "/index.html", "/embed.html"):
            file = self.server.folder / (path[1:] or "index.html")
            html = file.read_text("utf-8") if built_at else "<!doctype html><head></head>"
            script = f'<script src="/dev-reload.js" data-built-at="{built_at}"></script>'
            self.send_text(html.replace("</head>", f"{script}</head>"), "text/html")
        else:
            super().do_GET()

    def send_text(self, text: str, content_type: str) -> None:
        self.send_response(200)
        self.send_header("Content-Type", f"{content_type}; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode())


def modification_times() -> dict[Path, int]:
    times = {}
    for source in site.SOURCES:
        for file in source.rglob("*") if source.is_dir() else [source]:
            if "__pycache__" not in file.parts and file.is_file():
                # Editors save through temporary files, which may be gone by now.
                with suppress(FileNotFoundError):
                    times[file] = file.stat().st_mtime_ns
    return times
