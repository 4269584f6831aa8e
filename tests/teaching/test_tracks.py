"""Every slide of every side track is sound, and the k-approximation's tracks argue what is true."""

import random
import re
from dataclasses import replace
from itertools import combinations, pairwise

import networkx as nx
import pytest

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.model.errors import InputError
from kconn.teaching.moment import Moment
from kconn.teaching.phases import slide_at
from kconn.teaching.questions import Answer
from kconn.teaching.tracks import follow, tracks_below, trail_in
from kconn.teaching.yardstick import Yardstick
from tests import oracles
from tests.samples import awkward_graph, sample_walkthrough, slide_of, walkthrough
from tests.teaching.claims import assert_sound, cheapest_arcs, drawn, every_track
from tests.teaching.runs import RECIPES, SAMPLES, runs_of, steps


def assert_all_sound(walk):
    opt = walk.stick.value if walk.stick.optimal else None
    for slide in [*walk.slides, *(slide for track in every_track(walk.slides) for slide in track.slides)]:
        assert_sound(slide, opt)


@pytest.mark.parametrize("recipe", RECIPES)
def test_every_slide_of_random_runs(recipe):
    for walk in runs_of(recipe):
        assert_all_sound(walk)


@pytest.mark.parametrize("key", SAMPLES)
def test_every_slide_of_samples(key):
    assert_all_sound(sample_walkthrough(key))


@pytest.mark.parametrize("name", ALGORITHMS)
def test_most_steps_offer_a_track(name):
    slides = sample_walkthrough(ALGORITHMS[name].sample).slides
    assert sum(bool(slide.why or slide.how) for slide in slides) >= 0.7 * len(slides)


def test_names_in_formulas_are_set_apart():
    walk = walkthrough(awkward_graph())
    for slide in [*walk.slides, *(slide for track in every_track(walk.slides) for slide in track.slides)]:
        bare = re.sub("\u2068.*?\u2069", "", slide.formula + "".join(bar.label for bar in slide.bars))
        assert not any(name in bare for name in awkward_graph())


def by_headline(track, words):
    return next((slide for slide in track.slides if words in slide.headline), None)


def k_approx(kind):
    return [each for each in steps(kind) if each[0].solution.algorithm.name == "k-approx"]


def test_the_doubled_optimum_is_an_allowed_answer_and_the_bars_climb():
    for walk, _, _, slide in k_approx("roots"):
        problem, (first, ringed, arcs, *_) = slide.problem, slide.why.slides
        optimum, (star,) = drawn(first, first.marks.optimum), ringed.marks.roots
        assert oracles.meets(optimum, problem.k) and optimum.degree(star) == problem.k
        assert not any(oracles.meets(nx.restricted_view(optimum, [], [e]), problem.k) for e in optimum.edges)
        doubled = nx.DiGraph(arcs.marks.arcs)
        assert oracles.meets(doubled, problem.k, root=star) and doubled.out_degree(star) == problem.k
        if last := by_headline(slide.why, "best root"):
            values = [bar.value for bar in last.bars]
            assert values == sorted(values) and values[-1] == 2 * walk.stick.value
            assert values[2] == pytest.approx(cheapest_arcs(problem, star, True))


def test_lemma_2_3_for_every_node_of_the_core():
    for walk, index, event, slide in k_approx("neighbours"):
        core, k = event.cores[0], slide.problem.k
        l = len(oracles.boundary(drawn(slide), core))
        assert event.root in oracles.boundary(drawn(slide), core)
        for node in core:
            *_, paths, around, straight = walk.slide(index, {"node of X": (node,)}).why.slides
            assert_sound(paths)
            assert [(path[0], path[-1]) for path in paths.marks.paths] == [(event.root, node)] * k
            assert sum(map(bool, around.marks.paths)) == k - len(straight.marks.chosen) <= l - 1
            assert straight.marks.chosen <= core & event.around
            assert straight.question.grade(Answer(value=str(k - l + 1))).right


def test_any_neighbour_can_be_spared():
    for walk, index, event, slide in k_approx("cover"):
        cores = [core for l in range(slide.problem.k) for core in oracles.cores(drawn(slide), l)]
        for node in event.around:
            cover = walk.slide(index, {"spared": (node,)}).why.slides[-1].marks.cover
            assert cover == event.around - {node} and all(cover & core for core in cores)


def test_a_weak_spot_has_a_core_and_a_cover_node_on_each_side():
    for _, _, event, slide in steps("clique"):
        if track := slide.why if slide.why.title == "Why covering the cores is enough" else None:
            *_, both, jump = track.slides
            graph, split, (inner, outer) = drawn(both, event.others), both.marks.split, both.marks.sets
            l, (edge,) = len(split.boundary), jump.marks.tested
            assert inner in oracles.cores(graph, l) and inner <= split.inside and outer <= split.rest
            assert outer in oracles.cores(graph.reverse() if graph.is_directed() else graph, l)
            assert edge in event.edges and split.inside & set(edge) and split.rest & set(edge)


