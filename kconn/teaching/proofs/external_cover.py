"""Lemmas 2.3 and 4.3 for an external root: the nodes it hangs on meet every tight set."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.algorithms.phases.rooted import ExternalRemoved
from kconn.connectivity.cuts import cut_below
from kconn.connectivity.paths import short_paths
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Network, Split
from kconn.model.text import count
from kconn.model.words import verb
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.external_price import plain_external_marks
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.slide import Slide


def _weak_spot(at: Moment, inward: bool, core: NodeSet | None = None) -> Split | None:
    """Paths to the root must leave a set, and paths from it must enter."""
    network = at.judge.network if inward else at.judge.network.reversed()
    return network.split(core) if core else cut_below(network, at.k)


@track("Why this root leaves a cover")
def why_external_cover(at: Moment, inward: bool, core: NodeSet | None = None) -> Iterator[Slide]:
    """For the tight set ``core``, or any. In a digraph ``inward`` is about R⁻; otherwise it is False."""
    split = _weak_spot(at, inward, core)
    if split is None:
        key = "two-stars" if at.directed else "cheap-star"
        _, at = example(at, "No weak spot is left here", key, ExternalRemoved, place=int(inward))
        split = _weak_spot(at, inward)
    assert split is not None
    attached = next(event.attached for event in at.events(ExternalRemoved) if event.inward == inward)
    k, l = at.k, len(split.boundary)
    symbol, lemma = ("R⁻" if inward else "R⁺", "Lemma 4.3") if at.directed else ("R", "Lemma 2.3")
    cross, neighbour = (
        ("leave", "out-neighbour") if inward else ("enter", "in-neighbour" if at.directed else "neighbour")
    )
    marks = replace(plain_external_marks(at, attached, inward), split=split, cut=True)
    yield at.slide(
        replace(marks, external=()),
        "Take any weak spot X",
        f"X has {count(l, neighbour)}, written Γ(X): fewer than {k}. No {at.link} leads "
        f"{'from X to the rest' if inward else 'from the rest to X'}. We show that X holds a node of {symbol}, "
        "where the imaginary root was attached.",
        lemma,
        f"|Γ(X)| = {l} < k = {k}",
    )
    usual = min(split.inside, key=lambda node: (node in attached, node))
    pick = at.pick("inside", "Choose any node of X:", split.inside, [usual])
    network = Network.of(at.n + 1, [*at.step.edges, *marks.external], at.directed)
    paths = short_paths(network, *((pick.chosen[0], at.n) if inward else (at.n, pick.chosen[0])), k)
    through = tuple(path if split.boundary.intersection(path) else () for path in paths)
    direct = tuple(() if path in through else path for path in paths)
    ends = {path[-2 if inward else 1] for path in direct if path}
    ensure(len(paths) == k and len(ends) >= k - l and ends <= split.inside & attached, "the cover meets a tight set")
    node = at.nodes(pick.chosen)
    every = replace(marks, paths=paths, chosen=frozenset(pick.chosen))
    yield at.slide(
        every,
        "Bring the imaginary root back",
        f"We bought {at.paths()} {'from every node to it' if inward else 'from it to every node'}. Here "
        f"{verb(k, 'is the one', 'are those')} for {node}. Each has to {cross} X, either through Γ(X) or by one of the "
        f"root's free {at.link}s.",
        lemma,
        f"disjoint paths: {k}",
        pick=pick,
    )
    yield at.slide(
        replace(every, paths=through),
        f"Γ(X) has room for {count(l, 'path')} at most",
        f"The paths share no node on the way, so each node of Γ(X) carries one at most. That is not enough for {k}.",
        lemma,
        f"paths through Γ(X): {k - len(ends)} ≤ {l}",
    )
    shown = replace(every, paths=direct)
    yield at.slide(
        shown,
        f"So X holds a node of {symbol}",
        f"Every other path must {cross} X by a free {at.link}, and those touch only nodes of {symbol}. "
        f"Here X holds {at.nodes(split.inside & attached)}. So {symbol} meets every such set: it is a cover.",
        lemma,
        f"|X ∩ {symbol}| = {len(split.inside & attached)} ≥ k − ℓ = {k - l}",
        how_many(
            f"How many nodes of {symbol} must X hold, at least?",
            f"{at.paths()} {cross} X, and Γ(X) has {count(l, 'node')}.",
            k - l,
            f"{k} − {l} = {k - l}: each path that avoids Γ(X) has its own free {at.link}.",
            replace(marks, cover=frozenset(), cover_plus=frozenset(), external=()),
            shown,
        ),
    )
