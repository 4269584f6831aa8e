"""The three views on a bare page: motion, finding nodes, and fingers."""

import threading
from dataclasses import replace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from kconn.drawing.compose import compose, side_by_side
from kconn.drawing.figures import PALETTES, figure_of
from kconn.drawing.marks import Marks
from kconn.model.locations import WEB
from kconn.ui.server.files import content, libraries, served
from tests.browser.visit import PHONE
from tests.samples import sample_walkthrough

PAGE = """<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="views.css">
<body class="stApp kc" style="margin:0;height:3000px;background:white">
<div class="kc-canvas" style="position:relative;margin-top:200px;width:390px;height:253.5px"></div>"""
START = """async ([renderer, palettes]) => {
  const { ThemedView } = await import("./views.js");
  window.heard = [];
  const host = document.querySelector(".kc-canvas");
  window.view = new ThemedView(host, renderer, palettes, (event) => heard.push(event), { draggable: true });
}"""
# Draws a figure, and tells what the sheet of motion holds at that moment.
DRAW = """(figure) => {
  view.draw(figure);
  return [...document.querySelectorAll(".kc-motion > g > *")].map((part) => part.tagName);
}"""


@pytest.fixture(scope="module")
def address():
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=WEB)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(params=["svg", "plotly", "pyvis"])
def phone(request, browser, address):
    context = browser.new_context(**PHONE)
    page, faults, renderer = context.new_page(), [], request.param
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.goto(address)
    page.set_content(PAGE)
    if renderer != "svg":
        page.add_script_tag(content=content(served()[libraries()[renderer]]).decode())
    page.evaluate(START, [renderer, PALETTES])
    yield page, renderer
    context.close()
    assert not faults


def swipe(page, *fingers):
    """Each finger goes from (x, y) to (x, y)."""
    session = page.context.new_cdp_session(page)
    for step in range(7):
        points = [{"x": x + (u - x) * step / 6, "y": y + (v - y) * step / 6} for x, y, u, v in fingers]
        session.send("Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": points})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_motion_and_fingers(phone):
    (page, renderer), walk = phone, sample_walkthrough("missing-link")
    slide = next(slide for slide in walk.slides if slide.marks.split)
    plain = Marks(split=slide.marks.split)

    def draw(picture):
        return page.evaluate(DRAW, figure_of(picture, renderer))

    def picture(**marks):
        return compose(slide.problem, slide.edges, replace(plain, **marks), walk.layout, small=True)

    def located(node):
        return page.evaluate("(node) => view.locate(node)", node)

    assert draw(picture()) == []
    assert draw(picture(cut=True)).count("g") == slide.problem.n
    assert located(0)["x"] == pytest.approx(picture(cut=True).dots[0].x * 390 / 800, abs=1)
    assert draw(picture(cut=True)) == [], "a new draw cancels the motion"
    assert "rect" in draw(picture())
    page.wait_for_selector(".kc-motion", state="detached")
    assert draw(picture(paths=(min(slide.edges),))) == ["path", "g", "g"]
    assert draw(picture(failed=frozenset({3}))) == ["g"]
    page.emulate_media(reduced_motion="reduce")
    assert draw(picture(cut=True)) == draw(picture()) == []

    at = located(2)
    page.touchscreen.tap(at["x"] + 20, 200 + at["y"])
    page.wait_for_function("heard.length")
    halves = side_by_side(slide.problem, walk.layout, (slide.edges, Marks()), (slide.edges, Marks()), ("a", "b"))
    draw(halves)
    at = located(halves.twins + 4)
    page.mouse.click(at["x"], 200 + at["y"])
    page.wait_for_function("heard.length > 1")
    assert page.evaluate("heard") == [{"node": 2}, {"node": 4}]

    if renderer == "pyvis":
        draw(picture())
        at = located(2)
        swipe(page, (at["x"], 200 + at["y"], at["x"], 140 + at["y"]))
        page.wait_for_function("heard.length > 2")
        assert page.evaluate("[heard.pop().moved, scrollY]") == [2, 0]
        draw(halves)
    if renderer != "svg":
        before = located(2)
        swipe(page, (170, 320, 120, 320), (220, 320, 270, 320))
        assert located(2)["r"] == pytest.approx(3 * before["r"], rel=0.05)
        assert page.evaluate("[scrollY, visualViewport.scale]") == [0, 1]
    before = located(2)
    swipe(page, (200, 400, 200, 280))
    page.wait_for_function("scrollY > 50")
    assert located(2) == before and len(page.evaluate("heard")) == 2
