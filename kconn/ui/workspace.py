"""One visitor's graph and choices, which all pages share."""

import hashlib
import json
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx
import streamlit as st

from kconn.drawing.layout import Layout, Point, layout_of
from kconn.formats.saved import to_document
from kconn.graphs.links import Query, packed_source, sample_source
from kconn.graphs.samples import DEFAULT, load_sample
from kconn.graphs.task import problem_of, requirements_of, suggested_k
from kconn.model.basics import Matrix
from kconn.model.problem import Problem, make_problem
from kconn.ui.shared import remembered

RENDERERS = ("plotly", "pyvis")
_UNDO_STEPS = 100
_UNDO_EDGES = 400_000  # large graphs get a shorter history


class Loaded:
    """A graph that is never changed again, with what follows from it."""

    def __init__(self, graph: nx.Graph, source: Query | None = None) -> None:
        self.graph, self._source = graph, source
        self.name = graph.graph.get("name") or "Untitled graph"
        self.sample = (source or {}).get("sample", "")  # empty for the visitor's own graph

    @cached_property
    def source(self) -> Query:
        """How a link names this graph; empty if none can."""
        return self._source or packed_source(self.graph)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(to_document(self.graph)).encode()).hexdigest()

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


class Workspace:
    def __init__(self) -> None:
        self.loaded = Loaded(load_sample(DEFAULT), sample_source(DEFAULT))
        self.settings = Settings.of(self.loaded.graph)
        self.renderer = RENDERERS[0]
        self.predict = False
        self.moved: dict[int, Point] = {}  # nodes dragged in the walkthrough
        self.jump: dict[str, object] | None = None  # where the player is to open
        self.explored_step: int | None = None
        self.page = ""
        self.arrived_with: Query = {}  # the link's query, on the first run of a page only
        self.past: list[tuple[Loaded, Settings]] = []
        self.future: list[tuple[Loaded, Settings]] = []

    @property
    def graph(self) -> nx.Graph:
        return self.loaded.graph

    @property
    def problem(self) -> Problem:
        return self.loaded.problem(self.settings.k, self.settings.root)

    def document(self) -> nx.Graph:
        """A copy of the graph that carries the current k, algorithm and root, and where nodes were dragged to."""
        graph = self.graph.copy()
        if self.moved:
            layout = self.loaded.layout
            for place, node in enumerate(graph):
                graph.nodes[node]["pos"] = layout.frame.from_canvas(self.moved.get(place, layout.xy[place]))
        graph.graph.update(k=self.problem.k, algorithm=self.settings.algorithm, root=self.settings.root)
        if self.settings.root is None:
            del graph.graph["root"]
        return graph

    def change(self, **changes: object) -> None:
        self.settings = replace(self.settings, **changes)  # type: ignore[arg-type]
        self.explored_step = None

    def open(self, graph: nx.Graph, source: Query | None = None) -> None:
        """Make this the current graph. The one before is kept for undo."""
        kept = replace(Settings.of(graph), polish=self.settings.polish, random_seed=self.settings.random_seed)
        self.reopen(Loaded(graph, source), kept)

    def reopen(self, loaded: Loaded, settings: Settings) -> None:
        self.past = [*self.past, (self.loaded, self.settings)][-_UNDO_STEPS:]
        while len(self.past) > 1 and sum(len(old.graph.edges) for old, _ in self.past) > _UNDO_EDGES:
            del self.past[0]
        self.future = []
        self._become(loaded, settings)

    def latest_own(self) -> tuple[Loaded, Settings] | None:
        """The graph that the visitor last uploaded, generated or edited."""
        return next((own for own in reversed([*self.past, (self.loaded, self.settings)]) if not own[0].sample), None)

    def open_sample(self, key: str) -> None:
        self.open(load_sample(key), sample_source(key))

    def undo(self) -> None:
        if self.past:
            self.future.append((self.loaded, self.settings))
            self._become(*self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.past.append((self.loaded, self.settings))
            self._become(*self.future.pop())

    def _become(self, loaded: Loaded, settings: Settings) -> None:
        self.loaded, self.settings, self.moved, self.explored_step = loaded, settings, {}, None


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state.workspace = Workspace()
    return st.session_state.workspace
