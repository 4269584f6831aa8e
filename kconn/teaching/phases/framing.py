"""The first step, the last step, and phases with nothing to do."""

from dataclasses import replace

from kconn.algorithms.phases.cores import CORES
from kconn.algorithms.phases.rooted import (
    RootsTried,
)
from kconn.algorithms.run import Idle
from kconn.algorithms.solver import Finished, Posed
from kconn.drawing.marks import Marks
from kconn.model.errors import at_most
from kconn.model.problem import Problem
from kconn.model.text import count, number, ratio
from kconn.model.words import verb
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.bounds import why_a_relaxation_bounds, why_a_spanning_tree
from kconn.teaching.proofs.neighbours import why_small_k_is_done
from kconn.teaching.proofs.ratio import why_the_ratio
from kconn.teaching.slide import Beside, Slide, Track
from kconn.teaching.subroutines.disjoint import how_connectivity_is_checked
from kconn.teaching.yardstick import EXACT_UP_TO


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
    if problem.requirements and algorithm.name not in ("multiroot", "multiroot-union", "exact"):
        text += f" At least {max(k, 2)} nodes need {k}, which takes a {k}-connected network."
    if algorithm.name == "exact":
        return at.slide(marks, headline, text, algorithm.title, "opt is the cost of the cheapest such network")
    lemma = algorithm.title + (", the best guarantee that applies" if event.auto else f" ({algorithm.source})")
    formula = f"cost ≤ {ratio(at.solution.guarantee)} · opt{_chance(at)},  opt = least possible cost"
    return at.slide(marks, headline, text, lemma, formula)


def _chance(at: Moment) -> str:
    return f" with probability above 1 − 1/{at.n}" * any(tried.sampled for tried in at.events(RootsTried))


@shows(Idle)
def _idle(event: Idle, at: Moment) -> Slide:
    marks = Marks()
    k, phase = at.k, at.step.phase
    text = f"The network is already {k}-connected: " + (
        f"it survives any {count(k - 1, 'node failure')}. " if k > 1 else "everyone reaches everyone. "
    )
    text += "So it has no weak spot to find." if phase == CORES else "So this phase has nothing to mend."
    headline = f"{phase}: nothing to do"
    if at.solution.algorithm.searches_roots and k <= 3:
        text += " For k ≤ 3 that is always so."
        return at.slide(
            marks,
            headline,
            text,
            "Lemma 2.3",
            f"connectivity ≥ min(k, ⌈k/2⌉ + 1) = {k}",
            why=why_small_k_is_done(at),
            how=how_connectivity_is_checked(at),
        )
    return at.slide(
        marks,
        headline,
        text,
        "Menger's theorem",
        f"no ℓ-tight set for ℓ < {k} ⇔ {k}-connected",
        how=how_connectivity_is_checked(at),
    )


@shows(Finished, "return the network")
def _result(event: Finished, at: Moment) -> Slide:
    solution, stick, cost = at.solution, at.stick, at.solution.cost
    goal = f"is {at.k}-connected" if at.problem.uniform else "has all the paths asked for"
    text = f"It buys {count(len(solution.edges - at.problem.base), at.link)} and {goal}, which was checked. "
    marks, beside = rooted(at), None
    if stick.optimal and cost <= stick.value * (1 + 1e-12):
        text += "No network is cheaper: this is an optimum."
    elif stick.edges is not None:
        text += (
            "Beside it is an optimum, found by an exact solver that cannot cope with large graphs. The real ratio "
            f"is {stick.ratio_text(cost)}."
        )
        theirs = replace(marks, optimum=tuple(sorted(stick.edges - at.problem.base)), prices=False)
        beside = Beside((f"Ours: {number(cost)}", f"Optimum: {number(stick.value)}"), at.problem.base, theirs)
        marks = replace(
            marks,
            optimum=tuple(edge for edge in theirs.optimum if edge in solution.edges),
            stressed=tuple(sorted(solution.edges - stick.edges)),
            prices=False,
            meanings=(("stressed", "ours, and not in this optimum"),),
        )
    else:
        searched = at.n <= EXACT_UP_TO or at.algorithm == "exact"
        text += (
            "The search for the optimum ran out of time"
            if searched
            else f"Above {EXACT_UP_TO} nodes we do not search for the optimum"
        )
        text += (
            f", but opt ≥ {number(stick.value)}, so the real ratio is {stick.ratio_text(cost).replace('≤', 'at most')}."
        )
    if at.algorithm == "exact":
        formula = (
            f"opt = {number(cost)}" if solution.lower_bound >= cost else f"{number(stick.value)} ≤ opt ≤ {number(cost)}"
        )
        return at.slide(
            marks,
            f"Done: the network costs {number(cost)}",
            text,
            "A network and a bound",
            formula,
            why=why_optimal(at),
            beside=beside,
        )
    shares = [share for share in at.step.budget if share.factor or share.spent]
    spent = " + ".join(number(share.spent) for share in shares).replace("+ -", "− ")
    allowed = " + ".join(ratio(share.factor) for share in shares if share.factor)
    sign = "≤" if at_most(cost, solution.guarantee * stick.value) or not (stick.optimal and _chance(at)) else ">"
    formula = (
        f"{spent} {sign} {f'({allowed})' if '+' in allowed else allowed} · opt"
        + f" = {number(solution.guarantee * stick.value)}" * stick.optimal
    )
    return at.slide(
        marks,
        f"Done: the network costs {number(cost)}",
        text,
        f"Guarantee: {ratio(solution.guarantee)} · opt{_chance(at)}",
        formula,
        why=why_the_ratio(at),
        beside=beside,
    )


def by_tree(problem: Problem) -> bool:
    """Whether ``exact`` takes a minimum spanning tree, and solves no program."""
    return problem.k == 1 and not problem.directed


def why_optimal(at: Moment) -> Track:
    return why_a_spanning_tree(at) if by_tree(at.problem) else why_a_relaxation_bounds(at)
