"""The Theory page."""

import re
from dataclasses import replace

import networkx as nx
import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.charts import ratio_chart
from kconn.graphs.samples import load_sample
from kconn.model.problem import make_problem
from kconn.slides.frames import Framer
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.theory import CHAPTERS, CORRECTIONS, TOPICS, Topic
from kconn.teaching.tracks import trail_query
from kconn.ui import toolbar
from kconn.ui.address import query_in_passing, show_in_address
from kconn.ui.canvas import show_figure, small_screen
from kconn.ui.lessons.adding import add_button
from kconn.ui.shared import remembered
from kconn.ui.shell import page_file
from kconn.ui.solving import timed_solution, yardstick_of
from kconn.ui.widgets import chart, palette, plain, tab_row
from kconn.ui.workspace import Loaded, Settings, Workspace

_PLOTTED = ("union", "k-approx", "levels", "small-k", "khuller-raghavachari", "metric", "directed")
_CARD = "theory card"


def show(space: Workspace) -> None:
    """A link to one card shows that card alone, until the visitor asks for more."""
    if space.arrived_with:
        st.session_state[_CARD] = space.arrived_with.get("card", "")
    asked = st.session_state.get(_CARD, "")
    home = next((name for name, topics in CHAPTERS.items() if TOPICS.get(asked) in topics), "")
    with st.container(horizontal=True):
        part = tab_row("Part", "chapter", [*CHAPTERS, "Guarantees", "Corrections"], home if space.arrived_with else "")
        st.space("stretch")
        toolbar.choose_renderer(space)
    if asked and not home:
        st.warning(plain(f"There is no Theory card “{asked[:40]}”. All the cards are in the parts above."))
    if part != home:
        st.session_state.pop(_CARD, None)
    show_in_address(query_in_passing(space) | ({"card": asked} if part == home else {}))
    if part == "Guarantees":
        _guarantees()
    elif part == "Corrections":
        st.subheader("Where the paper's text needs correcting", anchor=False)
        st.container(key="lesson corrections", width=900).markdown(_unbroken(CORRECTIONS))
    elif part == home:
        _topic(TOPICS[asked], space.renderer)
        st.button(f"All of “{home}”", icon=":material/menu_book:", on_click=st.session_state.pop, args=(_CARD, None))
    else:
        for topic in CHAPTERS[part]:
            _topic(topic, space.renderer)


def _unbroken(text: str) -> str:
    """Braces keep a formula within a sentence on one line."""
    return re.sub(r"(\$\$.+?\$\$)|\$(.+?)\$", lambda found: found[1] or f"${{{found[2]}}}$", text)


def _walkthrough(topic: Topic) -> Walkthrough:
    loaded = Loaded(load_sample(topic.sample))
    settings = Settings.of(loaded.graph)
    settings = replace(settings, algorithm=topic.algorithm or settings.algorithm)
    return Walkthrough(loaded.graph, timed_solution(loaded, settings)[0], yardstick_of(loaded, settings), loaded.layout)


def _topic(topic: Topic, renderer: str) -> None:
    walk = remembered(("theory", topic.sample, topic.algorithm), lambda: _walkthrough(topic))
    index = topic.place(walk.solution.steps)
    entry, step = walk.entries[index], {**topic.run, "step": str(index + 1)}
    frame = Framer(renderer, small=small_screen(), both_views=False).explanation(entry, entry.slide(trail=topic.trail))
    links = [("See it at work", "play_circle", step)]
    if topic.trail or entry.slide().why:
        links.insert(0, ("Step through the proof", "school", step | trail_query((*topic.trail[:-1], ("why", 0)))))
    if entry.slide().how and not topic.trail:
        links.append(("How it is computed", "manufacturing", step | trail_query((("how", 0),))))
    left, right = st.container(border=True).columns([55, 45], gap="medium", vertical_alignment="center")
    with left, st.container(key=f"lesson {topic.key}"):
        st.subheader(topic.title, anchor=False)
        st.markdown(_unbroken(topic.text))
        st.caption(plain(f"In the picture: “{frame['headline']}”"))
        with st.container(horizontal=True, vertical_alignment="center"):
            for label, icon, query in links:
                st.page_link(page_file("Walkthrough"), label=label, icon=f":material/{icon}:", query_params=query)
            add_button("Theory", {"card": topic.key}, topic.title)
    with right:
        show_figure(f"theory {topic.key}", frame["figure"], renderer)


def _guarantees() -> None:
    left, right = st.columns(2, gap="large")
    rows = [
        f"| [{entry.title}](Walkthrough?sample={entry.sample}) ({entry.source}) | {entry.scope} | {entry.formula} |"
        for entry in ALGORITHMS.values()
    ]
    left.markdown("\n".join(["| Algorithm | For | Guarantee |", "|-|-|-|", *rows]))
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
