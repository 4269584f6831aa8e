"""Cheap networks that survive node failures, by the algorithms of Kortsarz and Nutov.

The names listed here are the public interface. Everything in the submodules may change between releases.
"""

from kconn.api import Result, connectivity_of, cores, solve, tight_sets
from kconn.formats.read import read_graph
from kconn.model.errors import (
    InfeasibleError,
    InputError,
    KconnError,
    NotApplicableError,
    ReadError,
    TheoremError,
    TooManySetsError,
)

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
