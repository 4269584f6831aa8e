"""Lemmas 4.1 and 4.5, and the clique of Khuller and Raghavachari: edges on a star, priced by its spokes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations

import networkx as nx

from kconn.algorithms.khuller_raghavachari import CliqueBought, CliqueWaste
from kconn.algorithms.phases.forest import ForestBought
from kconn.algorithms.phases.stars import star_costs
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.text import count, number
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.star import Star, why_cheap_star
from kconn.teaching.proofs.tools import built_network, ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide

End = tuple[int, int]
"""A node, and which of the star's sides serves it: in a digraph, 0 as a tail and 1 as a head."""

_TIMES = {1: "once", 2: "twice"}


class _Bending:
    """Edges between the nodes of a star, each replaced by its detour through the centre."""

    def __init__(self, at: Moment, edges: Iterable[Edge]) -> None:
        self.at, self.star, self.edges = at, Star.of_run(at), tuple(edges)
        self.ends = [((u, 0), (v, int(at.directed))) for u, v in self.edges]
        self.detours = self.weight(end for pair in self.ends for end in pair)
        self.slide = at.slide_on(())
        ensure_rising("no detour beats the direct edge", at.problem.price(self.edges), self.detours)

    def spokes(self, ends: Iterable[End]) -> list[Edge]:
        centre, edge = self.star.centre, self.at.problem.edge
        return [edge(centre, node) if side else edge(node, centre) for node, side in ends if node != centre]

    def weight(self, ends: Iterable[End]) -> float:
        return self.at.problem.price(self.spokes(ends))

    def used(self, ends: Iterable[End]) -> Marks:
        """The edges, and how often these ends of theirs use each spoke."""
        uses, cost = Counter(self.spokes(ends)), self.at.problem.cost
        notes = tuple(
            (spoke, f"{number(cost[spoke])}, used {_TIMES.get(times, f'{times} times')}")
            for spoke, times in uses.items()
        )
        others = tuple(edge for edge in self.edges if edge not in uses)
        meanings = (*self.star.marks.meanings, ("wished", f"{self.at.link} to pay for"))
        return replace(self.star.marks, stressed=tuple(uses), edge_notes=notes, wished=others, meanings=meanings)

    def star_slide(self) -> Slide:
        at, price = self.at, self.at.price(self.star.spokes)
        return self.slide(
            self.star.marks,
            f"The star costs at most 2 · opt/{at.n}",
            f"Its {at.link}s are the spokes. No node of the optimum gets by with less than this cheapest star, and "
            "each "
            f"{at.link} there serves only two of the {at.n} nodes.",
            "Averaging",
            f"star = {price} ≤ 2 · opt/{at.n}",
            why=why_cheap_star(at),
        )

    def bending_slide(self) -> Slide:
        at = self.at
        which = "one into the centre, one out of it" if at.directed else "one for each end"
        return self.slide(
            self.used(end for pair in self.ends for end in pair),
            f"Bend each {at.link} through the centre",
            f"No detour beats the direct {at.link}, so each costs at most two spokes: {which}. An end at the centre "
            "needs none. The labels count how often each spoke is used.",
            "Triangle inequality",
            f"{at.price(self.edges)} ≤ detours = {number(self.detours)}",
        )


def _hung(bending: _Bending, first: End) -> tuple[list[End], list[End], list[End]]:
    """Hang each tree from a top, ``first`` if it holds it. Returns the tops, the upper ends and the lower ends."""
    forest = nx.Graph(bending.ends)
    tops = [
        max(tree, key=lambda end: (end == first, bending.weight([end]), end))
        for tree in nx.connected_components(forest)
    ]
    hanging = [pair for top in tops for pair in nx.bfs_edges(forest, top)]
    ensure(len(hanging) == len(bending.edges), "the critical edges form a forest")
    return tops, [upper for upper, _ in hanging], [lower for _, lower in hanging]


