"""What every page does first. Each page stands on its own, so a deep link works on a fresh server."""

from collections.abc import Callable

import streamlit as st

from kconn.model.errors import KconnError
from kconn.model.locations import WEB
from kconn.ui.address import follow_link
from kconn.ui.toolbar import choose_graph
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace, workspace

PAGES = ("Walkthrough", "Graph", "Explorer", "Practice", "Compare", "Theory")
_NEED_NODES = ("Walkthrough", "Explorer", "Compare")


def page_file(name: str) -> str:
    return f"pages/{name}.py"


def run_page(name: str, body: Callable[[Workspace], None]) -> None:
    st.set_page_config(f"{name} · kconn", "🔗", layout="wide")
    st.html(WEB / "app.css")
    with st.container(horizontal=True, vertical_alignment="center", key="nav"):
        st.page_link("app.py", label="kconn")
        for page in PAGES:
            st.page_link(page_file(page), label=page)
    space = workspace()
    notices = st.container()  # always there, so that what follows keeps its place and is not rebuilt
    space.arrived_with = {} if space.page == name else st.query_params.to_dict()
    under_way, space.page = bool(space.page), name
    if space.arrived_with:
        try:
            follow_link(space, under_way)
        except KconnError as error:
            notices.error(plain(f"{error} Meanwhile, this is “{space.loaded.name}”."))
    if name in _NEED_NODES and len(space.graph) < 2:
        st.info("Your graph has fewer than two nodes. Add some on the Graph page, or take a sample.")
        choose_graph(space)
        return
    try:
        body(space)
    except KconnError as error:
        st.error(plain(str(error)))
