"""The cut views put each node in its own part's panel, and every kind of mark is drawn."""

import json
from dataclasses import replace
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path

from kconn.drawing.compose import compose, has_cut_view, side_by_side
from kconn.drawing.figures import figure_of
from kconn.drawing.layout import HEIGHT, WIDTH, layout_of
from kconn.drawing.marks import Marks
from kconn.drawing.palette import LIGHT
from kconn.drawing.sheet import Sheet
from kconn.drawing.svg import svg_of
from kconn.drawing.tikz import tikz_of
from kconn.graphs.generators import generate
from kconn.model.network import Split
from kconn.model.problem import Problem, make_problem


@cache
def plane(n):
    """Each node is joined to its three nearest."""
    graph = generate("plane", n, 2, 1)
    problem = make_problem(graph, 2)
    edges = frozenset(problem.edge(u, v) for u in range(n) for v in np.argsort(problem.cost[u])[:3].tolist())
    return problem, edges, layout_of(graph)


def places(picture):
    return np.array([(dot.x, dot.y) for dot in picture.dots])


def assert_sorted(picture):
    """Panels hold their members and no one else, nodes lie apart, and edges miss them."""
    xy, radius = places(picture), picture.dots[0].radius
    rim = xy[:, None] + radius * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
    for area in picture.areas:
        inside = sum(Path(ring).contains_points(rim.reshape(-1, 2)) for ring in area.rings).reshape(-1, 4) % 2
        assert set(np.flatnonzero(inside.all(axis=1))) == set(np.flatnonzero(inside.any(axis=1))) == area.members
    assert ((rim > 0) & (rim < (WIDTH, HEIGHT))).all()
    assert (np.linalg.norm(xy[:, None] - xy, axis=2) + 999 * np.eye(len(xy))).min() > 2.5 * radius
    for stroke in picture.strokes if len(xy) <= 14 else ():
        assert np.linalg.norm(stroke.route.trace[:, None] - np.delete(xy, stroke.edge, axis=0), axis=2).min() > radius


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.sampled_from([5, 12, 30]), st.data(), st.booleans())
def test_any_split_two_splits_or_disjoint_sets(n, data, small):
    problem, edges, layout = plane(n)
    x, y = (data.draw(st.frozensets(st.integers(0, n - 1), min_size=1)) for _ in range(2))
    first, second = map(problem.network(edges).split, (x, y))
    for marks, count in ((Marks(split=first), 3), (Marks(split=first, second=second), 6)):
        picture = compose(problem, edges, marks, layout, cut=True, small=small)
        assert len(picture.areas) == count
        assert_sorted(picture)
    assert_sorted(compose(problem, edges, Marks(sets=(x - y, y - x, x & y), cut=True), layout, small=small))


def test_a_hundred_nodes():
    problem, edges, layout = plane(100)
    picture = compose(problem, edges, Marks(split=problem.network(edges).split({0, 1}), cut=True), layout)
    assert_sorted(picture)
    assert picture.dots[0].radius > 0.9 * layout.radius


def test_columns_stand_in_order_bow_outward_and_hold_still_while_the_edges_change():
    graph = nx.Graph([*combinations(range(6), 2), *combinations(range(4, 10), 2)])
    problem, layout = make_problem(graph, 3), layout_of(graph)
    marks = Marks(split=problem.whole.split(range(4)), split_names=("T", "Y"), cut=True)
    picture = compose(problem, frozenset(problem.edges), marks, layout)
    left, middle, right = (set(places(picture)[part, 0]) for part in (slice(4), slice(4, 6), slice(6, 10)))
    assert len(left) == len(middle) == len(right) == 1 and min(left) < min(middle) < min(right)
    for nodes, outward, x in ((range(4), -1, min(left)), (range(6, 10), 1, min(right))):
        bows = [outward * (s.route.at(0.5)[0] - x) for s in picture.strokes if set(s.edge) <= set(nodes)]
        assert min(bows) == 0 and sum(bow > 20 for bow in bows) == 3
    assert [caption.text for caption in picture.captions] == ["T", "Γ(T)", "T*"]
    other = compose(problem, frozenset(), replace(marks, paths=((0, 4, 9),)), layout_of(graph))
    assert (places(other) == places(picture)).all()


