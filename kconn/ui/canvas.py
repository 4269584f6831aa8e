"""The bridge to the page's own JavaScript, which shows pictures and sends back clicks."""

import hashlib
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from kconn.drawing.figures import PALETTES, Json, figure_of
from kconn.drawing.layout import Layout
from kconn.drawing.marks import Marks
from kconn.drawing.picture import picture_of
from kconn.drawing.scene import scene_of
from kconn.model.basics import Edge
from kconn.model.locations import WEB
from kconn.model.problem import Problem

Handler = Callable[[Json], object]

_LIBRARIES = {"plotly": ("package_data", "plotly.min.js"), "pyvis": ("lib/vis-9.1.2", "vis-network.min.js")}


@cache
def _stamp(folder: Path) -> str:
    """Changes with the files, so that a browser never keeps an outdated copy."""
    marks = [(file.name, file.stat().st_size, file.stat().st_mtime_ns) for file in sorted(folder.iterdir())]
    return hashlib.sha256(repr(marks).encode()).hexdigest()[:10]


def _served(folder: Path) -> str:
    """Have Streamlit serve a folder. Browsers cache such files; inline scripts would be resent to each session."""
    name = declare_component(_stamp(folder), path=folder).name
    return "/".join(["", *filter(None, [st.get_option("server.baseUrlPath").strip("/")]), "component", name])


def _library(renderer: str) -> str:
    spec, (folder, file) = find_spec(renderer), _LIBRARIES[renderer]
    assert spec and spec.origin
    return f"{_served(Path(spec.origin).parent / folder)}/{file}"


@cache
def _component() -> Any:
    return st.components.v2.component("kconn", js=(WEB / "mount.js").read_text(encoding="utf-8"), isolate_styles=False)


def mount(kind: str, key: str, renderer: str, data: Json, handle: Handler | None) -> None:
    """Mount the component of web/KIND_part.js. ``handle`` gets each of its messages once."""

    def deliver() -> None:
        for message in st.session_state[key].get("messages") or ():
            if handle and message["id"] > st.session_state.get(f"{key} seen", 0):
                st.session_state[f"{key} seen"] = message["id"]
                handle(message)

    own = _served(WEB)
    sheets = [f"{own}/{sheet.name}" for sheet in sorted(WEB.glob("*.css")) if sheet.name != "app.css"]
    assets = [*sheets, *([_library(renderer)] if renderer in _LIBRARIES else [])]
    common = {"kind": kind, "module": f"{own}/components.js", "assets": assets, "palettes": PALETTES}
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
    figure = figure_of(picture_of(scene_of(problem, edges, marks), layout), renderer)
    show_figure(key, figure, renderer, handle, **keywords)
