"""§4: the cheapest star costs at most 2·opt/n, by averaging."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from kconn.algorithms.directed_metric import StarsFound
from kconn.algorithms.phases.stars import StarFound, nearest, star_costs
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.tools import ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide


@dataclass(frozen=True)
class Star:
    """A node's cheapest edges, cheapest first. In a digraph, those into it and those out of it."""

    centre: int
    sides: tuple[tuple[Edge, ...], ...]

    @classmethod
    def around(cls, at: Moment, centre: int, leaves: int) -> "Star":
        cost = at.problem.cost
        out = tuple(at.problem.edge(centre, v) for v in nearest(cost, centre, leaves))
        return cls(
            centre, (tuple((u, centre) for u in nearest(cost.T, centre, leaves)), out) if at.directed else (out,)
        )

    @classmethod
    def of_run(cls, at: Moment) -> "Star":
        if at.directed:
            return cls.around(at, at.events(StarsFound)[0].centre, at.k)
        found = at.events(StarFound)[0]
        return cls.around(at, found.centre, len(found.tips))

    @property
    def spokes(self) -> tuple[Edge, ...]:
        return tuple(spoke for side in self.sides for spoke in side)

    @property
    def marks(self) -> Marks:
        return Marks(
            chosen=frozenset({self.centre}),
            stressed=self.spokes,
            meanings=(("stressed", "spoke"), ("chosen", "centre")),
        )


@track("Why the cheapest star is cheap")
def why_cheap_star(at: Moment) -> Iterator[Slide]:
    if at.optimum is None or not Star.of_run(at).spokes:
        reason = UNKNOWN_OPTIMUM if at.optimum is None else "For k = 1 this star has no edge"
        _, at = example(at, reason, at.solution.algorithm.sample, StarsFound if at.directed else StarFound)
    assert at.optimum is not None
    best, cost, opt, n, lemma = Star.of_run(at), at.problem.cost, at.stick.value, at.n, "Averaging"
    leaves, slide, optimum = len(best.sides[0]), at.slide_on(()), tuple(sorted(at.optimum))
    stars = (star_costs(cost, leaves) + (star_costs(cost.T, leaves) if at.directed else 0)).tolist()
    own = [tuple(edge for edge in optimum if node in edge) for node in range(n)]
    bills = list(map(at.problem.price, own))
    for star, bill in zip(stars, bills, strict=True):
        ensure_rising(
            "a node's cheapest edges cost no more than its edges in the optimum", stars[best.centre], star, bill
        )
    ensure_rising("the nodes' edges in the optimum come to 2·opt", sum(bills), 2 * opt)

    pick = at.pick("centre", "Choose any node:", range(n), [max(range(n), key=lambda v: bills[v] - stars[v])])
    node, both = pick.chosen[0], " in, and as many out" * at.directed
    name, symbol = at.name(node), at.math.name(node)
    yield slide(
        Star.around(at, node, leaves).marks,
        f"The star at {name} costs {number(stars[node])}",
        f"A node's star is its {count(leaves, f'cheapest {at.link}')}{both}; we call those spokes. Every node has a "
        "star, "
        "and the algorithm takes the cheapest. We compare each with the optimum.",
        lemma,
        f"star({symbol}) = {number(stars[node])}",
        pick=pick,
    )
    yield slide(
        Marks(
            chosen=frozenset({node}),
            optimum=optimum,
            stressed=own[node],
            meanings=(("stressed", "its part of the optimum"),),
        ),
        f"The optimum pays at least as much at {name}",
        f"In the optimum, {name} has at least {count(at.k, at.link)}{both}. Call their cost the bill of {name}. Its "
        "star has "
        "the cheapest that there are, so the bill is no smaller.",
        lemma,
        f"star({symbol}) = {number(stars[node])} ≤ bill({symbol}) = {number(bills[node])}",
        pick=pick,
    )
    billed = Marks(optimum=optimum, node_notes=tuple(enumerate(map(number, bills))), prices=False)
    yield slide(
        billed,
        "All bills add up to 2 · opt",
        f"The numbers are now the bills. Every {at.link} of the optimum has two ends, so it is on exactly two bills. "
        "The stars together cost no more than the bills.",
        lemma,
        f"all stars = {number(sum(stars))} ≤ all bills = 2 · opt = {number(2 * opt)}",
        how_many(
            "How many times opt do all the bills come to?",
            f"A node's bill is the cost of its {at.link}s in the optimum. On how many bills is one {at.link}?",
            2,
            f"Twice: each {at.link} is billed at both its ends.",
            replace(billed, node_notes=()),
            billed,
        ),
        bars=(Bar("all stars", sum(stars), "between"), Bar("2 · opt", 2 * opt, "bound")),
    )
    yield slide(
        replace(best.marks, node_notes=tuple(enumerate(map(number, stars))), prices=False),
        f"So the cheapest star costs at most 2 · opt/{n}",
        f"The numbers are now the stars' costs. All {n} stars share at most 2 · opt, and the cheapest, at "
        f"{at.name(best.centre)}, is no dearer than their average.",
        lemma,
        f"{number(stars[best.centre])} ≤ {number(sum(stars) / n)} ≤ 2 · opt/{n} = {number(2 * opt / n)}",
        bars=(
            Bar("cheapest star", stars[best.centre]),
            Bar("average star", sum(stars) / n, "between"),
            Bar(f"2 · opt/{n}", 2 * opt / n, "bound"),
        ),
    )
