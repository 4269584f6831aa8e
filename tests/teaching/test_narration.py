"""Every step of every algorithm has words, a line of pseudocode and a budget, whatever the input."""

import networkx as nx
import pytest

from kconn.algorithms.catalogue import ALGORITHMS, applicable
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.graphs.task import problem_of
from kconn.teaching.predict import Answer, question_before
from kconn.teaching.yardstick import Yardstick, budget_lines
from tests.samples import SOLVABLE, sample_walkthrough, walkthrough


def free(graph):
    nx.set_edge_attributes(graph, 0.0, "weight")
    return graph


def assert_told(walk):
    for index, slide in enumerate(walk.slides):
        told = slide.narration
        assert told.headline and told.text and told.lemma and told.formula
        assert not {"None", "nan", "inf"} & set(
            f"{told.headline} {told.text} {told.formula}".replace("None ", "").split()
        )
        assert (slide.line is None) == (index == 0)
        assert all(0 <= line.filled <= 1 for line in slide.budget)
        if question := question_before(walk.solution, index):
            assert question.grade(Answer()).text


@pytest.mark.parametrize("key", SOLVABLE)
def test_samples(key):
    assert_told(sample_walkthrough(key))


@pytest.mark.parametrize(
    "graph",
    [
        *(generate(kind, 6, k, 1) for kind in ("plane", "asymmetric", "requirements") for k in (1, 2, 5)),
        free(generate("plane", 7, 4, 1)),
        load_sample("abilene"),
    ],
)
def test_extremes_with_every_algorithm(graph):
    for algorithm in applicable(problem_of(graph)):
        assert_told(walkthrough(graph, algorithm.name, polish=True, random_roots=True))


def test_exact_out_of_time_is_never_called_optimal():
    walk = walkthrough(generate("plane", 25, 3, 1), "exact", time_limit=0)
    assert_told(walk)
    assert walk.slides[-2].narration.headline == "Time ran out"


def test_every_walkthrough_has_a_question():
    asked = {
        walk.solution.algorithm.name
        for walk in map(sample_walkthrough, SOLVABLE)
        if any(question_before(walk.solution, index) for index in range(len(walk.slides)))
    }
    assert asked == set(ALGORITHMS)


def test_the_result_fills_in_the_budget():
    walk = sample_walkthrough("missing-link")
    assert walk.slides[-1].narration.formula == "1,589 + 204 ≤ (2 + 2) · opt = 6,092"
    assert "real ratio is 1.177" in walk.slides[-1].narration.text
    bounded = budget_lines(walk.solution.steps[-1], Yardstick(1000, optimal=False))
    assert bounded[0].text == "1,589 of at least 2,000 (2·opt)"
