"""Which algorithms there are, what each applies to, and which one ``auto`` takes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from kconn.algorithms import (
    directed,
    directed_metric,
    exact,
    fast_four,
    k_approx,
    khuller_raghavachari,
    levels,
    metric,
    multiroot,
    multiroot_union,
    outconnected,
    small_k,
    union,
)
from kconn.algorithms.run import Part, Run
from kconn.model.errors import InputError, NotApplicableError
from kconn.model.metric import metric_fault
from kconn.model.problem import Problem
from kconn.model.steps import Share

Premise = Callable[[Problem], str | None]
"""Gives the reason why a problem is out of scope, as the end of a sentence that starts with a name."""


class Method(Protocol):
    """What the module of an algorithm provides."""

    @property
    def OUTLINE(self) -> tuple[Part, ...]: ...

    def budget(self, problem: Problem) -> list[Share]: ...

    def build(self, run: Run) -> None: ...


@dataclass(frozen=True)
class Algorithm:
    name: str
    title: str
    source: str
    scope: str
    formula: str
    method: Method
    sample: str
    """The key of a sample on which it has work in every phase."""
    premises: tuple[Premise, ...]
    searches_roots: bool = False
    """Whether it starts with OCSA, so that ROCSA can stand in."""

    @property
    def phases(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(part.phase for part in self.method.OUTLINE))

    def objection(self, problem: Problem) -> str | None:
        return next(filter(None, (premise(problem) for premise in self.premises)), None)

    def guarantee(self, problem: Problem) -> float:
        if problem.k >= problem.n:  # nothing is feasible, and a budget's length can grow with k
            return math.inf
        return float(sum(share.factor for share in self.method.budget(problem)))


def _graph(problem: Problem) -> str | None:
    return "needs an undirected graph" if problem.directed else None


def _digraph(problem: Problem) -> str | None:
    return None if problem.directed else "needs a directed graph"


def amounts_to_plain_k(problem: Problem) -> bool:
    """Whether requirements ask for just k-connectivity: if k nodes require k, fewer than k failures spare one.

    A single node with a requirement is a root, and stays one even for k = 1.
    """
    return (problem.requirements or ()).count(problem.k) >= max(problem.k, 2)


def _uniform(problem: Problem) -> str | None:
    if problem.uniform or amounts_to_plain_k(problem):
        return None
    return f"gives every node the same k, so it takes no {'requirements' if problem.requirements else 'root'}"


def _root(problem: Problem) -> str | None:
    return "needs a root" if problem.root is None else None


def _requirements(problem: Problem) -> str | None:
    return None if problem.requirements else "needs requirements per node"


def _up_to_seven(problem: Problem) -> str | None:
    return f"needs k ≤ 7, not {problem.k}" if problem.k > 7 else None


def _four(problem: Problem) -> str | None:
    return f"needs k = 4, not {problem.k}" if problem.k != 4 else None


@lru_cache(maxsize=2)
def _metric(problem: Problem) -> str | None:
    if problem.base:
        return "takes no built edges, since free edges break the triangle inequality"
    fault = metric_fault(problem)
    return fault and f"needs metric costs, but {fault}"


_PLAIN = (_graph, _uniform)
_EARLIER = "earlier work"
# fmt: off
_ALL = (  # among equal guarantees, auto takes the first
    Algorithm("k-approx", "The k-approximation", "§3.1", "graphs", "k",
              k_approx, "missing-link", _PLAIN, searches_roots=True),
    Algorithm("levels", "Level by level", "§3.1", "graphs, built edges", "I(k)",
              levels, "reducing-edge", _PLAIN, searches_roots=True),
    Algorithm("small-k", "Small k", "§5", "graphs, k ≤ 7", "⌈(k+1)/2⌉",
              small_k, "two-levels", (*_PLAIN, _up_to_seven), searches_roots=True),
    Algorithm("fast-4", "Fast k = 4", "§6", "graphs, k = 4", "3",
              fast_four, "four-linked", (*_PLAIN, _four)),
    Algorithm("metric", "Metric costs", "§4.1", "metric graphs", "2 + (k−1)/n",
              metric, "cheap-star", (*_PLAIN, _metric)),
    Algorithm("directed", "Directed", "§3.2", "digraphs", "k + 1",
              directed, "one-way", (_digraph, _uniform)),
    Algorithm("directed-metric", "Directed metric", "§4.2", "metric digraphs", "2 + k/n",
              directed_metric, "two-stars", (_digraph, _uniform, _metric)),
    Algorithm("multiroot", "Multiroot", "§7", "metric, requirements ≤ 7", "2 + ⌊(k−1)/2⌋/k",
              multiroot, "splitting-off", (_requirements, _up_to_seven, _metric)),
    Algorithm("outconnected", "One root", "§1", "one root", "2 (directed: 1)",
              outconnected, "one-root", (_root,)),
    Algorithm("union", "Union of k roots", _EARLIER, "graphs, digraphs", "2k",
              union, "every-root", (_uniform,)),
    Algorithm("khuller-raghavachari", "Khuller–Raghavachari", _EARLIER, "metric graphs", "2 + 2(k−1)/n",
              khuller_raghavachari, "whole-clique", (*_PLAIN, _metric)),
    Algorithm("multiroot-union", "Union of all roots", _EARLIER, "requirements", "2q",
              multiroot_union, "own-needs", (_requirements,)),
    Algorithm("exact", "Exact optimum", "integer program", "everything", "1",
              exact, "half-edges", ()),
)
# fmt: on
ALGORITHMS = {algorithm.name: algorithm for algorithm in _ALL}


def applicable(problem: Problem) -> list[Algorithm]:
    return [algorithm for algorithm in _ALL if not algorithm.objection(problem)]


def best_for(problem: Problem) -> Algorithm:
    """The approximation with the best guarantee. A tie goes to one that is made for requirements, or for a base."""
    return min(
        (algorithm for algorithm in applicable(problem) if algorithm.name != "exact"),
        key=lambda algorithm: (
            algorithm.guarantee(problem),
            _requirements not in algorithm.premises,
            bool(problem.base) and algorithm.name != "levels",
        ),
    )


def choose(problem: Problem, name: str) -> Algorithm:
    if name == "auto":
        return best_for(problem)
    if not isinstance(name, str) or name not in ALGORITHMS:
        raise InputError(f"There is no algorithm {name!r}. Choose from: auto, {', '.join(ALGORITHMS)}.")
    if objection := ALGORITHMS[name].objection(problem):
        others = ", ".join(algorithm.name for algorithm in applicable(problem))
        raise NotApplicableError(f"{name} {objection}. These apply: {others}.")
    return ALGORITHMS[name]
