"""Seeded runs of every algorithm in every corner: digraphs, a base, a root, ties, free edges, k = 1 and n = k + 1."""

import random
from functools import cache

from kconn.algorithms.catalogue import applicable
from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from tests.samples import sample_walkthrough, walkthrough

RECIPES = [
    *("plane.4.1.0", "plane.7.1.1", "plane.5.4.2", "plane.9.2.3", "plane.9.3.4 base", "plane.10.4.5 ties"),
    *("plane.10.5.6 free", "plane.11.6.7", "clusters.11.4.8", "clusters.11.5.9 base", "clusters.10.7.10"),
    *("sparse.10.6.739", "sparse.8.2.11 root", "random.8.3.12 random", "clusters.11.4.13 random"),
    *("digraph.7.1.14", "digraph.8.3.15 base", "digraph.7.2.16 root", "asymmetric.4.3.17", "asymmetric.8.3.18"),
    *("asymmetric.7.2.19 ties", "requirements.10.4.20", "requirements.7.1.21", "requirements.11.5.22 ties"),
]
SAMPLES = ["missing-link", "detour", "two-levels", "reducing-edge", "three-islands", "two-stars", "one-way"]


@cache
def runs_of(recipe):
    text, _, twist = recipe.partition(" ")
    kind, *numbers = text.split(".")
    graph, rng = generate(kind, *map(int, numbers)), random.Random(recipe)
    for *_, data in graph.edges(data=True):
        if twist == "ties":
            data["weight"] = float(rng.choice([1, 2]))
        if twist == "free" and rng.random() < 0.3:
            data["weight"] = 0.0
        if twist == "base" and rng.random() < 0.2:
            data["built"] = True
    if twist == "root":
        graph.graph["root"] = list(graph)[1]
    options = {"random_roots": twist == "random", "polish": twist == "base"}
    return [walkthrough(graph, algorithm.name, **options) for algorithm in applicable(problem_of(graph))]


def steps(kind):
    """Each step of this kind in all those runs and some samples, as (walkthrough, index, event, slide)."""
    walks = [*(walk for recipe in RECIPES for walk in runs_of(recipe)), *map(sample_walkthrough, SAMPLES)]
    found = [
        (walk, index, step.event, walk.slides[index])
        for walk in walks
        for index, step in enumerate(walk.solution.steps)
        if step.kind == kind
    ]
    assert found
    return found
