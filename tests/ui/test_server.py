"""The web server, under a base path, without a browser."""

import asyncio
import gzip
import json
import re
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import unquote

import pytest

from benchmarks.light_client import LightClient
from benchmarks.serving import serving
from kconn.model.locations import WEB
from kconn.ui.server import files, index, modules, turns


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    command = (sys.executable, "-m", "kconn", "app", "--server.baseUrlPath=course/kconn")
    with (path := tmp_path_factory.mktemp("server") / "log").open("wb") as log, serving(log, command) as running:
        yield running.url
    assert "Traceback" not in path.read_text()


def get(server, path, **headers):
    with closing(HTTPConnection(server.removeprefix("http://"), timeout=60)) as connection:
        connection.request("GET", path, headers={name.replace("_", "-"): value for name, value in headers.items()})
        response = connection.getresponse()
        return response.status, response.headers, response.read()


def test_the_page_is_never_kept_and_its_files_always_are(server):
    _, headers, page = get(server, "/course/kconn/Explorer?sample=detour")
    assert headers["Cache-Control"] == "no-cache" and b"BACKEND_BASE_URL" in page
    linked = re.findall(r'(?:href|src)="\./([^"]+\.(?:js|css))"', page.decode())
    assert gzip.decompress(get(server, "/course/kconn/Explorer", Accept_Encoding="gzip")[2]) == page
    assert {"all.css", "all.js"} <= {address.split("/")[-1] for address in linked}
    for address in [*linked, files.libraries()["pyvis"]]:
        status, headers, body = get(server, f"/course/kconn/{address}", Accept_Encoding="gzip, br")
        assert status == 200 and "immutable" in headers["Cache-Control"]
        assert headers["Content-Type"].startswith("text/css" if address.endswith("css") else "text/javascript")
        assert gzip.decompress(body) == files.content(files.served()[address])
    assert get(server, f"/course/kconn/{files.own_folder()}maths.woff")[2].startswith(b"wOFF")
    assert (WEB / "app.css").read_bytes() in get(server, f"/course/kconn/{files.own_folder()}all.css")[2]
    assert get(server, f"/{files.own_folder()}all.js")[0] == 404
    assert b"import" not in get(server, f"/course/kconn/{files.own_folder()}../cli.py")[2]

    async def answer():
        client = await LightClient.connected(f"{server}/course/kconn")
        async with client.socket:
            await client.open("Practice", "topic=separator&level=2&seed=1")
            before = client.pictured()
            await client.click_node(0)
            assert client.pictured() != before and not client.shown("alert")
            await client.press("Check")
            assert client.shown("alert")

    asyncio.run(answer())


def test_the_shortcuts_still_fit_the_installed_libraries():
    plotly = files.served()[files.libraries()["plotly"]]
    assert files.content(plotly).count(b".register([])") == plotly.read_bytes().count(b".register([])") + 1
    assert len(modules.picture_first()) == len(modules.named("BidiComponent")) == 1


@pytest.mark.parametrize("page", ["", "Walkthrough"])
def test_a_module_inside_the_page_is_the_file_itself_and_finds_all_that_it_imports(page):
    html = index.index_page(page)
    imports = json.loads(re.search(r'<script type="importmap">(.*?)</script>', html)[1])["imports"]
    inside = {name: unquote(address.split(",", 1)[1]) for name, address in imports.items() if address[:5] == "data:"}
    assert len(inside) > 40 and html.index("importmap") < html.index('type="module"')
    for name, code in inside.items():
        assert set(re.findall(r'(?:from|import) ?"([^"]+)"', code)) <= imports.keys()
        if name.startswith("./") and "afterPicture" not in code:
            assert code == files.served()[name[2:]].read_text(encoding="utf-8").replace('"./', '"')
            assert f'href="{name}"' not in html
    assert {address[2:] for name, address in imports.items() if name not in inside} <= files.served().keys()


def test_no_stylesheet_swallows_the_ones_sent_after_it():
    for sheet in WEB.glob("*.css"):
        assert (text := sheet.read_text(encoding="utf-8")).count("{") == text.count("}"), sheet.name


def test_the_server_and_the_first_pages_import_no_more_than_they_need():
    program = """if True:
        import sys, kconn.ui.server
        assert not {"networkx", "scipy"} & sys.modules.keys()
        import kconn.ui.explorer, kconn.ui.home, kconn.ui.practice, kconn.ui.walkthrough
        print(*{"matplotlib", "openpyxl", "pandas", "pyvis", "scipy.optimize", "IPython"} & sys.modules.keys())
    """
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == []


@pytest.mark.parametrize(("busy", "least", "most"), [(False, 1, 1), (True, 0.05, 0.07)])
def test_long_work_gives_way_to_traffic_and_never_starves(monkeypatch, busy, least, most):
    clock = SimpleNamespace(now=100.0, monotonic=lambda: clock.now)

    def pass_time(seconds):
        clock.now += seconds
        monkeypatch.setattr(turns.Traffic, "last", clock.now * busy)

    clock.sleep = pass_time
    monkeypatch.setattr(turns, "time", clock)
    work = turns.Turns()
    for _ in range(1000):
        pass_time(0.001)
        work.give_way()
    assert least <= round(1 / (clock.now - 100), 3) <= most
