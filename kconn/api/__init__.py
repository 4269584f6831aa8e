"""The public functions: networkx graphs in, the caller's own nodes out."""

from kconn.api.graphs import generate, sample, write_graph
from kconn.api.pictures import draw, export
from kconn.api.solving import Result, options_of, result_of, solve
from kconn.api.structure import connectivity_of, cores, cover, disjoint_paths, tight_sets

__all__ = [
    "Result",
    "connectivity_of",
    "cores",
    "cover",
    "disjoint_paths",
    "draw",
    "export",
    "generate",
    "options_of",
    "result_of",
    "sample",
    "solve",
    "tight_sets",
    "write_graph",
]
