"""Lemmas 5.5 and 5.7, and Corollary 5.6: how tight sets can cross, for k = 6 and 7."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product

from kconn.algorithms.solver import Posed
from kconn.connectivity.covers import crosses, missed
from kconn.connectivity.cuts import short_flow
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.after_root import Stage
from kconn.teaching.proofs.submodularity import Grid, why_submodular
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.slide import Slide


def _across_a_core(stage: Stage) -> Grid | None:
    """A (k − 1)-tight set that crosses a (k − 2)-core: a (k − 1)-core, or the far side of one."""
    splits = [stage.network.split(core) for core in stage.upper]
    sides = [side for split in splits for side in (split.inside, split.rest)]
    tight = [side for side in sides if len(stage.network.split(side).boundary) == stage.k - 1]
    return next((stage.grid(s, x, ("S", "X")) for s, x in product(stage.lowest, tight) if crosses(s, x)), None)


@track("Why the two levels are nested")
def why_nested(stage: Stage) -> Iterator[Slide]:
    """Lemma 5.5 and Corollary 5.6, two levels short of k."""
    grid = _across_a_core(stage)
    if grid is None:
        stage = stage.sample("No tight set was found to cross S or T here", "reducing-edge")
        grid = _across_a_core(stage)
    assert grid is not None
    k, s, x, lemma = stage.k, grid.x, grid.y, "Lemma 5.5"
    diagonals = (
        (("S ∩ X", s.inside & x.inside), ("S* ∩ X*", s.rest & x.rest)),
        (("S ∩ X*", s.inside & x.rest), ("S* ∩ X", s.rest & x.inside)),
    )
    full = [(near, far) for near, far in diagonals if near[1] and far[1]]
    ensure(full, "a set that crosses a (k − 2)-core fills two opposite corners")
    near, far = full[0]
    ensure((len(grid.around(near[1])), len(grid.around(far[1]))) == (k - 1, k - 2), "Lemma 5.5")
    yield grid.slide(
        grid.marks,
        f"A {k - 1}-tight set X crosses the {k - 2}-core S",
        "They cross: they overlap, and neither holds the other. Sort the nodes by their place for S and for X. "
        "We claim that two opposite corners of this grid both hold nodes.",
        lemma,
        f"|Γ(S)| = {k - 2},  |Γ(X)| = {k - 1}",
    )
    yield grid.slide(
        grid.showing(s.rest, "S*"),
        "If not, S* would lie inside Γ(X)",
        "The top left corner holds nodes, so the bottom right would be empty. X* meets S or S*, so the top right "
        "would hold nodes, and the bottom left none. All of S*, 3 nodes or more, would stand in the middle column.",
        "Proposition 5.4",
        f"S* ⊆ Γ(X)  ⇒  |Γ(X) − S*| ≤ {k - 1} − 3 = {k - 4}",
    )
    yield grid.slide(
        grid.showing(s.boundary, ""),
        "Then a corner of S would be too weak",
        f"Γ(S) has {k - 2} nodes, so X or X* holds at most 2 of them. That side's corner of S could touch only "
        f"those, and the {k - 4} nodes of Γ(X) outside S*. But S is a core: no part of it is that weak.",
        lemma,
        f"|Γ(that corner)| ≤ 2 + {k - 4} = {k - 2}",
    )
    corners = grid.showing(near[1] | far[1], "two opposite corners")
    yield grid.slide(
        corners,
        f"So two opposite corners hold nodes: {near[0]} and {far[0]}",
        f"The first is only a part of the core S, so it has at least {k - 1} neighbours. The second has at least "
        f"{k - 2}, like any set with nodes beyond it.",
        lemma,
        f"|Γ({near[0]})| ≥ {k - 1},  |Γ({far[0]})| ≥ {k - 2}",
    )
    yield grid.slide(
        corners,
        "Both are as weak as they can be",
        f"Opposite corners together have no more neighbours than S and X: {2 * k - 3}. So neither has one to spare. "
        f"The corner in S is {k - 1}-tight, and the other is {k - 2}-tight, so it holds the other {k - 2}-core.",
        lemma,
        f"|Γ({near[0]})| = {k - 1},  |Γ({far[0]})| = {k - 2}",
        how_many(
            f"How many neighbours has {far[0]}?",
            f"The two corners have {2 * k - 3} at most, and {near[0]} has at least {k - 1}.",
            k - 2,
            f"At most {2 * k - 3} − {k - 1} = {k - 2}, and no set with nodes beyond it has fewer.",
            corners,
        ),
        why=why_submodular(grid, near, far),
    )
    ensure(all(any(c <= low or low <= c for low in stage.lowest) for c in stage.upper), "Corollary 5.6")
    inside = tuple(core for core in stage.upper if core <= s.inside)[:1]
    names = ("S", "T", "X")[: 2 + len(inside)]
    other = next(core for core in stage.lowest if core != s.inside)
    yield grid.slide(
        Marks(sets=(s.inside, other, *inside), set_names=names, prices=False),
        f"So a {k - 1}-core lies inside S or T, or holds one",
        f"It meets S or T, the two {k - 2}-cores; say S. If it crosses S, it has a tight corner of its own. That "
        "cannot be "
        f"a smaller {k - 1}-tight set, so it is the corner that holds T.",
        "Corollary 5.6",
        "X ⊆ S,  X ⊆ T,  S ⊆ X  or  T ⊆ X",
    )


def crossing_inside(stage: Stage) -> tuple[NodeSet, NodeSet, NodeSet] | None:
    """The (k − 2)-core S, with two (k − 1)-cores that cross inside it; failing that, T."""
    pairs = [(x, y) for x, y in combinations(stage.upper, 2) if crosses(x, y)]
    return next(((s, x, y) for s in stage.both for x, y in pairs if x | y <= s), None)


@track("Why crossing cores fill S")
def why_crossing_fills(stage: Stage) -> Iterator[Slide]:
    """Case (i) of Lemma 5.7, as it is used: for two (k − 1)-cores inside a (k − 2)-core."""
    found = crossing_inside(stage)
    assert found is not None
    (s, x, y), k, lemma = found, stage.k, "Lemma 5.7 (i)"
    grid = stage.grid(x, y)
    meet = grid.around(x & y)
    ensure(len(meet) >= k and x | y == s, "two (k − 1)-cores that cross inside a (k − 2)-core fill it")
    yield grid.slide(
        Marks(sets=(x, y, s), set_names=("X", "Y", "S"), prices=False),
        f"Two {k - 1}-cores cross inside S",
        f"X and Y overlap, and neither holds the other. Each has {k - 1} neighbours. Both lie in S, a core with "
        f"{k - 2} neighbours. How much of S can they leave out?",
        lemma,
        f"X = {stage.at.math.braces(x)},  Y = {stage.at.math.braces(y)}",
    )
    yield grid.slide(
        grid.showing(meet, "neighbour of X ∩ Y"),
        f"X ∩ Y has at least {k} neighbours",
        f"It is smaller than the {k - 1}-core X, so it cannot have {k - 1}. It is smaller than the {k - 2}-core S, "
        "so it "
        f"cannot have {k - 2}. And no set with nodes beyond it has fewer.",
        lemma,
        f"|Γ(X ∩ Y)| = {len(meet)} ≥ {k}",
    )
    shown = grid.showing(grid.around(s), "neighbour of X ∪ Y")
    yield grid.slide(
        shown,
        f"That leaves X ∪ Y just {k - 2}",
        "The intersection and the union together have no more neighbours than X and Y together. The intersection has "
        "more than its half, so the union has less.",
        "Submodularity",
        f"|Γ(X ∪ Y)| ≤ {k - 1} + {k - 1} − {k} = {k - 2}",
        how_many(
            "How many neighbours can X ∪ Y have?",
            f"With those of X ∩ Y, at least {k}, they come to at most {k - 1} + {k - 1}.",
            k - 2,
            f"{2 * k - 2} − {k} = {k - 2}.",
            grid.marks,
            shown,
        ),
        why=why_submodular(grid, grid.meet, grid.join),
    )
    yield grid.slide(
        Marks(sets=(x, y, s), set_names=("X", "Y", "S"), prices=False),
        "So X ∪ Y is all of S",
        f"The union is a {k - 2}-tight set inside S. But S is a {k - 2}-core, with no smaller one inside.",
        lemma,
        f"X ∪ Y = S = {stage.at.math.braces(s)}",
    )


@track("Why cores hardly ever cross")
def why_crossing_is_rare(at: Moment) -> Iterator[Slide]:
    """Case (ii) of Lemma 5.7, one level short of k. The sample's whole graph is such a network, for k = 7."""
    _, at = example(at, "This case needs k = 7 and one special pattern", "crossing-cores", Posed)
    network, k, root, lemma = at.problem.whole, 7, 0, "Lemma 5.7 (ii)"
    around, found = network.neighbours(root), cores(network, k - 1).sets
    ensure(
        len(around) == k and not short_flow(network, root, k), "the sample is 7-outconnected from a root of degree 7"
    )
    grid = Grid(at, at.problem.edges, *next(pair for pair in combinations(found, 2) if crosses(*pair)))
    grid.marks = replace(grid.marks, roots=frozenset({root}))
    x, y = grid.x, grid.y
    meet = grid.around(x.inside & y.inside)
    ensure(len(meet) == k and root in meet and set(found) == {x.inside, y.inside, x.rest, y.rest}, lemma)
    ensure(y.rest <= x.boundary and x.rest <= y.boundary and len(x.inside & y.boundary) == 3, lemma)
    yield grid.slide(
        grid.showing(meet, "neighbour of X ∩ Y"),
        "Two 6-cores cross, in a 6-connected network",
        "X and Y overlap, and neither holds the other. Any corner inside X or Y is smaller than a core, so it has at "
        "least 7 neighbours. Any other corner has at least 6.",
        lemma,
        "|Γ(X)| = |Γ(Y)| = 6,  |Γ(X ∩ Y)| ≥ 7",
    )
    yield grid.slide(
        grid.marks,
        "So no two opposite corners both hold nodes",
        "Opposite corners together have no more neighbours than X and Y: 12, not 13. So X* ∩ Y* is empty, and so is "
        "one of the other two, say X ∩ Y*. That puts all of Y* inside Γ(X).",
        "Submodularity",
        "7 + 6 > 6 + 6  ⇒  Y* ⊆ Γ(X)",
        why=why_submodular(grid, grid.meet, grid.join),
    )
    shown = grid.showing(x.inside & y.boundary, "X ∩ Γ(Y)")
    yield grid.slide(
        shown,
        "Three nodes of Γ(Y) lie in X",
        "Y* holds two of the root's neighbours, so at most 4 nodes of Γ(X) are left to touch X ∩ Y. But X ∩ Y has at "
        "least 7 neighbours. The others can only be in the cell X ∩ Γ(Y).",
        lemma,
        "|X ∩ Γ(Y)| ≥ 7 − (6 − 2) = 3",
        how_many(
            "How many nodes must the cell X ∩ Γ(Y) hold?",
            "X ∩ Y has at least 7 neighbours. Γ(X) has 6 nodes, but 2 of those are in Y*, out of reach.",
            3,
            "7 − (6 − 2) = 3.",
            grid.marks,
            shown,
        ),
    )
    yield grid.slide(
        grid.showing(y.boundary, "Γ(Y)"),
        "That fills Γ(Y) to the brim",
        "Those 3 and the root leave room for only 2 nodes of X*. Then the corner X* ∩ Y could have only 4 + 2 "
        "neighbours, "
        "so it is empty, and those 2 are all of X*. For k = 6 they would not even fit.",
        lemma,
        "|Γ(Y)| = 3 + 1 + 2 = 6",
    )
    cover = frozenset(min(nodes & around) for nodes in (x.rest, y.rest, x.inside & y.inside))
    ensure(not missed(found, cover), "three neighbours of the root cover crossing cores")
    yield grid.slide(
        replace(grid.marks, cover=cover),
        "Three nodes still meet every core",
        "The paper goes on to show that X, Y, X* and Y* are the only cores. The root is among the 7 neighbours of X "
        "∩ Y. Take a neighbour of it there, one in X* and one in Y*.",
        lemma,
        f"cores: {len(found)},  cover = {at.math.braces(cover)}",
    )
