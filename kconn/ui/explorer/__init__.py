"""The Explorer page: tight sets, cores, covers, edges and failures, on any network."""

import streamlit as st

from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.alone import run_alone
from kconn.ui.explorer import browse, cover, edges, failures, one_set, two_sets
from kconn.ui.explorer.memory import keep_choices
from kconn.ui.explorer.subject import choose_bench, subject_now
from kconn.ui.lessons.adding import add_view_button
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
_BY_LEVEL = (browse.show, cover.show)
_IN_LESSONS = {
    one_set.show: ("set", "x"),
    browse.show: ("cores", ""),
    cover.show: ("cover", "cover"),
    failures.show: ("failures", "failed"),
}
"""The view that a lesson has for an activity, and the name under which the bench keeps its nodes."""


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    row = toolbar.row()
    with row:
        toolbar.choose_graph(space)
    with st.container():  # one place for whatever it has to say, so that the picture below keeps its own
        bench = choose_bench(space, row)
    with row:
        toolbar.choose_renderer(space)
    with st.container(horizontal=True, vertical_alignment="center", key="explorer-tabs"):
        activity = _ACTIVITIES[tab_row("Activity", "activity", list(_ACTIVITIES))]
        if activity in _BY_LEVEL:  # out here, it can still be changed after a Cancel
            bench.choose_level()
    if activity in _IN_LESSONS:
        view, chosen = _IN_LESSONS[activity]
        with row:
            add_view_button(bench, view, bench.nodes(chosen))
    asked = bench.network, activity, bench.level()
    if st.session_state.get("explorer asked") != asked:  # a Cancel was meant for the work of then
        st.session_state["explorer asked"] = asked
        st.session_state.pop("cancelled", None)

    def study() -> None:
        activity(bench)
        keep_choices(bench, subject_now())

    run_alone(study)
