"""Cheap networks that survive node failures, by the algorithms of Kortsarz and Nutov.

The names listed here are the public interface. Everything in the submodules may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from kconn.model.errors import (
    InfeasibleError,
    InputError,
    KconnError,
    NotApplicableError,
    ReadError,
    TheoremError,
    TooManySetsError,
)

if TYPE_CHECKING:
    from kconn.api import (
        Result,
        connectivity_of,
        cores,
        cover,
        disjoint_paths,
        draw,
        export,
        generate,
        sample,
        solve,
        tight_sets,
        write_graph,
    )
    from kconn.formats.read import read_graph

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
    "cover",
    "disjoint_paths",
    "draw",
    "export",
    "generate",
    "read_graph",
    "sample",
    "solve",
    "tight_sets",
    "write_graph",
]


def __getattr__(name: str) -> object:
    """The solvers take most of a second to import, and the app's server must answer before that."""
    if name not in __all__:
        raise AttributeError(f"module 'kconn' has no attribute {name!r}")
    return getattr(import_module("kconn.formats.read" if name == "read_graph" else "kconn.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
