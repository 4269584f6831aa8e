"""Stars and cliques, for metric costs."""

import math
from dataclasses import replace

from kconn.algorithms.directed_metric import StarsCover, StarsFound
from kconn.algorithms.khuller_raghavachari import CliqueBought, CliqueWaste
from kconn.algorithms.phases.stars import StarCover, StarFound, star_costs
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.text import count, number
from kconn.teaching.grading import Verdict
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.cores import guarded
from kconn.teaching.proofs.spokes import why_clique_price, why_forest_price
from kconn.teaching.proofs.star import why_cheap_star
from kconn.teaching.questions import Answer, Question
from kconn.teaching.slide import Slide


def _spokes(event: StarFound, at: Moment) -> tuple[Edge, ...]:
    return tuple(at.problem.edge(event.centre, tip) for tip in event.tips)


def _centre_question(event: StarFound, at: Moment, shown: Marks) -> Question:
    def grade(answer: Answer) -> Verdict:
        totals = star_costs(at.problem.cost, len(event.tips))
        best = f"The least, as at {at.name(event.centre)}, is {number(totals.min())}."
        if len(answer.nodes) != 1:
            return Verdict(False, f"A star has one centre. {best}", shown)
        own = totals[min(answer.nodes)]
        return Verdict(math.isclose(own, totals.min()), f"Yours costs {number(own)}. {best}", shown)

    hint = f"Click a node whose {count(len(event.tips), 'cheapest edge')} cost least together."
    return Question("Where is a cheapest star?", hint, "nodes", Marks(offers=True), grade)


@shows(StarFound, "R ← cheapest star, less its farthest leaf", {"khuller-raghavachari": "R ← cheapest star on k nodes"})
def _star(event: StarFound, at: Moment) -> Slide:
    marks = Marks(chosen=frozenset({event.centre}), stressed=_spokes(event, at))
    tips, centre = event.tips, at.name(event.centre)
    if not tips:
        text = f"The star is to have k nodes, and k is 1. So it has no edge, and any node will do. We take {centre}."
        return at.slide(marks, f"The star is just {centre}", text, "A star on k nodes", "star = 0")
    return at.slide(
        marks,
        f"No star is cheaper than the one at {centre}",
        f"A star is a node with its {count(len(tips), 'cheapest edge')}. In the optimum each of the {at.n} nodes has "
        f"at least {count(at.k, 'edge')}, and each edge has two ends. So the cheapest star costs at most 2/{at.n} as "
        "much.",
        "Averaging over all nodes",
        f"star = {at.price(marks.stressed)} ≤ (2/{at.n}) · opt",
        _centre_question(event, at, marks),
        why=why_cheap_star(at),
    )


_ALONE = "For k = 1 the centre alone is enough, so there will be nothing to join later."


@shows(StarCover)
def _star_cover(event: StarCover, at: Moment) -> Slide:
    spokes = _spokes(event, at)
    marks = Marks(cover=event.cover, stressed=spokes[: at.k - 1], rejected=spokes[at.k - 1 :])
    headline, spared = f"Choose R = {at.braces(marks.cover)}", event.tips[at.k - 1 :]
    if at.k == 1:
        return at.slide(marks, headline, _ALONE, "A cover of k nodes", "|R| = k = 1")
    which = f"Leave out {at.nodes(spared)}: no leaf is farther." if spared else "Take all the nodes of the star."
    return at.slide(
        marks,
        headline,
        f"{which} Costs are metric, meaning that no detour beats the direct edge, so the nodes of R are "
        "close to one another and cheap to join later.",
        "Triangle inequality",
        f"|R| = k = {at.k},  c(uv) ≤ c(u, centre) + c(centre, v)",
        why=why_forest_price(at) if spared else why_clique_price(at),
    )


def _both_stars(event: StarsFound) -> tuple[tuple[Edge, ...], tuple[Edge, ...]]:
    return tuple((u, event.centre) for u in event.tails), tuple((event.centre, v) for v in event.heads)


@shows(StarsFound, "R⁻, R⁺ ← cheapest stars in and out")
def _stars(event: StarsFound, at: Moment) -> Slide:
    into, out = _both_stars(event)
    marks = Marks(chosen=frozenset({event.centre}), stressed=into + out)
    centre = at.name(event.centre)
    return at.slide(
        marks,
        f"No pair of stars is cheaper than that at {centre}",
        f"For each node, add up its {count(at.k, 'cheapest arc')} in and {at.k} out. The optimum has at least that "
        "many "
        f"at each of its {at.n} nodes, and each arc has two ends. So the best pair costs at most 2/{at.n} as much.",
        "Averaging over all nodes",
        f"both stars = {at.price(marks.stressed)} ≤ (2/{at.n}) · opt",
        why=why_cheap_star(at),
    )


@shows(StarsCover)
def _stars_cover(event: StarsCover, at: Moment) -> Slide:
    into, out = _both_stars(event)
    marks = replace(guarded(event.guards), stressed=into[:-1] + out[:-1], rejected=(into[-1], out[-1]))
    formula = f"R⁻ = {at.math.braces(marks.cover)},  R⁺ = {at.math.braces(marks.cover_plus)}"
    if at.k == 1:
        return at.slide(marks, "Choose R⁻ and R⁺", _ALONE, "§4.2", formula)
    return at.slide(
        marks,
        "Choose R⁻ and R⁺",
        "Drop a dearest arc of each star. R⁻ is the star into the centre and R⁺ the star out of it, so an arc from "
        "R⁻ to R⁺ has a cheap detour through the centre. The paper has these two swapped.",
        "§4.2, corrected",
        formula,
        why=why_forest_price(at),
    )


@shows(CliqueBought, "buy every edge inside R")
def _clique_bought(event: CliqueBought, at: Moment) -> Slide:
    fresh = event.fresh
    if fresh:
        outcome = f"That takes {count(len(fresh), 'new edge')}, and we do not test what is really needed."
    else:
        outcome = "Here they are all joined already." if at.k > 1 else "Here R is one node, so there is nothing to buy."
    return at.slide(
        Marks(cover=event.cover, fresh=fresh),
        "Buy every edge inside R",
        "Any weak spot has a node of R inside and another beyond, so none is left once all of R is joined. " + outcome,
        "Khuller and Raghavachari",
        f"new edges = {at.price(fresh)} ≤ (2 · {at.k - 1}/{at.n}) · opt",
        why=why_clique_price(at),
    )


@shows(CliqueWaste)
def _clique_waste(event: CliqueWaste, at: Moment) -> Slide:
    kept, spare = tuple(edge for edge in event.fresh if edge not in event.spare), event.spare
    return at.slide(
        Marks(cover=event.cover, fresh=kept, stressed=spare, meanings=(("stressed", "not needed"),)),
        "A forest would have been enough" if kept else "None of it was needed",
        f"The network stays {at.k}-connected without {at.edges(spare)}. The paper's metric algorithm differs twice: it "
        "keeps only critical edges, and it takes R from a star with one leaf more. Together these halve this line of "
        "the budget.",
        "Forest against clique",
        f"forest = {at.price(kept)},  clique = {at.price(event.fresh)}",
        why=why_clique_price(at),
    )
