"""The single picture: its first paint, its instant mark, its cut view, and a phone."""

import re

from playwright.sync_api import expect

from benchmarks.serving import SCREEN
from benchmarks.timed_page import PLACE
from tests.browser.visit import QUICK


def test_a_picture_works_before_plotly_has_loaded_and_marks_a_click_without_the_server(server, browser):
    with browser.new_context(viewport=SCREEN) as context:
        page, requests, held, holding = context.new_page(), [], [], []

        def relay(socket):
            far = socket.connect_to_server()
            socket.on_message(lambda message: held.append((far, message)) if holding else far.send(message))

        page.route("**/plotly.min.js", lambda route: requests.append(route))
        page.route_web_socket("**/_stcore/stream", relay)
        page.goto(f"{server}/Explorer?sample=bowtie")
        picture, ring = page.locator(".kc-picture"), page.locator(".kc-pressed")
        expect(picture).to_have_attribute("data-renderer", "svg")
        holding.append(True)
        page.mouse.click(*page.evaluate(PLACE, 0))
        expect(ring).to_have_attribute("data-node", "0")
        while not held:
            page.wait_for_timeout(50)
        holding.clear()
        for far, message in held:
            far.send(message)
        expect(page.locator(".kc-canvas")).to_have_attribute("aria-label", re.compile(r"X: A\."))
        expect(ring).to_have_count(0)
        requests[0].continue_()
        expect(picture).to_have_attribute("data-renderer", "plotly")
        expect(page.locator(".kc-stand-in")).to_have_count(0)


def test_the_explorer_on_a_phone_with_the_cut_view(server, visit):
    user = visit(f"{server}/Explorer?{QUICK}", viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    page, button = user.page, user.page.locator(".kc-cut")
    expect(button).to_be_hidden()
    for name in "CF":
        page.touchscreen.tap(*user.place(name))
        user.settle()
    expect(page.get_by_text("3-tight:")).to_be_in_viewport()
    assert page.evaluate("document.querySelector('.stMain').scrollWidth") <= 390
    before = user.place("C")
    button.tap()
    expect(button).to_have_attribute("aria-pressed", "true")
    page.wait_for_timeout(700)
    x, boundary, rest = ([user.place(name)[0] for name in names] for names in ("CF", "EGH", "ABDI"))
    assert max(x) < min(boundary) and max(boundary) < min(rest)
    page.keyboard.press("c")
    expect(button).to_have_attribute("aria-pressed", "false")
    page.wait_for_timeout(700)
    assert abs(user.place("C")[0] - before[0]) < 2
