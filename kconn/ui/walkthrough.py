"""The Walkthrough page."""

import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.model.errors import InfeasibleError, NotApplicableError
from kconn.ui import toolbar
from kconn.ui.address import query_of, show_in_address
from kconn.ui.walkthrough_player import show_player
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Workspace


def show(space: Workspace) -> None:
    show_in_address(query_of(space))
    with toolbar.row():
        toolbar.choose_graph(space)
        toolbar.choose_k(space)
        toolbar.choose_algorithm(space)
        toolbar.explain_algorithms(space)
        toolbar.choose_options(space)
        keywords = bound("predict", space.predict, lambda on: setattr(space, "predict", on))
        st.toggle("Predict", help="Ask a question before each key step", **keywords)
        toolbar.choose_renderer(space)
    try:
        show_player(space)
    except InfeasibleError as error:
        toolbar.show_infeasible(space, error)
    except NotApplicableError:
        chosen = ALGORITHMS[space.settings.algorithm]
        st.warning(plain(f"“{chosen.title}” {chosen.objection(space.problem)}."))
        st.button(
            "Take the best algorithm that applies",
            type="primary",
            on_click=space.change,
            kwargs={"algorithm": "auto"},
        )
        toolbar.offer_closure(space, "closure")
