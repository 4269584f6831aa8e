"""Taking things away: links, pictures, slides and files."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import partial

import networkx as nx
import streamlit as st

from kconn.api import result_of
from kconn.formats.saved import dumps
from kconn.formats.write import WRITERS
from kconn.graphs.links import MAX_LENGTH
from kconn.model.progress import report
from kconn.slides.export import FORMATS, Selection
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.tracks import trail_query
from kconn.ui.address import link_to, query_of
from kconn.ui.downloads import download, made_download, stop_making
from kconn.ui.solving import walkthrough_key
from kconn.ui.widgets import file_stem
from kconn.ui.workspace import Workspace

_QUICK_EDGES = 2000  # any format writes a graph of this size at once


def _graph_downloads(make: Callable[[], nx.Graph], edges: int, key: Hashable, stem: str, saved: bool = False) -> None:
    def written(write: Callable[[nx.Graph], bytes | str]) -> bytes | str:
        graph = make()
        report(0.3, "Writing the edges")
        return write(graph)

    files: list[tuple[str, Callable[[nx.Graph], bytes | str], str, str]]
    files = [("Whole problem (JSON)", dumps, "json", "application/json")] if saved else []
    files += [(writer.title, writer.write, suffix, writer.mime) for suffix, writer in WRITERS.items()]
    with st.container(horizontal=True):
        for title, write, suffix, mime in files:
            if edges <= _QUICK_EDGES:
                download(title, partial(written, write), f"{stem}.{suffix}", mime)
            else:
                made_download(title, (key, title), partial(written, write), f"{stem}.{suffix}", mime)


def input_downloads(space: Workspace) -> None:
    version, key = space.version, ("input", walkthrough_key(space))
    _graph_downloads(version.document, space.loaded.edges, key, file_stem(space.loaded.name), saved=True)


def _exports(space: Workspace, walk: Walkthrough, selection: Selection, whole: bool, stem: str) -> None:
    with st.container(horizontal=True):
        for suffix, form in FORMATS.items():
            if form.whole == whole:
                chosen = replace(selection, tracks=selection.tracks and form.tracks)
                key = (walkthrough_key(space), suffix, chosen)
                made_download(form.title, key, partial(form.write, walk, chosen), f"{stem}.{suffix}", form.mime)


@st.dialog("Share and export", width="medium", on_dismiss=stop_making)
def share_dialog(space: Workspace, walk: Walkthrough, selection: Selection) -> None:
    stem, step, track = file_stem(space.loaded.name), str(selection.step + 1), trail_query(selection.trail)
    if space.loaded.source:
        st.markdown(f"**A link to {'this slide' if track else f'step {step}'}**")
        st.code(link_to({"step": step, **track, **query_of(space)}), language=None)
    else:
        st.warning(
            f"This graph needs more than the {MAX_LENGTH:,} characters that a link can hold. "
            "Send the whole problem as a file instead (below)."
        )
    st.markdown("**This picture**")
    _exports(space, walk, selection, False, "-".join([stem, "step", step, *track, *track.values()]))
    st.markdown("**The whole walkthrough**")
    able = " and ".join(form.title for form in FORMATS.values() if form.tracks)
    _exports(space, walk, Selection(tracks=st.checkbox(f"Include Why and How ({able})")), True, stem)
    st.markdown("**The resulting network**")
    solution, graph, key = walk.solution, space.graph, ("result", walkthrough_key(space))
    _graph_downloads(lambda: result_of(solution, graph).graph, len(solution.edges), key, f"{stem}-result")
    st.markdown("**The input**")
    input_downloads(space)
