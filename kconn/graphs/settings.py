"""What is asked of a graph: k, the algorithm and its options."""

from collections.abc import Mapping
from dataclasses import dataclass

import networkx as nx

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.algorithms.run import Options
from kconn.graphs.links import damaged, whole
from kconn.graphs.task import requirements_of, suggested_k

EXACT_SECONDS = 20.0


@dataclass(frozen=True)
class Settings:
    k: int
    algorithm: str = "auto"
    root: str | None = None
    polish: bool = False
    random_seed: int | None = None
    """If given, ROCSA with this seed takes the place of OCSA."""

    @classmethod
    def of(cls, graph: nx.Graph) -> "Settings":
        """What the graph itself asks for."""
        k = max(requirements_of(graph).values(), default=0) or graph.graph.get("k") or suggested_k(graph)
        return cls(k, graph.graph.get("algorithm", "auto"), graph.graph.get("root"))

    @classmethod
    def in_link(cls, graph: nx.Graph, query: Mapping[str, str]) -> "Settings":
        """What a link asks for. Where it is silent, the graph decides."""
        own = cls.of(graph)
        algorithm, root = query.get("algorithm", own.algorithm), query.get("root")
        if algorithm not in ("auto", *ALGORITHMS):
            raise damaged(f"There is no algorithm {algorithm[:30]!r}.")
        if root is not None and root not in graph:
            raise damaged(f"Its root {root[:30]!r} is not a node of the graph.")
        if root is None and (algorithm == "outconnected" or "algorithm" not in query):
            root = own.root or (next(iter(graph), None) if algorithm == "outconnected" else None)
        return cls(whole(query, "k", 1) or own.k, algorithm, root, "polish" in query, whole(query, "random", 0))

    @property
    def options(self) -> Options:
        return Options(self.random_seed is not None, self.random_seed or 0, self.polish, EXACT_SECONDS)
