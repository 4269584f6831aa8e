import re
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from kconn.graphs.links import packed_source
from tests.browser.visit import QUICK
from tests.samples import AWKWARD, awkward_graph, sample_walkthrough

both = pytest.mark.parametrize("renderer", ["plotly", "pyvis"])

FITS = """() => {
  const panel = document.querySelector('.kc-panel'), main = document.querySelector('[data-testid=stMain]');
  return panel.scrollHeight <= panel.clientHeight + 1 && main.scrollHeight <= main.clientHeight + 1;
}"""


def test_a_deep_link_on_a_fresh_server_steps_to_the_end_in_both_renderers(fresh_server, visit):
    user, slides = visit(f"{fresh_server}/Walkthrough"), sample_walkthrough("missing-link").slides
    for renderer in ("plotly", "pyvis"):
        user.choose_renderer(renderer)
        expect(user.player).to_have_attribute("data-renderer", renderer)
        user.page.keyboard.press("Home")
        for step, slide in enumerate(slides, 1):
            user.at_step(step)
            expect(user.page.locator(".kc-panel h2")).to_have_text(slide.headline)
            assert user.page.evaluate(FITS)
            user.page.keyboard.press("ArrowRight" if step % 2 else "PageDown")


def test_home_is_one_click_from_an_example_and_the_controls_work(server, visit):
    user = visit(server)
    user.press("Step through an example")
    user.at_step(1)
    for key in ["ArrowRight"] * 9 + ["PageUp", "ArrowLeft"]:
        user.page.keyboard.press(key)
    user.at_step(8)
    user.press("Forest")
    user.at_step(13)
    user.press("◀ Back")
    user.at_step(12)
    user.page.get_by_role("slider", name="Step").fill("16")
    user.page.get_by_label("Speed").select_option("8")
    user.press("Play")
    user.at_step(20)
    user.page.keyboard.press("p")
    assert user.player.bounding_box()["y"] == 0
    user.page.keyboard.press("Escape")
    user.press("Theory")
    user.page.get_by_text("See it at work").nth(1).click()
    user.at_step(7)


@both
def test_zoom_survives_a_step_and_any_node_shows_its_paths(server, visit, renderer):
    user = visit(f"{server}/Walkthrough?step=5&renderer={renderer}")
    user.click("J")
    user.sees("4 disjoint paths from G to J")
    before = user.place("A")
    user.page.mouse.move(*user.place("B"))
    user.page.mouse.wheel(0, -300)
    user.settle()
    zoomed = user.place("A")
    assert zoomed[0] > before[0] + 5
    user.page.keyboard.press("ArrowRight")
    user.at_step(6)
    assert user.place("A") == pytest.approx(zoomed, abs=1)


def test_a_dragged_node_stays_through_steps_and_renderers(server, visit):
    user = visit(f"{server}/Walkthrough?step=7&renderer=pyvis")
    x, _ = user.place("H")
    user.drag("H", -70, -30)
    user.page.keyboard.press("ArrowRight")
    user.choose_renderer("plotly")
    expect(user.player).to_have_attribute("data-renderer", "plotly")
    user.at_step(8)
    assert user.place("H")[0] == pytest.approx(x - 70, abs=15)


def test_a_shared_link_restores_everything_on_a_fresh_server(server, fresh_server, visit):
    user = visit(f"{server}/Walkthrough?{urlencode(packed_source(awkward_graph()))}")
    user.choose("k, the number", "k = 3")
    user.choose("Algorithm", "Union of k roots")
    user.page.keyboard.press("PageDown")
    user.at_step(2)
    user.press("Share and export")
    link = user.page.locator("code").inner_text()
    assert sorted(urlsplit(user.page.url).query.split("&")) == sorted(urlsplit(link).query.split("&"))
    other = visit(link.replace(server, fresh_server))
    other.at_step(2)
    other.sees("We take <b>x</b>, a href and $x$.")
    assert other.page.locator(".textpoint").all_text_contents()[-10:] == AWKWARD


def test_the_exported_html_steps_with_the_network_off(server, visit, tmp_path):
    user = visit(f"{server}/Walkthrough?{QUICK}")
    user.press("Share and export")
    with user.page.expect_download() as download:
        user.press("Offline HTML")
    download.value.save_as(tmp_path / "walk.html")
    user.page.keyboard.press("Escape")
    expect(user.page.get_by_role("dialog")).to_have_count(0)
    offline = visit((tmp_path / "walk.html").as_uri(), offline=True)
    for _ in range(6):
        offline.page.keyboard.press("ArrowRight")
    expect(offline.page.locator(".kc-maths")).to_have_attribute("aria-label", re.compile(r"\|Γ\(X\)\| = 3 < 4"))
    offline.page.keyboard.press("End")
    offline.sees("Done: the network costs 1,793")


def test_predict_mode_asks_grades_and_reveals(server, visit):
    user = visit(f"{server}/Walkthrough?predict=1&{QUICK}")
    user.press("Cores")
    user.click("D")
    user.press("Check")
    user.sees("Not quite")
    user.pictured(re.compile(r"Γ\(X\): A, B, G and I"))
    user.press("Try again")
    user.click("D")
    user.page.locator(".kc-chips").get_by_role("button", name="I").press("Enter")
    user.press("Check")
    user.sees("so it is a 3-core")
    user.press("Continue")
    user.sees("Still weak")
    user.press("Path replacement")
    user.page.keyboard.press("ArrowRight")
    user.page.get_by_label("Your answer").fill("204")
    user.page.keyboard.press("Enter")
    user.sees("✓ Right.")


def test_choices_add_no_history_and_back_returns_to_the_step(server, visit):
    user = visit(f"{server}/Walkthrough")
    entries = user.page.evaluate("history.length")
    user.choose_renderer("pyvis")
    user.press("Forest")
    assert user.page.evaluate("history.length") == entries
    user.press("Explore this step")
    user.sees("has connectivity")
    user.settle()
    user.page.go_back()
    user.at_step(13)


def test_an_idle_phase_offers_an_example(server, visit):
    user = visit(f"{server}/Walkthrough?sample=detour&k=3&{QUICK}")
    user.press("Forest")
    user.sees("For k ≤ 3 that is always so")
    user.press("Open an example where this phase has work")
    user.sees("Wish for every edge inside the cover")


def test_a_long_solve_shows_progress_and_can_be_cancelled(server, visit):
    user = visit(f"{server}/Walkthrough?generate=clusters.120.5.1&algorithm=metric&k=1&{QUICK}")
    user.choose("k, the number", "k = 5")
    user.page.get_by_role("combobox", name="Algorithm").click()
    user.page.get_by_role("option", name="Exact optimum").click()
    expect(user.page.get_by_role("progressbar")).to_be_visible()
    user.page.get_by_role("button", name="Cancel").click()
    user.sees("Cancelled.")


def test_a_phone_needs_no_sideways_scrolling(server, visit):
    user = visit(f"{server}/Walkthrough", viewport={"width": 390, "height": 800})
    user.press("Next ▶")
    user.at_step(2)
    assert user.page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
