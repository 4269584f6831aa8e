"""The lessons that ship: how they are built, and that what their author says of each picture is true."""

import re
from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from kconn.drawing.marks import Marks
from kconn.slides.lessons.deck import LessonDeck
from kconn.slides.lessons.reading import load_lesson
from kconn.slides.lessons.shipped import COURSE, SHIPPED
from kconn.teaching.yardstick import yardstick


@cache
def deck_of(key):
    return LessonDeck(load_lesson(key))


@pytest.mark.parametrize("key", SHIPPED)
def test_a_lesson_loads_and_begins_with_a_picture(key):
    first = deck_of(key).entries[0]
    assert first.asks == "never" and first.slide().marks != Marks() and deck_of(key).lesson.summary


@pytest.mark.parametrize("key", COURSE)
def test_the_student_acts_at_least_every_third_slide(key):
    entries = deck_of(key).entries
    rhythm = "".join(
        "?" if entry.asks == "only" else "!" if entry.make and entry.slide().pick else "." for entry in entries
    )
    assert "..." not in rhythm
    assert 10 <= len(rhythm) <= 21
    assert rhythm.count("?") >= 4


def test_no_two_exercises_share_a_network():
    slides = [
        asked.slide
        for key in COURSE
        for asked in deck_of(key).questions
        if asked.item.link and asked.item.link.page == "Practice"
    ]
    assert len({slide.problem.cost.tobytes() for slide in slides}) == len(slides) >= 10
    assert all(slide.question.grade(slide.question.example()).right for slide in slides)


TERMS = {
    "separator": "separators",
    "disjoint": "separators",
    "opt": "separators",
    "boundary": "cores",
    "tight": "cores",
    "cores?": "cores",
    "cover": "covers",
    "wish(es)?": "covers",
    "root": "outconnected",
    "arcs?": "outconnected",
    "first phase": "outconnected",
    "critical": "forest",
    "cycle": "forest",
    "forest": "forest",
    "ratio": "ratio",
    "guarantee": "ratio",
    "star": "metric",
    "metric": "metric",
    "directed": "directed",
}
"""The lesson that explains each."""


def words_of(entry):
    words = [entry.heading, entry.prose.text if entry.prose else ""]
    if entry.asks == "only":
        question = entry.slide().question
        words += [question.prompt, question.hint, *question.options]
    elif entry.make:
        slide = entry.slide()
        words += [
            "" if entry.heading else slide.headline,
            *[slide.text, slide.lemma, slide.formula] * (not entry.quiet),
        ]
    return " ".join(words)


@pytest.mark.parametrize(("term", "lesson"), TERMS.items())
def test_no_term_comes_before_its_lesson(term, lesson):
    used = (key for key in COURSE for entry in deck_of(key).entries if re.search(rf"\b{term}\b", words_of(entry), re.I))
    assert next(used) == lesson


def shown(key, heading):
    """The picture under a heading: its slide, and its network by the nodes' names."""
    deck = deck_of(key)
    place = next(place for place, item in enumerate(deck.lesson.items) if item.heading.startswith(heading))
    slide = deck.entries[deck.starts[place]].slide()
    graph = nx.empty_graph(slide.problem.nodes)
    graph.add_edges_from((slide.problem.nodes[u], slide.problem.nodes[v]) for u, v in slide.edges)
    return slide, graph


def named(slide, *groups):
    return {"".join(slide.problem.nodes[node] for node in sorted(group)) for group in groups}


def test_what_is_said_of_separators():
    _, usa = shown("separators", "Two failures")
    assert not nx.has_path(nx.restricted_view(usa, ["Kansas City", "Houston"], []), "Seattle", "New York")
    _, bowtie = shown("separators", "A separator")
    assert (list(nx.articulation_points(bowtie)), nx.edge_connectivity(bowtie)) == (["C"], 2)
    slide, towns = shown("separators", "Three disjoint paths")
    assert (min(dict(towns.degree).values()), list(nx.all_node_cuts(towns))) == (3, [{"E", "F"}])
    assert len(slide.marks.paths) == 3


def test_what_is_said_of_the_necklace():
    slide, graph = shown("cores", "Three patches")
    sets = ("".join(nodes) for size in range(1, 8) for nodes in combinations(graph, size))
    tight = {nodes: around for nodes in sets if len(around := nx.node_boundary(graph, nodes)) == 2}
    cores = {nodes for nodes in tight if not any(set(other) < set(nodes) for other in tight)}
    assert (len(tight), cores, nx.node_connectivity(graph)) == (10, {"AB", "CD", "EF"}, 2)
    assert named(slide, *slide.marks.sets) == cores
    said = {"ABJ": "GI", "AB": "GJ", "CD": "GH", "ABCDG": "HJ", "EFI": "HJ"}
    assert all(tight[nodes] == set(around) for nodes, around in said.items())
    assert nx.node_boundary(graph, "ABCDEFGH") == {"I", "J"}
    assert nx.node_connectivity(nx.compose(graph, nx.complete_graph("ACE"))) == 3
    assert "G" in nx.articulation_points(nx.restricted_view(graph, [], [("I", "J")]))
    assert nx.is_biconnected(nx.restricted_view(graph, [], [("A", "B")]))
    assert shown("covers", "Three new")[1].edges == shown("forest", "Critical edges")[1].edges == graph.edges


def test_what_is_said_of_the_runs():
    slide, graph = shown("outconnected", "Four ways")
    assert (named(slide, slide.marks.roots), set(graph["G"]), nx.node_connectivity(graph)) == ({"G"}, set("CDFI"), 3)
    slide, _ = shown("outconnected", "One-way arcs")
    assert (named(slide, slide.marks.roots), slide.problem.k) == ({"A"}, 2)
    slide, _ = shown("outconnected", "Find a set that is short")
    assert named(slide, *slide.marks.sets, {u for u, v in slide.edges if v in (1, 3)} - {1, 3}) == {"BD", "AEI"}
    slide, _ = shown("paths", "The first three are free")
    assert (len(slide.marks.paths), slide.marks.fresh) == (3, ())
    slide, _ = shown("forest", "Eight wishes")
    assert (slide.problem.k, len(slide.marks.cover), len(slide.marks.wished)) == (6, 5, 8)
    slide, _ = shown("forest", "The two that stay")
    assert named(slide, *slide.marks.wished) == {"BC", "BE"}
    slide, before = shown("forest", "Back to our network")
    assert named(slide, slide.marks.cover, *slide.marks.wished) == {"CDF", "CD", "DF"}
    slide, after = shown("paths", "Is it 4-connected now?")
    assert (sorted(after.edges - before.edges), nx.node_connectivity(after)) == ([("B", "F"), ("E", "I")], 4)
    assert "DF" not in named(slide, *slide.problem.edges)
    assert len(shown("paths", "A run keeps 2 wishes")[0].marks.wished) == 2
    slide, _ = shown("ratio", "A bad day")
    assert slide.problem.k == 5 and slide.problem.price(slide.edges) < 2 * yardstick(slide.problem, None).value
    slide, _ = shown("metric", "Wishes are cheap now")
    assert named(slide, *slide.marks.wished) == {"FI"}
    assert sorted(slide.problem.cost[spoke] for spoke in slide.marks.stressed) == [149, 164]
    assert len(shown("directed", "Two ways there")[0].marks.paths) == 2
