"""Lemma 3.6: where p paths are missing, one more costs at most opt/p."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from kconn.algorithms.phases.replacement import PathsFound
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.text import number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.paths import in_order, why_paths_cost_opt
from kconn.teaching.proofs.tools import edges_along, ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide, Track
from kconn.teaching.subroutines.cheapest import how_cheapest_paths_are_found


def why_path_price(event: PathsFound, at: Moment) -> Track:
    """Where only one path is missing, the optimum's own paths bound the price."""
    return why_paths_cost_opt(event, at) if event.need == at.k else _one_more_path(event, at)


@track("Why one more path is cheap")
def _one_more_path(event: PathsFound, at: Moment) -> Iterator[Slide]:
    if at.optimum is None:
        event, at = example(at, UNKNOWN_OPTIMUM, "reducing-edge", PathsFound)
    assert at.optimum is not None
    bought, problem, lemma = at.step.edges.difference(event.fresh), at.problem, "Lemma 3.6"
    (s, t), l, k, opt = event.edge, event.need - 1, at.k, at.stick.value
    p, slide = k - l, at.slide_on(bought)
    free, best = short_paths(problem.network(bought), s, t, l), short_paths(problem.network(at.optimum), s, t, k)
    ensure(len(free) == l and len(best) == k, "the network has l disjoint paths, and the optimum k")
    ends = Marks(chosen=frozenset(event.edge), prices=False)
    yield slide(
        replace(ends, paths=free),
        f"We own {at.paths(l)}",
        f"They join {at.name(s)} and {at.name(t)}, and cost nothing more. Think of each as carrying one unit of flow. "
        f"We want one unit more.",
        lemma,
        f"f₀: {l} units,  price 0",
    )
    lacking = tuple(sorted(edges_along(at, best) - bought))
    price = problem.price(lacking)
    theirs = replace(ends, paths=best, optimum=tuple(sorted(at.optimum)))
    yield at.slide_on(())(
        theirs,
        f"The optimum has {k}",
        f"That is {p} more than ours. The edges on them that we lack cost {number(price)}, and all are part of the "
        f"optimum. But we need only one more path.",
        lemma,
        f"f*: {k} units,  price {number(price)} ≤ opt",
    )
    shares: Counter[Edge] = Counter()
    for paths, weight in ((free, p - 1), (best, 1)):
        shares.update({hop: weight for path in paths for hop in pairwise(path)})
    blend = replace(ends, flow=tuple((arc, share / p) for arc, share in sorted(shares.items())))
    yield at.slide_on(())(
        blend,
        f"Blend the two: {l + 1} units",
        f"Take {p - 1}/{p} of our flow and 1/{p} of the optimum's; thickness shows the amount. Neither sends more than "
        "one unit through a node on the way, so the blend does not either.",
        lemma,
        f"({p - 1}/{p}) · {l} + (1/{p}) · {k} = {l + 1}",
        how_many(
            "How many units does the blend carry?",
            f"Mix {p - 1}/{p} of our {l} units with 1/{p} of the optimum's {k}.",
            l + 1,
            f"{l + 1}: our {l}, and 1/{p} of the {p} that we lack.",
            ends,
            blend,
        ),
    )
    paid = problem.price(event.fresh)
    ensure_rising("one more path costs at most opt/p", paid, price / p, opt / p)
    bars = Bar("the blend", price / p, "between"), Bar(f"opt/{p}", opt / p, "bound")
    unpaid = tuple((arc, share) for arc, share in blend.flow if problem.edge(*arc) in lacking)
    notes = tuple((arc, f"{number(problem.cost[arc])}/{p}") for arc, _ in unpaid)
    yield slide(
        replace(blend, flow=unpaid, edge_notes=notes, meanings=(("flow", "flow on an edge that we lack"),)),
        f"The blend costs opt/{p} at most",
        f"Pay for each edge by the amount that it carries. Our own edges are free. Every other edge carries only "
        f"the optimum's share, 1/{p} of a unit.",
        lemma,
        f"{number(price)}/{p} = {number(price / p)} ≤ opt/{p}",
        bars=bars,
    )
    yield slide(
        Marks(chosen=ends.chosen, paths=in_order(event, at), fresh=event.fresh),
        "Whole paths are no dearer",
        f"Where all capacities are whole numbers, some cheapest flow is whole too. So the cheapest {at.paths(l + 1)} "
        "cost no more than the blend. Those are what we buy.",
        "Cheapest flows are whole",
        f"{number(paid)} ≤ {number(price / p)} ≤ opt/{p} = {number(opt / p)}",
        bars=(Bar("our paths", paid), *bars),
        trusted=True,
        how=how_cheapest_paths_are_found(event, at),
    )
