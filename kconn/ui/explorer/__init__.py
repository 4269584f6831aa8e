"""The Explorer page: tight sets, cores, covers, edges and failures, on any network."""

import streamlit as st

from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.explorer import browse, cover, edges, failures, one_set, two_sets
from kconn.ui.explorer.bench import choose_bench
from kconn.ui.widgets import tab_row
from kconn.ui.workspace import Workspace

_ACTIVITIES = {
    "Form a set": one_set.show,
    "Browse cores": browse.show,
    "Two sets": two_sets.show,
    "Build a cover": cover.show,
    "Change edges": edges.show,
    "Break it": failures.show,
}


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    choices = st.container(horizontal=True, vertical_alignment="center")
    with choices:
        toolbar.choose_graph(space)
    bench = choose_bench(space, choices)
    with choices:
        st.space("stretch")
        toolbar.choose_renderer(space)
    current = tab_row("Activity", "activity", list(_ACTIVITIES))
    _ACTIVITIES[current](bench)
