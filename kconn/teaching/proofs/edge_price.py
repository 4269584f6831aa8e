"""Lemma 7.3 and Theorem 7.4: with metric costs any edge costs at most opt/k, and few are needed."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import networkx as nx

from kconn.algorithms.multiroot import PairsBought, Shifted
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.text import count, number
from kconn.teaching.examples import UNKNOWN_OPTIMUM, example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.tools import built_network, ensure_rising, how_many, track
from kconn.teaching.slide import Bar, Slide


def _last_edges(at: Moment) -> tuple[tuple[Edge, ...], tuple[Edge, ...]]:
    """The moved edge, and the pairs."""
    moved, pairs = at.events(Shifted), at.events(PairsBought)
    return moved[0].fresh if moved else (), pairs[0].fresh if pairs else ()


@track("Why the last edges are cheap")
def why_edge_price(at: Moment) -> Iterator[Slide]:
    if at.optimum is None or not any(_last_edges(at)):
        reason = UNKNOWN_OPTIMUM if any(_last_edges(at)) else "This run needs no last edge"
        _, at = example(at, reason, "splitting-off", PairsBought)
    assert at.optimum is not None
    (moved, pairs), k, opt, lemma = _last_edges(at), at.k, at.stick.value, "Theorem 7.4"
    root, slide, network = at.problem.demands.index(k), at.slide_on(()), at.problem.network(at.optimum)
    edge = max((*moved, *pairs), key=lambda edge: at.problem.cost[edge])
    s, t = map(at.name, edge)
    marks = Marks(optimum=tuple(sorted(at.optimum)), chosen=frozenset(edge), prices=False)
    yield slide(
        replace(marks, roots=frozenset({root}), paths=short_paths(network, root, edge[0], k)),
        f"In the optimum, {count(k - 1, 'lost edge')} cannot part {s} and {t}",
        f"This is a cheapest network. The root {at.name(root)} has {at.paths()} to every node: to {s}, as drawn, and "
        f"to {t}. "
        f"So after losing any {count(k - 1, 'edge')}, both can still reach {at.name(root)}, and so each other.",
        lemma,
        f"opt = {number(opt)}",
    )
    routes = tuple(sorted(map(tuple, nx.edge_disjoint_paths(nx.Graph(sorted(at.optimum)), *edge, cutoff=k)), key=len))
    ensure(len(routes) == k, "any solution has k edge-disjoint paths between any two nodes")
    prices, direct = [at.problem.price(pairwise(route)) for route in routes], at.problem.price([edge])
    ensure_rising("k routes, each no cheaper than the edge", k * direct, k * min(prices))
    ensure_rising("the routes are part of the optimum", sum(prices), opt)
    drawn, bars = (
        replace(marks, paths=routes, meanings=(("path", "routes with no common edge"),)),
        [Bar(f"route {place}", price, "between") for place, price in enumerate(prices, 1)],
    )
    yield slide(
        drawn,
        f"So it has {k} routes with no common edge",
        f"That is Menger's theorem for edges. The routes from {s} to {t} may share nodes, but no edge is paid for "
        "twice. Together they cost at most opt.",
        "Menger's theorem, for edges",
        f"{' + '.join(map(number, prices))} ≤ opt = {number(opt)}",
        bars=tuple(bars),
        trusted=True,
    )
    yield slide(
        replace(drawn, fresh=(edge,), prices=True),
        f"The edge {at.edge(edge)} costs at most opt/{k}",
        f"Costs are metric, so no route beats the direct edge. {k} routes, each at least as dear as it, fit into opt. "
        "The same goes for any two nodes.",
        "Triangle inequality",
        f"{k} · {number(direct)} ≤ opt  ⇒  {number(direct)} ≤ {number(opt / k)}",
        how_many(
            "How many copies of the direct edge is opt sure to pay for?",
            f"The optimum holds {k} routes with no common edge, and none is cheaper than the direct edge.",
            k,
            f"{k}: one for each route.",
            drawn,
        ),
        bars=(Bar(at.math.edge(edge), direct), *bars),
    )
    most = (k - 1) // 2
    ensure(len(moved + pairs) <= most, "at most ⌊(k − 1)/2⌋ last edges are needed")
    shift = f" For k = {k}, a root with {k + 1} edges first moves one." * (k in (5, 7))
    yield at.slide_on(built_network(at))(
        Marks(roots=frozenset({root}), fresh=moved + pairs),
        f"At most {most} such edge{'s' * (most > 1)} in all",
        f"The root has few neighbours, so {count(1 + (k > 5), 'pair')} among them will mend every weak spot.{shift} "
        f"This run bought {at.edges(moved + pairs)}.",
        "Lemma 7.3",
        f"{at.price(moved + pairs)} ≤ {most} · opt/{k} = {number(most * opt / k)}",
        bars=(Bar("last edges", at.problem.price(moved + pairs)), Bar(f"{most} · opt/{k}", most * opt / k, "bound")),
    )
