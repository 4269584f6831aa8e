"""Predict mode: a question before each key step of a walkthrough."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations

from kconn.algorithms.phases.stars import star_costs
from kconn.algorithms.solver import Solution
from kconn.connectivity.cuts import cut_without, short_flow
from kconn.model.basics import Edge, NodeSet
from kconn.model.steps import Marks, Step
from kconn.model.text import count, number
from kconn.teaching.grading import Judge, Verdict


@dataclass(frozen=True)
class Answer:
    nodes: NodeSet = frozenset()
    value: str = ""


@dataclass(frozen=True)
class Question:
    prompt: str
    hint: str
    form: str
    """How it is answered: "nodes", "yes-no" or "number"."""
    edges: frozenset[Edge]
    marks: Marks
    grade: Callable[[Answer], Verdict]


def question_before(solution: Solution, index: int) -> Question | None:
    step, before = solution.steps[index], solution.steps[index - 1]
    ask = _ASKERS.get(step.kind)
    return ask(Judge(solution.problem, solution.problem.network(step.edges)), step, before) if ask else None


def _core(judge: Judge, step: Step, before: Step) -> Question | None:
    l, small = step.facts["l"], step.kind == "small-cores"
    if step.facts.get("reverse") or not step.marks.sets:
        return None
    hint = (
        f"Find a set with exactly {count(l, judge.neighbour)} outside it, some node beyond those, and no smaller "
        "such set inside."
    ) + f" It may have {(judge.network.n - l) // 2} nodes at most." * small
    marks = Marks(prices=False)
    prompt = f"Where is it weak? Click a {'small ' * small}{l}-core"
    return Question(prompt, hint, "nodes", step.edges, marks, lambda a: judge.core(a.nodes, l, small=small))


def _cover(judge: Judge, step: Step, before: Step) -> Question:
    k = judge.problem.k
    hint = f"Click at most {k - 1} nodes so that every core holds one of them."
    marks = Marks(sets=step.marks.sets)
    return Question(
        "Which nodes form a cover?",
        hint,
        "nodes",
        step.edges,
        marks,
        lambda a: judge.cover(a.nodes, k - 1, most=k - 1),
    )


def _critical(judge: Judge, step: Step, before: Step) -> Question:
    edge, need = step.facts["edge"], step.facts["need"]

    def grade(answer: Answer) -> Verdict:
        network = judge.network.changed(add=[*step.marks.wished, edge])
        truth = Judge(judge.problem, network).critical(edge, need)
        return Verdict(truth.right == (answer.value == "yes"), truth.text, step.marks)

    hint = f"With all the wishes the network is {need}-connected. This one is critical if removing it breaks that."
    marks = replace(step.marks, split=None, paths=(), rejected=(), tested=(edge,))
    return Question(f"Is {judge.edge(edge)} critical?", hint, "yes-no", step.edges, marks, grade)


def _amount(truth: float, text: str, marks: Marks) -> Callable[[Answer], Verdict]:
    """Costs are shown to five digits, so an answer added up from the screen must count."""

    def grade(answer: Answer) -> Verdict:
        try:
            return Verdict(math.isclose(float(answer.value), truth, rel_tol=2e-4), text, marks)
        except ValueError:
            return Verdict(False, f"That is not a number. {text}", marks)

    return grade


def _price(judge: Judge, step: Step, before: Step) -> Question:
    (s, t), price = step.facts["edge"], step.facts["price"]
    hint = (
        f"{step.facts['need']} disjoint paths must join {judge.name(s)} and {judge.name(t)}. Bought edges are free. "
        "Point at an edge to see its cost."
    )
    text = f"The cheapest way adds {judge.edges(step.marks.fresh)}, for {number(price)}."
    problem = judge.problem
    dearest = max((problem.cost[edge] for edge in step.marks.fresh), default=0)
    rivals = [edge for edge in problem.edges if {s, t} & set(edge) and problem.cost[edge] <= 1.1 * dearest]
    marks = Marks(chosen=frozenset({s, t}), offers=True, needed_offers=(*step.marks.fresh, *rivals[:40]))
    return Question("What will the paths cost?", hint, "number", before.edges, marks, _amount(price, text, step.marks))


def _arcs(judge: Judge, step: Step, before: Step) -> Question | None:
    if step.facts.get("inward"):
        return None
    problem = judge.problem
    marks = replace(step.marks, arcs=(), offers=True)
    hint = (
        "Treat each edge as two one-way arcs. " * (not problem.directed)
        + f"We take the cheapest arcs that give {count(problem.k, 'disjoint path')} from the root to every node."
    )
    text = f"Exactly {problem.k}: one for each path, and an arc more could be dropped."
    return Question(
        "How many arcs will enter each node but the root?",
        hint,
        "number",
        step.edges,
        marks,
        _amount(problem.k, text, step.marks),
    )


def _centre(judge: Judge, step: Step, before: Step) -> Question | None:
    cost, leaves = judge.problem.cost, len(step.facts["tips"])
    totals = star_costs(cost, leaves)

    def grade(answer: Answer) -> Verdict:
        best = f"The cheapest star, at {judge.name(step.facts['centre'])}, costs {number(totals.min())}."
        if len(answer.nodes) != 1:
            return Verdict(False, f"A star has one centre. {best}", step.marks)
        own = totals[min(answer.nodes)]
        return Verdict(math.isclose(own, totals.min()), f"Yours costs {number(own)}. {best}", step.marks)

    hint = f"Click the node whose {count(leaves, 'cheapest edge')} cost least together."
    return (
        Question("Where is the cheapest star?", hint, "nodes", step.edges, Marks(offers=True), grade)
        if leaves
        else None
    )


def _new_edges(judge: Judge, step: Step, before: Step) -> Question:
    fresh, root = step.marks.fresh, judge.name(step.facts["root"])
    network = judge.problem.network(before.edges)
    short = short_flow(network.reversed() if step.facts["inward"] else network, step.facts["root"], step.facts["need"])
    way, arcs = "from" if step.facts["inward"] else "to", f"its own cheapest arcs, which add {judge.edges(fresh)}."
    if short:
        paths = count(short.value, "disjoint path") if short.value else "no path"
        text = f"No: it has {'only ' * bool(short.value)}{paths} {way} {judge.name(short.t)}. The method buys {arcs}"
    else:
        text = f"Yes. But this method never checks: each root buys {arcs}"
    marks = Marks(roots=step.marks.roots, paths=tuple(short.paths()) if short and not step.facts["inward"] else ())
    hint = f"Does the network so far give it {count(step.facts['need'], 'disjoint path')} {way} every node?"
    return Question(
        f"Is {root} served already?",
        hint,
        "yes-no",
        before.edges,
        Marks(roots=step.marks.roots),
        lambda answer: Verdict((answer.value == "yes") == (short is None), text, marks),
    )


def _four(judge: Judge, step: Step, before: Step) -> Question:
    def grade(answer: Answer) -> Verdict:
        if len(answer.nodes) != 4:
            return Verdict(False, f"That is {count(len(answer.nodes), 'node')}, not 4.", Marks(chosen=answer.nodes))
        for pair in combinations(sorted(answer.nodes), 2):
            direct = judge.network.has(*pair)
            if split := cut_without(judge.network, pair, 4 - direct):
                text = f"Only {count(len(split.boundary) + direct, 'disjoint path')} between {judge.nodes(pair)}."
                return Verdict(False, text, Marks(chosen=frozenset(pair), split=split, stressed=(pair,) * direct))
        return Verdict(True, "Every two of them are joined by 4 disjoint paths.", Marks(cover=answer.nodes))

    hint = "Every two of them must be joined by 4 disjoint paths."
    return Question("Click four well-linked nodes", hint, "nodes", step.edges, Marks(), grade)


def _relaxation(judge: Judge, step: Step, before: Step) -> Question | None:
    if step.facts["integral"] or before.kind != "problem":
        return None
    value = step.facts["value"]
    text = f"No. Every real network obeys these rules too, so opt ≥ {number(value)}."
    hint = "The program may buy parts of edges, and knows only some of the rules that a network must obey."
    return Question(
        "Can a relaxation cost more than the optimum?",
        hint,
        "yes-no",
        step.edges,
        before.marks,
        lambda answer: Verdict(answer.value == "no", text, step.marks),
    )


_ASKERS: dict[str, Callable[[Judge, Step, Step], Question | None]] = {
    "arcs": _arcs,
    "cores": _core,
    "small-cores": _core,
    "cover": _cover,
    "edge-kept": _critical,
    "edge-dropped": _critical,
    "paths": _price,
    "star": _centre,
    "add-root": _new_edges,
    "four": _four,
    "round": _relaxation,
}