@track("Why a forest on the star is cheap")
def why_forest_price(at: Moment) -> Iterator[Slide]:
    if not at.events(ForestBought):
        _, at = example(
            at, f"This run needs no extra {at.link}", "two-stars" if at.directed else "three-wishes", ForestBought
        )
    bending = _Bending(at, at.events(ForestBought)[0].fresh)
    star, slide, problem, k, n = bending.star, bending.slide, at.problem, at.k, at.n
    dearest, dropped = (tuple(side[place] for side in star.sides) for place in (-2, -1))
    whole, w, paid = problem.price(star.spokes), problem.price(dearest), problem.price(bending.edges)
    lemma = "Lemma 4.5" if at.directed else "Lemma 4.1"
    ensure_rising("two spokes, each at least W, are part of the star", 2 * w, whole)
    yield bending.star_slide()
    named = zip(dearest, ("W⁻", "W⁺") if at.directed else ("W",), strict=True)
    yield slide(
        replace(
            star.marks,
            stressed=tuple(spoke for spoke in star.spokes if spoke not in dropped),
            rejected=dropped,
            edge_notes=(
                *((spoke, f"{symbol} = {at.price([spoke])}") for spoke, symbol in named),
                *((spoke, at.price([spoke])) for spoke in dropped),
            ),
        ),
        "The dearest spokes left cost half the star at most"
        if at.directed
        else "No spoke left costs over half the star",
        (
            "Let W⁻ be the dearest spoke left into the centre, W⁺ the dearest out of it, and W their sum. The two "
            "dropped spokes cost at least W too."
            if at.directed
            else "Call the dearest spoke that is left W. The dropped spoke costs at least W too."
        )
        + " So the star costs at least 2W. That is what the dropped part is for.",
        lemma,
        f"W = {number(w)} ≤ star/2 ≤ opt/{n}",
    )
    yield bending.bending_slide()

    first = (next(node for node in dearest[0] if node != star.centre), 0)
    tops, uppers, lowers = _hung(bending, first)
    low, high = bending.weight(lowers), bending.weight(uppers)
    top = problem.price(dearest[:1])
    ensure_rising("lower ends use each spoke once", low + top + w, whole)
    ensure_rising("upper ends use the dearest spokes at worst", high, (k - 1) * w + top * at.directed)
    notes = {node: "lower end" for node, _ in lowers} | {node: "top" for node, _ in tops}
    unused, low_bound, high_bound = (
        ("W⁻", "star − W − W⁻", f"{k} · W⁻ + {k - 1} · W⁺") if at.directed else ("W", "star − 2W", f"{k - 1} · W")
    )
    yield slide(
        replace(bending.used(lowers), node_notes=tuple(notes.items())),
        "Lower ends use each spoke once at most",
        f"Hang each tree of the forest from a top node, the tip of {unused} if it has that. Every {at.link} then has "
        "an "
        f"upper and a lower end. No two lower ends need the same spoke, and none needs {unused} or what we dropped.",
        lemma,
        f"lower ends: {number(low)} ≤ {low_bound} = {number(max(whole - w - top, 0))}",
    )
    shown = replace(bending.used(uppers), node_notes=tuple((node, "upper end") for node in dict(uppers)))
    if at.directed:
        text = (
            f"An arc starts at its tail and ends at its head. At most {k} hang from a tail, one for each head, and a "
            "tail's spoke costs at most W⁻. At most "
            f"{k - 1} hang from a head, whose spoke costs at most W⁺."
        )
        question = how_many(
            "How many arcs can hang from tails, at most?",
            f"The lower end of such an arc is a head. R⁺ has {k} nodes.",
            k,
            f"{k}: each head is the lower end of one arc at most.",
            shown,
        )
    else:
        text = (
            f"A forest on the {k} nodes of R has at most {count(k - 1, 'edge')}. Each has one upper end, and that "
            "end's spoke costs at most W."
        )
        question = how_many(
            "How many times W can the upper ends cost?",
            f"The edges form a forest on {k} nodes, and no spoke costs more than W.",
            k - 1,
            f"{k - 1}: once for each edge that a forest on {k} nodes can have.",
            shown,
        )
    ceiling = (k - 1) * w + top * at.directed
    yield slide(
        shown,
        "Upper ends use the dearest spokes at worst",
        text,
        lemma,
        f"upper ends: {number(high)} ≤ {high_bound} = {number(ceiling)}",
        question,
    )

    share = k if at.directed else k - 1
    bound = whole + (share - 2) * w if share > 1 else w
    bars = [Bar(f"our {at.link}s", paid), Bar("their detours", bending.detours, "between")]
    ensure_rising("the forest costs no more than the lemma allows", bending.detours, bound)
    if at.stick.optimal:
        ensure_rising("the forest stays within its budget", bound, share * at.stick.value / n)
        bars.append(Bar(f"{share} · opt/{n}", share * at.stick.value / n, "bound"))
    yield slide(
        replace(star.marks, stressed=(), fresh=bending.edges),
        f"Together: at most {share} · opt/{n}",
        f"Lower and upper ends add up to star + {share - 2} · W. The star is at most 2 · opt/{n}, and W at "
        "most "
        f"opt/{n}."
        if share > 1
        else f"With k = 2 the forest is the one spoke W itself, and W is at most opt/{n}.",
        "Theorem 4.6" if at.directed else "Theorem 4.2",
        f"{number(paid)} ≤ {f'star + {share - 2} · W' if share > 1 else 'W'} = {number(bound)} ≤ {share} · opt/{n}",
        bars=tuple(bars),
    )


