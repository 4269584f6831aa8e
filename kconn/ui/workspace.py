"""One visitor's graph and choices, which all pages share."""

import uuid
from collections.abc import Callable
from dataclasses import astuple, dataclass, field, replace
from typing import Any

import networkx as nx
import streamlit as st

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.drawing.layout import Point
from kconn.graphs.links import Query, sample_source
from kconn.graphs.samples import DEFAULT, load_sample, samples
from kconn.graphs.settings import Settings
from kconn.model.problem import Problem
from kconn.ui.kept import PLACE, Kept, kept
from kconn.ui.loaded import VERSIONS, Loaded, Restored

RENDERERS = ("plotly", "pyvis")
GRAPHS = "graph/"
_UNDO_STEPS = 100
_UNDO_EDGES = 400_000  # large graphs get a shorter history
_SPARE_VERSIONS, _SPARE_BYTES = 200, 5_000_000  # kept beyond this tab's needs, for other tabs' Undo
_LAZY_BYTES = 3000


@dataclass(frozen=True)
class Version:
    """A graph with the visitor's choices for it: one stop of Undo."""

    loaded: Loaded
    settings: Settings
    moved: dict[int, Point] = field(default_factory=dict)
    replaces: str = ""
    """The key of the graph that this is an edit of."""

    def document(self) -> nx.Graph:
        """A copy of the graph that carries its k, algorithm and root, and where nodes were dragged to."""
        graph = self.loaded.graph.copy()
        if self.moved:
            layout = self.loaded.layout
            for place, node in enumerate(graph):
                graph.nodes[node]["pos"] = layout.frame.from_canvas(self.moved.get(place, layout.xy[place]))
        k = self.loaded.problem(self.settings.k, self.settings.root).k
        graph.graph.update(k=k, algorithm=self.settings.algorithm, root=self.settings.root)
        if self.settings.root is None:
            del graph.graph["root"]
        return graph

    def as_json(self) -> list[Any]:
        loaded = self.loaded
        graph = [loaded.key, loaded.name, loaded.nodes, loaded.edges, loaded.recipe]
        return [graph, astuple(self.settings), sorted(self.moved.items()), self.replaces]

    @classmethod
    def read(cls, value: Any, store: Kept) -> "Version | None":
        """None if the value is damaged, or its graph is gone."""
        try:
            (key, name, nodes, edges, recipe), (k, algorithm, root, polish, seed), moved, replaces = value
            loaded = Restored(str(key), str(name), int(nodes), int(edges), {a: str(b) for a, b in recipe.items()})
            settings = Settings(int(k), str(algorithm), root and str(root), bool(polish), seed and int(seed))
            places = {int(node): (float(x), float(y)) for node, (x, y) in moved}
        except (ValueError, TypeError, AttributeError):
            return None
        there = loaded.sample in samples() if loaded.sample else recipe or VERSIONS + loaded.key in store.entries
        return cls(loaded, settings, places, str(replaces)) if there else None


def _default() -> Version:
    graph = load_sample(DEFAULT)
    return Version(Loaded(graph, sample_source(DEFAULT)), Settings.of(graph))


