"""What the proofs of §3 to §7 claim, against brute force and networkx."""

import math
import random
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise, product

import networkx as nx
import pytest

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.teaching.moment import Moment
from kconn.teaching.phases import slide_at
from kconn.teaching.proofs.submodularity import Grid, why_submodular
from kconn.teaching.questions import Answer
from kconn.teaching.tracks import follow
from kconn.teaching.yardstick import Yardstick
from tests import oracles
from tests.oracles import boundary
from tests.samples import sample_walkthrough, walkthrough
from tests.teaching.claims import assert_sound, drawn

RUNS = {
    "levels": ["plane.13.7.141", "plane.13.6.26", "clusters.11.4.8 base"],
    "small-k": ["clusters.7.4.405", "clusters.9.5.27", "clusters.9.6.766", "clusters.11.7.258"],
    "fast-4": ["plane.5.4.1", "clusters.10.4.2 base"],
    "metric": ["plane.5.1.1", "clusters.8.2.3", "clusters.10.3.5", "clusters.11.4.69 ties"],
    "khuller-raghavachari": ["plane.5.1.1", "plane.6.2.1 ties", "clusters.10.3.5"],
    "directed": ["digraph.5.1.1", "digraph.4.3.2", "digraph.8.3.3 base"],
    "directed-metric": ["asymmetric.5.1.1", "asymmetric.8.2.213", "asymmetric.7.3.134", "asymmetric.7.4.85"],
    "union": ["plane.5.1.1", "digraph.6.2.4", "plane.4.3.1 ties"],
    "multiroot": [
        f"requirements.{numbers}"
        for numbers in ("6.1.1", "9.3.92", "12.4.813", "9.5.133", "11.6.380", "12.7.391", "11.7.51")
    ],
}
SAMPLES = [entry.sample for entry in ALGORITHMS.values() if entry.name in RUNS] + ["moved-edge", "three-wishes"]
OF_THE_K_APPROXIMATION = (
    "Why the first phase",
    "Why one root",
    "Why a tight set",
    "Why paths can",
    "Why the critical wishes",
)


def made(recipe):
    text, _, twist = recipe.partition(" ")
    kind, *numbers = text.split(".")
    graph, rng = generate(kind, *map(int, numbers)), random.Random(recipe)
    for *_, data in graph.edges(data=True):
        if twist == "ties":  # rounding up keeps costs metric
            data["weight"] = float(math.ceil(data["weight"] / 150))
        if twist == "base" and rng.random() < 0.1:
            data["built"] = True
    return graph


def special_pattern():
    """The graph of Lemma 5.7 (ii), with every other edge on offer at a high price."""
    pattern = load_sample("crossing-cores")
    graph = nx.Graph(pattern, k=7)
    graph.add_edges_from(combinations(pattern, 2), weight=100.0)
    graph.add_edges_from(pattern.edges, weight=1.0)
    return graph


@cache
def walks():
    own = [walkthrough(made(recipe), name) for name, recipes in RUNS.items() for recipe in recipes]
    islands = [walkthrough(load_sample("three-islands"), name) for name in ("levels", "small-k")]
    return [
        *own,
        *islands,
        walkthrough(special_pattern(), "small-k"),
        *map(sample_walkthrough, SAMPLES),
        walkthrough(load_sample("reducing-edge"), "small-k"),
    ]


class Opened:
    """One track of one run, which can be opened again with the student's choices."""

    def __init__(self, walk, index, trail, track):
        self.walk, self.index, self.trail, self.slides = walk, index, trail, track.slides
        self.problem, self.k = self.slides[0].problem, self.slides[0].problem.k

    def choosing(self, **choices):
        named = {name.replace("_", " "): tuple(nodes) for name, nodes in choices.items()}
        slides = follow(self.walk.slide(self.index, named), self.trail).why.slides
        assert len(slides) == len(self.slides)
        return slides


