"""“Add to lesson”, for every page that shows something that a lesson can."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import networkx as nx
import streamlit as st

from kconn.graphs.links import SOURCES, Query
from kconn.model.basics import NodeSet
from kconn.model.errors import KconnError
from kconn.model.text import count
from kconn.slides.deck import Deck
from kconn.slides.lessons.editing import added, one_line
from kconn.slides.lessons.lesson import BY_NAME, Item, LessonError, Link
from kconn.slides.lessons.links import RUN
from kconn.slides.lessons.views import listed_in_link
from kconn.slides.lessons.writing import write_lesson
from kconn.slides.requests import Request
from kconn.teaching.tracks import trail_query
from kconn.ui.address import query_of
from kconn.ui.kept import send_kept
from kconn.ui.lessons.drafts import BLANK, Draft, parsed
from kconn.ui.shell import page_file
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace

if TYPE_CHECKING:  # the Explorer imports this module
    from kconn.ui.explorer.bench import Bench

ADD = "Add to lesson"


def add_button(page: str, query: Mapping[str, str], label: str) -> None:
    """For a Theory card or an exercise. ``label`` names it in the lesson's list."""
    if st.button(ADD, key=f"add {page} {query}", icon=":material/playlist_add:", type="tertiary"):
        _dialog(page, dict(query), label)


def add_view_button(bench: "Bench", show: str, nodes: NodeSet = frozenset()) -> None:
    """For the Explorer's network as it stands, in one of a lesson's views."""
    if not st.button(ADD, icon=":material/playlist_add:", type="tertiary"):
        return
    problem, layout, names = bench.problem, bench.layout, bench.layout.names
    graph = (nx.DiGraph if problem.directed else nx.Graph)(name=bench.space.loaded.name)
    graph.graph.update(
        {key: bench.space.graph.graph[key] for key in ("credit", "geographic") if key in bench.space.graph.graph}
    )
    graph.add_nodes_from((names[v], {"pos": layout.frame.from_canvas(layout.xy[v])}) for v in range(problem.n))
    graph.add_edges_from(((names[u], names[v]) for u, v in sorted(bench.edges)), weight=1)  # no view shows a cost
    query = {"show": show, **({"nodes": listed_in_link(names[v] for v in sorted(nodes))} if nodes else {})}
    if show in ("cores", "cover"):
        query["level"] = str(bench.level())
    _dialog("Explorer", query, f"{bench.space.loaded.name}: {show}", graph)


@st.dialog(ADD)
def _dialog(page: str, query: Query, label: str, graph: nx.Graph | None = None) -> None:
    st.markdown(f"**{plain(label)}**")
    if page == "Practice" and st.checkbox("Give each student a graph of their own, drawn from their name"):
        query = {**query, "seed": BY_NAME}
    _finish(Link(page, query, one_line(label)), graph)


@st.dialog(ADD)
def add_step_dialog(space: Workspace, walk: Deck, request: Request) -> None:
    """For the slide that the Walkthrough shows, in a side track or not."""
    holder, index = walk.around(request.step, request.trail)
    slide, size = holder.entries[index].slide(), len(holder.entries)
    noun = "slide" if request.trail else "step"

    def at(place: int) -> Query:
        if not request.trail:
            return {"step": str(place + 1)}
        return {**request.query(), **trail_query((*request.trail[:-1], (request.trail[-1][0], place)))}

    choices = {f"This {noun}": (at(index), slide.headline)}
    if slide.question:
        choices["Only its question"] = {**at(index), "predict": "only"}, slide.question.prompt
    for kind, track in (("why", slide.why), ("how", slide.how)):
        if track:
            inside = {**request.query(), **trail_query((*request.trail, (kind, 0))), "to": "end"}
            choices[f"Its {kind.title()}"] = inside, f"{kind.title()}? {track.title}"
    choices[f"All {count(size, noun)}"] = {**at(0), "to": "end"}, holder.title
    several = f"Several {noun}s"
    st.markdown(f"**{plain(slide.headline)}**")
    chosen = st.radio("Add", [*choices, *[several] * (size > 2)], horizontal=True, label_visibility="collapsed")
    if chosen == several:
        first, last = st.slider(f"{noun.title()}s", 1, size, (min(index + 1, size - 1), min(index + 3, size)))
        place, label = {**at(first - 1), "to": str(last)}, f"{holder.title}, {noun}s {first} to {last}"
    else:
        place, label = choices[chosen]
    if "predict" not in place:
        if ("to" in place or slide.question) and st.checkbox("Ask the questions first", space.predict):
            place = {**place, "predict": "1"}
        if not place.keys() & {"why", "how"} and st.checkbox("Show the pseudocode and the budget"):
            place = {**place, "code": "1"}
    recipe = {} if space.moved else space.loaded.recipe
    settings = {name: value for name, value in query_of(space).items() if name in RUN and name not in SOURCES}
    _finish(Link("Walkthrough", {**recipe, **settings, **place}, one_line(label)), None if recipe else space.document())


def _finish(link: Link, graph: nx.Graph | None) -> None:
    words = st.text_area("Your words (optional)", placeholder="Markdown, with formulas between dollar signs")
    drafts = {draft.name: draft for draft in Draft.all() if not draft.mistake}
    titles = {name: f"{draft.title} ({count(len(draft.lesson.items), 'item')})" for name, draft in drafts.items()}
    name = st.selectbox("Lesson", [*drafts, ""], format_func=lambda name: titles.get(name, "A new lesson"))
    with st.container(horizontal=True):
        adding = st.button("Add", type="primary")
        if st.button("Close"):
            st.rerun()
    if not adding:
        return
    try:
        longer = added(drafts[name].lesson if name else BLANK, Item("", link, words.strip()), graph)
        parsed(write_lesson(longer))
    except KconnError as error:
        st.error(plain(error.cause if isinstance(error, LessonError) else str(error)))
        return
    draft = drafts[name] if name else Draft.new()
    draft.change(longer)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.success(plain(f"Added to “{draft.title}”, as item {len(longer.items)}."))
        st.page_link(
            page_file("Lessons"), label="Open the lesson", icon=":material/edit:", query_params={"edit": draft.name}
        )
        send_kept("added")
