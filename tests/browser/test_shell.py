"""What surrounds the pictures: the toolbar, the Graph page on a phone, and files that take a while."""

from playwright.sync_api import expect

from tests.browser.visit import PHONE, QUICK


def test_a_graph_is_drawn_by_touch_and_the_settings_fold_away(server, visit):
    user = visit(f"{server}/Graph?tab=Edit&{QUICK}", **PHONE)
    page = user.page

    def tap(x, y):
        page.touchscreen.tap(x, y)
        user.settle()

    page.get_by_text("New graph").tap()
    user.sees("Tap an empty spot")
    user.settle()
    page.get_by_test_id("stMain").evaluate("main => main.scrollTo(0, 0)")
    box = page.locator(".kc-canvas").bounding_box()
    assert box["y"] + box["height"] < 844
    for across in (0.3, 0.7):
        tap(box["x"] + across * box["width"], box["y"] + box["height"] / 2)
    user.press("Add edges")
    for name in "AB":
        tap(*user.place(name))
    user.sees("2 nodes, 1 edge")
    page.goto(f"{server}/Walkthrough?sample=missing-link")
    expect(page.get_by_text("Next ▶")).to_be_in_viewport()
    assert user.player.bounding_box()["y"] < 110
    expect(page.get_by_text("Predict", exact=True)).to_be_hidden()
    page.get_by_text("Settings", exact=True).tap()
    expect(page.get_by_text("Predict", exact=True)).to_be_visible()


def test_an_export_can_be_cancelled_and_the_renderer_is_remembered(server, visit):
    user = visit(f"{server}/Walkthrough")
    user.choose_renderer("pyvis")
    user.page.goto(f"{server}/Walkthrough?sample=two-levels")
    expect(user.player).to_have_attribute("data-renderer", "pyvis")
    user.press("Share and export")
    user.page.get_by_text("Animated GIF", exact=True).click()
    expect(user.page.get_by_role("progressbar")).to_be_visible()
    user.press("Cancel")
    with user.page.expect_download() as download:
        user.press("SVG")
    assert download.value.suggested_filename.endswith("-step-1.svg")
    expect(user.page.get_by_role("progressbar")).to_have_count(0)
