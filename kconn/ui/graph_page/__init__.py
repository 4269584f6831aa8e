"""The Graph page: pick, upload, generate or draw the graph that all other pages work on."""

import streamlit as st

from kconn.ui.address import query_of, show_in_address
from kconn.ui.graph_page import editor, gallery, generate, stored, tables, upload
from kconn.ui.share import graph_downloads
from kconn.ui.shell import page_file
from kconn.ui.widgets import file_stem, tab_row
from kconn.ui.workspace import Workspace

_TABS = {
    "Gallery": gallery.show,
    "Upload": upload.show,
    "Generate": generate.show,
    "Edit": editor.show,
    "Tables": tables.show,
    "Kept": stored.show,
}


def show(space: Workspace) -> None:
    row = st.container(horizontal=True, vertical_alignment="center")
    with row:
        tab = tab_row("Source", "tabs", list(_TABS), space.arrived_with.get("tab", ""))
    _TABS[tab](space)  # it may change the graph, so whatever depends on that comes after it
    show_in_address(query_of(space))
    with row:
        st.space("stretch")
        st.button("Undo", icon=":material/undo:", disabled=not space.past, on_click=space.undo)
        st.button("Redo", icon=":material/redo:", disabled=not space.future, on_click=space.redo)
        with st.popover("Save", icon=":material/download:"):
            st.markdown("The JSON file holds everything and opens again unchanged.")
            graph_downloads(space.document, file_stem(space.loaded.name), whole_problem=True)
        if st.button("Open the walkthrough", type="primary", icon=":material/play_arrow:"):
            st.switch_page(page_file("Walkthrough"))
