"""The state of one run: the network bought so far, the budget, and the steps recorded."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from kconn.model.basics import Edge
from kconn.model.network import Network
from kconn.model.problem import Problem
from kconn.model.steps import Event, Share, Step


class Idle(Event, kind="idle"):
    """The network already meets the requirement, so this phase has nothing to do."""


class Part:
    """One line of an algorithm's outline: its phase, and the events that it can record, the leading one first."""

    def __init__(self, phase: str, *events: type[Event]) -> None:
        self.phase, self.events = phase, events


@dataclass(frozen=True)
class Options:
    random_roots: bool = False
    seed: int = 0
    polish: bool = False
    time_limit: float | None = None


class Run:
    def __init__(self, problem: Problem, options: Options, budget: Iterable[Share]) -> None:
        self.problem = problem
        self.options = options
        self.edges = problem.base
        self.steps: list[Step] = []
        self.budget = list(budget)
        self.lower_bound = degree_bound(problem)
        self.phase = ""
        self.share = 0  # the line of the budget that purchases are charged to

    @property
    def network(self) -> Network:
        return self.problem.network(self.edges)

    @property
    def cost(self) -> float:
        return self.problem.price(self.edges)

    def begin(self, phase: str, share: int | None = None) -> None:
        self.phase = phase
        if share is not None:
            self.share = share

    def buy(self, edges: Iterable[Edge]) -> tuple[Edge, ...]:
        """Add edges to the network, and return those that are new."""
        fresh = tuple(sorted({self.problem.edge(*edge) for edge in edges} - self.edges))
        self.edges = self.edges.union(fresh)
        self._charge(self.problem.price(fresh))
        return fresh

    def sell(self, edges: Iterable[Edge]) -> tuple[Edge, ...]:
        gone = tuple(sorted(self.problem.edge(*edge) for edge in edges))
        self.edges = self.edges.difference(gone)
        self._charge(-self.problem.price(gone))
        return gone

    def _charge(self, amount: float) -> None:
        share = self.budget[self.share]
        self.budget[self.share] = replace(share, spent=share.spent + amount)

    def prove(self, lower_bound: float) -> None:
        """Note that the optimum is at least this."""
        self.lower_bound = max(self.lower_bound, lower_bound)

    def record(self, event: Event) -> None:
        self.steps.append(Step(self.phase, event.kind, self.cost, self.edges, tuple(self.budget), event))

    def idle(self, *phases: str) -> None:
        for phase in phases:
            self.begin(phase)
            self.record(Idle())


def degree_bound(problem: Problem) -> float:
    """Every node needs k edges, so the optimum is at least what each node's k cheapest come to."""
    leaving, entering = (np.sort(cost, axis=1)[:, : problem.k] for cost in (problem.cost, problem.cost.T))
    if not problem.directed:
        return float(leaving.sum()) / 2
    if problem.root is not None:
        return float(np.delete(entering, problem.root, axis=0).sum())
    return float(max(leaving.sum(), entering.sum()))
