"""A graph as the app holds it, and as the browser keeps it."""

import hashlib
from functools import cached_property

import networkx as nx

from kconn.drawing.layout import Layout, layout_of
from kconn.graphs.links import Query, graph_from, pack, source_of, unpack
from kconn.graphs.task import problem_of, requirements_of
from kconn.model.basics import Matrix
from kconn.model.errors import InputError
from kconn.model.problem import Problem, make_problem
from kconn.ui.kept import kept
from kconn.ui.shared import remembered

VERSIONS = "version/"


def key_of(source: Query) -> str:
    """Names a graph among those kept. Its content decides, so two tabs never write different graphs to one name."""
    return hashlib.sha256(repr(source).encode()).hexdigest()[:16]


def shared_graph(source: Query) -> nx.Graph:
    """The graph that a link names. A class that opens one link holds it once, so it must never be changed."""
    return remembered(("graph", key_of(source)), lambda: graph_from(source))


class Loaded:
    """A graph that is never changed again, with what follows from it."""

    def __init__(self, graph: nx.Graph, source: Query | None = None) -> None:
        self.graph = graph
        self._name(graph.graph.get("name") or "Untitled graph", len(graph), graph.number_of_edges(), source)

    def _name(self, name: str, nodes: int, edges: int, source: Query | None) -> None:
        self.name, self.nodes, self.edges, self._source = name, nodes, edges, source or {}
        self.sample = self._source.get("sample", "")  # empty for the visitor's own graph
        self.recipe: Query = {} if "graph" in self._source else self._source  # how to make it again, if it can be

    @cached_property
    def packed(self) -> str:
        return self._source.get("graph") or pack(self.graph)

    @cached_property
    def key(self) -> str:
        return key_of(self.recipe or {"graph": self.packed})

    @cached_property
    def source(self) -> Query:
        """How a link names this graph; empty if none can."""
        return self._source or source_of(self.packed)

    @cached_property
    def digest(self) -> str:
        """Names the content in the shared cache. A sample has the same one with and without its source."""
        return hashlib.sha256(self._source.get("generate", "").encode() or self.packed.encode()).hexdigest()

    @cached_property
    def requirements(self) -> dict[str, int]:
        return requirements_of(self.graph)

    @property
    def layout(self) -> Layout:
        return remembered(("layout", self.digest), lambda: layout_of(self.graph))

    @property
    def prices(self) -> Matrix:
        """Unlike a problem's costs, these are not 0 for built edges."""
        return make_problem(self.graph, 1).cost

    def problem(self, k: int, root: str | None = None) -> Problem:
        return remembered(("problem", self.digest, k, root), lambda: problem_of(self.graph, k=k, root=root))


class Restored(Loaded):
    """A graph of an earlier session. It is fetched and built only when it is needed."""

    def __init__(self, key: str, name: str, nodes: int, edges: int, recipe: Query) -> None:
        self.key = key
        self._name(name, nodes, edges, recipe)

    @cached_property
    def packed(self) -> str:
        if self.recipe:
            return pack(self.graph)
        if not isinstance(packed := kept().get(VERSIONS + self.key), str):
            raise InputError("It was deleted from this browser.")
        return packed

    @cached_property
    def graph(self) -> nx.Graph:
        return shared_graph(self.recipe) if self.recipe else unpack(self.packed)
