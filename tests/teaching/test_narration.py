"""Every step of every algorithm has words, a line of pseudocode and a budget, whatever the input."""

import networkx as nx
import pytest

from kconn.algorithms.catalogue import ALGORITHMS, applicable
from kconn.graphs.generators import generate
from kconn.graphs.samples import load_sample
from kconn.graphs.task import problem_of
from kconn.model.steps import Event
from kconn.teaching.moment import PRESENTERS
from kconn.teaching.phases import current_line, pseudocode
from kconn.teaching.questions import Answer
from kconn.teaching.yardstick import Yardstick, budget_lines
from tests.samples import SOLVABLE, sample_walkthrough, walkthrough


def free(graph):
    nx.set_edge_attributes(graph, 0.0, "weight")
    return graph


def assert_told(walk):
    assert all(pseudocode(walk.solution))
    for index, (step, told) in enumerate(zip(walk.solution.steps, walk.slides, strict=True)):
        assert told.headline and told.text and told.lemma and told.formula
        assert not {"None", "nan", "inf"} & set(
            f"{told.headline} {told.text} {told.formula}".replace("None ", "").split()
        )
        assert (current_line(walk.solution, step) is None) == (index == 0)
        assert all(0 <= line.filled <= 1 for line in budget_lines(step, walk.stick))
        if question := told.question:
            assert question.grade(Answer()).text


def test_every_event_has_a_slide():
    def descendants(kind):
        return {each for child in kind.__subclasses__() for each in (child, *descendants(child))}

    assert {kind for kind in descendants(Event) if kind.kind} == set(PRESENTERS)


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
    assert walk.slides[-2].headline == "Time ran out"


def test_every_walkthrough_has_a_question():
    asked = {
        walk.solution.algorithm.name
        for walk in map(sample_walkthrough, SOLVABLE)
        if any(slide.question for slide in walk.slides)
    }
    assert asked == set(ALGORITHMS)


def test_the_result_fills_in_the_budget():
    walk = sample_walkthrough("missing-link")
    assert walk.slides[-1].formula == "1,589 + 204 ≤ (2 + 2) · opt = 6,092"
    assert "real ratio is 1.177" in walk.slides[-1].text
    bounded = budget_lines(walk.solution.steps[-1], Yardstick(1000, optimal=False))
    assert bounded[0].text == "1,589 of at least 2,000 (2·opt)"
