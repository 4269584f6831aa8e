"""The Walkthrough page."""

import hashlib
import json
import uuid

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.figures import Json
from kconn.model.errors import InfeasibleError, NotApplicableError
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.instructive import EXAMPLES
from kconn.teaching.predict import Answer, question_before
from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.canvas import mount
from kconn.ui.share import share_dialog
from kconn.ui.shared import remembered
from kconn.ui.shell import page_file
from kconn.ui.solving import progress_shown, walkthrough_key, walkthrough_of
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Workspace


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    with st.container(horizontal=True, vertical_alignment="center"):
        toolbar.choose_graph(space)
        toolbar.choose_k(space)
        toolbar.choose_algorithm(space)
        toolbar.explain_algorithms(space)
        toolbar.choose_options(space)
        keywords = bound("predict", space.predict, lambda on: setattr(space, "predict", on))
        st.toggle("Predict", help="Ask a question before each key step", **keywords)
        st.space("stretch")
        toolbar.choose_renderer(space)
    try:
        _player(space)
    except InfeasibleError as error:
        toolbar.show_infeasible(space, error)
    except NotApplicableError:
        chosen = ALGORITHMS[space.settings.algorithm]
        st.warning(plain(f"“{chosen.title}” {chosen.objection(space.problem)}."))
        st.button(
            "Take the best algorithm that applies",
            type="primary",
            on_click=space.change,
            kwargs={"algorithm": "auto"},
        )
        toolbar.offer_closure(space, "closure")


def _name(key: object) -> str:
    return hashlib.sha256(repr(key).encode()).hexdigest()[:16]


def _player(space: Workspace) -> None:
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
    step = walk.solution.steps[index]
    if action == "explore":
        space.explored_step = index
        st.switch_page(page_file("Explorer"))
    if action == "example":
        space.open_sample(EXAMPLES[walk.solution.algorithm.name])
        space.change(algorithm=walk.solution.algorithm.name)
        steps = walkthrough_of(space).solution.steps
        first = next(place for place, other in enumerate(steps) if other.phase == step.phase)
        space.jump = {"token": uuid.uuid4().hex, "step": first}
        st.rerun()
    if action == "paths" and step.kind == "root-paths":
        return {"to": request["id"], "frame": walk.paths_frame(step, request["nodes"][0], space.renderer)}
    if action in ("choose", "answer") and (question := question_before(walk.solution, index)):
        answer = Answer(frozenset(request["nodes"]), request.get("value", ""))
        return {
            "to": request["id"],
            "frame": walk.question_frame(question, space.renderer, answer, action == "answer"),
        }
    return None
