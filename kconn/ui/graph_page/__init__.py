"""The Graph page: pick, upload, generate or draw the graph that all other pages work on."""

import streamlit as st

from kconn.ui.address import query_of, show_in_address
from kconn.ui.canvas import small_screen
from kconn.ui.graph_page import editor, gallery, generate, stored, tables, upload
from kconn.ui.share import input_downloads
from kconn.ui.shell import page_file
from kconn.ui.widgets import tab_row
from kconn.ui.workspace import Workspace

_TABS = {
    "Gallery": gallery.show,
    "Upload": upload.show,
    "Generate": generate.show,
    "Edit": editor.show,
    "Tables": tables.show,
    "Kept": stored.show,
}


def _icon(name: str) -> str | None:
    return None if small_screen() else f":material/{name}:"


def show(space: Workspace) -> None:
    row = st.container(horizontal=True, vertical_alignment="center", key="graph-row")
    with row:
        tab = tab_row("Source", "tabs", list(_TABS), space.arrived_with.get("tab", ""))
    _TABS[tab](space)  # it may change the graph, so whatever depends on that comes after it
    show_in_address(query_of(space))
    with row:
        if not small_screen():
            st.space("stretch")
        st.button("Undo", icon=_icon("undo"), disabled=not space.past, on_click=space.undo)
        st.button("Redo", icon=_icon("redo"), disabled=not space.future, on_click=space.redo)
        with st.popover("Save", icon=_icon("download")):
            st.markdown("The JSON file holds the whole problem and opens again unchanged.")
            input_downloads(space)
        label = "Walkthrough" if small_screen() else "Open the walkthrough"
        if st.button(label, type="primary", icon=":material/play_arrow:"):
            st.switch_page(page_file("Walkthrough"))