def test_a_cycle_of_wishes_has_high_degrees_and_a_spare_edge():
    notes = set()
    for *_, event, slide in steps("forest"):
        if not slide.problem.directed:
            cycle, *idea, mader, before, _, spare, _ = slide.why.slides
            k = cycle.problem.k if cycle.note else event.need
            notes.add(bool(cycle.note))
            assert {degree for _, degree in nx.Graph(cycle.marks.tested).degree} == {2}
            assert all(int(note) == drawn(before).degree(v) >= k - 1 for v, note in before.marks.node_notes)
            assert spare.marks.rejected[0] in cycle.marks.tested and oracles.meets(drawn(spare, spare.marks.wished), k)
            for shown, ways in zip(idea, ({1}, {2, 4}), strict=False):
                graph, split = drawn(shown, shown.marks.wished, shown.marks.tested), shown.marks.split
                assert nx.cut_size(graph, split.inside, split.rest) in ways and len(split.boundary) < k
            thin = drawn(mader)
            assert oracles.meets(thin, k) and {thin.degree(v) for v in mader.marks.chosen} == {k}
            assert not any(oracles.meets(nx.restricted_view(thin, [], [e]), k) for e in mader.marks.stressed)
    assert notes == {True, False}


def test_whatever_the_student_fails_a_path_survives():
    rng = random.Random(0)
    for walk, index, event, slide in k_approx("wish"):
        options = list(combinations(slide.why.slides[0].pick.among, event.need - 1))
        for failed in rng.sample(options, min(len(options), 8)):
            shown = by_headline(walk.slide(index, {"failures": failed}).why, "survives")
            alive = [path for path in shown.marks.paths if path]
            assert shown.marks.failed == set(failed) and alive and not any(set(path) & set(failed) for path in alive)


def least_price(slide, owned, s, t, need):
    """By networkx's min-cost flow, with every node split in two."""
    graph = nx.DiGraph(((v, "in"), (v, "out"), {"capacity": 1}) for v in range(slide.problem.n))
    for edge in slide.problem.edges:
        for u, v in (edge, edge[::-1]):
            graph.add_edge(
                (u, "out"), (v, "in"), capacity=1, weight=int(slide.problem.cost[edge]) * (edge not in owned)
            )
    graph.add_nodes_from([((s, "out"), {"demand": -need}), ((t, "in"), {"demand": need})])
    return nx.min_cost_flow_cost(graph)


def test_each_number_of_paths_is_as_cheap_as_can_be():
    for *_, event, slide in steps("paths"):
        for shown in slide.how.slides:
            if shown.headline.startswith("Path "):
                least = least_price(shown, shown.edges, *event.edge, len(shown.marks.paths))
                assert slide.problem.price(shown.marks.fresh) == least
        assert least == slide.problem.price(event.fresh)


def test_the_missing_links_paths_keep_their_numbers():
    wish, found = slide_of("missing-link", "wish"), slide_of("missing-link", "paths")
    assert [path[1] for path in wish.marks.paths] == [path[1] for path in found.marks.paths[:3]]
    assert by_headline(found.how, "Path 4").marks.paths == found.marks.paths == found.why.slides[-1].marks.paths


def test_a_stuck_search_ends_at_the_runs_own_cut():
    for *_, slide in steps("edge-kept") + steps("core"):
        assert not slide.how or slide.how.slides[-1].marks.split == slide.marks.split


def test_a_route_that_undoes_a_step_is_shown():
    tracks = [track for *_, track in tracks_below(slide_of("missing-link", "root-paths"))]
    undoing = next(filter(None, (by_headline(track, "undoes") for track in tracks)))
    route = [(undoing.problem.nodes[u], undoing.problem.nodes[v]) for (u, v), _ in undoing.marks.flow]
    assert sorted(map("".join, route)) == ["AE", "CD", "DB", "EF", "FT", "SC"] and undoing.marks.rejected == ((1, 2),)


def test_the_search_for_cores_ends_with_the_cores_from_any_pair():
    for walk, index, event, slide in steps("cores"):
        if slide.how and slide.problem.n <= 8:
            graph = drawn(slide.how.slides[0])
            assert set(slide.how.slides[-1].marks.sets) == oracles.cores(graph, event.l)
            tight = oracles.tight_sets(graph, event.l)
            for s, t in pairwise(range(slide.problem.n)):
                split = walk.slide(index, {"pair": (s, t)}).how.slides[0].marks.split
                around = [x for x in tight if s in x and t not in x | oracles.boundary(graph, x)]
                assert (split and split.inside) == min(around, key=len, default=None)


