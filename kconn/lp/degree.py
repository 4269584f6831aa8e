"""The cheapest subgraph of minimum degree k, with which §6 of the paper begins."""

from kconn.lp.demand import Demand
from kconn.lp.highs import NEVER
from kconn.lp.search import Search
from kconn.model.basics import Edge, Matrix


def min_degree_subgraph(cost: Matrix, k: int) -> frozenset[Edge]:
    """The cheapest undirected spanning subgraph with all degrees at least k. The graph must have one.

    Its LP is not integral, so this is the exact solver's search with the degree rows alone.
    """
    search = Search(Demand(cost, False, k), NEVER)
    search.optimise()
    return search.best
