import html
import json
from dataclasses import replace
from functools import cache

import plotly.graph_objects as go
import pytest

from kconn.drawing.palette import DARK, LIGHT
from kconn.drawing.plotly_view import plotly_figure
from kconn.drawing.pyvis_view import pyvis_figure
from tests.samples import AWKWARD, awkward_graph, sample_walkthrough, walkthrough


@cache
def awkward():
    return walkthrough(awkward_graph())


@pytest.mark.parametrize("key", ["missing-link", "two-stars"])
def test_both_renderers_draw_the_same_nodes_edges_and_regions(key):
    walk = sample_walkthrough(key)
    for picture in map(walk.picture, walk.slides):
        figure, network = go.Figure(plotly_figure(picture, LIGHT)), pyvis_figure(picture, DARK)
        nodes = sorted(node for trace in figure.data for node in trace.customdata or ())
        assert nodes == [node["id"] for node in network["nodes"]]
        lines = [shape for shape in figure.layout.shapes if shape.name]
        assert [edge for shape in lines for edge in json.loads(shape.name)] == [e["ends"] for e in network["edges"]]
        assert sum(shape.path.count("M") for shape in lines) == len(network["edges"]) == len(picture.strokes)
        assert sum(bool(shape.opacity) for shape in figure.layout.shapes) == len(network["areas"]) == len(picture.areas)


def test_names_stay_text_in_pictures():
    picture = awkward().picture(awkward().slides[3])
    assert [caption["text"] for caption in pyvis_figure(picture, LIGHT)["captions"]] == AWKWARD
    figure = plotly_figure(picture, LIGHT)
    assert "<" not in json.dumps(figure)
    assert list(map(html.unescape, figure["data"][-1]["text"])) == AWKWARD


def test_a_question_about_a_price_shows_the_edges_of_its_answer():
    walk = sample_walkthrough("reducing-edge")
    asked = [slide for slide, step in zip(walk.slides, walk.solution.steps, strict=True) if step.kind == "paths"]
    assert any(slide.marks.fresh for slide in asked)
    for slide in asked:
        picture = walk.picture(replace(slide, edges=slide.question.edges, marks=slide.question.marks))
        assert set(slide.marks.fresh) <= {stroke.edge for stroke in picture.strokes}
