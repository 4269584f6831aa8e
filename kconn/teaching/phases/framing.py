"""The first step, the last step, and phases with nothing to do."""

from dataclasses import replace

from kconn.algorithms.phases.cores import CORES
from kconn.algorithms.phases.rooted import RootsTried
from kconn.algorithms.run import Idle
from kconn.algorithms.solver import Finished, Posed
from kconn.drawing.marks import Marks
from kconn.model.text import count, number, ratio
from kconn.model.words import verb
from kconn.teaching.moment import Moment, shows
from kconn.teaching.slide import Slide


def rooted(at: Moment) -> Marks:
    return Marks() if at.problem.root is None else Marks(roots=frozenset({at.problem.root}))


@shows(Posed)
def _problem(event: Posed, at: Moment) -> Slide:
    marks = replace(rooted(at), offers=True)
    problem, algorithm, k = at.problem, at.solution.algorithm, at.k
    offered = count(len(problem.edges) - len(problem.base), at.link)
    text = f"There are {at.n} nodes and {offered} on offer, each at a cost. "
    if problem.base:
        text += f"Another {len(problem.base)} {verb(len(problem.base), 'is', 'are')} built already. "
    if problem.requirements:
        headline = "Give each node the paths it needs"
        text += "Buy a cheap set in which each marked node reaches every other by as many disjoint paths as it needs"
    elif problem.root is not None:
        headline = f"Reach every node from {at.name(problem.root)} by {at.paths()}"
        text += f"Buy a cheap set in which the root has {at.paths()} to every other node"
    else:
        headline = f"Survive any {count(k - 1, 'node failure')}, cheaply" if k > 1 else "Connect everyone, cheaply"
        text += f"Buy a cheap set that is {k}-connected: it has {at.paths()} from any node to any other"
    text += ". Disjoint paths share only their ends." if k > 1 else "."
    if algorithm.name == "exact":
        return at.slide(marks, headline, text, algorithm.title, "opt is the cost of the cheapest such network")
    lemma = algorithm.title + (", the best guarantee that applies" if event.auto else f" ({algorithm.source})")
    return at.slide(
        marks, headline, text, lemma, f"cost ≤ {ratio(at.solution.guarantee)} · opt,  where opt = least possible cost"
    )


@shows(Idle)
def _idle(event: Idle, at: Moment) -> Slide:
    marks = Marks()
    k, phase = at.k, at.step.phase
    text = f"The network is already {k}-connected: " + (
        f"no {count(k - 1, 'failed node')} can cut it. " if k > 1 else "everyone reaches everyone. "
    )
    text += "So it has no weak spot to find." if phase == CORES else "So this phase has nothing to mend."
    headline = f"{phase}: nothing to do"
    if at.solution.algorithm.searches_roots and k <= 3:
        text += " For k ≤ 3 that is always so."
        return at.slide(marks, headline, text, "Lemma 2.3", f"connectivity ≥ min(k, ⌈k/2⌉ + 1) = {k}")
    return at.slide(marks, headline, text, "Menger's theorem", f"no ℓ-tight set for ℓ < {k}  ⇔  {k}-connected")


@shows(Finished, "return the network")
def _result(event: Finished, at: Moment) -> Slide:
    marks = rooted(at)
    solution, stick, cost = at.solution, at.stick, at.solution.cost
    goal = f"is {at.k}-connected" if at.problem.uniform else "has all the paths asked for"
    text = f"It buys {count(len(solution.edges - at.problem.base), at.link)} and {goal}, which was checked. "
    factor = stick.ratio(cost)
    if stick.optimal and cost <= stick.value * (1 + 1e-12):
        text += "No network is cheaper: this is an optimum."
    elif factor is None:
        text += "The lower bound is 0, which gives no ratio."
    elif stick.optimal:
        text += f"An exact solver, too slow for large graphs, finds opt = {number(stick.value)}, "
        text += f"so the real ratio is {factor:.3f}."
    else:
        text += (
            "The optimum is slow to find here, but the linear program's bound puts it at "
            f"{number(stick.value)} or more, "
            f"so the real ratio is at most {factor:.3f}."
        )
    if at.algorithm != "exact":
        text += f" The run's own lower bound is opt ≥ {number(solution.lower_bound)}."
    shares = [share for share in at.step.budget if share.factor or share.spent]
    spent = " + ".join(number(share.spent) for share in shares).replace("+ -", "− ")
    allowed = " + ".join(ratio(share.factor) for share in shares if share.factor)
    lemma = f"Guarantee: {ratio(solution.guarantee)} · opt"
    if any(tried.sampled for tried in at.events(RootsTried)):
        lemma += f", with probability above 1 − 1/{at.n}"
    formula = f"{spent} ≤ {f'({allowed})' if '+' in allowed else allowed} · opt"
    if stick.optimal:
        formula += f" = {number(solution.guarantee * stick.value)}"
    return at.slide(marks, f"Done: the network costs {number(cost)}", text, lemma, formula)
