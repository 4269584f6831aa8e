from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from benchmarks.serving import SCREEN, chromium, find_browser, serving
from tests.browser.visit import Visit

expect.set_options(timeout=30_000)


@pytest.fixture(scope="package")
def browser():
    if not find_browser():
        pytest.skip("no Chromium on PATH or in KCONN_BROWSER, so the browser tests are skipped")
    with chromium() as browser:
        yield browser


@contextmanager
def clean_server(folder):
    with (folder / "log").open("wb") as log, serving(log) as server:
        yield server.url
    assert "Traceback" not in (folder / "log").read_text()


@pytest.fixture(scope="package")
def server(browser, tmp_path_factory):
    with clean_server(tmp_path_factory.mktemp("server")) as url:
        yield url


@pytest.fixture
def fresh_server(browser, tmp_path):
    with clean_server(tmp_path) as url:
        yield url


@pytest.fixture
def visit(browser):
    """Opens an address as a new visitor. No visit may meet an error or ask anything of another machine."""
    visits = []

    def start(url, **options):
        visits.append(Visit(browser.new_context(**{"viewport": SCREEN, **options}), url))
        return visits[-1]

    yield start
    for each in visits:
        each.finish()
