"""Exercises that any network can pose: separators, tight sets, cores, covers and critical edges. And the race."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import count as counting

import networkx as nx
import numpy as np

from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.connectivity.covers import minimum_cover
from kconn.connectivity.cuts import connectivity, critical_edges, weakest_cut
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks, unpriced
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import InputError
from kconn.model.problem import Problem
from kconn.model.text import count, number
from kconn.model.words import verb
from kconn.teaching.exercises.exercise import Exercise
from kconn.teaching.grading import Judge, Verdict
from kconn.teaching.questions import Answer, Question


def seeded(topic: str, level: int, seed: int) -> Exercise:
    """The network is exactly ``level``-connected, and no single node is a tight set. Topics share it for one seed."""
    for attempt in counting():
        graph = generate("plane", 5 + 3 * level, level, seed * 1000 + attempt)
        whole = problem_of(graph)
        nearest = np.argsort(whole.cost, axis=1, kind="stable")[:, : level + 1].tolist()
        edges = frozenset(whole.edge(u, v) for u, row in enumerate(nearest) for v in row)
        network = whole.network(edges)
        if connectivity(network) == level and (topic != "critical" or critical_edges(network, level)):
            break
    graph.remove_edges_from((whole.nodes[u], whole.nodes[v]) for u, v in set(whole.edges) - edges)
    return on_network(topic, graph, problem_of(graph), edges)


def on_network(topic: str, graph: nx.Graph, problem: Problem, edges: frozenset[Edge]) -> Exercise:
    network = problem.network(edges)
    judge, cut = Judge(problem, network), weakest_cut(network)
    if not cut or not cut.boundary:
        raise InputError("This exercise needs a network that is in one piece, and is not complete.")
    l = len(cut.boundary)
    tight = (
        f"A set of nodes is {l}-tight if exactly {count(l, 'node')} outside it {verb(l, 'is', 'are')} joined to it, "
        "and some other node lies beyond."
    )
    core = f"{tight} A {l}-core is a {l}-tight set with no smaller one inside."

    def asking(
        prompt: str,
        hint: str,
        grade: Callable[[Answer], Verdict],
        example: Callable[[], Answer],
        sets: tuple[NodeSet, ...] = (),
    ) -> Exercise:
        def graded(answer: Answer) -> Verdict:
            verdict = grade(answer)
            return replace(verdict, marks=unpriced(verdict.marks))

        question = Question(
            prompt,
            hint,
            "edges" if topic == "critical" else "nodes",
            unpriced(Marks(sets=sets)),
            graded,
            example=example,
        )
        return Exercise(graph, problem, edges, question, single=topic == "critical")

    def family() -> tuple[NodeSet, ...]:
        return cores(network, l).sets

    if topic == "separator":
        hint = "Click the nodes that fail. The network is cut if two survivors can no longer reach each other."
        return replace(
            asking(
                "Cut this network with as few failures as you can",
                hint,
                lambda a: judge.separator(a.nodes, least=True),
                lambda: Answer(cut.boundary),
            ),
            role="failed",
        )
    if topic == "tight":
        return asking(f"Click a {l}-tight set", tight, lambda a: judge.tight(a.nodes, l), lambda: Answer(family()[0]))
    if topic == "core":
        return asking(f"Click a {l}-core", core, lambda a: judge.core(a.nodes, l), lambda: Answer(family()[0]))
    if topic == "cover":
        hint = f"{core} A cover is a set of nodes with at least one in every core."
        return replace(
            asking(
                f"Cover all {l}-cores with as few nodes as you can",
                hint,
                lambda a: judge.cover(a.nodes, l, least=True),
                lambda: Answer(minimum_cover(family())),
                family() if l == 1 else (),
            ),
            role="cover",
        )
    if topic != "critical":
        raise InputError("This topic makes its own graphs. Name a level and a seed, and no graph.")
    if not (critical := critical_edges(network, l)):
        raise InputError("This network has no critical edge to find.")

    def one_edge(answer: Answer) -> Verdict:
        if len(answer.edges) != 1 or not answer.edges <= edges:
            return Verdict(False, "Choose exactly one edge of the network.", Marks())
        return judge.critical(min(answer.edges), l)

    hint = f"It takes {count(l, 'failed node')} to cut this network. An edge is critical if, without it, "
    hint += "the network falls apart." if l == 1 else f"{count(l - 1, 'failed node')} would be enough."
    return asking("Click a critical edge", hint, one_edge, lambda: Answer(edges=frozenset(critical[:1])))


def race(graph: nx.Graph, problem: Problem) -> Exercise:
    """Right is any network that survives and costs no more than the k-approximation's."""
    k, theirs = problem.k, solve_problem(problem, "k-approx", Options()).cost

    @cache
    def best() -> frozenset[Edge]:
        return solve_problem(problem, "exact", Options()).edges

    def grade(answer: Answer) -> Verdict:
        verdict, yours = Judge(problem, problem.whole).purchase(answer.edges), problem.price(answer.edges)
        marks = replace(
            verdict.marks, offers=True, receipts=True, failed=frozenset(), fresh=tuple(sorted(answer.edges))
        )
        if not verdict.right:
            return Verdict(False, verdict.text, marks)
        if yours == theirs:
            outcome = "the same as the algorithm's"
        else:
            outcome = f"{number(abs(yours - theirs))} {'less' if yours < theirs else 'more'} than the algorithm's"
        least = problem.price(best())
        optimum = "No network is cheaper." if yours <= least else f"The optimum costs {number(least)}."
        return Verdict(yours <= theirs, f"{verdict.text} It costs {number(yours)}. That is {outcome}. {optimum}", marks)

    survive = f"stay in one piece after any {count(k - 1, 'node failure')}" if k > 1 else "be in one piece"
    hint = (
        f"Click edges to buy them, and again to sell. The network must {survive}. Pay no more than the algorithm: "
        f"{number(theirs)}."
    )
    question = Question(
        f"Build the cheapest {k}-connected network",
        hint,
        "edges",
        Marks(offers=True, receipts=True),
        grade,
        example=lambda: Answer(edges=best()),
    )
    return Exercise(graph, problem, frozenset(), question)
