"""The server's side of the player, with the player's messages put in by hand."""

import json

from streamlit.testing.v1 import AppTest


def page():
    import streamlit as st

    from kconn.slides.frames import Framer
    from kconn.ui import playing
    from tests.slides import decks

    name = st.session_state.deck
    st.session_state["player request"] = {
        "id": 1,
        "step": 0,
        "deck": playing._digest((name, Framer("svg"))),
        **st.session_state.message,
    }
    st.session_state.done = playing.show_deck(getattr(decks, name), (name,), "svg")


def served(deck, /, **message):
    app = AppTest.from_function(page, default_timeout=60)
    app.session_state.deck, app.session_state.message = deck, message
    assert not app.run().exception
    return app.session_state


def test_a_failed_theorem_in_a_track_is_sent_to_the_player():
    (reel,) = served("failing_deck", action="tracks", tracks=[[[], "why"]])["player reply"]["reels"]
    assert "2 + 2 = 5" in json.loads(reel)["value"]["error"]


def test_the_page_hears_of_answers_and_buttons_but_not_of_picks():
    assert served("quiz_deck", action="answer", step=3, value="right").done.verdict.right
    assert served("quiz_deck", action="add", trail=[["why", 1]]).done.query() == {"step": "1", "why": "2"}
    assert served("quiz_deck", action="remake", trail=[["why", 0]], clicks=[2]).done is None


def test_a_request_about_another_deck_is_dropped():
    state = served("quiz_deck", action="add", deck="earlier")
    assert state.done is None and "player request" not in state


def test_a_slow_track_that_nobody_has_opened_is_given_up(monkeypatch):
    monkeypatch.setattr("kconn.ui.playing._AHEAD", 0)
    assert served("endless_deck", action="tracks", tracks=[[[], "why"]], ahead=True)["player reply"]["reels"] == []
