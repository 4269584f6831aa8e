"""The Practice page."""

from dataclasses import dataclass, replace

import streamlit as st

from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.graphs.links import Query, damaged, whole
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import KconnError
from kconn.model.text import number
from kconn.teaching.exercises import LEVELS, TOPICS, Exercise, make_exercise
from kconn.teaching.grading import Verdict
from kconn.ui import toolbar
from kconn.ui.address import link_to, query_in_passing, show_in_address
from kconn.ui.canvas import show_network
from kconn.ui.kept import PLACE, kept
from kconn.ui.lessons.adding import add_button
from kconn.ui.shared import remembered
from kconn.ui.solving import timed_solution
from kconn.ui.widgets import bound, bound_set, node_picker, plain, show_verdict
from kconn.ui.workspace import Loaded, Settings, Workspace


@dataclass
class Attempt:
    topic: str = "separator"
    level: int = 1
    seed: int = 1
    nodes: NodeSet = frozenset()
    edges: frozenset[Edge] = frozenset()
    checked: bool = False
    helped: bool = False
    _saved: list[object] | None = None

    def answer(self, nodes: NodeSet = frozenset(), edges: frozenset[Edge] = frozenset()) -> None:
        self.nodes, self.edges, self.checked, self.helped = nodes, edges, False, False

    def switch(self, field: str, value: object) -> None:
        setattr(self, field, value)
        self.restore()

    @property
    def _name(self) -> str:
        return f"practice/{self.topic}.{self.level}.{self.seed}"

    @property
    def _answer(self) -> list[object]:
        return [sorted(self.nodes), sorted(self.edges), self.checked, self.helped]

    def keep(self) -> None:
        store = kept()
        store.put("exercise", [self.topic, self.level, self.seed], PLACE, tab=True)
        if self._answer != self._saved:  # an untouched exercise must not erase another tab's answer
            self._saved = self._answer
            store.put(self._name, self._answer, "Practice answers", tab=True)

    def restore(self) -> None:
        """Take up the answer that this browser has kept for the exercise."""
        try:
            nodes, edges, checked, helped = kept().get(self._name)
            self.answer(frozenset(map(int, nodes)), frozenset((int(u), int(v)) for u, v in edges))
            self.checked, self.helped = bool(checked), bool(helped)
        except (TypeError, ValueError):
            self.answer()
        self._saved = self._answer


def _attempt(query: Query) -> Attempt:
    if "attempt" not in st.session_state:
        match kept().get("exercise"):
            case [str(topic), int(level), int(seed)] if topic in TOPICS and level in LEVELS:
                st.session_state.attempt = Attempt(topic, level, seed)
            case _:
                st.session_state.attempt = Attempt()
        st.session_state.attempt.restore()
    if query.keys() & {"topic", "level", "seed"}:
        st.session_state.attempt = _linked(query) or st.session_state.attempt
    st.session_state.attempt.keep()
    return st.session_state.attempt


def _linked(query: Query) -> Attempt | None:
    try:
        topic, level, seed = query.get("topic", "separator"), whole(query, "level", 1) or 1, whole(query, "seed", 0)
        if topic not in TOPICS or level not in LEVELS:
            raise damaged("It names no exercise that exists.")
    except KconnError as error:
        st.error(plain(str(error)))
        return None
    attempt = Attempt(topic, level, 1 if seed is None else seed)
    attempt.restore()
    return attempt


def show(space: Workspace) -> None:
    with st.container():
        attempt = _attempt(space.arrived_with)
    recipe = attempt.topic, attempt.level, attempt.seed
    query = dict(zip(("topic", "level", "seed"), map(str, recipe), strict=True))
    show_in_address(query | query_in_passing(space))
    exercise = remembered(("exercise", *recipe), lambda: make_exercise(*recipe))
    loaded = Loaded(exercise.graph)
    with st.container(horizontal=True):
        keywords = bound("topic", attempt.topic, lambda topic: attempt.switch("topic", topic))
        st.segmented_control(
            "Topic",
            TOPICS,
            format_func=TOPICS.__getitem__,
            required=True,
            label_visibility="collapsed",
            **keywords,
        )
        keywords = bound("level", attempt.level, lambda level: attempt.switch("level", level))
        st.segmented_control(
            "Level",
            LEVELS,
            format_func=LEVELS.__getitem__,
            required=True,
            label_visibility="collapsed",
            **keywords,
        )
        st.space("stretch")
        toolbar.choose_renderer(space)
    verdict = exercise.grade(attempt.nodes, attempt.edges) if attempt.checked else None
    left, right = st.columns([62, 38], gap="medium")
    with left:
        edges = attempt.edges if exercise.topic == "beat" else exercise.edges
        marks = verdict.marks if verdict else _answer_marks(exercise, attempt)
        buying = exercise.topic == "beat"  # then the offers must stay in view, whatever the verdict
        marks = replace(
            marks, offers=buying, prices=buying, receipts=buying, failed=frozenset() if buying else marks.failed
        )
        show_network(
            "practice",
            exercise.problem,
            loaded.layout,
            edges,
            marks,
            space.renderer,
            lambda click: _click(exercise, attempt, click),
        )
    with right, st.container(key="side"):
        _task(exercise, attempt, loaded, verdict)
        with st.container(horizontal=True):
            with st.popover("Link to this exercise", type="tertiary", icon=":material/link:"):
                st.code(link_to(query), language=None)
            add_button("Practice", query, f"Exercise: {TOPICS[attempt.topic]}, {LEVELS[attempt.level].lower()}")


