"""The network under study, and what the student has chosen in it so far."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, TypeVar

import streamlit as st

from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import Listing, cores, tight_sets
from kconn.drawing.layout import Layout
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.model.progress import report
from kconn.teaching.grading import Judge
from kconn.ui.canvas import Handler, show_network
from kconn.ui.shared import remembered
from kconn.ui.widgets import bound, node_picker
from kconn.ui.workspace import Workspace

T = TypeVar("T")

DRAWN = 12
"""A picture with more sets than this cannot be read."""

SIGNS = {True: ":green[**✓**]", False: ":red[**✕**]", None: "**?**"}


def worked_out(doing: str, key: tuple[Hashable, ...], compute: Callable[[], T]) -> T:
    """Shared between visitors. If it is slow, the page's progress bar says what it is ``doing``."""

    def announced() -> T:
        report(0, doing)
        return compute()

    return remembered(key, announced)


def kappa_of(network: Network) -> int:
    return worked_out("Finding the connectivity", ("connectivity", network), lambda: connectivity(network))


def cores_of(network: Network, l: int) -> Listing:
    return worked_out(f"Finding the {l}-cores", ("cores", network, l), lambda: cores(network, l))


def tight_sets_of(network: Network, l: int) -> Listing:
    return worked_out(f"Listing the {l}-tight sets", ("tight sets", network, l), lambda: tight_sets(network, l))


@dataclass
class Bench:
    space: Workspace
    problem: Problem
    layout: Layout
    edges: frozenset[Edge]
    kept: dict[str, Any] = field(default_factory=dict)
    """The student's choices by name. They last as long as the network stays the same."""

    @cached_property
    def network(self) -> Network:
        return self.problem.network(self.edges)

    @cached_property
    def kappa(self) -> int:
        return kappa_of(self.network)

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
        node_picker(label, self.layout.names[: self.problem.n], self.nodes(name), self.keep(name))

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
            shown, marks = self.edges if edges is None else edges, replace(marks, prices=False)
            show_network("explorer", self.problem, self.layout, shown, marks, self.space.renderer, handle)
        with right, st.container(key="side"):
            yield
