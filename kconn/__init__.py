"""Cheap networks that survive node failures, by the algorithms of Kortsarz and Nutov.

The names listed here are the public interface. Everything in the submodules may change between releases.
"""

from kconn.api import Result, connectivity_of, cores, solve, tight_sets
from kconn.errors import (
    InfeasibleError,
    InputError,
    KconnError,
    NotApplicableError,
    ReadError,
    TheoremError,
    TooManySetsError,
)
from kconn.graphs.read import read_graph

__all__ = [
    "InfeasibleError",
    "InputError",
    "KconnError",
    "NotApplicableError",
    "ReadError",
    "Result",
    "TheoremError",
    "TooManySetsError",
    "connectivity_of",
    "cores",
    "read_graph",
    "solve",
    "tight_sets",
]
