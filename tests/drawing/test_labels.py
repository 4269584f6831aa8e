"""No label covers a node or another label, by the widths that a real font gives them."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
import shapely

from kconn.drawing.compose import compose, has_cut_view
from kconn.drawing.layout import HEIGHT, WIDTH
from kconn.drawing.marks import Marks
from kconn.drawing.palette import EDGES
from kconn.drawing.sheet import SHRINK, text_width
from kconn.drawing.tikz import tikz_of
from kconn.graphs.generators import generate
from kconn.slides.deck import picture_for
from tests.samples import SOLVABLE, awkward_graph, sample_walkthrough, walkthrough


def assert_legible(picture):
    discs = [dot for dot in picture.dots if dot.look.shape == "circle"]
    shapes = [shapely.Polygon(dot.corners()) for dot in picture.dots if dot.look.shape != "circle"]
    centres = np.array([(each.x, each.y) for each in picture.captions]).reshape(-1, 2)
    halves = [(text_width(each.text, each.size * SHRINK, True) / 2, each.size / 2) for each in picture.captions]
    halves = np.reshape(halves, (-1, 2))
    boxes = shapely.box(*(centres - halves).T, *(centres + halves).T)
    assert shapely.intersects(boxes[:, None], [*boxes, *shapes]).sum() == len(boxes), picture.description
    gaps = shapely.distance(boxes[:, None], [shapely.Point(dot.x, dot.y) for dot in discs])
    assert (gaps > [dot.radius for dot in discs]).all(), picture.description
    assert shapely.contains(shapely.box(0, 0, WIDTH, HEIGHT), boxes).all()


def with_tracks(slides, seen):
    """Each track once, by its title."""
    for slide in slides:
        yield slide
        for track in filter(None, (slide.why, slide.how)):
            if track.title not in seen:
                seen.add(track.title)
                yield from with_tracks(track.slides, seen)


@pytest.mark.parametrize("key", SOLVABLE)
def test_every_slide_and_cut_view_of_every_sample_keeps_its_names_and_tags(key):
    for slide in with_tracks(sample_walkthrough(key).slides, set()):
        for cut in {False, has_cut_view(slide.marks)}:
            picture = picture_for(slide, cut)
            assert_legible(picture)
            assert {dot.node for dot in picture.dots} == {text.follows for text in picture.texts} - {None}
            assert tikz_of(replace(picture, areas=(), strokes=())).replace("…", "").isascii()
            if not slide.beside:
                written = Counter(caption.text for caption in picture.captions)
                assert all(written[name] for name in slide.marks.set_names)
                assert not slide.marks.split or written[slide.marks.split_names[0]] or not slide.marks.split.inside


@pytest.mark.parametrize("key", ["missing-link", "europe", "two-stars"])
def test_small_pictures(key):
    for slide in sample_walkthrough(key).slides:
        assert_legible(picture_for(slide, cut=True, small=True))
    usual, small = (picture_for(sample_walkthrough(key).slides[0], small=small) for small in (False, True))
    assert max(text.size for text in small.texts) > 1.4 * max(text.size for text in usual.texts)


@pytest.mark.parametrize("graph", [awkward_graph(), generate("clusters", 40, 3, 1)])
def test_long_names_and_crowds(graph):
    for slide in walkthrough(graph, "k-approx").slides:
        assert_legible(picture_for(slide, cut=True))


def test_a_note_is_nearer_to_its_own_node_than_to_any_other():
    walk = sample_walkthrough("europe")
    notes = tuple((node, f"≥ {5000 + node}") for node in range(walk.solution.problem.n))
    picture = compose(walk.solution.problem, frozenset(), Marks(node_notes=notes), walk.layout)
    assert_legible(picture)
    assert sum("≥" in caption.text for caption in picture.captions) > 0.9 * len(notes)
    for caption in picture.captions:
        gaps = np.maximum(abs(walk.layout.xy - (caption.x, caption.y)) - caption.extent, 0)
        assert np.hypot(*gaps.T).argmin() == caption.follows


def test_offers_differ_from_bought_edges_without_colour():
    assert all(EDGES[role].dash for role in ("offer", "on-offer"))
    assert not any(EDGES[role].dash for role in ("bought", "added", "built", "quiet", "edge", "fresh"))


@pytest.mark.parametrize("small", [False, True])
@pytest.mark.parametrize("key", ["one-way", "two-stars", "four-linked"])
def test_no_label_hides_the_head_of_a_bought_arc(key, small):
    heads = 0
    for slide in sample_walkthrough(key).slides:
        picture = picture_for(slide, small=small)
        for stroke in picture.strokes:
            if stroke.head is not None and stroke.look.dash != EDGES["offer"].dash:
                heads += 1
                middle = stroke.head.mean(axis=0)
                assert not [text for text in picture.captions if (abs(middle - (text.x, text.y)) < text.extent).all()]
    assert heads > 30