def distinct(walk, slides, found):
    """Gather the Why tracks below these slides of a run, by title, each once."""
    todo = [(index, (), slide) for index, slide in enumerate(slides)]
    for index, trail, slide in todo:
        if (track := slide.why) and not track.title.startswith(OF_THE_K_APPROXIMATION):
            key = track.slides[0].edges, tuple(each.headline + each.formula for each in track.slides)
            if key not in found.setdefault(track.title, {}):
                found[track.title][key] = Opened(walk, index, trail, track)
                todo += [(index, (*trail, ("why", place)), each) for place, each in enumerate(track.slides)]
    return found


@cache
def _by_title():
    found = {}
    for walk in walks():
        distinct(walk, walk.slides, found)
    return found


def opened(*titles):
    found = [track for title in titles for track in _by_title()[title].values()]
    assert any(not track.slides[0].note for track in found) or len(found) == 1
    return found


@cache
def _tight(n, edges):
    """All tight sets, by level."""
    graph, found = nx.empty_graph(n), {}
    graph.add_edges_from(edges)
    ahead = [sum(1 << v for v in graph[u]) for u in range(n)]
    reach = [0] * (1 << n)
    for mask in range(1, 1 << n):
        reach[mask] = reach[mask & mask - 1] | ahead[(mask & -mask).bit_length() - 1]
        if reach[mask] | mask != (1 << n) - 1:
            found.setdefault((reach[mask] & ~mask).bit_count(), []).append(mask)
    return found


def tight(graph, l):
    masks = _tight(len(graph), frozenset(graph.edges)).get(l, ())
    return [frozenset(v for v in graph if mask >> v & 1) for mask in masks]


def cores(graph, l):
    sets = tight(graph, l)
    return {x for x in sets if not any(y < x for y in sets)}


def small(graph, l, sets):
    return {x for x in sets if 2 * len(x) <= len(graph) - l}


def beyond(graph, nodes):
    return frozenset(graph) - nodes - boundary(graph, nodes)


def answer(slide, value):
    return slide.question.grade(Answer(value=str(value))).right


def opt_of(track):
    problem = track.problem
    alike = (walk for walk in walks() if (walk.solution.problem.n, walk.solution.problem.k) == (problem.n, problem.k))
    return next(walk.stick.value for walk in alike if (walk.solution.problem.cost == problem.cost).all())


def assert_rising(values):
    assert all(low <= high * (1 + 1e-9) for low, high in pairwise(values))


def test_every_slide_is_sound_and_every_proof_asks_a_question():
    for title, tracks in _by_title().items():
        for track in tracks.values():
            for slide in track.slides:
                assert_sound(slide)
            assert any(slide.question for slide in track.slides) or title.startswith("Why the cost"), title


@pytest.mark.parametrize("key", SAMPLES)
def test_without_an_optimum_no_proof_draws_one_of_the_graph_at_hand(key):
    walk, blind = sample_walkthrough(key), Yardstick(0, False)
    steps = [slide_at(Moment(walk.solution, index, blind, walk.layout)) for index in range(len(walk.slides))]
    slides = [
        slide for tracks in distinct(walk, steps, {}).values() for track in tracks.values() for slide in track.slides
    ]
    assert all(slide.note for slide in slides if slide.marks.optimum)
    assert key == "every-root" or any("No optimum" in slide.note for slide in slides)


def test_tokens_pay_for_both_corners_of_any_two_sets():
    rng, at = random.Random(0), Moment(sample_walkthrough("missing-link").solution, 0)
    for seed in range(60):
        graph = nx.gnp_random_graph(10, rng.uniform(0.1, 0.4), seed)
        x, y = (frozenset(rng.sample(range(10), rng.randint(1, 4))) for _ in "xy")
        grid, far_x, far_y = Grid(at, graph.edges, x, y), beyond(graph, x), beyond(graph, y)
        for one, other in ((x & y, x | y), (x & y, far_x & far_y), (x & far_y, far_x & y)):
            _, given, first, second, last = why_submodular(grid, ("P", one), ("Q", other)).slides
            tokens = Counter({node: len(note) for node, note in given.marks.node_notes})
            assert tokens == Counter(boundary(graph, x)) + Counter(boundary(graph, y))
            assert (first.marks.chosen, second.marks.chosen) == (boundary(graph, one), boundary(graph, other))
            assert first.marks.chosen & second.marks.chosen <= boundary(graph, x) & boundary(graph, y)
            left = sum(len(note) for _, note in last.marks.node_notes)
            assert left == tokens.total() - len(first.marks.chosen) - len(second.marks.chosen)


