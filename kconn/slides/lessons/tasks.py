"""Exercises and an author's quizzes as questions, so that they are played and graded like a run's own."""

import unicodedata
from collections.abc import Mapping
from dataclasses import replace

import networkx as nx

from kconn.drawing.marks import Marks
from kconn.graphs.links import whole
from kconn.model.errors import InputError
from kconn.slides.lessons.lesson import BY_NAME, Quiz, digest
from kconn.teaching.exercises import make_exercise
from kconn.teaching.exercises.networks import on_network, race
from kconn.teaching.grading import Verdict
from kconn.teaching.questions import Answer, Question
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
    return Slide(exercise.problem, exercise.edges, Marks(), "", "", question=exercise.question, layout=exercise.layout)


def exercise_on(topic: str, graph: nx.Graph, blank: Slide) -> Slide:
    """An exercise on the network that a slide draws."""
    problem = blank.problem
    if problem.directed:
        raise InputError("Exercises need an undirected graph.")
    if topic == "beat" and (not problem.uniform or problem.base or problem.n > _BEAT_UP_TO):
        raise InputError(f"This exercise needs at most {_BEAT_UP_TO} nodes, no root and no built edges.")
    exercise = race(graph, problem) if topic == "beat" else on_network(topic, graph, problem, blank.edges)
    return replace(blank, edges=exercise.edges, question=exercise.question)


def quiz_question(prompt: str, quiz: Quiz, marks: Marks) -> Question:
    right = quiz.options[quiz.right]

    def grade(answer: Answer) -> Verdict:
        """It names the right option, since the options have left the screen by then."""
        text = f"“{right}”. {quiz.reason}".strip()
        return Verdict(answer.value == right, text if answer.value == right else f"The answer is {text}", marks)

    return Question(prompt, "", "choice", marks, grade, options=quiz.options, example=lambda: Answer(value=right))
