"""Side tracks in the player: in the app, on a phone and offline."""

import re

import pytest
from playwright.sync_api import expect

from kconn.slides.export import FORMATS, Selection
from kconn.teaching.tracks import follow
from tests.browser.visit import PHONE, QUICK
from tests.samples import sample_walkthrough
from tests.slides.decks import quiz_deck


def at(user, step, trail=""):
    """The words on screen are those of the slide at this place."""
    user.at_step(step)
    expect(user.player).to_have_attribute("data-trail", trail)
    way = tuple(({"w": "why", "h": "how"}[part[0]], int(part[1:]) - 1) for part in trail.split(".") if part)
    slide = follow(sample_walkthrough("missing-link").slides[step - 1], way)
    expect(user.page.locator(".kc-panel h2")).to_have_text(slide.headline)


def keys(user, *names):
    for name in names:
        user.page.keyboard.press(name)


def test_the_way_in_and_back_with_the_address_in_step(server, visit):
    user = visit(f"{server}/Walkthrough?step=20")
    user.page.locator(".kc-lemma-name").click()
    at(user, 20, "w1")
    keys(user, "w")
    at(user, 20, "w1.w1")
    keys(user, "ArrowRight")
    assert "why=1.w2" in user.page.evaluate("location.search")
    user.page.reload()
    at(user, 20, "w1.w2")
    keys(user, "Escape")
    at(user, 20, "w1")
    user.press("Present")
    keys(user, " ")
    at(user, 20, "w2")
    keys(user, "End", "ArrowRight")
    at(user, 20)
    assert "why" not in user.page.url and user.player.bounding_box()["y"] == 0


def test_a_track_asks_takes_picks_turns_to_the_cut_view_and_can_be_explored(server, visit):
    user = visit(f"{server}/Walkthrough?step=11&why=2&predict=1&{QUICK}")
    user.press("Yes")
    user.sees("Not quite")
    user.press("Continue")
    keys(user, "ArrowRight", "ArrowRight")
    at(user, 11, "w4")
    user.click("F")
    user.sees("paths to F")
    in_columns = user.place("F")
    keys(user, "c")
    expect(user.page.locator(".kc-cut")).to_have_attribute("aria-pressed", "false")
    user.settle()
    assert user.place("F") != pytest.approx(in_columns, abs=20)
    user.press("Explore this step")
    user.sees("has connectivity 3")
    user.settle()
    user.page.go_back()
    expect(user.player).to_have_attribute("data-trail", "w4")


def test_a_phone_has_picture_words_and_buttons_on_its_first_screen(server, visit):
    user = visit(f"{server}/Walkthrough?step=17&why=9.h1&{QUICK}", **PHONE)
    expect(user.page.get_by_role("alert")).to_contain_text(re.compile(r"has slides 1 to \d, not 9"))
    user.page.get_by_role("button", name="Close").tap()
    user.page.locator(".kc-leave").tap()
    at(user, 17)
    for part in (".kc-canvas", ".kc-panel > p", ".kc-why", ".kc-how", ".kc-controls .kc-main"):
        expect(user.page.locator(part)).to_be_in_viewport(ratio=0.99)
    expect(user.page.locator(".kc-code")).to_be_hidden()
    user.page.locator(".kc-why").tap()
    at(user, 17, "w1")
    user.page.touchscreen.tap(*user.place("A"))
    expect(user.page.locator(".kc-chips").get_by_role("button", name="A")).to_have_attribute("aria-pressed", "true")


def test_offline_tracks_open_and_a_choice_is_graded(visit, tmp_path):
    (tmp_path / "deck.html").write_bytes(FORMATS["html"].write(quiz_deck(), Selection(tracks=True)).data)
    user = visit((tmp_path / "deck.html").as_uri(), offline=True)
    keys(user, "w", "w")
    user.sees("taken on trust")
    keys(user, "Escape", "Escape", "End")
    user.page.get_by_role("button", name="right").click()
    user.sees("✓ Right. It is right.")
