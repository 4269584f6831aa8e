"""The address bar: opening what a link names, and keeping the link up to date."""

import uuid
from urllib.parse import urlencode

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.graphs.links import SOURCES, Query, damaged, graph_from, whole
from kconn.graphs.samples import DEFAULT
from kconn.model.errors import InputError
from kconn.ui.canvas import mount
from kconn.ui.workspace import RENDERERS, Settings, Workspace

_UNSHARED = "unshared"
_SETTINGS = {"k", "algorithm", "root", "polish", "random", "step", "renderer", "predict", "present"}


def follow_link(space: Workspace, under_way: bool) -> None:
    """Open the problem that the address names. A damaged link changes nothing.

    In a visit that is ``under_way``, an address with a k is one that the page wrote itself, so it comes from
    the browser's Back or Forward. Those must not take the visitor's own graph away.
    """
    query = space.arrived_with
    source = next(({name: query[name]} for name in SOURCES if name in query), None)
    if _UNSHARED in query and space.loaded.source:
        raise InputError(
            "The graph behind this link was too large to fit in it. Ask for its file, and upload "
            "that on the Graph page."
        )
    if source is None and not query.keys() & _SETTINGS:
        return
    fresh = source is not None and source != space.loaded.source
    if fresh and under_way and "k" in query and not space.loaded.sample:
        return
    graph = graph_from(query) if fresh else space.graph
    own = Settings.of(graph)
    algorithm, root, renderer = (
        query.get("algorithm", own.algorithm),
        query.get("root"),
        query.get("renderer", space.renderer),
    )
    if algorithm not in ("auto", *ALGORITHMS):
        raise damaged(f"There is no algorithm {algorithm[:30]!r}.")
    if root is not None and root not in graph:
        raise damaged(f"Its root {root[:30]!r} is not a node of the graph.")
    if renderer not in RENDERERS:
        raise damaged(f"There is no renderer {renderer[:30]!r}.")
    if root is None and (algorithm == "outconnected" or "algorithm" not in query):
        root = own.root or (next(iter(graph), None) if algorithm == "outconnected" else None)
    settings = Settings(whole(query, "k", 1) or own.k, algorithm, root, "polish" in query, whole(query, "random", 0))
    step = whole(query, "step", 1) or 1
    if fresh:
        space.open(graph, source)
    space.settings, space.renderer, space.predict = settings, renderer, "predict" in query
    space.jump = {"token": uuid.uuid4().hex, "step": step - 1, "present": "present" in query}


def query_of(space: Workspace) -> Query:
    settings = space.settings
    if not space.loaded.source:
        return {_UNSHARED: "1"}
    choices = {
        "k": space.problem.k,
        "algorithm": settings.algorithm,
        "root": settings.root,
        "polish": 1 if settings.polish else None,
        "random": settings.random_seed,
        "renderer": None if space.renderer == RENDERERS[0] else space.renderer,
        "predict": 1 if space.predict else None,
    }
    return {
        **{name: str(value) for name, value in choices.items() if value is not None},
        **space.loaded.source,
    }


def query_in_passing(space: Workspace) -> Query:
    """For pages that do not show the graph: enough for a reload to keep it."""
    return {} if space.loaded.sample == DEFAULT else query_of(space)


def show_in_address(query: Query) -> None:
    """Through the page's script, since ``st.query_params`` would add an entry for Back at every change."""
    mount("address", "address", "", {"query": urlencode(query)}, None)


def link_to(query: Query) -> str:
    """The full address of the current page with this query."""
    return f"{st.context.url or ''}?{urlencode(query)}"
