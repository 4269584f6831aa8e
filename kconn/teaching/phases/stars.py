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
from kconn.teaching.questions import Answer, Question
from kconn.teaching.slide import Slide


def _spokes(event: StarFound, at: Moment) -> tuple[Edge, ...]:
    return tuple(at.problem.edge(event.centre, tip) for tip in event.tips)


def _centre_question(event: StarFound, at: Moment, shown: Marks) -> Question:
    def grade(answer: Answer) -> Verdict:
        totals = star_costs(at.problem.cost, len(event.tips))
        best = f"The cheapest star, at {at.name(event.centre)}, costs {number(totals.min())}."
        if len(answer.nodes) != 1:
            return Verdict(False, f"A star has one centre. {best}", shown)
        own = totals[min(answer.nodes)]
        return Verdict(math.isclose(own, totals.min()), f"Yours costs {number(own)}. {best}", shown)

    hint = f"Click the node whose {count(len(event.tips), 'cheapest edge')} cost least together."
    return Question("Where is the cheapest star?", hint, "nodes", Marks(offers=True), grade)


@shows(StarFound, "R ← cheapest star, less its farthest leaf", {"khuller-raghavachari": "R ← cheapest star on k nodes"})
def _star(event: StarFound, at: Moment) -> Slide:
    marks = Marks(chosen=frozenset({event.centre}), stressed=_spokes(event, at))
    tips, centre = event.tips, at.name(event.centre)
    return at.slide(
        marks,
        f"The cheapest star is at {centre}",
        f"A star is a node with its {count(len(tips), 'cheapest edge')}. In the optimum each of the {at.n} nodes has "
        f"at least {count(at.k, 'edge')}, and each edge has two ends, so the cheapest star is a small part of it.",
        "Averaging over all nodes",
        f"star = {at.price(marks.stressed)} ≤ (2/{at.n}) · opt",
        _centre_question(event, at, marks) if tips else None,
    )


@shows(StarCover)
def _star_cover(event: StarCover, at: Moment) -> Slide:
    spokes = _spokes(event, at)
    marks = Marks(cover=event.cover, stressed=spokes[: at.k - 1], rejected=spokes[at.k - 1 :])
    spared = event.tips[at.k - 1 :]
    which = f"Leave out the farthest leaf, {at.nodes(spared)}." if spared else "Take the centre and its leaves."
    return at.slide(
        marks,
        f"Choose R = {at.braces(marks.cover)}",
        f"{which} Costs are metric, meaning that no detour beats the direct edge, so the nodes of R are "
        "close to one another and cheap to join later.",
        "Triangle inequality",
        f"|R| = k = {at.k},  c(uv) ≤ c(u, centre) + c(centre, v)",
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
        f"The cheapest pair of stars is at {centre}",
        f"For each node, add up its {count(at.k, 'cheapest arc')} in and {at.k} out. The optimum has that many at each "
        f"of its {at.n} nodes, so the best node's two stars are a small part of it.",
        "Averaging over all nodes",
        f"both stars = {at.price(marks.stressed)} ≤ (2/{at.n}) · opt",
    )


@shows(StarsCover)
def _stars_cover(event: StarsCover, at: Moment) -> Slide:
    into, out = _both_stars(event)
    marks = replace(guarded(event.guards), stressed=into[:-1] + out[:-1], rejected=(into[-1], out[-1]))
    return at.slide(
        marks,
        "Choose R⁻ and R⁺",
        "Drop the dearest arc of each star. R⁻ is the star into the centre and R⁺ the star out of it, so an arc from "
        "R⁻ to R⁺ has a cheap detour through the centre. The paper has these two swapped.",
        "§4.2, corrected",
        f"R⁻ = {at.braces(marks.cover)},  R⁺ = {at.braces(marks.cover_plus)}",
    )


@shows(CliqueBought, "buy every edge inside R")
def _clique_bought(event: CliqueBought, at: Moment) -> Slide:
    marks = Marks(cover=event.cover, fresh=event.fresh)
    fresh = marks.fresh
    return at.slide(
        marks,
        "Buy every edge inside R",
        f"Each tight set has a node of R inside and another beyond, so joining all of R leaves no weak spot. "
        f"That takes {count(len(fresh), 'new edge')}, and none is tested for being needed.",
        "Khuller and Raghavachari",
        f"clique = {at.price(fresh)} ≤ (2 · {at.k - 1}/{at.n}) · opt",
    )


@shows(CliqueWaste)
def _clique_waste(event: CliqueWaste, at: Moment) -> Slide:
    kept, spare = tuple(edge for edge in event.fresh if edge not in event.spare), event.spare
    marks = Marks(cover=event.cover, fresh=kept, stressed=spare)
    return at.slide(
        marks,
        "A forest would have been enough" if kept else "None of it was needed",
        f"The network stays {at.k}-connected without {at.edges(spare)}. The paper's metric algorithm keeps only "
        "critical edges, which halves this line of the budget.",
        "Forest against clique",
        f"forest = {at.price(kept)},  clique = {at.price(kept + spare)}",
    )
