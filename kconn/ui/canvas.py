"""The bridge to the page's own JavaScript, which shows pictures and sends back clicks."""

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from kconn.drawing.compose import compose
from kconn.drawing.figures import PALETTES, Json, figure_of
from kconn.drawing.layout import Layout
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.locations import WEB
from kconn.model.problem import Problem
from kconn.ui.server.files import libraries, own_folder
from kconn.ui.server.index import SMALL_SCREEN

Handler = Callable[[Json], object]


@cache
def _component() -> Any:
    return st.components.v2.component("kconn", js=(WEB / "mount.js").read_text(encoding="utf-8"), isolate_styles=False)


def small_screen() -> bool:
    """Whether the visitor's window was as small as a phone's when the page was loaded."""
    return st.context.cookies.get(SMALL_SCREEN) == "true"


def mount(kind: str, key: str, renderer: str, data: Json, handle: Handler | None) -> None:
    """Mount the component of web/KIND_part.js. ``handle`` gets each of its messages once."""

    def deliver() -> None:
        for message in st.session_state[key].get("messages") or ():
            if handle and message["id"] > st.session_state.get(f"{key} seen", 0):
                st.session_state[f"{key} seen"] = message["id"]
                handle(message)

    common = {"kind": kind, "module": f"{own_folder()}components.js", "libraries": libraries(), "palettes": PALETTES}
    _component()(key=key, data={**common, "renderer": renderer, **data}, on_messages_change=deliver)


def show_figure(
    key: str,
    figure: Json,
    renderer: str,
    handle: Handler | None = None,
    *,
    legend: bool = True,
    draggable: bool = False,
) -> None:
    """A click arrives as {"node": v}, {"edge": [u, v]} or {"point": [x, y]}; a drag as {"moved": v, "point": …}."""
    data = {"figure": figure, "clickable": handle is not None, "legend": legend, "draggable": draggable}
    data["answered"] = st.session_state.get(f"{key} seen", 0)
    mount("picture", key, renderer, data, handle)


def show_network(
    key: str,
    problem: Problem,
    layout: Layout,
    edges: frozenset[Edge],
    marks: Marks,
    renderer: str,
    handle: Handler | None = None,
    **keywords: bool,
) -> None:
    picture = compose(problem, edges, marks, layout, small=small_screen())
    figure = figure_of(picture, renderer)
    if renderer != "svg":
        figure["svg"] = figure_of(picture, "svg")["svg"]  # for the page to show until the library has loaded
    show_figure(key, figure, renderer, handle, **keywords)
