"""Each Theory card has its picture and its proof, and the corrections hold."""

import re
from functools import cache
from pathlib import Path

import networkx as nx
import pytest

from kconn.graphs.samples import load_sample
from kconn.teaching import theory
from kconn.teaching.theory import CHAPTERS, TOPICS
from kconn.teaching.tracks import follow
from tests import oracles
from tests.samples import sample_walkthrough, walkthrough

IN_LESSONS = (
    "paths cores menger covers one-root neighbours forest replacement small-cores pairs linked-four digraphs star "
    "two-families splitting-off last-edges"
)


@cache
def run_of(sample, algorithm):
    return walkthrough(load_sample(sample), algorithm) if algorithm else sample_walkthrough(sample)


def test_every_heading_is_a_card_with_a_key_of_its_own():
    headings = sum(file.read_text("utf-8").count("\n## ") for file in Path(theory.__file__).parent.glob("*.md"))
    assert headings == len(TOPICS) == sum(map(len, CHAPTERS.values()))
    assert set(IN_LESSONS.split()) <= set(TOPICS)


def test_every_numbered_result_of_the_paper_is_named():
    named = set(re.findall(r"\d\.\d+", " ".join(topic.title + topic.text for topic in TOPICS.values())))
    counts = {2: 4, 3: 8, 4: 6, 5: 10, 6: 2, 7: 4}
    assert {f"{section}.{place + 1}" for section, total in counts.items() for place in range(total)} <= named


@pytest.mark.parametrize("topic", TOPICS.values(), ids=TOPICS)
def test_a_card_leads_to_a_track_that_cites_its_result(topic):
    walk = run_of(topic.sample, topic.algorithm)
    step = walk.slides[topic.place(walk.solution.steps)]
    pictured, opener = follow(step, topic.trail), follow(step, topic.trail[:-1])
    track = opener.why or opener.how
    cited = " ".join(slide.lemma for slide in (pictured, opener, *track.slides))
    numbers = re.findall(r"\d\.\d+", topic.title)
    assert track.slides and (not numbers or any(number in cited for number in numbers))


def test_lemma_2_3_fails_at_level_k_away_from_the_root():
    cycle = nx.cycle_graph(4)
    assert oracles.meets(cycle, 2, root=0)
    assert frozenset({2}) in oracles.tight_sets(cycle, 2) and 2 not in cycle[0]


def test_theorem_6_1_fails_for_two_triangles():
    graph = nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(3))
    assert min(degree for _, degree in graph.degree) == 2 and max(map(len, nx.connected_components(graph))) < 4
