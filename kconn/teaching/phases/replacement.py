"""The paths that stand in for a wish."""

import math
from dataclasses import replace

from kconn.algorithms.phases.replacement import PathsBought, PathsFound, Wish, WishTaken
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.text import count, number
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.one_more_path import why_path_price
from kconn.teaching.proofs.paths import in_order, why_paths_stand_in
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Slide
from kconn.teaching.subroutines.cheapest import how_cheapest_paths_are_found
from kconn.teaching.subroutines.disjoint import how_paths_are_found


def _allowance(event: Wish, at: Moment) -> str:
    """Lemma 3.6 prices one more path; all k paths cost at most the optimum, which holds them."""
    share = at.k - event.need + 1
    return f"opt/{share}" if share > 1 else "opt"


@shows(
    WishTaken, "for each wish s–t: buy k cheapest s–t paths", {"levels": "  for each wish: buy ℓ + 1 cheapest paths"}
)
def _wish(event: WishTaken, at: Moment) -> Slide:
    marks = Marks(chosen=frozenset(event.edge), wished=event.waiting, tested=(event.edge,))
    (s, t), need = event.edge, event.need
    if event.have >= need:
        text = f"The paths bought for earlier wishes already join {at.name(s)} and {at.name(t)} by {at.paths(need)}."
        return at.slide(
            marks,
            f"The wish {at.edge((s, t))} has come true",
            text,
            "Nothing to buy",
            f"paths: {need} of {need}",
            why=why_paths_stand_in(event, at),
        )
    cost = at.problem.cost[s, t]
    offer = "is not on offer at all" if cost == math.inf else f"costs {number(cost)}, which our proof does not bound"
    if event.edge in at.step.edges:
        offer = "was bought for an earlier wish, but the method does not look at that"
    return at.slide(
        replace(marks, paths=short_paths(at.judge.network, s, t, need)),
        f"Make the wish {at.edge((s, t))} come true",
        f"The edge {offer}. But {need} disjoint paths between {at.name(s)} and {at.name(t)} protect the network "
        f"just as well, and the network has {event.have} already.",
        "§2: paths can stand in for an edge",
        f"paths bought: {event.have} of {need}",
        why=why_paths_stand_in(event, at),
        how=how_paths_are_found(at, s, t, need) if event.edge not in at.step.edges else None,
    )


def _price_question(event: PathsFound, at: Moment, shown: Marks) -> Question:
    (s, t), problem, price = event.edge, at.problem, at.problem.price(event.fresh)
    hint = (
        f"{event.need} disjoint paths must join {at.name(s)} and {at.name(t)}. Bought edges are free. "
        "Point at an edge to see its cost."
    )
    grade = amount(price, f"A cheapest way adds {at.edges(event.fresh)}, for {number(price)}.", shown)
    dearest = max((problem.cost[edge] for edge in event.fresh), default=0)
    rivals = sorted({problem.edge(u, v) for u in (s, t) for v in range(at.n) if problem.cost[u, v] <= 1.1 * dearest})
    marks = Marks(chosen=frozenset({s, t}), offers=True, needed_offers=(*event.fresh, *rivals[:40]))
    return Question("What will the paths cost?", hint, "number", marks, grade, at.before.edges)


@shows(PathsFound)
def _paths(event: PathsFound, at: Moment) -> Slide:
    marks = Marks(chosen=frozenset(event.edge), wished=event.waiting, paths=in_order(event, at), fresh=event.fresh)
    (s, t), need, fresh = event.edge, event.need, marks.fresh
    new = f"Only {at.edges(fresh)} must be paid for."
    lemma = "The optimum holds such paths too" if need == at.k else f"Lemma 3.6: one of {at.k - need + 1} missing paths"
    return at.slide(
        marks,
        f"The cheapest {need} disjoint paths from {at.name(s)} to {at.name(t)}",
        f"Edges that we have already count as free, and earlier paths may be rerouted. {new}",
        lemma,
        f"their price: {at.price(fresh)} ≤ {_allowance(event, at)}",
        _price_question(event, at, marks),
        why=why_path_price(event, at),
        how=how_cheapest_paths_are_found(event, at),
    )


@shows(PathsBought)
def _bought(event: PathsBought, at: Moment) -> Slide:
    marks = Marks(chosen=frozenset(event.edge), wished=event.waiting, fresh=event.fresh)
    fresh, price, left = marks.fresh, at.problem.price(event.fresh), len(marks.wished)
    rest = f"{left} more to go." if left else f"No wish is left, so the network is {event.need}-connected."
    return at.slide(
        marks,
        f"Buy {at.edges(fresh)}" if 0 < len(fresh) <= 3 else f"Buy {count(len(fresh), 'new edge')}",
        f"The wish {at.edge(event.edge)} is met with real edges. {rest}",
        f"Each wish costs at most {_allowance(event, at)}",
        f"{number(at.step.cost - price)} + {number(price)} = {number(at.step.cost)}",
        why=why_path_price(event, at),
    )
