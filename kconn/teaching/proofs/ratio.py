"""The guarantee of any run, added up line by line from its budget."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kconn.algorithms.phases.cores import SHOWN, CoverChosen
from kconn.algorithms.phases.forest import ForestLeft
from kconn.algorithms.phases.replacement import REPLACEMENT, PathsFound
from kconn.algorithms.phases.rooted import EdgesBought, ExternalRemoved, RootsTried
from kconn.drawing.marks import Marks
from kconn.model.steps import Share
from kconn.model.text import count, listed, number, ratio
from kconn.model.words import verb
from kconn.teaching.moment import PRESENTERS, Moment
from kconn.teaching.proofs.bounds import lower_bound_slide
from kconn.teaching.proofs.edge_price import why_edge_price
from kconn.teaching.proofs.external_price import why_external_price
from kconn.teaching.proofs.levels import why_level_price
from kconn.teaching.proofs.pairs import why_pairs_price
from kconn.teaching.proofs.spokes import why_clique_price, why_forest_price
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Bar, Slide, Track


def why_the_ratio(at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        for place, share in enumerate(at.step.budget):
            if share.factor and at.algorithm == "k-approx" and share.name == REPLACEMENT:
                yield from _wishes(at, share)
            elif share.factor:
                yield _line(at, place, share)
        yield _sum(at)
        yield lower_bound_slide(at)

    return Track(f"Why the cost is at most {ratio(at.solution.guarantee)} · opt", slides)


def _why_of(at: Moment) -> Track | None:
    return PRESENTERS[type(at.step.event)](at.step.event, at).why


_LAST_LINE = {
    "metric": why_forest_price,
    "directed-metric": why_forest_price,
    "khuller-raghavachari": why_clique_price,
    "multiroot": why_edge_price,
}


def _why_of_line(at: Moment, place: int, first: Moment | None) -> Track | None:
    """The proof of one line of the budget: most often the Why of the ``first`` step that paid from it."""
    if place and at.algorithm == "levels":
        return why_level_price(at, at.k - len(at.solution.steps[0].budget) + place)
    if place and at.algorithm in _LAST_LINE:
        return _LAST_LINE[at.algorithm](at)
    if place and at.algorithm == "small-k":
        return why_pairs_price(at)
    if first and isinstance(first.step.event, ExternalRemoved):
        return why_external_price(first.step.event, first)
    return _why_of(first) if first else None


def _bars(at: Moment, spent: float, factor: float, label: str = "spent") -> tuple[Bar, ...]:
    allowed = Bar(f"{ratio(factor)} · opt" + ", at least" * (not at.stick.optimal), factor * at.stick.value, "bound")
    return Bar(label, spent), allowed


def _line(at: Moment, place: int, share: Share) -> Slide:
    """What one line of the budget paid for."""
    buying = [
        (index, step.edges - before.edges)
        for index, (before, step) in enumerate(pairwise(at.solution.steps), 1)
        if place < len(step.budget) and step.budget[place].spent > before.budget[place].spent
    ]
    edges = tuple(sorted({edge for _, fresh in buying for edge in fresh}))
    last = at.to(buying[-1][0]) if buying else at
    paid = f"In this run it paid {number(share.spent)}." if buying else "In this run it had nothing to pay."
    chance = " With random roots that holds with a high probability." * (not place and _sampled(at))
    return last.slide(
        Marks(stressed=edges, prices=False, meanings=(("stressed", "paid for by this part"),)),
        f"{share.name}: at most {ratio(share.factor)} · opt",
        "The proof prices the network part by part, each against the optimum. This part never needs more than "
        f"{ratio(share.factor)} · opt.{chance} {paid}",
        "One line of the budget",
        f"spent: {number(share.spent)},  allowed: {ratio(share.factor)} · opt",
        why=_why_of_line(at, place, at.to(buying[0][0]) if buying else None),
        bars=_bars(at, share.spent, share.factor),
    )


def _sampled(at: Moment) -> bool:
    return any(tried.sampled for tried in at.events(RootsTried))


def _wishes(at: Moment, share: Share) -> Iterator[Slide]:
    """The k-approximation's chain: k neighbours, k − 1 cover nodes, k − 2 wishes, opt each."""
    k, (event, first) = at.k, at.earlier(EdgesBought)
    root, busy = event.best.root, bool(at.events(ForestLeft))
    around = frozenset(head for tail, head in event.best.arcs if tail == root)
    spokes, marks = (
        tuple(at.problem.edge(root, v) for v in sorted(around)),
        Marks(roots=frozenset({root}), prices=False),
    )
    yield first.slide(
        replace(
            marks,
            chosen=around,
            stressed=spokes,
            meanings=(("chosen", "neighbour of the root"), ("stressed", "edge of the root")),
        ),
        f"The root has {k} neighbours",
        f"The first phase let {at.name(root)} start its paths on exactly {k} edges. Everything that remains to be "
        "bought is counted from that number.",
        "k neighbours",
        f"neighbours in general: k,  here: {k}",
    )
    cover = around - {at.earlier(CoverChosen)[0].spared if busy else max(around)}
    idle = " This run had no core left, so it needed none." * (not busy)
    covered = replace(marks, cover=cover, sets=at.earlier(CoverChosen)[0].cores[:SHOWN] if busy else ())
    yield first.slide(
        covered,
        f"{k - 1} of them are a cover",
        f"Every core holds two of the root's neighbours. So all but one of them still meet every core.{idle}",
        "k − 1 cover nodes",
        f"cover nodes in general: k − 1,  here: {len(cover)}",
        why=_why_of(at.earlier(CoverChosen)[1]) if busy else None,
    )
    forest = at.earlier(ForestLeft)[0].edges if busy else ()
    wished, text = (
        replace(covered, wished=forest),
        f"The critical wishes form a forest on {k - 1} nodes, and a forest has fewer edges than nodes.",
    )
    question = Question(
        "At most how many wishes can be left?",
        "They join nodes of the cover, and close no cycle.",
        "number",
        covered,
        amount(k - 2, f"At most {k - 2}. {text} This run kept {len(forest)}.", wished),
    )
    yield first.slide(
        wished,
        f"At most {count(k - 2, 'wish').replace('shs', 'shes')} {verb(k - 2, 'is', 'are')} left",
        f"{text} This run kept {len(forest)}.",
        "k − 2 wishes",
        f"wishes in general: at most k − 2,  here: {len(forest)} ≤ {k - 2}",
        question,
        why=_why_of(at.earlier(ForestLeft)[1]) if busy else None,
    )
    found = at.events(PathsFound)
    last = at.earlier(PathsFound)[1] if found else first
    prices = " + ".join(at.price(each.fresh) for each in found) or "0"
    yield last.slide(
        Marks(fresh=tuple(edge for each in found for edge in each.fresh)),
        "Each wish costs at most opt",
        f"A wish is met by the cheapest {k} disjoint paths, and the optimum holds such paths. So all the wishes "
        f"together cost at most {k - 2} · opt.",
        "opt for each wish",
        f"in general: at most (k − 2) · opt,  here: {prices} ≤ {k - 2} · opt",
        why=_why_of(last) if found else None,
        bars=_bars(at, share.spent, share.factor),
    )