@track("Why the clique is cheap")
def why_clique_price(at: Moment) -> Iterator[Slide]:
    if at.k == 1:
        _, at = example(at, "For k = 1 the clique has no edge", "whole-clique", CliqueBought)
    bought, k, n = at.events(CliqueBought)[0], at.k, at.n
    bending = _Bending(at, combinations(sorted(bought.cover), 2))
    star, slide, lemma = bending.star, bending.slide, "Khuller and Raghavachari"
    whole = at.problem.price(star.spokes)
    ensure_rising("the clique uses each spoke k − 1 times", bending.detours, (k - 1) * whole)
    yield bending.star_slide()
    bent = bending.bending_slide()
    yield replace(
        bent,
        question=how_many(
            "How often will each spoke be used?",
            f"Each edge among the {k} nodes of R is replaced by its detour through the centre.",
            k - 1,
            f"{k - 1}: once for each edge at the spoke's tip.",
            replace(star.marks, wished=bent.marks.wished),
            bent.marks,
        ),
    )
    bars = [Bar("new edges", at.problem.price(bought.fresh)), Bar(f"{k - 1} · star", (k - 1) * whole, "between")]
    if at.stick.optimal:
        bars.append(Bar(f"{2 * (k - 1)} · opt/{n}", 2 * (k - 1) * at.stick.value / n, "bound"))
        ensure_rising("the clique stays within its budget", bars[1].value, bars[2].value)
    yield slide(
        replace(star.marks, fresh=bought.fresh),
        f"The clique costs at most {count(k - 1, 'star')}",
        f"Each node of R has {count(k - 1, 'edge')} in the clique, so each spoke is used that often. We pay only for "
        "the edges that we lack. The paper halves this bound, by two changes.",
        lemma,
        f"{at.price(bought.fresh)} ≤ {k - 1} · {number(whole)} ≤ {2 * (k - 1)} · opt/{n}",
        bars=tuple(bars),
    )
    spare = next((waste.spare for waste in at.events(CliqueWaste)), ())
    kept = tuple(edge for edge in bought.fresh if edge not in spare)
    yield at.slide_on(built_network(at).difference(bought.fresh))(
        Marks(cover=bought.cover, fresh=kept, rejected=spare),
        "First change: keep only critical edges",
        f"Those form a forest, of at most {count(k - 1, 'edge')}. But all of them could meet at the tip of the dearest "
        "spoke, and that one spoke could cost nearly as much as the whole star.",
        "Corollary 2.2",
        f"critical: {len(kept)} of {count(len(bought.fresh), 'new edge')}",
    )
    larger = Star.around(at, int(star_costs(at.problem.cost, k).argmin()), k)
    *left, dropped = larger.spokes
    ensure_rising("two spokes are part of the star", 2 * at.problem.price(left[-1:]), at.problem.price(larger.spokes))
    yield slide(
        replace(larger.marks, stressed=tuple(left), rejected=(dropped,), edge_notes=((dropped, at.price([dropped])),)),
        "Second change: start from a larger star",
        f"Take the cheapest star with {k} spokes, not {k - 1}, and drop its dearest. It too costs at most 2 · opt/{n}, "
        f"and now no spoke left costs over half of that. Together the changes give {k - 1} · opt/{n}.",
        "Theorem 4.2",
        f"dearest spoke left = {at.price(left[-1:])} ≤ {at.price(larger.spokes)}/2 ≤ opt/{n}",
    )
