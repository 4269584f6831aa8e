"""The address bar: opening what a link names, and keeping the link up to date."""

import uuid
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

import streamlit as st

from kconn.graphs.links import SOURCES, Query, damaged, sample_source, whole
from kconn.graphs.samples import DEFAULT
from kconn.graphs.settings import Settings
from kconn.model.errors import InputError
from kconn.teaching.tracks import trail_in
from kconn.ui.canvas import mount
from kconn.ui.loaded import Loaded, key_of, shared_graph
from kconn.ui.workspace import RENDERERS, Version, Workspace, workspace

_UNSHARED = "unshared"
_OF_STEP = {"step", "why", "how"}
_SETTINGS = {"k", "algorithm", "root", "polish", "random", "renderer", "predict", "present", *_OF_STEP}


def _named(space: Workspace, query: Query, source: Query | None) -> Version:
    """The graph of a link, as the visitor left it if they have had it before."""
    if _UNSHARED in query:
        if known := space.find(query[_UNSHARED]):
            return known
        raise InputError(
            "The graph behind this link was too large to fit in it, and this browser does not have it. "
            "Ask for its file, and upload that on the Graph page."
        )
    if source is None:
        return space.version
    return space.find(key_of(source)) or Version(Loaded(shared_graph(source), source), space.settings)


def follow_link(space: Workspace, came_from: str) -> None:
    """Open the problem that the address names. A damaged link changes nothing.

    ``came_from`` is the page before, if the visit is under way. An address with a k is then one that a page wrote
    itself, so it comes from the browser's Back or Forward. A return to another page keeps the visitor's own graph.
    """
    query = space.arrived_with
    source = next(({name: query[name]} for name in SOURCES if name in query), None)
    if source is None and _UNSHARED not in query:
        if not query.keys() & _SETTINGS:
            return
        source = None if came_from else sample_source(DEFAULT)  # a link means the same in every browser
    version = _named(space, query, source)
    fresh = version.loaded.key != space.loaded.key
    if fresh and came_from not in ("", space.page) and "k" in query and not space.loaded.sample:
        return
    settings, renderer = Settings.in_link(version.loaded.graph, query), query.get("renderer", space.renderer)
    if renderer not in RENDERERS:
        raise damaged(f"There is no renderer {renderer[:30]!r}.")
    jump = _jump(query)
    if fresh:
        space.reopen(replace(version, settings=settings))
    space.settings, space.renderer, space.predict = settings, renderer, "predict" in query
    if "step" in query or space.page == "Walkthrough" or fresh:
        space.jump = jump


def _jump(query: Query) -> dict[str, object]:
    try:
        trail = trail_in(query)
    except InputError as error:
        raise damaged(str(error)) from None
    step = whole(query, "step", 1) or 1
    return {"token": uuid.uuid4().hex, "step": step - 1, "present": "present" in query, "trail": trail}


def _problem_in(query: Query) -> Query:
    return {name: value for name, value in query.items() if name not in {"renderer", "predict", *_OF_STEP}}


def resume_step(space: Workspace) -> None:
    """Unless a link has named a step, have the player open where this browser last left the current problem."""
    last = space.store.get("step")
    if isinstance(last, str) and "step" not in space.arrived_with and not (space.jump and space.page == "Walkthrough"):
        query = dict(parse_qsl(last))
        if _problem_in(query) == _problem_in(query_of(space)):
            space.jump = _jump(query)


def query_of(space: Workspace) -> Query:
    settings = space.settings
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
        **(space.loaded.source or {_UNSHARED: space.loaded.key}),
    }


def query_in_passing(space: Workspace) -> Query:
    """For pages that do not show the graph: enough for a reload to keep it."""
    return {} if space.loaded.sample == DEFAULT else query_of(space)


def show_in_address(query: Query) -> None:
    """Through the page's script, since ``st.query_params`` would add an entry for Back at every change."""
    mount("address", "address", "", {"query": urlencode(query), "entry": workspace().entry}, None)


def link_to(query: Query) -> str:
    """The full address of the current page with this query."""
    return f"{st.context.url or ''}?{urlencode(query)}"
