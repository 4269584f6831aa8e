"""The home page: the problem in one picture."""

import streamlit as st

from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.graphs.samples import DEFAULT, load_sample
from kconn.ui.address import query_in_passing, show_in_address
from kconn.ui.canvas import show_network
from kconn.ui.lessons.progress import way_in
from kconn.ui.shell import page_file
from kconn.ui.solving import timed_solution
from kconn.ui.widgets import plain
from kconn.ui.workspace import Loaded, Settings, Workspace

_TOUR = {
    "Lessons": "The course, and your own lectures",
    "Graph": "Pick, upload, generate or draw a graph",
    "Explorer": "Find tight sets, cores and covers yourself",
    "Practice": "Exercises, and a chance to beat the algorithm",
    "Compare": "All algorithms side by side",
    "Theory": "Definitions, lemmas and guarantees",
}


def show(space: Workspace) -> None:
    show_in_address(query_in_passing(space))
    loaded = Loaded(load_sample(DEFAULT))
    solution, _ = timed_solution(loaded, Settings.of(loaded.graph))
    problem, across = solution.problem, loaded.layout.xy[:, 0]
    s, t = int(across.argmin()), int(across.argmax())
    paths = short_paths(problem.network(solution.edges), s, t, problem.k)
    left, right = st.columns([44, 56], gap="large", vertical_alignment="center")
    with left:
        st.title("Cheap networks that survive failures", anchor=False)
        with st.container(key="lead"):
            st.markdown(
                f"Every link has a price. Which do you buy so that any {problem.k - 1} nodes can fail and the rest "
                f"still reach each other? Each pair then needs **{problem.k} paths that share only their ends**, like "
                f"{problem.nodes[s]} and {problem.nodes[t]} in this picture."
            )
            st.markdown("Finding the cheapest such network is NP-hard. Watch one get built that is provably close.")
        with st.container(horizontal=True):
            label, lesson = way_in()
            if st.button(plain(label), type="primary", icon=":material/school:"):
                st.switch_page(page_file("Lessons"), query_params=lesson.query)
            if st.button("Step through an example", icon=":material/play_arrow:"):
                space.open_sample(DEFAULT)
                st.switch_page(page_file("Walkthrough"))
    with right:
        marks = Marks(chosen=frozenset({s, t}), paths=paths)
        show_network("home", problem, loaded.layout, solution.edges, marks, "svg")
    with st.container(key="tour"):
        for page, about in _TOUR.items():
            st.page_link(page_file(page), label=f"**{page}** · {about}")
    st.caption("After Guy Kortsarz and Zeev Nutov, *Approximating node connectivity problems via set covers*.")
