"""The single picture: its first paint, its instant mark, its cut view, and a phone."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.serving import SCREEN
from benchmarks.timed_page import PLACE
from kconn.teaching.exercises import make_exercise
from tests.browser.visit import PHONE, QUICK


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
    user = visit(f"{server}/Explorer?{QUICK}", **PHONE)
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


@pytest.mark.parametrize(("address", "screen"), [("Explorer", {"viewport": SCREEN}), ("Walkthrough", PHONE)])
def test_the_picture_stays_put_when_the_widgets_arrive(server, browser, address, screen):
    with browser.new_context(**screen) as context:
        page, held, released = context.new_page(), [], []
        widgets = re.compile(r"/(PageLink|Selectbox|ButtonGroup)\.")
        page.route(widgets, lambda route: route.continue_() if released else held.append(route))
        page.goto(f"{server}/{address}?{QUICK}")
        expect(page.locator(".kc")).to_have_attribute("data-renderer", "pyvis")
        before = page.locator(".kc-canvas").bounding_box()
        expect(page.get_by_role("combobox", name="Graph")).to_have_count(0)
        released.append(True)
        for route in held:
            route.continue_()
        expect(page.get_by_role("link", name=address)).to_be_in_viewport()
        expect(page.get_by_test_id("stSkeleton")).to_have_count(0)
        assert page.locator(".kc-canvas").bounding_box() == pytest.approx(before, abs=2)


def test_practice_on_a_phone_keeps_picture_verdict_and_button_on_the_first_screen(server, visit):
    user, exercise = visit(f"{server}/Practice?topic=core&level=2&seed=5&{QUICK}", **PHONE), make_exercise("core", 2, 5)
    page = user.page
    expect(page.get_by_role("link", name="Practice")).to_be_in_viewport(ratio=0.5)
    for node in exercise.question.example().nodes:
        page.touchscreen.tap(*user.place(exercise.problem.nodes[node]))
        user.settle()
    page.get_by_role("button", name="Check").tap()
    user.sees("Right.")
    for part in (page.locator(".kc-canvas"), page.get_by_test_id("stAlert"), page.get_by_text("Next exercise")):
        expect(part).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.querySelector('.stMain').scrollTop") == 0
