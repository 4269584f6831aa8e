"""The gallery: saved problems in ``sample_graphs/``, and real backbones from the topohub package."""

import json
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import networkx as nx

from kconn.formats.read import read_graph
from kconn.model.errors import InputError
from kconn.model.geometry import distance
from kconn.model.locations import BUNDLE

DEFAULT = "missing-link"

_FOLDER = BUNDLE / "sample_graphs"


@dataclass(frozen=True)
class Sample:
    """An entry of ``gallery.json``. Links name a sample by its key, so none is ever renamed or changed."""

    key: str
    title: str
    teaches: str
    shows: str
    """The kind of step that the sample is there for, and that its thumbnail shows."""
    topohub: str = ""
    credit: str = ""
    page: str = "Walkthrough"
    k: int = 3
    algorithm: str = "levels"
    """These two are for a backbone. A saved problem has its own."""


@cache
def samples() -> dict[str, Sample]:
    entries = json.loads((_FOLDER / "gallery.json").read_text(encoding="utf-8"))
    return {entry["key"]: Sample(**entry) for entry in entries}


def load_sample(key: str) -> nx.Graph:
    if key not in samples():
        raise InputError(f"There is no sample {key!r}. Choose from: {', '.join(samples())}.")
    sample = samples()[key]
    graph = _backbone(sample) if sample.topohub else read_graph(_FOLDER / f"{key}.json")
    graph.graph.update(name=sample.title, notes=[])
    return graph


def _backbone(sample: Sample) -> nx.Graph:
    """The real links are built; any other pair can be joined at its great-circle distance, in whole km."""
    import topohub

    data = topohub.get(sample.topohub, use_names=True)
    graph = nx.Graph(k=sample.k, algorithm=sample.algorithm, geographic=True, credit=sample.credit)
    graph.add_nodes_from((node["id"], {"pos": tuple(map(float, node["pos"]))}) for node in data["nodes"])
    for (u, p), (v, q) in combinations(graph.nodes(data="pos"), 2):
        graph.add_edge(u, v, weight=float(round(distance(p, q, True))))
    graph.add_edges_from(((link["source"], link["target"]) for link in data["edges"]), built=True)
    return graph
