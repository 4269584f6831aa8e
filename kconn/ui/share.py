"""Taking things away: links, pictures, slides and files."""

from collections.abc import Callable
from functools import partial

import networkx as nx
import streamlit as st

from kconn.api import result_of
from kconn.formats.saved import dumps
from kconn.formats.write import WRITERS, Writer
from kconn.slides.export import FORMATS, Format, Selection
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.tracks import trail_query
from kconn.ui.address import link_to, query_of
from kconn.ui.widgets import file_stem
from kconn.ui.workspace import Workspace


def download(label: str, make: Callable[[], bytes | str], name: str, mime: str) -> None:
    """The file is made when the button is clicked, not before."""
    st.download_button(label, make, name, mime, key=f"download {name}", on_click="ignore", icon=":material/download:")


def graph_downloads(make: Callable[[], nx.Graph], stem: str, whole_problem: bool = False) -> None:
    def written(writer: Writer) -> bytes:
        return writer.write(make())

    with st.container(horizontal=True):
        if whole_problem:
            download("Whole problem (JSON)", lambda: dumps(make()), f"{stem}.json", "application/json")
        for suffix, writer in WRITERS.items():
            download(writer.title, partial(written, writer), f"{stem}.{suffix}", writer.mime)


@st.dialog("Share and export", width="medium")
def share_dialog(space: Workspace, walk: Walkthrough, selection: Selection) -> None:
    def written(form: Format) -> bytes:
        return form.write(walk, selection).data

    stem, graph, index = file_stem(space.loaded.name), space.graph, selection.step
    if space.loaded.source:
        st.markdown(f"**A link to step {index + 1}**")
        st.code(link_to({"step": str(index + 1), **trail_query(selection.trail), **query_of(space)}), language=None)
    else:
        st.warning("This graph is too large for a link. Send the whole problem as a file instead (below).")
    for title, whole, name in (
        ("This step", False, f"{stem}-step-{index + 1}"),
        ("The whole walkthrough", True, stem),
    ):
        st.markdown(f"**{title}**")
        with st.container(horizontal=True):
            for suffix, form in FORMATS.items():
                if form.whole == whole:
                    download(form.title, partial(written, form), f"{name}.{suffix}", form.mime)
    st.caption(f"The PDF and the GIF have {len(walk.solution.steps)} slides, and take a moment for each.")
    st.markdown("**The resulting network**")
    graph_downloads(lambda: result_of(walk.solution, graph).graph, f"{stem}-result")
    st.markdown("**The input**")
    graph_downloads(space.document, stem, whole_problem=True)