def _sum(at: Moment) -> Slide:
    solution, shares = at.solution, [share for share in at.step.budget if share.factor]
    factors, whole = " + ".join(ratio(share.factor) for share in shares), ratio(solution.guarantee)
    formula = f"here: {factors} = {whole}" if len(shares) > 1 else f"here: {whole}"
    if at.algorithm == "k-approx" and at.k > 1:
        formula = f"in general: 2 + (k − 2) = k,  {formula}"
    elif at.algorithm != "levels":
        formula = f"guarantee: {solution.algorithm.formula},  {formula}"
    real = f"The real ratio here is {at.stick.ratio_text(solution.cost).replace('≤', 'at most')}."
    bars = _bars(at, solution.cost, solution.guarantee, "our network")
    optimum = Bar("opt" + ", at least" * (not at.stick.optimal), at.stick.value, "between")
    text = "The proof allows each part its worst case, so that it holds on every graph."
    question = Question(
        "What do the lines of the budget add up to, in multiples of opt?",
        f"They are {listed([ratio(share.factor) for share in shares])}.",
        "number",
        Marks(),
        amount(round(solution.guarantee, 3), f"{factors} = {whole}.", Marks()),
    )
    return at.slide(
        Marks(),
        f"In all: at most {whole} · opt",
        f"Add the lines up. {text} {real}",
        "The guarantee",
        formula,
        question if len(shares) > 1 else None,
        bars=(optimum, *bars),
    )
