"""What every page does first. Each page stands on its own, so a deep link works on a fresh server."""

import itertools
import threading
from collections.abc import Callable
from urllib.parse import parse_qsl

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.runtime.scriptrunner import get_script_run_ctx

from kconn.model.errors import KconnError
from kconn.ui.address import follow_link, resume_step
from kconn.ui.downloads import stop_abandoned_making
from kconn.ui.kept import Kept, NotFetched, kept, rerun_on_reconnect, send_kept, start_over
from kconn.ui.toolbar import choose_graph
from kconn.ui.waiting import page_watched
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace, workspace

PAGES = ("Lessons", "Walkthrough", "Graph", "Explorer", "Practice", "Compare", "Theory")
_NEED_NODES = ("Walkthrough", "Explorer", "Compare")
_OWN_LINKS = ("Lessons",)  # their addresses say nothing about the workspace


def page_file(name: str) -> str:
    return f"pages/{name}.py"


def run_page(name: str, body: Callable[[Workspace], None]) -> None:
    st.set_page_config(f"{name} · kconn", "🔗", layout="wide")
    with st.container(horizontal=True, vertical_alignment="center", key="nav"):
        st.page_link("app.py", label="kconn")
        for page in PAGES:
            st.page_link(page_file(page), label=page)
    stop_abandoned_making()
    if kept().late:
        start_over(Kept(returning=True))
    store, unseen = kept(), st.container(key="unseen")
    with unseen:
        rerun_on_reconnect()
    try:
        if store.ready:
            _run(name, body, workspace(), unseen)
    except NotFetched as missing:
        store.ask(missing.name)
        st.caption("Fetching your work from this browser…")
    if store.unsent or store.asked:
        with unseen:
            send_kept("after")


def _run(name: str, body: Callable[[Workspace], None], space: Workspace, unseen: DeltaGenerator) -> None:
    notices = st.container(key="notices")  # always there, so that what follows keeps its place and is not rebuilt
    slot = notices.empty()
    with notices:
        _arrive(name, space, slot)
    sendings, run = itertools.count(), threading.current_thread()

    def keep_now() -> None:
        """Before the page goes on to solve or draw the graph, during which the tab may be closed."""
        if threading.current_thread() is not run:  # a later run's callback, while this one winds down
            return
        space.keep()
        with unseen:
            send_kept(f"early {next(sendings)}")

    keep_now()
    if name in _NEED_NODES and len(space.graph) < 2:
        st.info("Your graph has fewer than two nodes. Add some on the Graph page, or take a sample.")
        choose_graph(space)
        return
    space.on_open = keep_now
    try:
        with page_watched(slot, (name, space.loaded.key, space.settings)):
            body(space)
    except KconnError as error:
        st.error(plain(str(error)))
    finally:
        if space.on_open is keep_now:  # a newer run may have begun
            space.on_open = None
    space.keep()


def _arrive(name: str, space: Workspace, slot: DeltaGenerator) -> None:
    """Follow the address, on the first run of a page and after the browser's Back or Forward."""
    context = get_script_run_ctx()
    if space.page != name or (context and context.is_history_navigation):
        true_query = None if space.page else space.store.address
        query = st.query_params.to_dict() if true_query is None else dict(parse_qsl(true_query))
        space.arriving, space.page = (query, space.page), name
    with page_watched(slot, ("restore", name, space.loaded.key)):
        _load(space)
    space.arrived_with, came_from = space.arriving or ({}, name)
    try:
        if name not in _OWN_LINKS:
            with page_watched(slot, ("link", *space.arrived_with.items())):
                follow_link(space, came_from)
        if not came_from:
            resume_step(space)
    except KconnError as error:
        st.error(plain(f"{error} Meanwhile, this is “{space.loaded.name}”."))
    space.arriving = None  # only now, since a run can be cut short


def _load(space: Workspace) -> None:
    """A kept graph that cannot be built gives way to the one before."""
    while True:
        try:
            len(space.graph)
            return
        except KconnError as error:
            st.error(plain(f"“{space.loaded.name}” cannot be opened. {error}"))
            space.forget(space.loaded.key)
