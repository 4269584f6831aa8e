"""Each sentence of the Explorer is read back and checked by brute force."""

import random
import re
from itertools import combinations, permutations

import networkx as nx
import pytest

from kconn.connectivity.cuts import critical_edges
from kconn.connectivity.tight import Listing, cores, tight_sets
from kconn.model.problem import make_problem, network_of
from kconn.teaching import uncrossing
from kconn.teaching.exploring.changes import criticality, effects, standing
from kconn.teaching.exploring.covers import Covering
from kconn.teaching.exploring.outage import Outage
from kconn.teaching.exploring.sets import Census, challenge, findings
from kconn.teaching.grading import Judge
from tests import oracles


def _graphs():
    rng = random.Random(0)
    for directed in (False, True):
        for n in (2, 3, 4, 5, 6, 7):
            for density in (0, 0.3, 0.5, 0.7, 0.85, 1):
                yield nx.gnp_random_graph(n, density, rng.randrange(1000), directed)
    yield nx.cycle_graph(8)


GRAPHS = list(_graphs())


def judge_of(graph):
    return Judge(make_problem(nx.complete_graph(len(graph), type(graph)), 1), network_of(graph))


def numbers(text):
    return [int(digits) for digits in re.findall(r"\d+", text)]


def cross(x, y):
    return bool(x & y) and not (x <= y or y <= x)


def test_what_is_said_of_one_set():
    for graph in GRAPHS:
        judge, kappa = judge_of(graph), oracles.connectivity(graph)
        tight = {x: l for l in range(len(graph)) for x in oracles.tight_sets(graph, l)}
        assert ("Can you find" in challenge(judge, kappa)) == (kappa in tight.values()) == bool(tight)
        for x in filter(None, oracles.subsets(graph)):
            first, *more = findings(judge, kappa, x)
            assert first.holds == (x in tight) == bool(more)
            if more:
                l, (small, core) = tight[x], more
                assert first.name == f"{l}-tight"
                assert ("No tight set has fewer" in first.reason) == (0 < l == min(tight.values()))
                assert small.holds == (len(x) <= len(graph) - l - len(x))
                assert core.holds == (not any(y < x and tight[y] == l for y in tight))
                assert core.holds or (core.witness < x and tight[core.witness] == l)


@pytest.mark.parametrize("budget", [0, 6, 15_000])
def test_a_count_is_exact_unless_it_says_otherwise(budget):
    for graph in GRAPHS:
        judge = judge_of(graph)
        for l in range(len(graph) - 1):
            census = Census(judge, l, cores(judge.network, l, budget), tight_sets(judge.network, l, budget))
            truth, text = {"tight": oracles.tight_sets(graph, l), "core": oracles.cores(graph, l)}, census.summary()
            for least, amount, kind in re.findall(r"(At least )?(\d+) (tight|core)", text):
                assert 0 < int(amount) <= len(truth[kind]) and (least or int(amount) == len(truth[kind]))
            assert not (text.startswith("No tight set has") and truth["tight"])
            assert census.overview(99) != "All cores" or set(census.cores.sets) == truth["core"]
            for x in census.sets[:3]:
                said, crossed = census.crossings(x), sum(cross(x, y) for y in truth["tight"])
                assert numbers(said) == [crossed] or ("listed" in said and numbers(said)[0] <= crossed)


def test_what_is_said_of_a_cover():
    for graph in GRAPHS:
        levels = range(oracles.connectivity(graph), oracles.connectivity(graph) + 2)
        family = [core for l in levels for core in oracles.cores(graph, l)]
        covering = Covering([cores(network_of(graph), l) for l in levels])
        least = min(len(x) for x in oracles.subsets(graph) if all(x & core for core in family))
        for x in oracles.subsets(graph):
            text, left = covering.verdict(x), sum(not x & core for core in family)
            assert ("no core" in text) == (not family)
            assert ("a smallest one" in text) == (bool(family) and not left and len(x) == least)
            assert numbers(text) == ([left, len(family)] if left else [least] * (bool(family) and len(x) > least))
    assert "no core" not in Covering([Listing((), complete=False)]).verdict(frozenset())


