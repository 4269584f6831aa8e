"""Verdicts against brute force, for right and wrong answers alike. Counterexamples must be real."""

from itertools import combinations

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from kconn.model.problem import make_problem
from kconn.teaching.grading import Judge
from kconn.teaching.questions import Answer
from kconn.teaching.uncrossing import inequalities, lemma_3_1
from tests import oracles
from tests.samples import slide_of

graphs = oracles.small_graphs(least=3, most=7)
some = settings(max_examples=60)


def judge_of(graph):
    problem = make_problem(graph, 1)
    return Judge(problem, problem.whole)


def network(n, edges, directed=False):
    graph = nx.empty_graph(n, nx.DiGraph if directed else nx.Graph)
    graph.add_edges_from(edges)
    return graph


def cuts(graph, nodes):
    rest = graph.subgraph(set(graph) - nodes)
    return len(rest) > 1 and not oracles.survives(rest, 1)


@some
@given(graphs, st.integers(0, 4))
def test_tight_sets_and_cores(graph, l):
    judge, tight, cores = judge_of(graph), oracles.tight_sets(graph, l), oracles.cores(graph, l)
    for nodes in oracles.subsets(graph):
        assert judge.tight(nodes, l).right == (nodes in tight)
        verdict = judge.core(nodes, l)
        assert verdict.right == (nodes in cores)
        if nodes in tight - cores:
            assert verdict.marks.sets[0] in cores and verdict.marks.sets[0] < nodes


def test_sets_too_large_to_search_are_judged_by_flows():
    nodes = frozenset(range(1, 15))
    assert judge_of(nx.wheel_graph(20)).core(nodes).marks.sets[0] == {1}
    assert judge_of(nx.Graph([*combinations(range(15), 2), (0, 15)])).core(nodes).right


@settings(max_examples=25)
@given(oracles.small_graphs(least=3, most=6), st.integers(0, 3))
def test_covers(graph, l):
    judge, family = judge_of(graph), [core for level in range(l + 1) for core in oracles.cores(graph, level)]
    covers = [nodes for nodes in oracles.subsets(graph) if all(nodes & core for core in family)]
    for nodes in oracles.subsets(graph):
        verdict = judge.cover(nodes, l, least=True)
        assert verdict.right == (nodes in covers and len(nodes) == min(map(len, covers)))
        if nodes not in covers:
            assert verdict.marks.split.inside in family and not verdict.marks.split.inside & nodes


@some
@given(graphs)
def test_separators(graph):
    judge, kappa = judge_of(graph), oracles.connectivity(graph)
    for nodes in oracles.subsets(graph):
        verdict = judge.separator(nodes)
        assert verdict.right == cuts(graph, nodes)
        assert judge.separator(nodes, least=True).right == (verdict.right and len(nodes) == kappa)
        if not verdict.right and len(nodes) < len(graph) - 1:
            assert not cuts(network(len(graph), verdict.marks.stressed, graph.is_directed()), nodes)


@some
@given(graphs)
def test_critical_edges(graph):
    k = oracles.connectivity(graph)
    assume(k)
    for edge in graph.edges:
        rest = graph.copy()
        rest.remove_edge(*edge)
        verdict = judge_of(graph).critical(edge, k)
        assert verdict.right == (oracles.connectivity(rest) < k)
        assert cuts(rest, verdict.marks.split.boundary) if verdict.right else len(verdict.marks.paths) == k


@some
@given(graphs, st.data())
def test_the_inequalities_hold_and_lemma_3_1_knows_its_premise(graph, data):
    whole, kappa = judge_of(graph).network, oracles.connectivity(graph)
    sets = st.frozensets(st.sampled_from(list(graph)))
    for found in inequalities(whole, data.draw(sets), data.draw(sets)):
        assert sum(found.larger) >= sum(found.smaller)
    tight = oracles.tight_sets(graph, kappa)
    for x, y in combinations(tight, 2):
        small = max(len(x), len(y)) <= (len(graph) - kappa) // 2
        applies, _ = lemma_3_1(whole, x, y)
        assert applies == bool(small and x & y and not graph.is_directed())
        assert not applies or {x & y, x | y} <= tight


def question(key, kind):
    return slide_of(key, kind).question


def test_predictions_accept_every_right_answer():
    core, cover = question("missing-link", "cores"), question("missing-link", "cover")
    cores = oracles.cores(network(10, slide_of("missing-link", "cores").edges), 3)
    for nodes in oracles.subsets(range(10)):
        assert core.grade(Answer(nodes)).right == (nodes in cores)
        if len(nodes) <= 4:
            assert cover.grade(Answer(nodes)).right == (len(nodes) <= 3 and all(nodes & x for x in cores))


def test_four_linked_nodes_are_judged_by_their_paths():
    asked = question("four-linked", "four")
    graph = network(11, slide_of("four-linked", "four").edges)
    linked = {pair for pair in combinations(graph, 2) if oracles.local_node_connectivity(graph, *pair) >= 4}
    for nodes in combinations(graph, 4):
        assert asked.grade(Answer(frozenset(nodes))).right == (set(combinations(nodes, 2)) <= linked)


@pytest.mark.parametrize(
    ("kind", "right", "wrong"),
    [("edge-kept", "yes", "no"), ("edge-dropped", "no", "yes"), ("paths", "204", "104"), ("arcs", "4", "")],
)
def test_short_answers(kind, right, wrong):
    asked = question("missing-link", kind)
    assert (asked.grade(Answer(value=right)).right, asked.grade(Answer(value=wrong)).right) == (True, False)
