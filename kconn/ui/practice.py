"""The Practice page."""

import streamlit as st

from kconn.drawing.figures import Json
from kconn.model.basics import Edge
from kconn.model.words import Words
from kconn.teaching.exercises import LEVELS, TOPICS, Exercise, make_exercise
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer
from kconn.ui import toolbar
from kconn.ui.address import link_to, query_in_passing, show_in_address
from kconn.ui.alone import run_alone
from kconn.ui.attempt import Attempt, current_attempt, score
from kconn.ui.canvas import show_network, small_screen
from kconn.ui.kept import send_kept
from kconn.ui.lessons.adding import add_button
from kconn.ui.shared import remembered
from kconn.ui.widgets import bound, bound_set, node_picker, plain, show_verdict
from kconn.ui.workspace import Workspace


def show(space: Workspace) -> None:
    with st.container():
        attempt = current_attempt(space.arrived_with)
    with toolbar.row():
        _series(attempt)
        toolbar.choose_renderer(space)
    run_alone(lambda: _exercise(space, attempt))


def _exercise(space: Workspace, attempt: Attempt) -> None:
    recipe = attempt.topic, attempt.level, attempt.seed
    query = dict(zip(("topic", "level", "seed"), map(str, recipe), strict=True))
    exercise = remembered(("exercise", *recipe), lambda: make_exercise(*recipe))
    verdict = exercise.question.grade(attempt.answer) if attempt.checked else None
    left, right = st.columns([62, 38], gap="medium")
    with left:
        marks = verdict.marks if verdict else exercise.answering(attempt.answer)
        show_network(
            "practice",
            exercise.problem,
            exercise.layout,
            exercise.edges,
            marks,
            space.renderer,
            lambda click: _click(exercise, attempt, click),
        )
    with right, st.container(key="side"):
        _task(exercise, attempt, verdict)
        with st.container(horizontal=True):
            link = st.popover("Link to this exercise", type="tertiary", icon=":material/link:", on_change="rerun")
            if link.open:
                link.code(link_to(query), language=None)
            add_button("Practice", query, f"Exercise: {TOPICS[attempt.topic]}, {LEVELS[attempt.level].lower()}")
    attempt.keep()
    show_in_address(query | query_in_passing(space))
    send_kept("practice")


def _series(attempt: Attempt) -> None:
    keywords = bound("topic", attempt.topic, lambda topic: attempt.switch(topic, attempt.level))
    st.selectbox("Topic", TOPICS, format_func=TOPICS.__getitem__, label_visibility="collapsed", width=175, **keywords)
    keywords = bound("level", attempt.level, lambda level: attempt.switch(attempt.topic, level))
    st.selectbox("Level", LEVELS, format_func=LEVELS.__getitem__, label_visibility="collapsed", width=105, **keywords)


def _click(exercise: Exercise, attempt: Attempt, click: Json) -> None:
    form, answer = exercise.question.form, attempt.answer
    if "node" in click and form == "nodes":
        attempt.give(Answer(answer.nodes ^ {click["node"]}))
    elif "edge" in click and form == "edges":
        edge = frozenset({exercise.problem.edge(*click["edge"])}).intersection(_choices(exercise))
        attempt.give(Answer(edges=edge if exercise.single else answer.edges ^ edge))


def _choices(exercise: Exercise) -> list[Edge]:
    """One of the network's own edges, or else any number of those that it lacks."""
    return [edge for edge in exercise.problem.edges if (edge in exercise.edges) == exercise.single]


def _task(exercise: Exercise, attempt: Attempt, verdict: Verdict | None) -> None:
    """On a phone, the verdict and the main button must come before all that can wait."""
    question = exercise.question

    def check() -> None:
        attempt.checked = True
        if attempt.answer != Answer():
            attempt.count(bool(question.grade(attempt.answer).right))

    def reveal() -> None:
        assert question.example
        attempt.give(question.example())
        attempt.checked = attempt.helped = True
        attempt.count(False)

    st.subheader(plain(question.prompt), anchor=False)
    words = st.container()
    if not (verdict and small_screen()):
        words.markdown(plain(question.hint))
    if verdict:
        with words:
            show_verdict(verdict, "One answer:" if attempt.helped else "Right.", "Not yet.")
    if question.form == "number":
        st.text_input(
            "Your answer",
            label_visibility="collapsed",
            placeholder="Your answer",
            width=200,
            **bound("number", attempt.answer.value, lambda value: attempt.give(Answer(value=value))),
        )
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        solved = bool(verdict and verdict.right)
        st.button("Check", type="secondary" if solved else "primary", on_click=check)
        st.button("Next exercise", type="primary" if solved else "secondary", on_click=attempt.advance)
        st.button("Clear", on_click=attempt.give)
        st.button("Show an answer", on_click=reveal)
        if scored := score():
            st.markdown(f"**✓ {sum(scored.values())} of {len(scored)}** right at the first try", width="content")
    if question.form == "nodes":
        node_picker(
            "Your nodes", exercise.layout.names, attempt.answer.nodes, lambda nodes: attempt.give(Answer(nodes))
        )
    elif question.form == "edges":
        names, edges = Words(exercise.problem), attempt.answer.edges
        st.multiselect(
            f"Your edges: cost {names.price(edges)}" if question.marks.offers else "Your edges",
            _choices(exercise),
            format_func=names.edge,
            placeholder="Click edges, or type here",
            **bound_set("edges", edges, lambda edges: attempt.give(Answer(edges=edges))),
        )
