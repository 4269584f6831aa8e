"""The rounds of the exact solver."""

from dataclasses import replace

from kconn.algorithms.exact import ExactDone, Relaxed, Searched
from kconn.algorithms.solver import Posed
from kconn.drawing.marks import Marks
from kconn.model.network import Split
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.framing import rooted
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide


def _relaxation_question(at: Moment, value: str, shown: Marks) -> Question:
    hint = "The program may buy parts of edges, and knows only some of the rules that a network must obey."
    grade = yes_if(False, f"No. Every real network obeys these rules too, so opt ≥ {value}.", shown)
    return Question(
        "Can a relaxation cost more than the optimum?", hint, "yes-no", replace(rooted(at), offers=True), grade
    )


@shows(Searched, "solve with whole edges; add broken rules")
@shows(Relaxed, "solve with fractions; add broken cut rules")
def _round(event: Relaxed, at: Moment) -> Slide:
    found, inside, around = event.found, event.found.example, event.found.example_boundary
    split = Split(inside, around, frozenset(range(at.n)) - inside - around) if inside else None
    marks = replace(rooted(at) if at.directed else Marks(), fractions=found.support, split=split)
    first = isinstance(at.before.event, Posed) and not found.integral
    value, cuts = number(found.value), found.cuts
    partial = sum(share < 1 - 1e-6 for _, share in marks.fractions)
    if found.integral:
        headline, text = (f"Whole {at.link}s only: at least {value}", "An integer program now buys all or nothing. ")
    else:
        headline = f"Fractions allowed: at least {value}"
        text = f"A linear program may take any part of an {at.link}. "
        text += f"Here it takes {partial} only in part. " * bool(partial)
    if split:
        text += f"Its answer gives X = {at.braces(split.inside)} too few ways in or out. Add a rule against that"
        text += f", and {count(cuts - 1, 'more rule')} like it," * (cuts > 1) + " and solve again."
    else:
        text += "Its rules so far ask for enough ways into each node, and past each weak spot that was found."
    return at.slide(
        marks,
        headline,
        text,
        "Fewer rules can only be cheaper",
        f"opt ≥ {value}",
        _relaxation_question(at, value, marks) if first else None,
    )


@shows(ExactDone, "stop when the bounds meet or time is up")
def _exact_done(event: ExactDone, at: Moment) -> Slide:
    marks = Marks()
    cost, bound = at.step.cost, event.bound
    if bound >= cost:
        text = "This network meets the requirement and costs exactly the lower bound, so none is cheaper."
        return at.slide(marks, f"Proven optimal: {number(cost)}", text, "The bounds meet", f"opt = {number(cost)}")
    return at.slide(
        marks,
        "Time ran out",
        "This is the best network found. It meets the requirement, but one up to "
        f"{1 - bound / cost:.1%} cheaper may exist.",
        "The gap",
        f"{number(bound)} ≤ opt ≤ {number(cost)}",
    )
