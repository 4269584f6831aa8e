"""The bridge to the page's own JavaScript, which shows pictures and sends back clicks."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Any

import streamlit as st

from kconn.drawing.compose import compose, has_cut_view
from kconn.drawing.figures import PALETTES, Json, figure_of
from kconn.drawing.layout import Layout
from kconn.drawing.marks import Marks
from kconn.drawing.palette import THEMED
from kconn.drawing.svg import svg_of
from kconn.model.basics import Edge
from kconn.model.locations import WEB
from kconn.model.problem import Problem
from kconn.ui.server.files import SCRIPT, libraries, own_folder
from kconn.ui.server.index import SMALL_SCREEN

Handler = Callable[[Json], object]

_SHARED = 40  # nodes; a class asks for the same few small pictures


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

    common = {"kind": kind, "module": own_folder() + SCRIPT.name, "renderer": renderer}
    drawing = {"libraries": libraries(), "palettes": PALETTES} if renderer else {}
    _component()(key=key, data={**common, **drawing, **data}, on_messages_change=deliver)


def show_markup(key: str, html: str) -> None:
    """For typeset formulas, which ``st.html`` would strip. Nothing here is escaped."""
    mount("markup", key, "", {"html": html}, None)


def show_figure(
    key: str,
    figure: Json,
    renderer: str,
    handle: Handler | None = None,
    *,
    legend: bool = True,
    draggable: bool = False,
    cut: tuple[bool, Callable[[bool], object]] | None = None,
) -> None:
    """A click arrives as {"node": v}, {"edge": [u, v]} or {"point": [x, y]}; a drag as {"moved": v, "point": …}.

    The browser marks a clicked node until the answer is drawn. If there is a cut view, ``cut`` says whether this is
    it, and takes the visitor's wish.
    """

    def receive(message: Json) -> None:
        if "cut" in message and cut:
            cut[1](bool(message["cut"]))
        elif "cut" not in message and handle:
            handle(message)

    data = {"figure": figure, "clickable": handle is not None, "legend": legend, "draggable": draggable}
    data |= {"cut": cut[0] if cut else None, "answered": st.session_state.get(f"{key} seen", 0)}
    mount("picture", key, renderer, data, receive)


def show_network(
    key: str,
    problem: Problem,
    layout: Layout,
    edges: frozenset[Edge],
    marks: Marks,
    renderer: str,
    handle: Handler | None = None,
    *,
    legend: bool = True,
    draggable: bool = False,
    small: bool = False,
) -> None:
    """With a button and the key C for the cut view, if the marks have one."""
    wish, offered = f"{key} cut, usually {marks.cut}", has_cut_view(marks)
    cut, small = offered and st.session_state.get(wish, marks.cut), small or small_screen()
    figure = (_shared_figure if problem.n <= _SHARED else _figure)(problem, edges, marks, layout, cut, small, renderer)
    toggle = (cut, partial(st.session_state.__setitem__, wish)) if offered else None
    show_figure(key, figure, renderer, handle, legend=legend, draggable=draggable, cut=toggle)


def _figure(
    problem: Problem, edges: frozenset[Edge], marks: Marks, layout: Layout, cut: bool, small: bool, renderer: str
) -> Json:
    picture = compose(problem, edges, marks, layout, cut, small)
    stand_in = {} if renderer == "svg" else {"svg": svg_of(picture, THEMED)}  # until the library has loaded
    return figure_of(picture, renderer) | stand_in


_shared_figure = lru_cache(maxsize=256)(_figure)  # weighing one for ``remembered`` would cost as much as drawing it