class Workspace:
    """It starts from what the browser has kept, and ``keep`` puts it back there."""

    def __init__(self, store: Kept) -> None:
        self.store = store
        self.on_open: Callable[[], None] | None = None
        self._listed: Version | None = None
        state = store.get("workspace")
        state = state if isinstance(state, dict) else {}
        self.past, self.future = self._read(state.get("past")), self._read(state.get("future"))
        self._become(Version.read(state.get("now"), store) or _default())
        self.renderer: str = chosen if (chosen := store.get("renderer")) in RENDERERS else RENDERERS[0]
        self.predict = bool(state.get("predict"))
        self.jump: dict[str, object] | None = None  # where the player is to open
        self.entry = ""  # changes when the address is to get a new entry for Back
        self.page = ""
        self.arriving: tuple[Query, str] | None = None  # a query that is still to be followed, and the page before
        self.arrived_with: Query = {}  # the link's query, on the first run of a page only

    def _read(self, values: Any) -> list[Version]:
        versions = (Version.read(value, self.store) for value in (values if isinstance(values, list) else ()))
        return [version for version in versions if version]

    def _become(self, version: Version) -> None:
        self.loaded, self.settings, self._replaces = version.loaded, version.settings, version.replaces
        self.moved = dict(version.moved)  # nodes dragged in the walkthrough
        self.explored_step: int | None = None

    @property
    def version(self) -> Version:
        return Version(self.loaded, self.settings, dict(self.moved), self._replaces)

    @property
    def graph(self) -> nx.Graph:
        return self.loaded.graph

    @property
    def problem(self) -> Problem:
        return self.loaded.problem(self.settings.k, self.settings.root)

    def document(self) -> nx.Graph:
        return self.version.document()

    def change(self, **changes: object) -> None:
        self.settings = replace(self.settings, **changes)  # type: ignore[arg-type]
        self.explored_step = None

    def open(self, graph: nx.Graph, source: Query | None = None, replaces: str = "") -> None:
        """Make this the current graph. The one before is kept for undo, and so is its algorithm if that applies."""
        settings = replace(Settings.of(graph), polish=self.settings.polish, random_seed=self.settings.random_seed)
        loaded, chosen = Loaded(graph, source), ALGORITHMS.get(self.settings.algorithm)
        carried = len(graph) > 1 and not source and "algorithm" not in graph.graph
        if chosen and carried and not chosen.objection(loaded.problem(settings.k, settings.root)):
            settings = replace(settings, algorithm=chosen.name)
        self.reopen(Version(loaded, settings, replaces=replaces))

    def edit(self, graph: nx.Graph, source: Query | None = None) -> None:
        """The same for a changed graph, which takes the place of the current one among the visitor's own."""
        self.open(graph, source, self.loaded.key)

    def reopen(self, version: Version) -> None:
        self._list()
        self.past, self.future = [*self.past, self.version][-_UNDO_STEPS:], []
        while len(self.past) > 1 and sum(old.loaded.edges for old in self.past) > _UNDO_EDGES:
            del self.past[0]
        self._advance(version)
        if self.on_open:
            self.on_open()

    def _advance(self, version: Version) -> None:
        self._become(version)
        self._list()
        if version.replaces != version.loaded.key:
            self.store.drop(GRAPHS + version.replaces)

    def open_sample(self, key: str) -> None:
        self.open(load_sample(key), sample_source(key))

    def open_example(self, key: str) -> None:
        """Open a sample on the same page, so that the browser's Back returns from it."""
        self.open_sample(key)
        self.entry = uuid.uuid4().hex

    def undo(self) -> None:
        if self.past:
            if self._replaces:
                self.store.drop(GRAPHS + self.loaded.key)
            self.future.append(self.version)
            self._become(self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.past.append(self.version)
            self._advance(self.future.pop())

    def own(self) -> dict[str, Version]:
        """The graphs that the visitor uploaded, generated or edited, by key, the latest first."""
        versions = self._read([self.store.get(name) for name in self.store.names(GRAPHS)])
        return {version.loaded.key: replace(version, replaces="") for version in versions}

    def find(self, key: str) -> Version | None:
        """The graph with this key as the visitor left it."""
        versions = [self.version, *reversed(self.past), *self.future, *self.own().values()]
        return next((replace(version, replaces="") for version in versions if version.loaded.key == key), None)

    def forget(self, key: str) -> None:
        """Delete a graph from the browser, with the edits that led to it."""
        earlier = {v.loaded.key: v.replaces for v in [*self.past, self.version, *self.future] if v.replaces}
        gone, others = {key}, self.own()
        while (key := earlier.pop(key, "")) and key not in others:
            gone.add(key)
        self.past, self.future = ([v for v in side if v.loaded.key not in gone] for side in (self.past, self.future))
        if self.loaded.key in gone:
            self._become(self.past.pop() if self.past else _default())
        self.store.drop(*(prefix + key for key in gone for prefix in (GRAPHS, VERSIONS)))

    def _list(self) -> None:
        loaded, self._listed = self.loaded, self.version
        if not loaded.recipe and VERSIONS + loaded.key not in self.store.entries:
            lazy = len(loaded.packed) > _LAZY_BYTES
            self.store.put(VERSIONS + loaded.key, loaded.packed, "Earlier versions, for Undo", lazy=lazy)
        if loaded.nodes and not loaded.sample:
            self.store.put(GRAPHS + loaded.key, self.version.as_json(), loaded.name)

    def keep(self) -> None:
        store = self.store
        if self._listed != self.version:  # else two tabs with one graph would write it in turns
            self._list()
        past, future = ([version.as_json() for version in side] for side in (self.past, self.future))
        state = {"now": self.version.as_json(), "past": past, "future": future, "predict": self.predict}
        store.put("workspace", state, PLACE, tab=True)
        needed = {VERSIONS + version.loaded.key for version in (*self.past, self.version, *self.future)}
        needed |= {VERSIONS + name.removeprefix(GRAPHS) for name in store.names(GRAPHS)}
        spare = 0
        for count, name in enumerate(name for name in store.names(VERSIONS) if name not in needed):
            spare += store.entries[name].size
            if count >= _SPARE_VERSIONS or spare > _SPARE_BYTES:
                store.drop(name)


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        st.session_state.workspace = Workspace(kept())
    return st.session_state.workspace
