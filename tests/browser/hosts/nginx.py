"""nginx on a free local port, with its stock MIME types and no other help."""

import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from build_steps import programs
from tests.browser.hosts.ports import free_port, wait_for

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
    port = free_port()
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
