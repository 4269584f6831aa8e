"""What the main line says, against brute force and an independent flow program."""

import math
import re
from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

from kconn.algorithms.phases.cores import CoresFound
from kconn.connectivity.tight import Listing
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.teaching.moment import PRESENTERS, Moment
from kconn.teaching.phases import pseudocode
from kconn.teaching.yardstick import Yardstick
from tests import oracles
from tests.samples import sample_walkthrough, walkthrough
from tests.teaching.claims import cheapest_arcs, drawn
from tests.teaching.runs import steps


def test_the_cheapest_arcs_are_so_under_the_rules_that_the_slide_names():
    for walk, _, event, slide in steps("arcs"):
        if walk.solution.algorithm.name not in ("levels", "small-k") and slide.problem.n <= 10:
            limited = "leaving" in slide.text
            assert cheapest_arcs(slide.problem, event.best.root, limited) == pytest.approx(event.best.cost)


def test_the_limit_at_the_root_costs_something_on_the_missing_link():
    slide = sample_walkthrough("missing-link").slides[2]
    assert "with exactly 4 arcs leaving G" in slide.text
    assert [round(cheapest_arcs(slide.problem, 6, limited)) for limited in (True, False)] == [2450, 2436]


def test_no_root_is_cheaper_than_the_one_taken():
    for walk, _, event, slide in steps("roots"):
        if walk.solution.algorithm.name == "k-approx" and slide.problem.n <= 9:
            tried = [trial.root for trial in event.trials] if event.sampled else range(slide.problem.n)
            assert min(cheapest_arcs(slide.problem, root, True) for root in tried) == pytest.approx(event.best.cost)


def test_cores_are_counted_right():
    for _, _, event, slide in steps("cores"):
        graph = drawn(slide).reverse() if event.reverse else drawn(slide)
        truth, said = oracles.cores(graph, event.l), re.search(r"(at least )?(\d+|no) core", slide.headline.lower())
        number = 0 if said[2] == "no" else int(said[2])
        assert number == len(truth) if event.listing.complete else number <= len(truth)
        assert set(slide.marks.sets) <= truth and f"connectivity = {oracles.connectivity(graph)} " in slide.formula


@pytest.mark.parametrize(("complete", "headline"), [(True, "Level 4: no core"), (False, "Level 4: no core found")])
def test_an_empty_list_is_not_called_at_least_0_cores(complete, headline):
    at = Moment(sample_walkthrough("missing-link").solution, 5)
    event = replace(at.step.event, l=4, listing=Listing((), complete))
    assert PRESENTERS[CoresFound](event, at).headline == headline


def test_what_a_core_needs_is_possible_and_enough():
    asked = set()
    for _, _, event, slide in steps("core-fails"):
        more, split = re.search(r"X needs (\d+) more", slide.text), event.split
        asked.add(bool(more))
        gained = int(more[1]) if more else len(split.rest)
        assert gained <= len(split.rest) and gained == min(slide.problem.k - len(split.boundary), len(split.rest))
    assert asked == {True, False}


def test_a_core_with_one_node_beyond_needs_only_that_one():
    slide = walkthrough(load_sample("two-stars"), "directed").slides[11]
    assert len(slide.marks.split.rest) == 1 and slide.text.endswith("X needs an arc from every node of X*.")


def test_covers_meet_every_core():
    for _, _, event, slide in steps("cover") + steps("external-cover"):
        graph = drawn(slide).reverse() if getattr(event, "reverse", False) else drawn(slide)
        cover = slide.marks.cover | slide.marks.cover_plus
        assert all(cover & core for l in range(slide.problem.k) for core in oracles.cores(graph, l))


def test_a_kept_wish_is_the_only_edge_across_and_a_dropped_one_is_spare():
    for _, _, event, slide in steps("edge-kept"):
        graph, split = drawn(slide, event.others, [event.edge]), event.witness
        assert [(u, v) for u in split.inside for v in split.rest if graph.has_edge(u, v)] == [event.edge]
    for _, _, event, slide in steps("edge-dropped"):
        assert oracles.meets(drawn(slide, event.others), event.need)


def test_wishes_count_their_paths_and_the_last_one_finishes_the_level():
    for _, _, event, slide in steps("wish"):
        assert event.have == min(oracles.local_node_connectivity(drawn(slide), *event.edge), event.need)
        assert ("not on offer" in slide.text) <= math.isinf(slide.problem.cost[event.edge])
    for _, _, event, slide in steps("bought"):
        assert "No wish is left" not in slide.text or oracles.meets(drawn(slide), event.need)


def test_an_idle_phase_has_a_k_connected_network():
    assert all(oracles.meets(drawn(slide), slide.problem.k) for *_, slide in steps("idle") if slide.problem.n <= 9)


def test_the_set_of_a_round_is_short_in_the_answer_that_is_drawn():
    stale = walkthrough(generate("clusters", 20, 3, 2), "exact")
    rounds = [slide for *_, slide in steps("round")] + stale.slides
    assert sum("too few ways" in slide.text for slide in rounds) > 3
    for slide in rounds:
        if "too few ways" in slide.text:
            (inside,), doors, both = slide.marks.sets, slide.marks.chosen, not slide.problem.directed
            arcs = [(arc, x) for edge, x in slide.marks.fractions for arc in (edge, edge[::-1])[: 1 + both]]
            ways = sum(x for (u, v), x in arcs if v in inside and u not in inside | doors) + len(doors)
            assert ways < slide.problem.k - 1e-7


def test_a_spanning_tree_is_not_called_an_integer_program():
    walk = walkthrough(generate("plane", 9, 1, 3), "exact")
    slide = walk.slides[1]
    graph = nx.Graph((u, v, {"weight": slide.problem.cost[u, v]}) for u, v in combinations(range(9), 2))
    assert slide.headline == f"A minimum spanning tree: {nx.minimum_spanning_tree(graph).size('weight'):,.0f}"
    assert not any("integer" in text for text in [*pseudocode(walk.solution), *(s.text for s in walk.slides)])


def test_the_optimum_is_searched_for_before_it_is_called_slow():
    walk = walkthrough(generate("plane", 61, 4, 1), "metric")
    text = walk.slide(len(walk.solution.steps) - 1).text
    assert ("Beside it is an optimum" if walk.stick.optimal else "ran out of time") in text
    at = Moment(walk.solution, len(walk.solution.steps) - 1, Yardstick(0, False))
    assert "The search for the optimum ran out of time" in PRESENTERS[type(at.step.event)](at.step.event, at).text


def test_the_network_beside_the_result_is_a_solution_at_the_price_named():
    for walk, _, _, slide in steps("result"):
        if slide.beside and slide.problem.uniform and slide.problem.n <= 9:
            theirs = replace(slide, edges=slide.beside.edges)
            assert oracles.meets(drawn(theirs, slide.beside.marks.optimum), slide.problem.k)
            assert slide.problem.price(slide.beside.marks.optimum) == pytest.approx(walk.stick.value)
