import re

import pytest

from kconn.teaching.exercises import make_exercise
from tests.browser.visit import QUICK


@pytest.mark.parametrize("renderer", ["plotly", "pyvis"])
def test_every_explorer_activity(server, visit, renderer):
    user = visit(f"{server}/Walkthrough?step=6&renderer={renderer}")
    user.press("Explore this step")
    user.sees("connectivity 3")
    user.settle()
    user.click("C", "F")
    user.sees("A 3-core")
    user.click("H")
    user.pictured(re.compile(r"X: C, F and H\. Γ\(X\): E, G and J"))
    user.sees("the smaller set {C, F}")
    for place in [user.place(name) for name in "EJBAD"]:  # quick clicks all count
        user.page.mouse.click(*place)
        user.page.wait_for_timeout(90)
    user.pictured(re.compile(r"X: A, B, C, D, E, F, H and J\."))

    user.press("Browse cores")
    user.sees("2 cores")
    user.click("D")
    user.pictured(re.compile("X: D and I"))

    user.press("Two sets")
    user.sees("Lemma 3.1 applies")
    user.press("Your network")
    user.sees("Lemma 3.1 does not apply")
    user.page.wait_for_timeout(500)  # nodes glide
    user.click("A")
    user.pictured(re.compile(r"X: B, D, I and J\."))

    user.press("Build a cover")
    user.click("C")
    user.sees("1 of 2 cores still missed")
    user.click("I")
    user.sees("A cover, and a smallest one")

    user.press("Change edges")
    user.click("D", "F")
    user.sees("It is reducing")
    user.sees("now 4-connected")
    user.click("H – J")
    user.sees("It was critical")

    user.press("Break it")
    user.sees("3 of 3 disjoint paths left")
    user.click("G")
    user.sees("2 of 3 disjoint paths left")
    user.press("Show the weakest point")
    user.sees("0 of 3 disjoint paths left")


def test_the_explorer_by_keyboard(server, visit):
    user = visit(f"{server}/Explorer?sample=crossing-cores&{QUICK}")
    user.page.get_by_role("combobox", name="X", exact=False).last.focus()
    for name in ("p1", "p2"):
        user.page.keyboard.type(name)
        user.settle()
        user.page.keyboard.press("Enter")
        user.settle()
    user.sees("A 6-core")
    user.page.reload()
    user.sees("A 6-core")


@pytest.mark.parametrize(
    ("topic", "renderer"),
    [("separator", "pyvis"), ("core", "plotly"), ("cover", "pyvis"), ("critical", "plotly"), ("forest", "pyvis")],
)
def test_an_exercise_by_its_link(server, visit, topic, renderer):
    user = visit(f"{server}/Practice?topic={topic}&level=2&seed=5&renderer={renderer}")
    exercise = make_exercise(topic, 2, 5)
    user.press("Check")
    user.sees("Not yet.")
    user.press("Clear")
    nodes, edges = (answer := exercise.question.example()).nodes, answer.edges
    names = exercise.problem.nodes
    user.click(*(names[node] for node in nodes), *(f"{names[u]} – {names[v]}" for u, v in edges))
    user.press("Check")
    user.sees("Right.")


def test_beat_the_algorithm(server, visit):
    user, problem = visit(f"{server}/Practice?topic=beat&level=1&seed=1"), make_exercise("beat", 1, 1).problem
    user.press("Check")
    user.sees("is cut off")
    user.click(*(f"{problem.nodes[u]} – {problem.nodes[v]}" for u, v in problem.edges))
    user.sees(f"cost {problem.price(problem.edges):,.0f}")
    user.press("Check")
    user.sees("more than the algorithm's")