def test_small_tight_sets_uncross():
    for track in opened("Why the overlap is tight too"):
        graph, (x, y) = drawn(track.slides[0]), track.slides[0].marks.sets
        l = nx.node_connectivity(graph)
        sets = tight(graph, l)
        assert x - y and y - x and {x, y, x & y} <= small(graph, l, sets) and x | y in sets
        assert len(track.slides[3].marks.chosen) > l and answer(track.slides[-1], l)


def test_small_cores_are_apart_and_share_the_roots_neighbours():
    for track in opened("Why there are few small cores"):
        last, graph = track.slides[-1], drawn(track.slides[-1])
        l, around = nx.node_connectivity(graph), last.marks.chosen
        assert set(last.marks.sets) == small(graph, l, cores(graph, l)) and len(around) == track.k
        assert not any(x & y for x, y in combinations(last.marks.sets, 2))
        assert all(len(x & around) >= track.k - l + 1 for x in tight(graph, l))
        assert answer(last, track.k // (track.k - l + 1))


def test_any_edge_from_s_to_the_missed_core_reduces():
    for track in opened("Why a reducing edge exists"):
        first, inner, *_ = track.slides
        graph, split = drawn(first, first.marks.wished), first.marks.split
        l = len(split.boundary)
        before = small(graph, l, cores(graph, l))
        assert split.inside in cores(graph, l) - before and not split.inside & first.marks.cover
        assert inner.marks.chosen in before
        assert all(x <= split.rest for x in small(graph, l, tight(graph, l)) if inner.marks.chosen <= x)
        supposed = track.slides[3].marks
        assert supposed.chosen == beyond(graph, supposed.sets[0] | split.rest) < split.inside
        for node in split.inside:
            last = track.choosing(far_end=[node])[-1]
            after = drawn(last, last.marks.wished, last.marks.tested)
            assert node in last.marks.tested[0] and set(last.marks.sets) == small(after, l, cores(after, l))
            assert len(last.marks.sets) < len(before)


def test_a_level_takes_no_more_wishes_than_it_has_small_cores():
    for track in opened("Why one wish per core is enough"):
        last, graph = track.slides[-1], drawn(track.slides[-1])
        l = nx.node_connectivity(graph)
        most = len(small(graph, l, cores(graph, l)))
        assert len(last.marks.wished) <= most and answer(last, most)
        assert nx.node_connectivity(drawn(last, last.marks.wished)) > l


def test_the_blend_is_a_flow_of_one_more_unit_and_bounds_the_price():
    for track in opened("Why one more path is cheap"):
        ours, theirs, blend, _, whole = track.slides
        (s, *_, t), l = ours.marks.paths[0], len(ours.marks.paths)
        flow = nx.DiGraph((*arc, {"amount": amount}) for arc, amount in blend.marks.flow)
        for node in flow:
            into, out = flow.in_degree(node, "amount"), flow.out_degree(node, "amount")
            assert out - into == pytest.approx({s: l + 1, t: -l - 1}.get(node, 0))
            assert node in (s, t) or into <= 1 + 1e-9
        unpaid = (track.problem.cost[arc] * x for arc, x in blend.marks.flow if tuple(sorted(arc)) not in ours.edges)
        values = [bar.value for bar in whole.bars]
        assert values[1:] == pytest.approx([sum(unpaid), opt_of(track) / (track.k - l)])
        assert_rising(values)
        assert len(theirs.marks.paths) == track.k and answer(blend, l + 1)


def test_the_levels_add_up_to_the_papers_sum():
    known = {4: 4, 5: 4, 6: 6, 7: 6, 8: 23 / 3}
    for track in opened("Why a level is cheap"):
        *_, level, total = track.slides
        assert sum(bar.value for bar in total.bars) == pytest.approx(known[track.k])
        (own,) = (bar.value for bar in total.bars if bar.tone == "ours")
        assert answer(level, own) and track.problem.price(level.marks.fresh) <= own * opt_of(track)


@pytest.mark.parametrize(
    "title",
    [
        "Why the two phases are enough",
        "Why k roots are enough",
        "Why the four nodes hold all together",
    ],
)
def test_any_journey_survives_any_failures(title):
    rng = random.Random(title)
    for track in opened(title):
        for _ in range(12):
            u, v, *failed = rng.sample(range(track.problem.n), track.k + 1 - (track.k > 1 and rng.random() < 0.2))
            slides = track.choosing(start=[u], goal=[v], failed=failed)
            (way,) = slides[-1].marks.paths
            assert (way[0], way[-1]) == (u, v) and nx.is_simple_path(drawn(slides[-1]), way)
            assert slides[-1].marks.failed == set(failed) and not set(way) & set(failed)
            for slide in slides:
                assert_sound(slide)
                assert slide is slides[-1] or len(slide.marks.paths) in (0, track.k)
                assert not any(set(path) & set(failed) for path in slide.marks.paths)


def test_the_optimum_serves_the_external_root():
    for track in opened("Why the imaginary root is cheap"):
        first, last, n = track.slides[0], track.slides[-1], track.problem.n
        rival = drawn(first, first.marks.optimum, first.marks.external)
        inward = first.marks.external[0][1] == n
        assert oracles.meets(rival.reverse() if inward else rival, track.k, root=n)
        assert last.bars[-1].value == pytest.approx(opt_of(track) * (1 if track.problem.directed else 2))
        assert last.bars[-2].value == pytest.approx(track.problem.price(last.marks.arcs))
        assert_rising([bar.value for bar in last.bars])


def test_the_external_roots_nodes_meet_every_tight_set():
    for track in opened("Why this root leaves a cover"):
        marks, graph, k = track.slides[1].marks, drawn(track.slides[1]), track.k
        graph, cover = graph.reverse() if marks.cover_plus else graph, marks.cover | marks.cover_plus
        assert boundary(graph, marks.split.inside) == marks.split.boundary
        for l in range(k):
            sets = oracles.tight_sets(graph, l) if graph.is_directed() else tight(graph, l)
            assert all(len(x & cover) >= k - l for x in sets)
        for node in marks.split.inside:
            _, every, through, direct = track.choosing(inside=[node])
            assert len(every.marks.paths) == k and all(node in path for path in every.marks.paths)
            assert sum(map(bool, through.marks.paths)) <= len(marks.split.boundary)
            assert all(set(path) - {track.problem.n} <= marks.split.inside for path in direct.marks.paths)


def test_an_alternating_cycle_has_a_spare_arc():
    for track in opened("Why the critical arcs form a forest"):
        first, cycle, spare, last = track.slides
        graph, (arc,) = drawn(first), spare.marks.rejected
        assert min(d for degrees in (graph.in_degree, graph.out_degree) for _, d in degrees) >= track.k - 1
        ring = nx.Graph((u, -1 - v) for u, v in cycle.marks.tested)
        assert {d for _, d in ring.degree} == {2} and not any(graph.has_edge(*a) for a in cycle.marks.tested)
        assert arc in cycle.marks.tested and oracles.survives(drawn(spare, spare.marks.wished), track.k)
        assert nx.is_forest(nx.Graph((u, -1 - v) for u, v in last.marks.wished))


def test_the_cheapest_star_is_below_the_average():
    for track in opened("Why the cheapest star is cheap"):
        problem, (first, _, bills, last) = track.problem, track.slides
        sides = (problem.cost, problem.cost.T)[: 1 + problem.directed]
        leaves = len(first.marks.stressed) // len(sides)
        stars = [sum(sum(sorted(cost[v])[:leaves]) for cost in sides) for v in range(problem.n)]
        assert [bar.value for bar in bills.bars] == pytest.approx([sum(stars), 2 * opt_of(track)])
        assert problem.price(last.marks.stressed) == pytest.approx(min(stars))
        assert [bar.value for bar in last.bars[:2]] == pytest.approx([min(stars), sum(stars) / problem.n])
        assert_rising([bar.value for bar in last.bars])
        for node in range(problem.n):
            star, bill, *_ = track.choosing(centre=[node])
            assert_rising([stars[node], problem.price(star.marks.stressed), problem.price(bill.marks.stressed)])


def uses(slide):
    times = {edge: note.partition(", used ")[2].split()[0] for edge, note in slide.marks.edge_notes}
    return Counter({edge: {"once": 1, "twice": 2}.get(word) or int(word) for edge, word in times.items()})


def test_the_forest_is_paid_for_by_lower_and_upper_ends():
    for track in opened("Why a forest on the star is cheap"):
        problem, k, (_, half, bent, lower, upper, total) = track.problem, track.k, track.slides
        (centre,) = half.marks.chosen
        detours = [problem.edge(*hop) for u, v in total.marks.fresh for hop in ((u, centre), (centre, v))]
        assert uses(bent) == Counter(hop for hop in detours if hop[0] != hop[1]) == uses(lower) + uses(upper)
        assert set(uses(lower).values()) <= {1} and not set(uses(bent)) & set(half.marks.rejected)
        assert total.bars[1].value == pytest.approx(problem.price(uses(bent).elements()))
        assert total.bars[2].value == pytest.approx((k - 1 + problem.directed) * opt_of(track) / problem.n)
        assert_rising([bar.value for bar in total.bars])


def test_the_clique_uses_each_spoke_alike_and_the_paper_differs_twice():
    for track in opened("Why the clique is cheap"):
        k, (star, bent, total, forest, larger) = track.k, track.slides
        assert uses(bent) == dict.fromkeys(star.marks.stressed, k - 1) and len(star.marks.stressed) == k - 1
        assert_rising([bar.value for bar in total.bars])
        assert oracles.meets(drawn(forest, forest.marks.fresh), k) and not nx.cycle_basis(nx.Graph(forest.marks.fresh))
        assert len(larger.marks.stressed + larger.marks.rejected) == k
        assert max(track.problem.cost[spoke] for spoke in larger.marks.stressed) <= opt_of(track) / track.problem.n


def test_minimum_degree_four_is_cheap_and_holds_four_linked_nodes():
    for track in opened("Why degree 4 costs at most opt"):
        _, theirs, ours = track.slides
        for slide in (theirs, ours):
            degrees = drawn(slide, slide.marks.optimum).degree
            assert all(int(note) == degrees[node] >= 4 for node, note in slide.marks.node_notes)
        assert_rising([track.problem.price(ours.edges), opt_of(track)])
    for track in opened("Why four well-linked nodes help"):
        for pair in combinations(track.slides[0].marks.cover, 2):
            shown = track.choosing(two_of_four=pair)[1]
            assert_sound(shown)
            assert [(path[0], path[-1]) for path in shown.marks.paths] == [pair] * 4


def test_two_cores_are_parted_by_every_cut_and_any_edge_between_them_is_enough():
    for track in opened("Why one pair is enough"):
        graph, k, (s, t) = drawn(track.slides[0]), track.k, track.slides[2].marks.sets
        assert cores(graph, k - 1) == {s, t} and nx.node_connectivity(graph) == k - 1
        for z in tight(graph, k - 1):
            assert any(one <= z and other <= beyond(graph, z) for one, other in ((s, t), (t, s)))
        assert all(oracles.meets(drawn(track.slides[0], [pair]), k) for pair in list(product(s, t))[::7])


def test_two_pairs_one_level_short_and_two():
    seen = set()
    for track in opened("Why two pairs are enough"):
        graph, k, around = drawn(track.slides[0]), track.k, track.slides[0].marks.chosen
        kappa, upper, pairs = nx.node_connectivity(graph), cores(graph, k - 1), track.slides[-1].marks.wished
        seen.add(k - kappa)
        assert len(pairs) <= 2 and oracles.meets(drawn(track.slides[0], pairs), k)
        assert set(track.slides[0].marks.sets) == cores(graph, kappa)
        if kappa == k - 1:
            cover, crossing = track.slides[-2].marks.cover, any(x & y for x, y in combinations(upper, 2))
            assert crossing == ("This is that pattern" in track.slides[2].text)
            seen |= {"crossing"} if crossing else set()
            assert len(cover) <= 3 and cover <= around and all(cover & core for core in upper)
            continue
        s, t = cores(graph, k - 2)
        ends = {node for pair in pairs for node in pair}
        assert all(any(x <= low or low <= x for low in (s, t)) for x in upper)
        assert all(x | y == low for low in (s, t) for x, y in combinations(upper, 2) if x & y and x | y <= low)
        inner = [x for x in upper if x <= s or x <= t]
        assert all(any(y <= beyond(graph, x) for y in (s, t, *inner)) for x in upper if x not in inner)
        for z in tight(graph, k - 1):
            sides = z, beyond(graph, z)
            assert z & (s | t) and any(
                whole <= one and other & part & ends
                for whole, part in ((s, t), (t, s))
                for one, other in (sides, sides[::-1])
            )
    assert seen == {1, 2, "crossing"}


def test_a_set_that_crosses_a_lower_core_has_two_tight_corners():
    for track in opened("Why the two levels are nested"):
        marks, graph, k = track.slides[3].marks, drawn(track.slides[0]), track.k
        s, x = marks.split.inside, marks.second.inside
        assert s in cores(graph, k - 2) and x in tight(graph, k - 1) and s & x and s - x and x - s
        assert marks.chosen & s in tight(graph, k - 1) and marks.chosen - s in tight(graph, k - 2)


def test_crossing_cores_fill_their_lower_core_or_form_the_special_pattern():
    for track in opened("Why crossing cores fill S"):
        graph, (x, y, s) = drawn(track.slides[0]), track.slides[0].marks.sets
        assert {x, y} <= cores(graph, track.k - 1) and x & y and x | y == s in cores(graph, track.k - 2)
    for track in opened("Why cores hardly ever cross"):
        marks, graph = track.slides[-1].marks, drawn(track.slides[-1])
        x, y, (root,) = marks.split, marks.second, marks.roots
        assert oracles.meets(graph, 7, root=root) and graph.degree(root) == 7 and nx.node_connectivity(graph) == 6
        assert cores(graph, 6) == {x.inside, y.inside, x.rest, y.rest} and x.boundary & y.boundary == {root}
        assert (
            len(marks.cover) == 3 and marks.cover <= set(graph[root]) and all(marks.cover & c for c in cores(graph, 6))
        )


def test_any_neighbour_of_the_root_starts_a_cover_of_two():
    for track in opened("Why two nodes meet all these cores"):
        graph, among = drawn(track.slides[0]), track.slides[0].pick.among
        (s,) = (core for core in cores(graph, track.k - 2) if among <= core)
        for node in among:
            cover = track.choosing(first_node=[node])[-1].marks.cover
            assert len(cover) == 2 and node in cover and cover <= among
            assert all(cover & core for core in cores(graph, track.k - 1) if core <= s)


def largest_critical(graph, root, node, k):
    others = nx.restricted_view(graph, [root], [])
    sets = (rest | {node} for rest in oracles.subsets(set(others) - {node}))
    return frozenset().union(*(x for x in sets if len(boundary(others, x)) + len(x & set(graph[root])) == k))


def test_each_root_edge_enters_a_critical_set():
    for track in opened("Why the root's edges are critical")[:4]:
        graph, (root,) = drawn(track.slides[0]), track.slides[0].marks.roots
        for node in list(graph[root])[:2]:
            first, without = track.choosing(root_edge=[node])
            assert first.marks.split.inside == largest_critical(nx.Graph(graph), root, node, track.k)
            assert len(without.marks.paths) == track.k - 1


def test_splitting_off_keeps_the_paths_and_is_no_dearer():
    for track in opened("Why splitting off is free"):
        before, after, price, _ = track.slides
        (root,) = before.marks.roots
        assert drawn(before).degree(root) == drawn(after).degree(root) + 2 >= track.k + 2
        assert not oracles.meets(drawn(before), track.k) and oracles.meets(drawn(after), track.k, root=root)
        assert_rising([bar.value for bar in price.bars])


def test_a_root_edge_moves_to_just_the_neighbours_that_the_question_accepts():
    for track in opened("Why a root edge can be moved"):
        graph, marks, asking = drawn(track.slides[0]), track.slides[0].marks, track.slides[2]
        (root,), (x,) = marks.roots, marks.chosen
        for inner in track.slides[1].marks.sets:
            assert x in inner and len(boundary(graph, inner)) - 1 + len(inner & set(graph[root])) == track.k
        for y in set(graph[root]) - {x}:
            moved = nx.restricted_view(drawn(asking, [(x, y)]), [], [(root, x)])
            works = oracles.meets(nx.Graph(moved), track.k, root=root)
            assert asking.question.grade(Answer(frozenset({y}))).right == works


def test_an_edge_costs_at_most_a_kth_of_the_optimum():
    for track in opened("Why the last edges are cheap"):
        _, routes, edge, last = track.slides
        hops = [frozenset(hop) for route in routes.marks.paths for hop in pairwise(route)]
        assert len(hops) == len(set(hops)) and len(routes.marks.paths) == track.k
        assert max(track.problem.cost[each] for each in track.problem.edges) <= opt_of(track) / track.k
        assert edge.bars[0].value == min(bar.value for bar in edge.bars)
        assert 0 < len(last.marks.fresh) <= (track.k - 1) // 2


def test_the_words_name_both_changes_to_the_earlier_metric_algorithm():
    text = sample_walkthrough("whole-clique").slides[-2].text
    assert "only critical edges" in text and "one leaf more" in text


def test_a_mended_core_has_the_neighbours_that_its_formula_counts():
    for walk in walks():
        for step, slide in zip(walk.solution.steps, walk.slides, strict=True):
            if step.kind == "pairs-suffice":
                graph, core = drawn(slide, slide.marks.wished), slide.marks.split.inside
                enough = len(boundary(graph, core)) >= slide.problem.k
                assert ("≥ k" in slide.formula) == enough and (enough or not beyond(graph, core))


def test_the_steps_of_stars_levels_and_root_edges_say_what_is_so():
    for walk in walks():
        problem, opt = walk.solution.problem, walk.stick.value
        for step, slide in zip(walk.solution.steps, walk.slides, strict=True):
            graph, event = drawn(slide), step.event
            assert_sound(slide, opt)
            assert " 0 cheapest" not in slide.text and " 0 new" not in slide.text
            if step.kind in ("star", "stars"):
                assert problem.price(slide.marks.stressed) <= 2 * opt / problem.n
            if step.kind == "one-per-core":
                found = cores(drawn(slide, event.wishes), event.l)
                assert all(core & event.cover for core in found) == ("is a cover" in slide.headline)
            if step.kind == "root-edges":
                for edge in slide.marks.stressed[:2]:
                    assert not oracles.meets(
                        drawn(replace(slide, edges=slide.edges - {edge})), problem.k, root=event.root
                    )
            if step.kind == "clique-waste":
                graph.remove_edges_from(event.spare)
                assert oracles.meets(graph, problem.k)