def test_the_rounds_of_the_linear_program_climb_to_the_runs_cost():
    for *_, event, slide in steps("arcs"):
        last = slide.how.slides[-1]
        values = [round(bar.value, 6) for bar in last.bars]
        assert values == sorted(values) and values[-1] == pytest.approx(event.best.cost)
        assert oracles.meets(nx.DiGraph(last.marks.arcs), slide.problem.k, root=event.best.root)
        for broken in (each for each in slide.how.slides if "short of paths" in each.headline):
            (inside,), doors = broken.marks.sets, broken.marks.chosen
            carried = sum(x for (u, v), x in broken.marks.flow if v in inside and u not in inside | doors)
            whole = sum(v in inside and u not in inside | doors for u, v in last.marks.arcs)
            assert carried < slide.problem.k - len(doors) <= whole


def test_each_slide_of_the_rounds_draws_what_it_says():
    walks = [walk for recipe in (*RECIPES, "digraph.9.3.4", "digraph.9.2.5") for walk in runs_of(recipe)]
    tracks, seen = [slide.how for walk in walks for slide in walk.slides if slide.how], set()
    for track in (track for track in tracks if track.title == "How the cheapest arcs are found"):
        inward, dials = "Σ x out of" in track.slides[1].formula, {}
        for slide in track.slides[1:-1]:
            assert_sound(slide)
            marks, n = slide.marks, slide.problem.n
            (root,), (inside,) = marks.roots or {n}, marks.sets or [frozenset()]
            if slide.headline.startswith("Round"):
                assert set(marks.rejected) <= dials.keys() and slide.edges <= dials.keys()
                dials = {arc: x for arc, x in dials.items() if arc not in marks.rejected} | dict(marks.flow)
                cost = sum(slide.problem.cost[arc] * x for arc, x in dials.items() if n not in arc)
                assert cost == pytest.approx(slide.bars[-1].value)
            elif "holds the search up" in slide.headline:
                graph = nx.DiGraph(arc[::-1] if inward else arc for arc in dials)
                direct = [(u, v) for u, v in graph.in_edges(inside) if u not in inside | marks.chosen]
                assert ("a direct arc" in slide.text) == bool(direct)
                assert len(marks.paths) <= len(marks.chosen) + len(direct)
            elif "short of paths" in slide.headline:
                crossing = {
                    arc: x for arc, x in dials.items() if arc[not inward] in inside and arc[inward] not in inside
                }
                assert dict(marks.flow) == {arc: x for arc, x in crossing.items() if arc[inward] not in marks.chosen}
                assert not dials.keys() & set(marks.wished) and root not in inside | marks.chosen
                assert all(
                    arc[not inward] in inside and arc[inward] not in inside | marks.chosen for arc in marks.wished
                )
                seen.add((inward, root == n))
    assert seen >= {(False, False), (False, True), (True, True)}


def test_the_missing_link_climbs_through_fractions():
    values = [round(bar.value) for bar in slide_of("missing-link", "arcs").how.slides[-1].bars]
    assert (values[0], values[-1]) == (2418, 2450) and len(values) > 3


def test_the_ratio_adds_up_to_the_guarantee_and_ends_with_a_true_bound():
    for walk, _, _, slide in steps("result"):
        if walk.solution.algorithm.name != "exact":
            *_, total, bound = slide.why.slides
            assert float(total.headline.split()[-3]) == pytest.approx(walk.solution.guarantee, abs=1e-3)
            assert bound.bars[0].value == pytest.approx(walk.solution.lower_bound)
            assert bound.bars[0].value <= walk.stick.value


@pytest.mark.parametrize("kind", ["roots", "paths"])
def test_without_an_optimum_the_proof_says_that_it_takes_a_sample(kind):
    walk = sample_walkthrough("detour")
    index = [step.kind for step in walk.solution.steps].index(kind)
    slides = slide_at(Moment(walk.solution, index, Yardstick(0, False), walk.layout)).why.slides
    assert all("No optimum is known" in slide.note and slide.problem.n == 10 for slide in slides)


def test_a_pick_keeps_to_its_limits():
    pick = slide_of("missing-link", "wish").why.slides[0].pick
    pick = replace(pick, among=frozenset(range(5)), chosen=(0, 1, 2), least=2)
    assert [pick.after_click(node) for node in (1, 4, 9)] == [(0, 2), (1, 2, 4), (0, 1, 2)]
    assert replace(pick, chosen=(0, 1)).after_click(1) == (0, 1)


@pytest.mark.parametrize(
    ("query", "cause"),
    [({"why": "0"}, "slide's number"), ({"why": "99"}, "slides 1 to"), ({"why": "1.h1"}, "has no How")],
)
def test_a_trail_that_leads_nowhere_names_the_cause(query, cause):
    with pytest.raises(InputError, match=cause):
        follow(slide_of("missing-link", "roots"), trail_in(query))
