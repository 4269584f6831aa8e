"""Exercises and an author's quizzes as questions, so that they are played and graded like a run's own."""

import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import networkx as nx

from kconn.algorithms.run import Options
from kconn.algorithms.solver import solve_problem
from kconn.connectivity.cuts import connectivity, critical_edges, weakest_cut
from kconn.drawing.layout import layout_of
from kconn.drawing.marks import Marks
from kconn.graphs.links import whole
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import InputError
from kconn.model.text import number
from kconn.slides.lessons.lesson import BY_NAME, Quiz, digest
from kconn.slides.lessons.views import unpriced
from kconn.teaching.exercises import Exercise, make_exercise
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer, Question, choice
from kconn.teaching.slide import Slide

_BEAT_UP_TO = 20
"""On more nodes, the optimum that a student's network is set against takes too long to find."""


def same_name(student: str) -> str:
    """What all ways to type one name have in common."""
    return " ".join(unicodedata.normalize("NFKC", student).casefold().split())


def seed_of(query: Mapping[str, str], key: str, student: str) -> int:
    """``key`` names the item, so that no two of a student's exercises share a graph."""
    if query.get("seed") == BY_NAME:
        return int(digest([key, same_name(student)]), 16) % 10**6
    seed = whole(query, "seed", 0)
    return 1 if seed is None else seed


def seeded_exercise(query: Mapping[str, str], key: str, student: str) -> Slide:
    exercise = make_exercise(query["topic"], whole(query, "level", 1) or 1, seed_of(query, key, student))
    blank = Slide(exercise.problem, exercise.edges, Marks(), "", "", layout=layout_of(exercise.graph))
    return _asking(exercise, blank)


def exercise_on(topic: str, graph: nx.Graph, blank: Slide) -> Slide:
    """An exercise on the network that a slide draws."""
    problem, network = blank.problem, blank.problem.network(blank.edges)
    level = connectivity(network)
    if problem.directed:
        raise InputError("Exercises need an undirected graph.")
    if topic == "beat":
        if not problem.uniform or problem.base or problem.n > _BEAT_UP_TO:
            raise InputError(f"This exercise needs at most {_BEAT_UP_TO} nodes, no root and no built edges.")
        return _asking(Exercise(topic, problem.k - 1, graph, problem, frozenset()), replace(blank, edges=frozenset()))
    if not level or not weakest_cut(network):
        raise InputError("This exercise needs a network that is in one piece, and is not complete.")
    if topic == "critical" and not critical_edges(network, level):
        raise InputError("This network has no critical edge to find.")
    return _asking(Exercise(topic, level, graph, problem, blank.edges), blank)


def _asking(exercise: Exercise, blank: Slide) -> Slide:
    prompt, hint = exercise.wording()
    if exercise.topic == "beat":
        question = _race(exercise, prompt, hint)
    else:

        def grade(answer: Answer) -> Verdict:
            verdict = exercise.grade(answer.nodes, answer.edges)
            return replace(verdict, marks=unpriced(verdict.marks))

        question = Question(
            prompt,
            hint,
            "edges" if exercise.wants_edges else "nodes",
            unpriced(exercise.marks),
            grade,
            example=lambda: _answer(*exercise.example()),
        )
    return replace(blank, question=question)


def _answer(nodes: NodeSet, edges: frozenset[Edge]) -> Answer:
    return Answer(nodes, edges=edges)


def _race(exercise: Exercise, prompt: str, hint: str) -> Question:
    """Right is any network that survives and costs no more than the algorithm's."""
    problem, shop = exercise.problem, Marks(offers=True, receipts=True)
    theirs = solve_problem(problem, "k-approx", Options()).cost

    @cache
    def best() -> frozenset[Edge]:
        return solve_problem(problem, "exact", Options()).edges

    def grade(answer: Answer) -> Verdict:
        verdict, yours = exercise.grade(answer.nodes, answer.edges), problem.price(answer.edges)
        marks = replace(
            verdict.marks, offers=True, receipts=True, failed=frozenset(), fresh=tuple(sorted(answer.edges))
        )
        if not verdict.right:
            return Verdict(False, verdict.text, marks)
        costs = f"It costs {number(yours)}. The algorithm pays {number(theirs)}"
        text = f"{verdict.text} {costs}, and the optimum is {number(problem.price(best()))}."
        return Verdict(yours <= theirs, text, marks)

    hint += f" Pay no more than the algorithm: {number(theirs)}."
    return Question(prompt, hint, "edges", shop, grade, example=lambda: Answer(edges=best()))


def quiz_question(prompt: str, quiz: Quiz, marks: Marks) -> Question:
    question = choice(prompt, "", quiz.options, quiz.right, quiz.reason, marks, marks)
    return replace(question, example=lambda: Answer(value=quiz.options[quiz.right]))
