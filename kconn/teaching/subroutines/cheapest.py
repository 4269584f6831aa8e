"""How the cheapest disjoint paths are found: successive shortest paths."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from kconn.algorithms.phases.replacement import PathsFound
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, Path
from kconn.model.errors import ensure
from kconn.model.text import listed, number
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, yes_if
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.augmenting import gains, rerouting, route_of, worth_showing


def how_cheapest_paths_are_found(event: PathsFound, at: Moment) -> Track:
    return Track("How the cheapest paths are found", lambda: _slides(event, at))


def _changed(at: Moment, before: tuple[Path, ...], after: tuple[Path, ...]) -> str:
    """A sentence that spells out the new and the rerouted paths, unless they are too long to read."""
    changed = {place: path for place, path in enumerate(after, 1) if path not in before}
    if sum(map(len, changed.values())) > 16:
        return ""
    return f" Now {listed([f'path {place} is ' + '→'.join(map(at.name, path)) for place, path in changed.items()])}."


def _slides(event: PathsFound, at: Moment) -> Iterator[Slide]:
    (s, t), need, problem = event.edge, event.need, at.problem
    owned = at.step.edges - set(event.fresh)
    cost = problem.cost.copy()
    for u, v in owned:
        cost[u, v] = cost[v, u] = 0.0
    nudge = cost[np.isfinite(cost) & (cost > 0)].min(initial=1.0) * 1e-9 / at.n  # of equally cheap paths, the shortest
    found, slide, ends = gains(cost + nudge, s, t, need), at.slide_on(owned), Marks(chosen=frozenset(event.edge))

    def unpaid(hops: Iterable[Edge]) -> tuple[Edge, ...]:
        return tuple(sorted({problem.edge(*hop) for hop in hops} - owned))

    bills = [unpaid(hop for path in gain.paths for hop in pairwise(path)) for gain in found]
    ensure(
        len(found) == need
        and math.isclose(
            problem.price(bills[-1]), problem.price(event.fresh), rel_tol=1e-6, abs_tol=nudge * at.n * need
        ),
        "successive shortest paths end at the price that the run paid",
    )
    offers = replace(ends, offers=True, needed_offers=bills[-1])
    yield slide(
        offers,
        "What we own is free",
        f"We want {need} disjoint paths from {at.name(s)} to {at.name(t)}. Edges bought already now cost 0, and the "
        "others their price. We add one path at a time, always by the cheapest route.",
        "A min-cost flow",
        f"wanted: {need}",
    )
    for place in worth_showing(found):
        gain, before = found[place], found[place - 1].paths if place else ()
        paid, price = problem.price(bills[place - 1]) if place else 0.0, problem.price(bills[place])
        marks = replace(ends, paths=gain.paths, fresh=bills[place])
        text = f"The cheapest route adds {number(price - paid)}." if price > paid else "It costs nothing more."
        question = (
            Question(
                f"Will path {place + 1} cost anything?",
                "It may share no node with the others, but may reroute them.",
                "yes-no",
                replace(offers, paths=before),
                yes_if(price > paid, text, marks),
            )
            if place % 2 or place == need - 1
            else None
        )
        if gain.undone:
            way = "→".join(map(at.name, route_of(gain, s)[:14])) * (len(gain.added) + len(gain.undone) < 14)
            route, refund = rerouting(problem, ends, found[place - 1], gain), at.price(unpaid(gain.undone))
            yield slide(
                route,
                "A route that undoes a step",
                "A route may walk part of an earlier path backwards. That takes it from the path, and refunds what "
                f"it cost, if anything. The cheapest route{' is ' + way + ', and' if way else ''} undoes "
                f"{at.edges(route.rejected)}.",
                "Used edges, reversed at minus their cost",
                f"new edges: {at.price(unpaid(gain.added))},  refund: {refund}",
                question,
            )
            swapped = (
                f"Where the route met an earlier path, the two swap their endings.{_changed(at, before, gain.paths)}"
            )
            question, text = None, f"{swapped} {text}"
        cheapest = (
            f"No {place + 1} disjoint paths are cheaper than these." if place else "A shortest-path search finds it."
        )
        yield slide(
            marks,
            f"Path {place + 1}: {'free' if price <= paid else f'{number(price - paid)} more'}",
            f"{text} {cheapest}",
            "Successive shortest paths",
            f"paths: {place + 1} of {need},  price so far: {number(price)}",
            question,
            trusted=place == need - 1,
        )
    same = (
        "These are the edges that the run buys."
        if bills[-1] == event.fresh
        else f"The run buys {at.edges(event.fresh)} instead, at the same price."
    )
    yield slide(
        replace(ends, fresh=bills[-1]),
        f"The bill: {at.price(bills[-1])}",
        f"Only {at.edges(bills[-1])} had to be paid for. {same}",
        "The cheapest paths",
        f"price = {at.price(event.fresh)}",
    )
