"""The rounds of the exact solver."""

from collections.abc import Callable
from dataclasses import replace

from kconn.algorithms.exact import ExactDone, Relaxed, Searched
from kconn.algorithms.solver import Posed
from kconn.drawing.marks import Marks
from kconn.model.problem import Problem
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.framing import by_tree, rooted, why_optimal
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide


def _unless_tree(line: str, tree: str) -> Callable[[Problem], str]:
    return lambda problem: tree if by_tree(problem) else line


@shows(Searched, _unless_tree("solve with whole edges; add broken rules", "take a minimum spanning tree"))
@shows(Relaxed, _unless_tree("solve with fractions; add broken cut rules", "k = 1 needs no linear program"))
def _round(event: Relaxed, at: Moment) -> Slide:
    found, value, question = event.found, number(event.found.value), None
    marks = replace(rooted(at), fractions=found.support)
    if by_tree(at.problem):
        text = (
            "For k = 1 no program is needed. Start from any node, and keep adding the cheapest edge that reaches a "
            "new one. That gives a cheapest tree through all nodes."
        )
        marks = replace(marks, meanings=(("whole", "in the tree"),))
        return at.slide(
            marks, f"A minimum spanning tree: {value}", text, "Prim's algorithm", f"opt = {value}", why=why_optimal(at)
        )
    if found.integral:
        headline, text = f"Whole {at.link}s only: at least {value}", "An integer program now buys all or nothing. "
    else:
        partial = sum(share < 1 - 1e-6 for _, share in found.support)
        headline = f"Fractions allowed: at least {value}"
        text = (
            f"A linear program may take any part of an {at.link}. "
            + f"Here it takes {partial} only in part. " * bool(partial)
        )
    if found.example:
        doors = found.example_boundary
        marks = replace(
            marks,
            sets=(found.example,),
            set_names=("X",),
            chosen=doors,
            meanings=(("chosen", "lets one path through"),),
        )
        text += f"Its answer gives X = {at.braces(found.example)} too few ways {'in' if at.directed else 'out'}"
        text += f", even through {at.nodes(doors)}" * bool(doors) + ". Add a rule against that"
        text += f", and {count(found.cuts - 1, 'more rule')} like it," * (found.cuts > 1) + " and solve again."
    else:
        text += "Its rules so far ask for enough ways into each node, and past each weak spot that was found."
    if isinstance(at.before.event, Posed) and not found.integral:
        hint = "The program may buy parts of edges, and knows only some of the rules that a network must obey."
        grade = yes_if(False, f"No. Every real network obeys these rules too, so opt ≥ {value}.", marks)
        question = Question(
            "Can a relaxation cost more than the optimum?", hint, "yes-no", replace(rooted(at), offers=True), grade
        )
    return at.slide(
        marks, headline, text, "Fewer rules can only be cheaper", f"opt ≥ {value}", question, why=why_optimal(at)
    )


@shows(ExactDone, _unless_tree("stop when the bounds meet or time is up", "buy it: no network is cheaper"))
def _exact_done(event: ExactDone, at: Moment) -> Slide:
    cost, bound, why = at.step.cost, event.bound, why_optimal(at)
    if bound >= cost:
        text = "This network meets the requirement and costs exactly the lower bound, so none is cheaper."
        if by_tree(at.problem):
            text = "Every network that connects everyone holds a tree through all nodes, and no such tree is cheaper."
        return at.slide(
            Marks(), f"Proven optimal: {number(cost)}", text, "No network is cheaper", f"opt = {number(cost)}", why=why
        )
    text = (
        f"This is the best network found. It meets the requirement, but one up to {1 - bound / cost:.1%} cheaper may "
        "exist."
    )
    return at.slide(Marks(), "Time ran out", text, "The gap", f"{number(bound)} ≤ opt ≤ {number(cost)}", why=why)
