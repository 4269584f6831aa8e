"""What is drawn is true: regions hold their members and no one else, and edges miss other nodes."""

import math

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path

from kconn.drawing.compose import compose
from kconn.drawing.layout import HEIGHT, WIDTH, layout_of
from kconn.drawing.marks import Marks
from kconn.drawing.regions import outline
from kconn.drawing.routes import route
from kconn.graphs.generators import generate
from kconn.model.problem import make_problem
from tests.samples import SOLVABLE, sample_walkthrough, walkthrough

RIM = np.array([(0, 0), *((np.cos(a), np.sin(a)) for a in np.linspace(0, 2 * np.pi, 12))])


def assert_encloses(rings, layout, members, n):
    """By the even-odd rule, for each node's centre and its whole rim."""
    points = (layout.xy[:n, None] + RIM * layout.radius).reshape(-1, 2)
    inside = (sum(Path(ring).contains_points(points).astype(int) for ring in rings) % 2).reshape(n, -1)
    assert set(np.flatnonzero(inside.all(axis=1))) == set(np.flatnonzero(inside.any(axis=1))) == members


def assert_true_pictures(walk):
    for slide in walk.slides:
        picture, split = compose(slide.problem, slide.edges, slide.marks, walk.layout, cut=False), slide.marks.split
        parts = (split.inside, split.boundary, split.rest) if split else ()
        assert [area.members for area in picture.areas] == [part for part in (*slide.marks.sets, *parts) if part]
        for area in picture.areas:
            assert_encloses(area.rings, walk.layout, area.members, len(picture.dots))
        places = np.array([(dot.x, dot.y) for dot in picture.dots])
        assert (places == walk.layout.xy[: len(places)]).all()
        for stroke in picture.strokes:
            others = np.delete(places, stroke.edge, axis=0)
            assert np.linalg.norm(stroke.route.trace[:, None] - others, axis=2).min() > walk.layout.radius


@pytest.mark.parametrize("key", SOLVABLE)
def test_every_step_of_every_sample(key):
    assert_true_pictures(sample_walkthrough(key))


def test_every_step_on_fifty_nodes():
    assert_true_pictures(walkthrough(generate("plane", 50, 4, 1), "k-approx"))


@settings(max_examples=150)
@given(
    st.lists(st.tuples(st.integers(0, 12), st.integers(0, 8), st.booleans()), min_size=1, max_size=40),
    st.integers(0, 3),
)
def test_any_set_among_any_points(points, layer):
    graph = nx.Graph()
    graph.add_nodes_from((i, {"pos": point[:2]}) for i, point in enumerate(points))
    members = frozenset({0} | {i for i, point in enumerate(points) if point[2]})
    layout = layout_of(graph)
    assert_encloses(outline(layout, members, len(points), layer=layer), layout, members, len(points))


def test_antiparallel_arcs_take_separate_lanes():
    layout = layout_of(generate("asymmetric", 8, 2, 0))
    for u, v in [(0, 1), (2, 5), (3, 7)]:
        assert math.dist(route(layout, u, v, True).at(0.5), route(layout, v, u, True).at(0.5)) > 8


@pytest.mark.parametrize(
    "graph", [nx.empty_graph(1), nx.empty_graph(6), nx.path_graph(2), nx.star_graph(40), nx.complete_graph(7)]
)
def test_graphs_without_positions_land_apart_on_the_canvas(graph):
    layout = layout_of(graph)
    assert ((layout.xy > 0) & (layout.xy < (WIDTH, HEIGHT))).all()
    gaps = np.linalg.norm(layout.xy[:, None] - layout.xy, axis=2) + np.eye(len(graph)) * 1000
    assert gaps.min() > 2 * layout.radius


def test_a_region_does_not_run_into_a_node_between_its_members_and_each_piece_is_named():
    graph = nx.path_graph("ABC")
    nx.set_node_attributes(graph, {"A": (0, 0), "B": (1, 0), "C": (2, 0)}, "pos")
    layout, marks = layout_of(graph), Marks(sets=(frozenset({0, 2}),), set_names=("X",))
    picture = compose(make_problem(graph, 1), frozenset(), marks, layout)
    assert np.linalg.norm(np.vstack(picture.areas[0].rings) - layout.xy[1], axis=1).min() > 10 * layout.radius
    assert [caption.text for caption in picture.captions] == ["X", "X"]
