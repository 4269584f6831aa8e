"""The current graph at a glance."""

import streamlit as st

from kconn.connectivity.cuts import connectivity
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.ui.canvas import show_network
from kconn.ui.shared import remembered
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace


def show_facts(space: Workspace) -> None:
    problem = space.problem

    def facts() -> str:
        built = f" (built edges alone: {connectivity(problem.network(problem.base))})" if problem.base else ""
        edges = count(len(problem.edges), "arc" if problem.directed else "edge")
        return f"{count(problem.n, 'node')}, {edges}, connectivity {connectivity(problem.whole)}{built}"

    st.markdown(f"**{plain(space.loaded.name)}**: {remembered(('facts', space.loaded.digest), facts)}")


def show_graph(space: Workspace) -> None:
    show_facts(space)
    show_network("graph", space.problem, space.loaded.layout, space.problem.base, Marks(offers=True), space.renderer)
