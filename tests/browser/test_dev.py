"""`python build.py dev`, run in a copy of the project so that its sources can be changed."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from build_steps.cache import cache_folder
from build_steps.shell import ROOT
from build_steps.site import SOURCES
from tests.browser.driving import without_python


@pytest.fixture
def project(site, tmp_path):
    for source in [*SOURCES, site, ROOT / "build.py", ROOT / "package.json", ROOT / "README.md"]:
        (shutil.copytree if source.is_dir() else shutil.copy)(source, tmp_path / source.name)
    for name in (".venv", "node_modules"):
        (tmp_path / name).symlink_to(ROOT / name)
    return tmp_path


@pytest.fixture
def dev_url(project):
    command = [sys.executable, project / "build.py", "dev", "--port", "0"]
    environment = os.environ | {"DPLP_CACHE": str(cache_folder())}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://localhost:\d+/", server.stdout.readline())[0]
        server.terminate()


def replace(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new), "utf-8")


def test_the_page_follows_each_change_and_shows_why_a_build_failed(new_context, project, dev_url):
    context = new_context(service_workers="allow")
    without_python(context)
    page = context.new_page()
    page.goto(dev_url)
    expect(page.locator("[data-box]").first).to_be_visible()

    replace(project / "web/index.html", "</body>", '<script type="module" src="./new.ts"></script></body>')
    expect(page.get_by_role("alert").filter(has_text="new.ts")).to_be_visible()
    (project / "web/new.ts").write_text("document.body.append('A change to the page');")
    expect(page.get_by_text("A change to the page")).to_be_visible()

    [wheel] = project.glob("dist/pyodide/*/dplp-*.whl")
    replace(project / "dplp/pallets.py", "Pallet(1100, 1100", "Pallet(1111, 1111")
    expect(page.locator("option", has_text="1111 × 1111")).to_be_attached()
    assert not wheel.exists()
