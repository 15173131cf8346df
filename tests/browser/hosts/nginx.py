"""nginx on a free local port, with its stock MIME types and no other help."""

import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from build_steps import programs

TYPE_LISTS = [
    "/etc/nginx/mime.types",
    "/opt/homebrew/etc/nginx/mime.types",
    "/usr/local/etc/nginx/mime.types",
]

CONFIGURATION = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    include {types};
    default_type application/octet-stream;
    access_log off;
    {temporary_paths}
    server {{ listen 127.0.0.1:{port}; root www; }}
}}
"""


@contextmanager
def nginx(site):
    """Serves the site in a sub-folder, and yields its address."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(site, Path(folder, "www/warehouse/planner"))
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        Path(folder, "nginx.conf").write_text(
            CONFIGURATION.format(
                types=next(path for path in TYPE_LISTS if Path(path).exists()),
                temporary_paths=" ".join(f"{kind}_temp_path {kind};" for kind in kinds),
                port=port,
            )
        )
        command = [programs.require(programs.NGINX), "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
        with subprocess.Popen(command) as server:
            try:
                wait_for(port, server)
                yield f"http://localhost:{port}/warehouse/planner/"
            finally:
                server.terminate()


def wait_for(port, server):
    for _ in range(600):
        assert server.poll() is None, "nginx ended at its start"
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.05)
    raise TimeoutError("nginx did not start")
