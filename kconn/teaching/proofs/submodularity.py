"""Inequalities (1) and (2): the neighbours of two sets, counted as tokens on the 3 × 3 grid of their parts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.tools import track
from kconn.teaching.questions import choice
from kconn.teaching.slide import Bar, Slide

Named = tuple[str, NodeSet]


class Grid:
    """Two sets of one undirected network."""

    def __init__(
        self, at: Moment, edges: Iterable[Edge], x: NodeSet, y: NodeSet, names: tuple[str, str] = ("X", "Y")
    ) -> None:
        edges = frozenset(edges)
        self.slide, self.network, self.names = at.slide_on(edges), at.problem.network(edges), names
        self.x, self.y = self.network.split(x), self.network.split(y)
        self.marks = Marks(split=self.x, second=self.y, split_names=names, cut=True, prices=False)
        self.meet: Named = " ∩ ".join(names), x & y
        self.join: Named = " ∪ ".join(names), x | y

    def around(self, nodes: NodeSet) -> NodeSet:
        return self.network.split(nodes).boundary

    def showing(self, nodes: NodeSet, meaning: str) -> Marks:
        return replace(self.marks, chosen=nodes, meanings=(("chosen", meaning),))


def _tokens(marks: Marks, tokens: Counter[int]) -> Marks:
    return replace(marks, node_notes=tuple((node, "●" * left) for node, left in sorted(tokens.items()) if left))


@track("Why neighbours are submodular")
def why_submodular(grid: Grid, corner: Named, other: Named) -> Iterator[Slide]:
    """``other`` is the opposite corner, or the union where ``corner`` is the intersection."""
    (x, y), (one, two), lemma = grid.names, (corner[0], other[0]), "Submodularity"
    first, second = grid.around(corner[1]), grid.around(other[1])
    tokens = Counter(grid.x.boundary) + Counter(grid.y.boundary)
    ensure(Counter(first) + Counter(second) <= tokens, "the size of the boundary is submodular")
    total = tokens.total()
    yield grid.slide(
        grid.marks,
        "Sort every node twice",
        f"Each node is in {x}, among its neighbours Γ({x}), or beyond them in {x}*. Likewise for {y}. That makes nine "
        "cells. No edge jumps over the middle row or the middle column.",
        lemma,
        f"no edge from {x} to {x}*,  none from {y} to {y}*",
    )
    yield grid.slide(
        _tokens(grid.marks, tokens),
        f"Hand out {count(total, 'token')}",
        f"Give one token ● to each neighbour of {x}, and one to each neighbour of {y}. They all land on the middle row "
        "and column. A node in the very centre gets two.",
        lemma,
        f"|Γ({x})| + |Γ({y})| = {len(grid.x.boundary)} + {len(grid.y.boundary)} = {total}",
    )
    tokens -= Counter(first)
    paid = _tokens(grid.showing(first, f"neighbour of {one}"), tokens)
    yield grid.slide(
        paid,
        f"Each neighbour of {one} pays a token",
        f"{one} is a corner of the grid. Its edges cannot jump, so its neighbours lie in the three cells that touch "
        "that corner. Every node there has a token. The picture shows what is left.",
        lemma,
        f"|Γ({one})| = {len(first)}",
    )
    tokens -= Counter(second)
    shown = _tokens(grid.showing(second, f"neighbour of {two}"), tokens)
    yield grid.slide(
        shown,
        f"Each neighbour of {two} pays one too",
        "Such a node "
        f"{'is outside both sets, but next to one' if other == grid.join else 'is one edge from its corner'}"
        ". So it lies in the three cells that touch the opposite corner. Only the centre cell is asked twice, and its "
        "nodes were given two tokens.",
        lemma,
        f"|Γ({two})| = {len(second)}",
        choice(
            "Which nodes can be asked to pay twice?",
            f"Next, each neighbour of {two} pays a token. In which cells can those lie?",
            ("Those in the centre cell", "Any in the middle row", "Those in a corner"),
            0,
            "The two groups of three cells share only the centre, where each node has two tokens.",
            paid,
            shown,
        ),
    )
    yield grid.slide(
        _tokens(grid.marks, tokens),
        "Everyone could pay",
        f"So {one} and {two} together have no more neighbours than {x} and {y} together. This is called "
        "submodularity. It holds for any two sets in any graph.",
        lemma,
        f"|Γ({one})| + |Γ({two})| = {len(first)} + {len(second)} ≤ {total}",
        bars=(Bar("tokens paid", len(first) + len(second)), Bar("tokens handed out", total, "bound")),
    )
