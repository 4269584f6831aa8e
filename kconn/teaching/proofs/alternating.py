"""Theorem 4.4: the critical arcs hold no alternating cycle."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from kconn.algorithms.phases.forest import ForestLeft, is_forest
from kconn.connectivity.cuts import cut_without
from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.slide import Slide


def _alternating(event: ForestLeft, at: Moment) -> tuple[Edge, ...]:
    """Four arcs that the network lacks, from two tails to two heads, with as many of the kept arcs as may be."""
    network, guards, cycles = at.judge.network, event.guards, []
    tails = sorted(range(at.n), key=lambda u: (all(u != tail for tail, _ in event.edges), u not in guards.cover, u))
    for a, b in combinations(tails[:12], 2):
        heads = [v for v in range(at.n) if v not in (a, b) and not network.has(a, v) and not network.has(b, v)]
        heads.sort(key=lambda v: (-((a, v) in event.edges) - ((b, v) in event.edges), v not in guards.cover_plus))
        if len(heads) >= 2:
            cycles.append(((a, heads[0]), (b, heads[0]), (b, heads[1]), (a, heads[1])))
    return max(cycles, key=lambda cycle: len(set(cycle) & set(event.edges)), default=())


@track("Why the critical arcs form a forest")
def why_no_alternating_cycle(event: ForestLeft, at: Moment) -> Iterator[Slide]:
    if not (cycle := _alternating(event, at)):
        event, at = example(at, "No alternating cycle was found to add here", "two-stars", ForestLeft)
        cycle = _alternating(event, at)
    k, network, lemma = at.k, at.judge.network, "Mader's Theorem 4.4"
    degrees = [(network.into[v].bit_count(), network.out[v].bit_count()) for v in range(at.n)]
    ensure(min(map(min, degrees)) >= k - 1 and is_forest(event.edges, True), "critical arcs form no alternating cycle")
    yield at.slide(
        Marks(node_notes=tuple((v, f"{into} in, {out} out") for v, (into, out) in enumerate(degrees)), prices=False),
        f"Every node has at least {count(k - 1, 'arc')} in, and out",
        f"Each node had {at.paths()} from one imaginary root and {k} to the other, so as many arcs each way. "
        "Removing those roots took away at most one arc in and one out.",
        "Before the wishes",
        f"arcs in ≥ {k - 1},  arcs out ≥ {k - 1}",
    )
    full = network.changed(add=[*event.edges, *cycle])
    notes = {u: f"{full.out[u].bit_count()} out" for u, _ in cycle} | {
        v: f"{full.into[v].bit_count()} in" for _, v in cycle
    }
    kept = tuple(arc for arc in event.edges if arc not in cycle)
    marks = Marks(
        wished=kept, tested=cycle, chosen=frozenset(notes), prices=False, meanings=(("tested", "wish on the cycle"),)
    )
    noted = replace(marks, node_notes=tuple(notes.items()))
    yield at.slide(
        noted,
        "Suppose the wishes held an alternating cycle",
        "Its arcs point forwards and backwards in turn; we have added wishes to close one. Each of its nodes gains two "
        f"arcs out, or two arcs in. That makes at least {k + 1}.",
        "An alternating cycle",
        f"({k} − 1) + 2 = {k + 1} > k",
        how_many(
            "How many arcs must leave a node where the cycle's arcs start?",
            f"Every node is sure to have {k - 1} without the cycle.",
            k + 1,
            f"{k - 1} + 2 = {k + 1}.",
            marks,
            noted,
        ),
    )
    spare = next((arc for arc in sorted(cycle, key=event.edges.__contains__) if not cut_without(full, arc, k)), None)
    ensure(spare, "an alternating cycle without a node of degree k has an arc that is not critical (Mader)")
    assert spare is not None
    others = tuple(arc for arc in kept + cycle if arc != spare)
    yield at.slide(
        replace(
            marks,
            wished=others,
            tested=(),
            rejected=(spare,),
            paths=short_paths(full.changed(remove=[spare]), *spare, k),
        ),
        f"Then one of its arcs is spare: {at.edge(spare)}",
        f"Mader proved that in an alternating cycle of critical arcs, some arc starts at a node with just {k} arcs "
        f"out, or ends at one with just {k} in. Here none does, so not all are critical.",
        lemma,
        f"disjoint paths without it: {k}",
        trusted=True,
    )
    yield at.slide(
        Marks(cover=event.guards.cover, cover_plus=event.guards.cover_plus, wished=event.edges, prices=False),
        "So the critical arcs form a forest",
        "We keep only critical arcs, so they hold no alternating cycle. Count each node of R⁻ as a start and each "
        f"of R⁺ as an end. On those {2 * k}, the arcs form a forest.",
        lemma,
        f"arcs: {len(event.edges)} ≤ 2k − 1 = {2 * k - 1}",
    )
