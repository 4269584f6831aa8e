"""Covers: node sets that meet every set of a family. Finding a small one is the set cover problem."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from kconn.model.basics import NodeSet
from kconn.model.errors import ensure


def missed(family: Iterable[NodeSet], cover: NodeSet) -> list[NodeSet]:
    """The sets that hold no node of ``cover``."""
    return [nodes for nodes in family if not nodes & cover]


def crosses(x: NodeSet, y: NodeSet) -> bool:
    """Whether two sets overlap without one containing the other."""
    return bool(x & y and x - y and y - x)


def greedy_cover(family: Sequence[NodeSet]) -> NodeSet:
    """Take the node in most missed sets, until none is missed."""
    cover: NodeSet = frozenset()
    while left := missed(family, cover):
        counts = Counter(node for nodes in left for node in nodes)
        cover |= {min(counts, key=lambda node: (-counts[node], node))}
    return cover


def minimum_cover(family: Sequence[NodeSet]) -> NodeSet:
    """A cover with as few nodes as possible, by an integer program.

    >>> sorted(minimum_cover([frozenset({0, 1}), frozenset({1, 2})]))
    [1]
    """
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import, and seldom needed

    if not family:
        return frozenset()
    nodes = sorted(frozenset().union(*family))
    incidence = np.array([[node in members for node in nodes] for members in family], dtype=float)
    ones = np.ones(len(nodes))
    found = milp(ones, constraints=LinearConstraint(incidence, lb=1), integrality=ones, bounds=Bounds(0, 1))
    ensure(found.success, "a family of non-empty sets has a cover")
    return frozenset(node for node, taken in zip(nodes, found.x, strict=True) if taken > 0.5)
