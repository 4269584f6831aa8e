"""Endless seeded exercises. A link names one by topic, level and seed, so what those yield must not change."""

from dataclasses import dataclass
from itertools import count as counting

import networkx as nx
import numpy as np

from kconn.connectivity.covers import minimum_cover
from kconn.connectivity.cuts import connectivity, critical_edges, weakest_cut
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import InputError
from kconn.model.problem import Problem
from kconn.model.text import count
from kconn.teaching.grading import Judge, Verdict

TOPICS = {
    "separator": "Separators",
    "tight": "Tight sets",
    "core": "Cores",
    "cover": "Covers",
    "critical": "Critical edges",
    "beat": "Beat the algorithm",
}
LEVELS = {1: "Gentle", 2: "Harder", 3: "Expert"}


@dataclass(frozen=True, eq=False)
class Exercise:
    topic: str
    level: int
    graph: nx.Graph
    problem: Problem
    edges: frozenset[Edge]
    """The network in question. At level l it is exactly l-connected, and no single node is a tight set."""

    @property
    def judge(self) -> Judge:
        return Judge(self.problem, self.problem.network(self.edges))

    @property
    def wants_edges(self) -> bool:
        return self.topic in ("critical", "beat")

    @property
    def marks(self) -> Marks:
        """What is shown to begin with."""
        if self.topic == "cover" and self.level == 1:
            return Marks(sets=cores(self.judge.network, 1).sets)
        return Marks()

    def wording(self) -> tuple[str, str]:
        """The task, and the definitions that it needs."""
        l, k = self.level, self.problem.k
        tight = (
            f"A set of nodes is {l}-tight if exactly {count(l, 'node')} outside it {'is' if l == 1 else 'are'} "
            "joined to it, and some other node lies beyond."
        )
        core = f"{tight} A {l}-core is a {l}-tight set with no smaller one inside."
        return {
            "separator": (
                "Cut this network with as few failures as you can",
                "Click the nodes that fail. The network is cut if two survivors can no longer reach each other.",
            ),
            "tight": (f"Click a {l}-tight set", tight),
            "core": (f"Click a {l}-core", core),
            "cover": (
                f"Cover all {l}-cores with as few nodes as you can",
                f"{core} A cover is a set of nodes with at least one in every core.",
            ),
            "critical": (
                "Click a critical edge",
                f"It takes {count(l, 'failed node')} to cut this network. An edge is critical if, without it, "
                + ("the network falls apart." if l == 1 else f"{count(l - 1, 'failed node')} would be enough."),
            ),
            "beat": (
                f"Build the cheapest {k}-connected network",
                f"Click edges to buy them, and again to sell. The network must stay in one piece after any "
                f"{count(k - 1, 'node failure')}.",
            ),
        }[self.topic]

    def grade(self, nodes: NodeSet, edges: frozenset[Edge]) -> Verdict:
        judge, l = self.judge, self.level
        match self.topic:
            case "separator":
                return judge.separator(nodes, least=True)
            case "tight":
                return judge.tight(nodes, l)
            case "core":
                return judge.core(nodes, l)
            case "cover":
                return judge.cover(nodes, l, least=True)
            case "critical" if len(edges) == 1:
                return judge.critical(min(edges), l)
            case "critical":
                return Verdict(False, "Choose exactly one edge.", Marks())
        return judge.purchase(edges)

    def example(self) -> tuple[NodeSet, frozenset[Edge]]:
        """One right answer, for every topic but "beat", which has the solver."""
        network = self.judge.network
        if self.topic == "critical":
            return frozenset(), frozenset(critical_edges(network, self.level)[:1])
        family, cut = cores(network, self.level).sets, weakest_cut(network)
        assert cut
        return {"separator": cut.boundary, "cover": minimum_cover(family)}.get(self.topic, family[0]), frozenset()


def make_exercise(topic: str, level: int, seed: int) -> Exercise:
    if topic not in TOPICS or level not in LEVELS:
        raise InputError(f"There is no such exercise. Topics: {', '.join(TOPICS)}. Levels: 1, 2, 3.")
    if topic == "beat":
        graph = generate("sparse", 4 + 2 * level, level + 1, seed)
        return Exercise(topic, level, graph, problem_of(graph), frozenset())
    for attempt in counting():
        graph = generate("plane", 5 + 3 * level, level, seed * 1000 + attempt)
        whole = problem_of(graph)
        nearest = np.argsort(whole.cost, axis=1, kind="stable")[:, : level + 1].tolist()
        edges = frozenset(whole.edge(u, v) for u, row in enumerate(nearest) for v in row)
        network = whole.network(edges)
        if connectivity(network) == level and (topic != "critical" or critical_edges(network, level)):
            break
    graph.remove_edges_from((whole.nodes[u], whole.nodes[v]) for u, v in set(whole.edges) - edges)
    return Exercise(topic, level, graph, problem_of(graph), edges)
