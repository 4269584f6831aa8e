import nbformat
from nbclient import NotebookClient
from playwright.sync_api import expect

import kconn
from benchmarks.serving import CHECKOUT
from tests.samples import awkward_graph

NOTEBOOK = CHECKOUT / "examples/k-approximation.ipynb"


def page_of(visit, tmp_path, *outputs):
    host = "<meta charset=utf-8><p data-renderer>Cells</p><script>onkeydown = () => document.title = 'heard'</script>"
    (tmp_path / "cells.html").write_text(host + "".join(outputs), encoding="utf-8")
    return visit((tmp_path / "cells.html").as_uri(), offline=True).page


def test_the_example_runs_and_two_players_keep_to_themselves(visit, tmp_path):
    notebook = nbformat.read(NOTEBOOK, 4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    NotebookClient(notebook, resources={"metadata": {"path": CHECKOUT}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    printed = "".join(output.get("text", "") for output in outputs)
    assert "connectivity 3 of 4" in printed and "connectivity 4 at a cost of" in printed

    page = page_of(visit, tmp_path, *[outputs[-1].data["text/html"]] * 2)
    first, second = (page.frame_locator("iframe").nth(place).locator(".kc-player") for place in (0, 1))
    first.locator("h2").click()
    for key in ["ArrowRight"] * 10 + ["w", "ArrowRight"]:
        page.keyboard.press(key)
    expect(first).to_have_attribute("data-trail", "w2")
    page.keyboard.press("Escape")
    expect(first.locator(".kc-counter")).to_have_text("11 / 20")
    expect(second.locator(".kc-counter")).to_have_text("1 / 20")
    assert page.title() == ""


def test_a_pyvis_network_shows_offline_and_names_stay_text(visit, tmp_path):
    graph = awkward_graph()
    network = kconn.draw(graph, sets=[["a href", "</script>"]], renderer="pyvis")
    picture = page_of(visit, tmp_path, network._repr_html_()).frame_locator("iframe").locator("[data-renderer]")
    assert picture.evaluate("host => Object.values(host.network.body.nodes).map(node => node.options.title)")[
        :10
    ] == list(graph)