def _answer_marks(exercise: Exercise, attempt: Attempt) -> Marks:
    role = {"separator": "failed", "cover": "cover"}.get(exercise.topic, "chosen")
    stressed = tuple(attempt.edges) if exercise.topic == "critical" else ()
    return replace(exercise.marks, stressed=stressed, **{role: attempt.nodes})  # type: ignore[arg-type]


def _click(exercise: Exercise, attempt: Attempt, click: Json) -> None:
    if "node" in click and not exercise.wants_edges:
        attempt.answer(nodes=attempt.nodes ^ {click["node"]})
    elif "edge" in click and exercise.wants_edges:
        edge = frozenset({exercise.problem.edge(*click["edge"])})
        attempt.answer(edges=attempt.edges ^ edge if exercise.topic == "beat" else edge)


def _task(exercise: Exercise, attempt: Attempt, loaded: Loaded, verdict: Verdict | None) -> None:
    task, definitions = exercise.wording()
    problem, judge = exercise.problem, exercise.judge
    st.subheader(task, anchor=False)
    if exercise.topic == "beat":
        definitions += f" The k-approximation pays **{number(_cost_of(loaded, problem.k, 'k-approx'))}**."
    st.markdown(definitions)
    if exercise.wants_edges:
        st.multiselect(
            f"Your edges: cost {judge.price(attempt.edges)}" if exercise.topic == "beat" else "Your edge",
            problem.edges,
            format_func=judge.edge,
            placeholder="Click edges, or type here",
            **bound_set("edges", attempt.edges, lambda edges: attempt.answer(edges=edges)),
        )
    else:
        node_picker("Your nodes", loaded.layout.names, attempt.nodes, attempt.answer)

    def reveal() -> None:
        if exercise.topic == "beat":
            attempt.answer(edges=timed_solution(loaded, Settings(problem.k, "exact"))[0].edges)
        else:
            attempt.answer(*exercise.example())
        attempt.checked = attempt.helped = True

    with st.container(horizontal=True):
        solved = bool(verdict and verdict.right)
        st.button(
            "Check",
            type="secondary" if solved else "primary",
            on_click=setattr,
            args=(attempt, "checked", True),
        )
        st.button("Clear", on_click=attempt.answer)
        st.button("Show an answer", on_click=reveal)
        st.button(
            "Next exercise",
            type="primary" if solved else "secondary",
            on_click=attempt.switch,
            args=("seed", attempt.seed + 1),
        )
    if verdict:
        praise = "It survives." if exercise.topic == "beat" else "Right."
        show_verdict(verdict, "One answer:" if attempt.helped else praise, "Not yet.")
        if verdict.right and exercise.topic == "beat":
            _scores(loaded, problem.k, problem.price(attempt.edges), attempt.helped)


def _cost_of(loaded: Loaded, k: int, algorithm: str) -> float:
    return timed_solution(loaded, Settings(k, algorithm))[0].cost


def _scores(loaded: Loaded, k: int, yours: float, helped: bool) -> None:
    theirs, best = (_cost_of(loaded, k, name) for name in ("k-approx", "exact"))
    if helped:
        st.markdown(f"This is the optimum, at **{number(best)}**. The k-approximation pays {number(theirs)}.")
        return
    for column, (label, cost) in zip(
        st.columns(3), (("You", yours), ("k-approximation", theirs), ("Optimum", best)), strict=True
    ):
        column.metric(label, number(cost))
    if yours < theirs:
        st.markdown(f"**You beat the algorithm** by {number(theirs - yours)}.")
    elif yours > theirs:
        st.markdown(f"**The algorithm wins** by {number(yours - theirs)}. Can you sell or swap an edge?")
    st.markdown("No network is cheaper." if yours == best else f"The optimum is {number(yours - best)} cheaper.")
