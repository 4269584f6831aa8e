"""Choosing the network to study: the whole graph, its built edges, or what a slide shows."""

from dataclasses import replace

import numpy as np
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from kconn.algorithms.phases.cores import AtLevel, ExternalCover
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import KconnError
from kconn.model.problem import Problem
from kconn.teaching.moment import Moment
from kconn.teaching.phases import slide_at
from kconn.teaching.slide import Slide
from kconn.ui.explorer.bench import Bench
from kconn.ui.explorer.memory import kept_subject, restore_choices
from kconn.ui.solving import timed_solution
from kconn.ui.widgets import bound, plain
from kconn.ui.workspace import Workspace

_WHOLE, _BUILT, _STEP, _SLIDE = "The whole graph", "The built edges", "A walkthrough step", "A side track's slide"


def choose_bench(space: Workspace, row: DeltaGenerator) -> Bench:
    problem, state, run = space.problem, st.session_state, (space.loaded.digest, space.settings)
    if state.get("subject for") != run:
        state.update({"subject for": run, "subject": _natural_subject(problem), "subject step": None, "slide": None})
        match kept_subject(space):
            case {"subject": str(subject), "subject step": int() | None as step, "turned": bool(turned)}:
                if subject in (_WHOLE, _STEP, *[_BUILT] * bool(problem.base)):
                    state.update({"subject": subject, "subject step": step, "turned": turned})
    marks = _arrival(space)
    subjects = [_WHOLE, *[_BUILT] * bool(problem.base), _STEP, *[_SLIDE] * bool(state.slide)]
    keywords = bound("subject choice", state.subject, lambda subject: state.update(subject=subject))
    row.selectbox("Network", subjects, label_visibility="collapsed", width=200, **keywords)
    slide = state.slide if state.subject == _SLIDE else _step_slide(space, row) if state.subject == _STEP else None
    foreign = slide if state.subject == _SLIDE else None  # it may be of another graph
    problem = foreign.problem if foreign else problem
    edges = _subgraph(slide) if slide else problem.base if state.subject == _BUILT else frozenset(problem.edges)
    if slide and not edges:
        st.caption("Nothing is bought yet at that point, so this is the whole graph.")
        edges = frozenset(problem.edges)
    if foreign and foreign.note:
        st.caption(plain(foreign.note))
    keywords = bound("turned choice", state.get("turned", False), lambda on: state.update(turned=on))
    about = "Shows the sets with few ways in, instead of few ways out"
    turned = problem.directed and row.toggle("Reverse the arcs", help=about, **keywords)
    identity = (space.loaded.digest, foreign and id(foreign), edges, turned)
    if state.get("bench for") != identity:
        cost, layout = (problem.cost, foreign.layout) if foreign else (space.loaded.prices, None)
        if turned:
            cost, edges = cost.T, frozenset((v, u) for u, v in edges)
        problem = replace(problem, base=frozenset(), requirements=None, cost=cost)
        state.update({"bench for": identity, "bench": Bench(space, problem, layout or space.loaded.layout, edges)})
        if not marks:
            restore_choices(state.bench)
    if marks:
        _carry_over(state.bench, marks, turned)
    row.markdown(f"has connectivity **{state.bench.kappa}**", width="content")
    return state.bench


def subject_now() -> dict[str, object]:
    state = st.session_state
    return {"subject": state.subject, "subject step": state["subject step"], "turned": state.get("turned", False)}


def _natural_subject(problem: Problem) -> str:
    """A graph of candidate edges is too dense to have weak spots, so start from what an algorithm bought."""
    if problem.base:
        return _BUILT
    costs = problem.cost[np.isfinite(problem.cost)]
    return _STEP if len(costs) > 0.6 * problem.n * (problem.n - 1) and np.ptp(costs) > 0 else _WHOLE


def _arrival(space: Workspace) -> Marks | None:
    """Turn to the step or the slide that the visitor has just asked to explore, and return its marks."""
    state = st.session_state
    if slide := state.pop("explored_slide", None):
        state.update({"subject": _SLIDE, "slide": slide, "bench for": None, "turned": False})
        return slide.marks
    if space.explored_step is None:
        return None
    at = Moment(timed_solution(space.loaded, space.settings)[0], space.explored_step)
    turned = isinstance(at.step.event, AtLevel | ExternalCover) and at.step.event.reverse
    state.update({"subject": _STEP, "subject step": space.explored_step, "bench for": None, "turned": turned})
    space.explored_step = None
    return slide_at(at).marks


def _carry_over(bench: Bench, marks: Marks, turned: bool) -> None:
    """The sets that the slide was about, without its external root."""
    real = frozenset(range(bench.problem.n))
    x, y = (split.inside & real if split else frozenset() for split in (marks.split, marks.second))
    bench.kept.update(x=x, cover=(marks.cover_plus if turned else marks.cover) & real)
    if x and y:
        bench.kept.update(first=x, second=y)


def _step_slide(space: Workspace, row: DeltaGenerator) -> Slide | None:
    try:
        solution, _ = timed_solution(space.loaded, space.settings)
    except KconnError as error:
        st.warning(plain(f"There is no walkthrough, so this is the whole graph. {error}"))
        return None
    steps, state = solution.steps, st.session_state
    if state["subject step"] not in range(len(steps)):
        with_sets = (index for index in range(len(steps)) if slide_at(Moment(solution, index)).marks.sets)
        state["subject step"] = next(with_sets, len(steps) - 1)
    keywords = bound("step choice", state["subject step"], lambda index: state.update({"subject step": index}))
    titles = [f"Step {place}: {step.phase}" for place, step in enumerate(steps, 1)]
    row.selectbox(
        "Step",
        range(len(steps)),
        format_func=titles.__getitem__,
        label_visibility="collapsed",
        width=265,
        **keywords,
    )
    return slide_at(Moment(solution, state["subject step"]))


def _subgraph(slide: Slide) -> frozenset[Edge]:
    """What the slide shows as bought, about to be, or wished for. Empty before the first purchase."""
    whole = [edge for edge, share in slide.marks.fractions if share > 0.5]
    shown = (*slide.edges, *slide.marks.arcs, *slide.marks.wished, *whole)
    return frozenset(slide.problem.edge(*edge) for edge in shown if max(edge) < slide.problem.n)
