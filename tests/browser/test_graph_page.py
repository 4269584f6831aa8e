import json
import re

from playwright.sync_api import expect

import kconn
from tests.browser.visit import QUICK
from tests.samples import AWKWARD

SQUARE = "from;to;cost\nA;B;1,5\nB;C;2\nC;D;2\nD;A;3\nA;C;4\n"


def upload(user, name, text):
    user.page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
    )
    user.settle()


def test_upload_edit_undo_and_walk_through(server, visit):
    user = visit(f"{server}/Graph?tab=Upload&{QUICK}")
    upload(user, "square.csv", SQUARE)
    user.sees("square: 4 nodes, 5 edges, connectivity 2")
    user.press("Edit")
    user.press("Add edges")
    user.click("B", "D")
    user.sees("4 nodes, 6 edges, connectivity 3")
    user.press("Undo")
    user.sees("4 nodes, 5 edges, connectivity 2")
    user.press("Redo")
    user.press("Delete")
    user.click("A – B")
    user.sees("4 nodes, 5 edges")
    user.press("Open the walkthrough")
    user.sees("There are 4 nodes and 5 edges on offer")


def test_draw_a_graph_from_nothing_and_save_it(server, visit):
    user = visit(f"{server}/Graph?tab=Edit")
    user.press("New graph")
    for x, y in ((750, 300), (1100, 300), (900, 550)):
        user.page.mouse.click(x, y)
        user.settle()
    user.press("Add edges")
    user.click("A", "B", "B", "C", "C", "A")
    user.page.get_by_label("Cost of").fill("7")
    user.press("Already built")
    user.press("Apply")
    user.press("Select")
    user.drag("C", 100, 0)
    user.click("A")
    user.page.get_by_label("Name").fill("<b>x</b>")
    user.page.get_by_role("spinbutton", name="Requirement").fill("2")
    user.press("Apply")
    user.press("Save")
    with user.page.expect_download() as download:
        user.press("Whole problem (JSON)")
    saved = json.loads(download.value.path().read_text())
    assert ["<b>x</b>", "C", 7, "built"] in saved["edges"] and len(saved["edges"]) == 3
    assert saved["nodes"][0]["requirement"] == 2
    assert user.place("C")[0] > 980


def test_names_stay_text_in_messages(server, visit):
    user = visit(f"{server}/Graph?tab=Upload&{QUICK}")
    upload(user, "names.csv", "from,to,cost\n" + "".join(f"hub,{name},1\n" for name in AWKWARD[:7] + AWKWARD[-1:]))
    user.press("Explorer")
    user.click("hub")
    user.pictured(re.compile("X: hub"))
    shown = user.page.locator(".st-key-side").inner_text().replace("\u2060", "")
    assert f"Γ(X) = {{{', '.join(AWKWARD[:7] + AWKWARD[-1:])}}}" in shown


def test_the_gallery_opens_a_sample(server, visit):
    user = visit(f"{server}/Graph?{QUICK}")
    user.press("Poland")
    user.sees("Another 18 are built already")
    user.press("Compare")
    user.sees("Cost 452: the optimum")


def retype_edge(user, moves, name):
    user.page.get_by_test_id("data-grid-canvas").last.focus()
    for key in ("Control+Home", *moves, "Enter"):
        user.settle()
        user.page.keyboard.press(key)
    user.page.locator("#portal textarea").fill(name)
    user.settle()
    user.page.keyboard.press("Enter")
    user.settle()
    user.settle()


def test_the_tables_by_keyboard_keep_an_edit_that_was_refused(server, visit):
    user = visit(f"{server}/Graph?tab=Upload&{QUICK}")
    upload(user, "square.csv", SQUARE)
    user.press("Tables")
    retype_edge(user, ["ArrowRight"], "D")
    user.sees("row 2 repeats A–D")
    retype_edge(user, ["ArrowDown"], "B")
    expect(user.page.get_by_text("Not applied yet")).to_have_count(0)
    user.press("Save")
    with user.page.expect_download() as download:
        user.press("Excel")
    edges = kconn.read_graph(download.value.path()).edges
    assert (edges["A", "D"]["weight"], edges["B", "D"]["weight"], len(edges)) == (1.5, 3, 5)


def test_back_and_reload_keep_an_edited_graph(server, visit):
    user = visit(f"{server}/Walkthrough?sample=missing-link&{QUICK}")
    for label in ("Graph", "Edit", "Delete"):
        user.press(label)
    user.click("B")
    user.sees("9 nodes")
    user.page.go_back()
    expect(user.page.get_by_role("combobox", name="Graph")).to_have_value("Yours: The missing link")
    user.press("Practice")
    user.page.wait_for_url(re.compile("Practice.*graph="))
    user.page.reload()
    user.press("Graph")
    user.press("Edit")
    user.sees("9 nodes")
