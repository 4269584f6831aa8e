"""Lemma 3.1 and Corollary 3.2: small tight sets that meet, and why small cores do not."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product

from kconn.algorithms.levels import SmallCores
from kconn.algorithms.solver import Finished
from kconn.connectivity.covers import crosses
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import is_small, tight_sets
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.submodularity import Grid, why_submodular
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.slide import Slide

_SEARCH = 600  # flows and sets: a few hundredths of a second
_COMPARED = 60


def _crossing(at: Moment) -> Grid | None:
    """Two small sets that are tight at the network's connectivity and cross, filling as many cells as may be."""
    network = at.judge.network
    l = connectivity(network)
    small = [network.split(x) for x in tight_sets(network, l, _SEARCH).sets if is_small(at.n, l, x)][:_COMPARED]
    filled = {
        (x.inside, y.inside): sum(bool(a & b) for a, b in product(vars(x).values(), vars(y).values()))
        for x, y in combinations(small, 2)
        if crosses(x.inside, y.inside)
    }
    return Grid(at, at.step.edges, *max(filled, key=filled.__getitem__)) if filled else None


@track("Why the overlap is tight too")
def why_small_sets_uncross(at: Moment) -> Iterator[Slide]:
    grid = _crossing(at)
    if grid is None:
        _, at = example(at, "No two small tight sets were found to cross here", "four-linked", Finished)
        grid = _crossing(at)
    assert grid is not None
    x, y, lemma = grid.x.inside, grid.y.inside, "Lemma 3.1"
    l, meet, join = len(grid.x.boundary), grid.network.split(x & y), grid.network.split(x | y)
    ensure(len(meet.boundary) == len(join.boundary) == l and join.rest, "small tight sets that meet uncross")
    yield grid.slide(
        Marks(sets=(x, y), set_names=("X", "Y"), prices=False),
        "Two small tight sets that meet",
        f"This network is {l}-connected, and X and Y each have just {count(l, 'neighbour')}. Both are small: each "
        "holds at most half of the nodes that are not its neighbours. They have a node in common.",
        lemma,
        f"ℓ = {l},  |X| = {len(x)},  |Y| = {len(y)},  ⌊(n − ℓ)/2⌋ = {(at.n - l) // 2}",
    )
    yield grid.slide(
        grid.marks,
        f"X ∩ Y and X ∪ Y have {2 * l} neighbours in all, at most",
        "Sort the nodes by their place for X and for Y. Counting on this grid shows that the intersection and the "
        "union together have no more neighbours than X and Y together.",
        "Submodularity",
        f"|Γ(X ∩ Y)| + |Γ(X ∪ Y)| ≤ {l} + {l}",
        why=why_submodular(grid, grid.meet, grid.join),
    )
    yield grid.slide(
        grid.showing(meet.boundary, "neighbour of X ∩ Y"),
        f"X ∩ Y has at least {l}",
        f"X ∩ Y is not empty, and all of X* lies beyond it. So its neighbours cut the network in two. "
        f"In a {l}-connected network that takes at least {count(l, 'node')}.",
        lemma,
        f"|Γ(X ∩ Y)| ≥ {l}",
    )
    outside = join.boundary | join.rest
    yield grid.slide(
        grid.showing(outside, "outside X ∪ Y"),
        f"X ∪ Y has at least {l} too",
        f"Both sets are small and they overlap, so more than {l} nodes are outside X ∪ Y. Either all of those are its "
        f"neighbours, or its neighbours cut the others off. Both ways it has at least {l}.",
        lemma,
        f"|X ∪ Y| = {len(x | y)} ≤ n − ℓ − 1 = {at.n - l - 1}  ⇒  |Γ(X ∪ Y)| ≥ {l}",
    )
    shown = grid.showing(x & y, "X ∩ Y")
    yield grid.slide(
        shown,
        f"So both are {l}-tight",
        f"Two numbers of at least {l} add up to at most {2 * l}, so each is exactly {l}. The intersection is a small "
        "tight set again. The union is tight too, and some node lies beyond it.",
        lemma,
        f"|Γ(X ∩ Y)| = |Γ(X ∪ Y)| = {l}",
        how_many(
            "How many neighbours has X ∩ Y?",
            f"With those of X ∪ Y they come to at most {2 * l}, and neither set has fewer than {l}.",
            l,
            f"Exactly {l}: one more would leave X ∪ Y too few.",
            grid.marks,
            grid.showing(meet.boundary, "neighbour of X ∩ Y"),
        ),
    )


@track("Why small cores never overlap")
def why_small_cores_are_apart(event: SmallCores, at: Moment) -> Iterator[Slide]:
    if len(event.small) < 2:
        event, at = example(at, "There is only one small core here", "reducing-edge", SmallCores, place=1)
    (x, y, *_), l, lemma = event.small, event.l, "Corollary 3.2"
    ensure(not any(a & b for a, b in combinations(event.small, 2)), "small cores are disjoint")
    marks = Marks(sets=(x, y), set_names=("X", "Y"), prices=False)
    yield at.slide(
        marks,
        "Suppose two small cores shared a node",
        f"X and Y are small {l}-tight sets, in a network that is {l}-connected. If they had nodes in common, "
        f"those common nodes would form a {l}-tight set themselves.",
        "Lemma 3.1",
        f"X ∩ Y ≠ ∅  ⇒  X ∩ Y is {l}-tight",
        why=why_small_sets_uncross(at),
    )
    apart = replace(marks, sets=event.small, set_names=("X", "Y", *["core"] * (len(event.small) - 2)))
    yield at.slide(
        apart,
        "But a core has no smaller tight set inside",
        "So the common part would be all of X, and also all of Y: they would be one and the same core. "
        "Two different small cores share no node.",
        lemma,
        "X ≠ Y  ⇒  X ∩ Y = ∅",
        how_many(
            "How many nodes can two small cores share?",
            f"Their common part would be {l}-tight, and it lies inside each of them.",
            0,
            "None: it would be a smaller tight set inside a core.",
            Marks(prices=False),
            apart,
        ),
    )