def test_columns_are_ordered_so_that_edges_do_not_cross():
    graph = nx.Graph([(0, 3), (1, 4), (2, 5), (3, 6), (4, 7), (5, 8)])
    nx.set_node_attributes(
        graph, dict(enumerate((v // 3, y) for v, y in enumerate([0, 1, 2, 2, 0, 1, 1, 2, 0]))), "pos"
    )
    problem, index = make_problem(graph, 1), {node: i for i, node in enumerate(graph)}
    marks = Marks(split=problem.whole.split([index[0], index[1], index[2]]), cut=True)
    xy = places(compose(problem, frozenset(problem.edges), marks, layout_of(graph)))
    assert all(xy[u, 1] == xy[v, 1] for u, v in problem.edges)


def test_an_empty_part_says_so_and_an_external_root_stands_apart():
    problem, edges, layout = plane(5)
    split = Split(frozenset({0, 1}), frozenset({2, 3, 4}), frozenset())
    picture = compose(problem, edges, Marks(split=split, external=((5, 0),), paths=((5, 0, 1),), cut=True), layout)
    assert_sorted(picture)
    assert picture.dots[5].label == "r" and "empty" in [caption.text for caption in picture.captions]
    assert [stroke.edge for stroke in picture.trails[0]] == [(5, 0), (0, 1)]


def test_which_marks_have_a_cut_view():
    a, b = frozenset({0, 1}), frozenset({2})
    assert has_cut_view(Marks(split=Split(a, b, frozenset()))) and has_cut_view(Marks(sets=(a, b), cut=True))
    assert not any(map(has_cut_view, [Marks(cut=True), Marks(sets=(a, b)), Marks(sets=(a, a | b), cut=True)]))


def test_an_arc_back_across_the_cut_is_played_down():
    graph = nx.DiGraph([(0, 1), (1, 2), (2, 0)])
    problem = make_problem(graph, 1)
    picture = compose(problem, frozenset(problem.edges), Marks(split=problem.whole.split({0})), layout_of(graph), True)
    assert [stroke.edge for stroke in picture.strokes if "other way" in stroke.hover] == [(2, 0)]


@pytest.fixture(scope="module")
def marked():
    """The path 0–1–2–3, which lacks the edge 0–3."""
    graph = nx.path_graph(4)
    marks = Marks(
        flow=(((1, 0), 1), ((2, 1), 1 / 3), ((2, 3), 0)),
        optimum=((0, 1), (2, 3)),
        stressed=((0, 3),),
        edge_notes=(((3, 0), "<why>"),),
        chosen=frozenset({2}),
        meanings=(("stressed", "a shortcut"), ("chosen", "")),
    )
    return make_problem(graph, 1), marks, layout_of(graph)


def test_flow_optimum_notes_and_meanings(marked):
    problem, marks, layout = marked
    picture = compose(problem, frozenset({(2, 3)}), marks, layout)
    assert [stroke.edge for stroke in picture.strokes] == [(0, 1), (2, 3), (2, 3), (1, 0), (2, 1), (0, 3)]
    optimum, _, _, whole, third, shortcut = picture.strokes
    assert optimum.look.width > whole.look.width == pytest.approx(3 * third.look.width)
    assert whole.head is not None and "not an edge of the input (a shortcut: <why>)" in shortcut.hover
    assert sorted(caption.text for caption in picture.captions) == ["1/3", "<why>"]
    assert [look.meaning for look in picture.legend] == ["a shortcut", "flow, by thickness", "bought", "in the optimum"]


def test_side_by_side_in_every_renderer(marked):
    problem, marks, layout = marked
    picture = side_by_side(problem, layout, (frozenset(problem.edges), Marks()), (frozenset(), marks), ("Ours", "Best"))
    xy = places(picture)
    assert np.allclose(xy[4:] - xy[:4], (WIDTH / 2, 0), atol=0.2) and xy[:4, 0].max() < WIDTH / 2
    assert all(len({node < 4 for node in stroke.edge}) == 1 for stroke in picture.strokes)
    sheet = Sheet(WIDTH, HEIGHT)
    sheet.picture(picture)
    written = [
        *(json.dumps(figure_of(picture, renderer)) for renderer in ("plotly", "pyvis")),
        " ".join(ElementTree.fromstring(svg_of(picture, LIGHT)).itertext()),
        " ".join(text.get_text() for text in sheet.axes.texts),
        tikz_of(picture),
    ]
    assert all(word in output for output in written for word in ("Ours", "Best", "1/3", "why"))


@pytest.mark.parametrize("names", [(), ("A",), ("Amsterdam",), ("A", "Berlin")])
def test_the_editors_first_few_nodes_on_a_phone(names):
    problem = Problem(names, np.full((len(names), len(names)), np.inf), False, 1)
    picture = compose(problem, frozenset(), Marks(offers=True), layout_of(nx.empty_graph(names)), small=True)
    assert [text["text"] for text in figure_of(picture, "pyvis")["captions"]] == list(names)
