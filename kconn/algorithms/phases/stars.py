"""Cheapest stars, from which the metric algorithms take their cover (§4)."""

import numpy as np

from kconn.algorithms.run import Run
from kconn.model.basics import Matrix, NodeSet
from kconn.model.steps import Event

STAR = "Cheapest star"


class StarFound(Event, kind="star"):
    centre: int
    tips: tuple[int, ...]
    """Nearest first."""


class StarCover(StarFound, kind="star-cover"):
    cover: NodeSet


def star_costs(cost: Matrix, leaves: int) -> np.ndarray:
    """For each node, what its cheapest ``leaves`` outgoing edges cost together."""
    return np.sort(cost, axis=1)[:, :leaves].sum(axis=1)


def nearest(cost: Matrix, centre: int, leaves: int) -> tuple[int, ...]:
    """The heads of the centre's cheapest outgoing edges, cheapest first."""
    return tuple(np.argsort(cost[centre], kind="stable")[:leaves].tolist())


def cheapest_star(run: Run, leaves: int) -> NodeSet:
    """Find the cheapest star with this many leaves. Return its centre with the k − 1 nearest of them."""
    problem = run.problem
    centre = int(star_costs(problem.cost, leaves).argmin())
    tips = nearest(problem.cost, centre, leaves)
    cover = frozenset({centre, *tips[: problem.k - 1]})
    run.record(StarFound(centre, tips))
    run.record(StarCover(centre, tips, cover))
    return cover
