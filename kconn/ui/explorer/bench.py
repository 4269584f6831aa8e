"""The network under study, and what the student has chosen in it so far."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from kconn.algorithms.phases.cores import AtLevel, ExternalCover
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import Listing, cores, tight_sets
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import KconnError
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.teaching.grading import Judge
from kconn.teaching.moment import Moment
from kconn.teaching.phases import slide_at
from kconn.teaching.slide import Slide
from kconn.ui.canvas import Handler, show_network
from kconn.ui.shared import remembered
from kconn.ui.solving import progress_shown, timed_solution
from kconn.ui.widgets import bound, node_picker, plain
from kconn.ui.workspace import Workspace

_WHOLE, _BUILT, _STEP = "The whole graph", "The built edges", "A walkthrough step"


def cores_of(network: Network, l: int) -> Listing:
    return remembered(("cores", network, l), lambda: cores(network, l))


def tight_sets_of(network: Network, l: int) -> Listing:
    return remembered(("tight sets", network, l), lambda: tight_sets(network, l))


@dataclass
class Bench:
    space: Workspace
    problem: Problem
    edges: frozenset[Edge]
    kept: dict[str, Any] = field(default_factory=dict)
    """The student's choices by name. They last as long as the network stays the same."""

    @cached_property
    def network(self) -> Network:
        return self.problem.network(self.edges)

    @cached_property
    def kappa(self) -> int:
        return connectivity(self.network)

    @cached_property
    def judge(self) -> Judge:
        return Judge(self.problem, self.network)

    def keep(self, name: str) -> Callable[[Any], None]:
        return partial(self.kept.__setitem__, name)

    def widget(self, name: str, default: Any) -> dict[str, Any]:
        return bound(f"explorer {name}", self.kept.get(name, default), self.keep(name))

    def nodes(self, name: str) -> NodeSet:
        return self.kept.get(name, frozenset())

    def toggling(self, name: str) -> Handler:
        """Makes a click on a node put it into the named set, or take it out."""
        return lambda click: self.kept.update({name: self.nodes(name) ^ {click["node"]}} if "node" in click else {})

    def pick(self, label: str, name: str) -> None:
        node_picker(label, self.space.loaded.layout.names, self.nodes(name), self.keep(name))

    def level(self) -> int:
        return self.kept.get("level", self.kappa)

    def choose_level(self) -> None:
        def title(l: int) -> str:
            return f"ℓ = {l}" + " (the connectivity)" * (l == self.kappa)

        levels = range(self.kappa, max(self.problem.n - 1, self.kappa + 1))
        st.selectbox(
            "Level",
            levels,
            format_func=title,
            label_visibility="collapsed",
            width=215,
            **self.widget("level", self.kappa),
        )

    @contextmanager
    def beside(self, marks: Marks, handle: Handler | None, edges: frozenset[Edge] | None = None) -> Iterator[None]:
        """Draw the picture, and put what follows in the column beside it."""
        left, right = st.columns([58, 42], gap="medium")
        with left:
            shown, layout = self.edges if edges is None else edges, self.space.loaded.layout
            show_network(
                "explorer",
                self.problem,
                layout,
                shown,
                replace(marks, prices=False),
                self.space.renderer,
                handle,
            )
        with right, st.container(key="side"):
            yield


def choose_bench(space: Workspace, row: DeltaGenerator) -> Bench:
    problem, state = space.problem, st.session_state
    if state.get("subject for") != (space.loaded.digest, space.settings):
        state.update(
            {
                "subject for": (space.loaded.digest, space.settings),
                "subject": _natural_subject(problem),
                "subject step": None,
            }
        )
    marks = None
    if space.explored_step is not None:
        at = Moment(timed_solution(space.loaded, space.settings)[0], space.explored_step)
        marks, event = slide_at(at).marks, at.step.event
        state.update({"subject": _STEP, "subject step": space.explored_step, "bench for": None})
        state.turned, space.explored_step = isinstance(event, AtLevel | ExternalCover) and event.reverse, None
    subjects = [_WHOLE, *[_BUILT] * bool(problem.base), _STEP]
    keywords = bound("subject choice", state.subject, lambda subject: state.update(subject=subject))
    row.selectbox("Network", subjects, label_visibility="collapsed", width=200, **keywords)
    edges = (
        {_BUILT: problem.base, _WHOLE: None}.get(state.subject) if state.subject != _STEP else _step_edges(space, row)
    )
    edges = frozenset(problem.edges) if edges is None else edges
    keywords = bound("turned choice", state.get("turned", False), lambda on: state.update(turned=on))
    turned = problem.directed and row.toggle(
        "Reverse the arcs", help="Shows the second family of tight sets", **keywords
    )
    identity = (space.loaded.digest, edges, turned)
    if state.get("bench for") != identity:
        cost = space.loaded.prices
        if turned:
            cost, edges = cost.T, frozenset((v, u) for u, v in edges)
        problem = replace(problem, base=frozenset(), requirements=None, cost=cost)
        state.update({"bench for": identity, "bench": Bench(space, problem, edges)})
    if marks:  # carry over what the step was about
        split, cover = marks.split, marks.cover_plus if turned else marks.cover
        state.bench.kept.update(x=split.inside if split else frozenset(), cover=cover)
    row.markdown(f"has connectivity **{state.bench.kappa}**", width="content")
    return state.bench


def _natural_subject(problem: Problem) -> str:
    """A graph of candidate edges is too dense to have weak spots, so start from what an algorithm bought."""
    if problem.base:
        return _BUILT
    costs = problem.cost[np.isfinite(problem.cost)]
    return _STEP if len(costs) > 0.6 * problem.n * (problem.n - 1) and np.ptp(costs) > 0 else _WHOLE


def _step_edges(space: Workspace, row: DeltaGenerator) -> frozenset[Edge] | None:
    try:
        with progress_shown(("explore", space.loaded.digest, space.settings)):
            solution, _ = timed_solution(space.loaded, space.settings)
    except KconnError as error:
        st.warning(plain(f"There is no walkthrough, so this is the whole graph. {error}"))
        return None
    steps = solution.steps
    index = st.session_state["subject step"]
    if index is None:
        index = next((i for i in range(len(steps)) if slide_at(Moment(solution, i)).marks.sets), len(steps) - 1)
    keywords = bound("step choice", index, lambda index: st.session_state.update({"subject step": index}))
    titles = [f"Step {place}: {step.phase}" for place, step in enumerate(steps, 1)]
    row.selectbox(
        "Step",
        range(len(steps)),
        format_func=titles.__getitem__,
        label_visibility="collapsed",
        width=265,
        **keywords,
    )
    return _subgraph(slide_at(Moment(solution, index))) or None


def _subgraph(slide: Slide) -> frozenset[Edge]:
    """What the step shows as bought, about to be, or wished for. Empty before the first purchase."""
    whole = [edge for edge, share in slide.marks.fractions if share > 0.5]
    return slide.edges | {slide.problem.edge(*arc) for arc in (*slide.marks.arcs, *slide.marks.wished, *whole)}
