"""Every exercise has a right answer, and accepts exactly the right ones."""

import random
from functools import cache

import networkx as nx
import pytest

import kconn
from kconn.teaching.exercises import LEVELS, TOPICS, first_seed, make_exercise
from kconn.teaching.questions import Answer
from tests import oracles

exercise_of = cache(make_exercise)
levels = pytest.mark.parametrize("level", LEVELS)


def network(exercise, *more):
    graph = nx.empty_graph(exercise.problem.n)
    graph.add_edges_from([*exercise.edges, *more])
    return graph


@levels
@pytest.mark.parametrize("topic", TOPICS)
def test_every_exercise_has_a_right_answer_and_wrong_ones(topic, level):
    for seed in range(4):
        question = exercise_of(topic, level, seed).question
        assert question.grade(question.example()).right and question.grade(Answer()).right is False


@levels
def test_the_first_topics_have_no_trivial_answer(level):
    for seed in range(4):
        graph = exercise_of("core", level, seed).graph
        assert nx.node_connectivity(graph) == level < min(degree for _, degree in graph.degree)


@levels
def test_no_two_topics_start_on_the_same_graph(level):
    places = [tuple(exercise_of(topic, level, first_seed(topic)).graph.nodes(data="pos")) for topic in TOPICS]
    assert len(set(places)) == len(TOPICS)


@pytest.mark.parametrize("level", [1, 2])
def test_the_race_is_won_by_a_feasible_network_that_is_no_dearer(level):
    exercise, rng, outcomes = exercise_of("beat", level, 1), random.Random(0), set()
    theirs, best = kconn.solve(exercise.graph, level + 1, "k-approx").cost, exercise.question.example().edges
    for _ in range(60):
        edges = best ^ {edge for edge in exercise.problem.edges if rng.random() < 0.15}
        right = oracles.survives(network(exercise, *edges), level + 1) and exercise.problem.price(edges) <= theirs
        assert exercise.question.grade(Answer(edges=edges)).right == right
        outcomes.add(right)
    assert outcomes == {True, False}


@levels
def test_the_right_wishes_are_the_minimal_ones_and_form_a_forest(level):
    exercise, k = exercise_of("forest", level, 1), min(level + 1, 3)
    enough = {x for x in oracles.subsets(exercise.question.marks.wished) if oracles.survives(network(exercise, *x), k)}
    for kept in oracles.subsets(exercise.question.marks.wished):
        right = kept in enough and not any(kept - {edge} in enough for edge in kept)
        assert exercise.question.grade(Answer(edges=kept)).right == right
        assert not right or nx.is_forest(nx.Graph(list(kept)))


@levels
def test_the_right_paths_are_the_cheapest(level):
    exercise, k = exercise_of("paths", level, 1), min(level + 1, 3)
    (wish,), price = exercise.question.marks.tested, exercise.problem.price
    least = price(exercise.question.example().edges)
    offers, tried = sorted(set(exercise.problem.edges) - exercise.edges), [frozenset()]
    for edge in offers:
        tried += [some | {edge} for some in tried if price(some | {edge}) <= least]
    assert wish not in exercise.problem.edges
    for some in tried:
        enough = oracles.local_node_connectivity(network(exercise, *some), *wish) >= k
        assert exercise.question.grade(Answer(edges=some)).right == enough and not (enough and price(some) < least)


@levels
def test_a_set_breaks_a_rule_only_if_its_nodes_lack_paths(level):
    exercise, found = exercise_of("cut", level, 1), set()
    arcs = nx.DiGraph(exercise.question.marks.arcs)
    assert all(arcs.in_degree(node) == level for node in arcs if node)
    for nodes in oracles.subsets(arcs):
        if exercise.question.grade(Answer(nodes)).right:
            found |= nodes
    assert found == {node for node in arcs if node and oracles.local_node_connectivity(arcs, 0, node) < level}


def test_the_ratios_answers_are_true_bounds():
    for seed in range(4):
        for level in LEVELS:
            exercise = exercise_of("ratio", level, seed)
            value = float(exercise.question.example().value)
            ours, opt = (kconn.solve(exercise.graph, exercise.problem.k, name).cost for name in ("k-approx", "exact"))
            assert [ours <= value <= exercise.problem.k * opt, opt / 2 <= value <= opt, ours / opt <= value][level - 1]
            assert not exercise.question.grade(Answer(value=str(value * 1.1))).right


def test_a_number_reads_as_it_is_shown():
    for level, written in ((1, "{:,.0f}".format), (3, lambda value: str(value).replace(".", ","))):
        question = exercise_of("ratio", level, 0).question
        assert question.grade(Answer(value=written(float(question.example().value)))).right
