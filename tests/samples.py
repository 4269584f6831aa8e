"""Solved samples, shared by the tests that only read them."""

from functools import cache

import networkx as nx

from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.graphs.samples import load_sample, samples
from kconn.graphs.task import problem_of
from kconn.slides.walkthrough import Walkthrough
from kconn.teaching.yardstick import yardstick

SOLVABLE = [key for key in samples() if key != "bowtie"]

AWKWARD = ["<b>x</b>", "a href", "$x$", "*y*", "=1+1", "007", "NA", "Kraków", "</script>", ":smile: a->b"]


def walkthrough(graph, algorithm=None, **options):
    problem = problem_of(graph)
    solution = solve_problem(problem, algorithm or graph.graph.get("algorithm", "auto"), Options(**options))
    return Walkthrough(graph, solution, yardstick(problem))


@cache
def sample_walkthrough(key):
    return walkthrough(load_sample(key))


def slide_of(key, kind):
    walk = sample_walkthrough(key)
    return walk.slides[[step.kind for step in walk.solution.steps].index(kind)]


def awkward_graph():
    graph = load_sample("missing-link")
    return nx.relabel_nodes(graph, dict(zip(graph, AWKWARD, strict=True)))
