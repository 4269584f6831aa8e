"""The player on a page: its deck, and the answers to its requests."""

import hashlib
import json
import uuid

import streamlit as st

from kconn.drawing.figures import Json
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.questions import Answer
from kconn.ui.canvas import mount
from kconn.ui.share import share_dialog
from kconn.ui.shared import remembered
from kconn.ui.shell import page_file
from kconn.ui.solving import progress_shown, walkthrough_key, walkthrough_of
from kconn.ui.workspace import Workspace


def _name(key: object) -> str:
    return hashlib.sha256(repr(key).encode()).hexdigest()[:16]


def show_player(space: Workspace) -> None:
    key = ("deck", *walkthrough_key(space), space.renderer, space.predict)
    with progress_shown(key):
        walk = walkthrough_of(space)
        deck = remembered(key, lambda: json.dumps(walk.deck(space.renderer, space.predict), separators=(",", ":")))

    # The deck is large, so it is left out of the quick replies to the player's own requests.
    request = st.session_state.pop("request", None)
    reply = _act(space, walk, request) if request else None
    data = {
        "id": _name(key),
        "run": _name((space.loaded.digest, space.settings)),
        "deck": None if reply else deck,
        "jump": space.jump,
        "reply": reply,
        "draggable": True,
    }
    mount("player", "player", space.renderer, data, lambda message: _receive(space, message))
    if request and request["action"] == "share":
        share_dialog(space, walk, request["step"])


def _receive(space: Workspace, message: Json) -> None:
    if message["action"] == "move":
        space.moved[message["moved"]] = (round(message["point"][0], 1), round(message["point"][1], 1))
    elif message["action"] != "deck":
        st.session_state.request = message


def _act(space: Workspace, walk: Walkthrough, request: Json) -> Json | None:
    """Do what the player asks. Some requests are answered with a frame."""
    action, index = request["action"], min(request["step"], len(walk.solution.steps) - 1)
    step, slide = walk.solution.steps[index], walk.slides[index]
    if action == "explore":
        space.explored_step = index
        st.switch_page(page_file("Explorer"))
    if action == "example":
        space.open_example(walk.solution.algorithm.sample)
        space.change(algorithm=walk.solution.algorithm.name)
        steps = walkthrough_of(space).solution.steps
        first = next(place for place, other in enumerate(steps) if other.phase == step.phase)
        space.jump = {"token": uuid.uuid4().hex, "step": first}
        st.rerun()
    if action == "paths" and slide.pick:
        return {"to": request["id"], "frame": walk.frame(index, space.renderer, request["nodes"][0])}
    if action in ("choose", "answer") and slide.question:
        answer = Answer(frozenset(request["nodes"]), request.get("value", ""))
        return {
            "to": request["id"],
            "frame": walk.question_frame(slide, space.renderer, answer, action == "answer"),
        }
    return None
