"""The player of the Walkthrough page, and what its buttons do."""

import uuid
from collections.abc import Callable

import streamlit as st

from kconn.slides.export import Selection
from kconn.slides.requests import Request
from kconn.slides.walkthrough import Walkthrough
from kconn.ui.lessons.adding import ADD, add_step_dialog
from kconn.ui.playing import show_deck
from kconn.ui.share import share_dialog
from kconn.ui.shell import page_file
from kconn.ui.solving import walkthrough_key, walkthrough_of
from kconn.ui.workspace import Workspace


def show_player(space: Workspace) -> None:
    request = show_deck(
        lambda: walkthrough_of(space),
        walkthrough_key(space),
        space.renderer,
        run=(space.loaded.digest, space.settings),
        predict=space.predict,
        jump=space.jump,
        buttons=_BUTTONS,
        on_drag=lambda node, point: space.moved.update({node: point}),
    )
    if request and request.action in _ACTIONS:
        _ACTIONS[request.action](space, walkthrough_of(space), request)


def _explore(space: Workspace, walk: Walkthrough, request: Request) -> None:
    if request.trail:
        st.session_state.explored_slide = walk.entries[request.step].slide(request.choices, request.trail)
    else:
        space.explored_step = request.step
    st.switch_page(page_file("Explorer"))


def _share(space: Workspace, walk: Walkthrough, request: Request) -> None:
    choices = tuple(sorted(request.choices.items()))
    share_dialog(space, walk, Selection(request.step, request.trail, choices=choices, cut=request.cut))


def _example(space: Workspace, walk: Walkthrough, request: Request) -> None:
    space.open_example(walk.solution.algorithm.sample)
    space.change(algorithm=walk.solution.algorithm.name)
    first = dict(reversed(walkthrough_of(space).phases))[walk.entries[request.step].phase]
    space.jump = {"token": uuid.uuid4().hex, "step": first}
    st.rerun()


_BUTTONS = [("Explore this step", "explore"), (ADD, "add"), ("Share and export", "share")]
_ACTIONS: dict[str, Callable[[Workspace, Walkthrough, Request], None]] = {
    "explore": _explore,
    "add": add_step_dialog,
    "share": _share,
    "example": _example,
}