def test_what_is_said_of_a_changed_edge():
    rng, stuck = random.Random(1), 0
    for graph in GRAPHS:
        judge, was = judge_of(graph), oracles.connectivity(graph)
        said = standing(judge.network, was, len(cores(judge.network, was).sets), 12)
        assert ("complete" in said) == (nx.density(graph) == 1) and said.startswith("not") == (not was)
        assert ("no edge" in criticality(judge, was, critical_edges(judge.network, was))) == all(
            oracles.connectivity(nx.restricted_view(graph, [], [edge])) == was for edge in graph.edges
        )
        pairs = list(permutations(graph, 2))
        for edge in rng.sample(pairs, min(len(pairs), 6)):
            after = graph.copy()
            (after.remove_edge if graph.has_edge(*edge) else after.add_edge)(*edge)
            now, lines = oracles.connectivity(after), effects(judge, judge.network, network_of(after))
            old, new = (oracles.cores(each, min(was, now)) for each in (graph, after))
            for line, sets in zip(lines, (old - new, new - old), strict=False):
                named = {frozenset(numbers(part)) for part in re.findall(r"\{.*?\}", line)}
                assert named == sets or (named < sets and "more" in line)
            if graph.has_edge(*edge):
                assert ("It was critical" in lines[-1]) == (now < was)
                continue
            small = [[x for x in found if 2 * len(x) <= len(graph) - was] for found in (old, new)]
            old, new = small if "small" in lines[-1] else (old, new)
            assert numbers(lines[-2])[-2:] == [len(old), len(new)]
            assert ("rose" in lines[-1]) == (now > was) == (not new)
            assert "reducing" not in lines[-2] or ("not reducing" in lines[-2]) == (len(new) >= len(old))
            stuck += now == was and not small[1]
    assert stuck  # digraphs whose connectivity stays although no small core is left


def test_what_is_said_of_failures():
    rng = random.Random(2)
    for graph in GRAPHS:
        judge = judge_of(graph)
        for _ in range(3):
            s, t = rng.sample(list(graph), 2)
            others = list(oracles.subsets(set(graph) - {s, t}))
            cuts = [x for x in others if not nx.has_path(nx.restricted_view(graph, x, []), s, t)]
            for failed in rng.sample(others, min(len(others), 5)):
                outage = Outage(judge, judge.network, s, t, failed)
                text = outage.comment()
                assert ("no failure of other nodes" in text) == (not cuts)
                assert bool(outage.cut_off) == (failed in cuts)
                if cuts:
                    least, more = min(map(len, cuts)), min(len(cut - failed) for cut in cuts)
                    assert numbers(outage.headline()) == [more, least]
                    assert outage.smallest_cut() in cuts and len(outage.smallest_cut()) == least
                    assert ("Even with no failure" in text) == (not least)
                    assert ("fewer cannot" in text) == (0 < least == len(failed) and not more)
                    assert not least or numbers(text)[-1] == (more or least)


def test_a_pair_for_the_lemma_is_found_whenever_there_is_one():
    for graph in [*GRAPHS, nx.convert_node_labels_to_integers(uncrossing.example())]:
        network, kappa = network_of(graph), oracles.connectivity(graph)
        small = [x for x in oracles.tight_sets(graph, kappa) if 2 * len(x) <= len(graph) - kappa]
        pair, why_not = uncrossing.lemma_pair(network, kappa, tight_sets(network, kappa))
        exists = not graph.is_directed() and any(cross(*two) for two in combinations(small, 2))
        assert bool(pair) == exists != bool(why_not)
        assert not pair or (cross(*pair) and uncrossing.lemma_3_1(network, *pair)[0])
    rows, columns = ((x, oracles.boundary(graph, x), set(graph) - x - oracles.boundary(graph, x)) for x in pair)
    assert [len(row & column) for row in rows for column in columns] == [1] * 9
