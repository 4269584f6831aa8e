"""The Theory page."""

import networkx as nx
import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.charts import ratio_chart
from kconn.graphs.samples import load_sample
from kconn.model.problem import make_problem
from kconn.slides.frames import Framer
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.theory import CHAPTERS, CORRECTIONS, Topic
from kconn.ui import toolbar
from kconn.ui.address import query_in_passing, show_in_address
from kconn.ui.canvas import show_figure
from kconn.ui.lessons.adding import add_button
from kconn.ui.shared import remembered
from kconn.ui.shell import page_file
from kconn.ui.solving import timed_solution, yardstick_of
from kconn.ui.widgets import chart, palette, plain, tab_row
from kconn.ui.workspace import Loaded, Settings, Workspace

_PLOTTED = ("union", "k-approx", "levels", "small-k", "khuller-raghavachari", "metric", "directed")


def show(space: Workspace) -> None:
    show_in_address(query_in_passing(space))
    with st.container(horizontal=True):
        part = tab_row("Part", "chapter", [*CHAPTERS, "Guarantees", "Corrections"])
        st.space("stretch")
        toolbar.choose_renderer(space)
    if part == "Guarantees":
        _guarantees()
    elif part == "Corrections":
        st.subheader("Where the paper's text needs correcting", anchor=False)
        st.container(key="lesson corrections", width=900).markdown(CORRECTIONS)
    else:
        for topic in CHAPTERS[part]:
            _topic(topic, space.renderer)


def _sample_walkthrough(key: str) -> Walkthrough:
    loaded = Loaded(load_sample(key))
    settings = Settings.of(loaded.graph)
    return Walkthrough(loaded.graph, timed_solution(loaded, settings)[0], yardstick_of(loaded, settings), loaded.layout)


def _topic(topic: Topic, renderer: str) -> None:
    walk = remembered(("theory", topic.sample), lambda: _sample_walkthrough(topic.sample))
    index = [step.kind for step in walk.solution.steps].index(topic.kind)
    frame = Framer(renderer, both_views=False).explanation(walk.entries[index])
    left, right = st.container(border=True).columns([55, 45], gap="large", vertical_alignment="center")
    with left, st.container(key=f"lesson {topic.sample} {topic.kind}"):
        st.subheader(topic.title, anchor=False)
        st.markdown(topic.text)
        st.caption(plain(f"In the picture: {frame['headline']}."))
        query = {"sample": topic.sample, "step": str(index + 1)}
        st.page_link(
            page_file("Walkthrough"),
            label="See it at work",
            icon=":material/play_circle:",
            query_params=query,
        )
        add_button("Theory", {"card": topic.key}, topic.title)
    with right:
        show_figure(f"theory {topic.sample} {topic.kind}", frame["figure"], renderer)


def _guarantees() -> None:
    left, right = st.columns(2, gap="large")
    rows = [
        f"| [{entry.title}](Walkthrough?sample={entry.sample}) | {entry.scope} | {entry.formula} | {entry.source} |"
        for entry in ALGORITHMS.values()
    ]
    left.markdown("\n".join(["| Algorithm | For | Guarantee | Source |", "|-|-|-|-|", *rows]))
    with right:
        n = st.slider("Number of nodes, n", 13, 100, 20)
        curves = {}
        problems = [make_problem(nx.empty_graph(n), k) for k in range(2, 13)]
        for name in _PLOTTED:
            own = [problem for problem in problems if name != "small-k" or problem.k <= 7]
            curves[ALGORITHMS[name].title] = (
                [problem.k for problem in own],
                [ALGORITHMS[name].guarantee(problem) for problem in own],
            )
        chart(ratio_chart("k", curves, {}, palette()), "The guarantee of each algorithm, for k from 2 to 12")
        st.caption("I(k) = 2 + Σ ⌊k/(j+1)⌋/j for j = 1 … ⌊k/2⌋ − 1. q is the number of nodes with a requirement.")
