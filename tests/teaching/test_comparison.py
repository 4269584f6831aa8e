from dataclasses import replace

import pytest

from kconn.algorithms.catalogue import applicable
from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.graphs.links import graph_from
from kconn.graphs.task import problem_of
from kconn.teaching.comparison import CHEAPER_THAN_UNION, against_the_clock, against_the_union


def runs(link, exact_seconds=0.01):
    problem = problem_of(graph_from(link))
    names = [entry.name for entry in applicable(problem)]
    return [(solve_problem(problem, name, Options()), exact_seconds if name == "exact" else 0.02) for name in names]


def test_the_union_wins_on_the_first_sample_and_loses_on_the_one_offered():
    text, offer = against_the_union(runs({"sample": "missing-link"}))
    assert offer and text.startswith(
        "The plain union, at 1,771, beats every algorithm of the paper here (1,793 or more)"
    )
    assert "the union may cost 8 ×" in text and text.endswith("only 3 ×.")
    text, offer = against_the_union(runs(CHEAPER_THAN_UNION))
    assert not offer and text.endswith("the best costs 3,553 against 4,583.")


def test_the_union_may_beat_only_some_or_have_no_rival():
    assert "beats “Fast k = 4” (826)" in against_the_union(runs({"generate": "random.16.4.1"}))[0]
    assert against_the_union(runs({"sample": "one-root"})) is None


@pytest.mark.parametrize(("recipe", "hard"), [("plane.8.2.1", True), ("plane.8.1.1", False), ("digraph.8.1.1", True)])
def test_only_a_hard_problem_is_called_hard(recipe, hard):
    text, offer = against_the_clock(runs({"generate": recipe}))
    assert offer and "10 ms, against at most 20 ms" in text and ("NP-hard" in text) == hard


def test_a_slow_or_unfinished_search_is_called_so():
    *others, (exact, seconds) = found = runs({"sample": "missing-link"}, exact_seconds=3)
    assert against_the_clock(found) == ("The optimum took 3.0 s, against at most 20 ms for the approximations.", False)
    assert "unfinished" in against_the_clock([*others, (replace(exact, lower_bound=1), seconds)])[0]
