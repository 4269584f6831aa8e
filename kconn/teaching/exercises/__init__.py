"""Endless seeded exercises. A link names one by topic, level and seed, so what those yield must not change."""

from kconn.graphs.generators import generate
from kconn.graphs.task import problem_of
from kconn.model.errors import InputError
from kconn.teaching.exercises import networks, phases
from kconn.teaching.exercises.exercise import Exercise

TOPICS = {
    "separator": "Separators",
    "tight": "Tight sets",
    "core": "Cores",
    "cover": "Covers",
    "critical": "Critical edges",
    "cut": "Violated cuts",
    "forest": "Forests",
    "paths": "Path replacement",
    "ratio": "The ratio",
    "beat": "Beat the algorithm",
}
LEVELS = {1: "Gentle", 2: "Harder", 3: "Expert"}

_ON_PHASES = {
    "cut": phases.violated_cut,
    "forest": phases.forest,
    "paths": phases.paths,
    "ratio": phases.ratio_of_a_run,
}


def make_exercise(topic: str, level: int, seed: int) -> Exercise:
    if topic not in TOPICS or level not in LEVELS:
        raise InputError(f"There is no such exercise. Topics: {', '.join(TOPICS)}. Levels: 1, 2, 3.")
    if topic == "beat":
        graph = generate("sparse", 4 + 2 * level, level + 1, seed)
        return networks.race(graph, problem_of(graph))
    return _ON_PHASES[topic](level, seed) if topic in _ON_PHASES else networks.seeded(topic, level, seed)


def first_seed(topic: str) -> int:
    """Where a topic's series starts. The first five topics share a graph for each seed, so they start far apart."""
    return 1 + 10_000 * list(TOPICS).index(topic) * (topic != "beat" and topic not in _ON_PHASES)
