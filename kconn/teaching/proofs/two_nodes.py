"""Lemmas 5.8 and 5.9: two levels short of k, two nodes on each side are enough."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.connectivity.covers import missed
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.teaching.proofs.after_root import Stage
from kconn.teaching.proofs.crossing import crossing_inside, why_crossing_fills, why_nested
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.questions import choice
from kconn.teaching.slide import Slide


@track("Why two nodes meet all these cores")
def why_two_nodes(stage: Stage) -> Iterator[Slide]:
    """Lemma 5.8, by a shorter argument that uses how few of the root's neighbours S holds."""
    if not crossing_inside(stage):
        stage = stage.sample("No two cores were found to cross inside S or T here", "two-levels")
    at, k, lemma, crossing = stage.at, stage.k, "Lemma 5.8", crossing_inside(stage)
    assert crossing is not None
    s = crossing[0]
    family, among = stage.within(s), s & stage.around
    usual = max(sorted(among), key=lambda node: len(missed(family, frozenset({node}))))
    pick = at.pick("first node", "Choose any of the root's neighbours in this core:", among, [usual])
    first, name = frozenset(pick.chosen), at.nodes(pick.chosen)
    left = missed(family, first)
    ensure(len(among) <= 4 and len(left) <= 1, "a neighbour of the root in S misses at most one core inside S")
    marks = replace(stage.marks, sets=family, cover=first, chosen=among)
    other = next(core for core in stage.lowest if core != s)
    yield at.slide(
        marks,
        f"Start with {name}, a neighbour of the root",
        f"Let S = {at.braces(s)} be either {k - 2}-core, and look at the {k - 1}-cores inside it. We show that any "
        "neighbour of the root in S misses at most one of them. Suppose that it missed two.",
        lemma,
        f"cores drawn: {len(family)}",
        pick=pick,
    )
    yield at.slide(
        replace(marks, sets=crossing[1:], set_names=("X", "Y")),
        "Those two could not overlap",
        "Two cores that overlap inside S fill all of it between them, as X and Y do here. So one of the two would "
        f"hold {name}.",
        "Lemma 5.7",
        "X ∩ Y ≠ ∅  ⇒  X ∪ Y = S",
        why=why_crossing_fills(stage),
    )
    yield at.slide(
        replace(stage.showing(S=s, T=other), cover=first),
        "Nor could they lie apart",
        f"Each holds two of the root's neighbours. With {name}, that would make 5 in S. But the root has only "
        f"{len(stage.around)}, and the other {k - 2}-core takes 3.",
        lemma,
        f"2 + 2 + 1 > {len(stage.around)} − 3",
    )
    cover = first | {min(left[0] & among if left else among - first)}
    shown = replace(marks, cover=cover)
    ending = (
        f"Here that is {at.braces(left[0])}. Take a neighbour of the root in it"
        if left
        else "Here none is. Take any other"
    )
    yield at.slide(
        shown,
        f"So {at.nodes(cover)} meet them all",
        f"At most one core is missed. {ending} as the second node.",
        lemma,
        f"cores that {at.math.nodes(first)} misses: {len(left)} ≤ 1",
        how_many(
            "How many cores inside S can one such node miss?",
            "Two missed cores could neither overlap nor lie apart.",
            1,
            "One at most, so a second node is enough.",
            marks,
            shown,
        ),
    )


def both_pairs(stage: Stage, core: NodeSet) -> Iterator[Slide]:
    """Lemma 5.9, with this core as its example."""
    at, k, (s, t), pairs, lemma = stage.at, stage.k, stage.both, stage.event.pairs, "Lemma 5.9"
    ends = frozenset(node for pair in pairs for node in pair)
    ensure(len(ends & s) == len(ends & t) == 2, "the two pairs join two nodes of S to two nodes of T")
    yield at.slide(
        Marks(sets=(s, t), set_names=("S", "T"), wished=pairs, cover=ends, prices=False),
        "Both wishes lead from S to T",
        f"S and T are the only {k - 2}-cores. The two wishes have four different ends, and those meet every "
        f"{k - 1}-core that lies inside S or T.",
        "Lemmas 5.2 and 5.8",
        f"in S: {at.math.braces(ends & s)},  in T: {at.math.braces(ends & t)}",
        why=why_two_nodes(stage),
    )
    ensure(not missed(stage.within(s) + stage.within(t), ends), "the ends of the pairs meet the cores in S and T")
    low = core if core in (s, t) else stage.network.split(t).rest
    view = stage.cut(low)
    ensure(stage.jumping(low) == pairs, "both pairs jump every (k − 2)-cut")
    yield at.slide(
        replace(view, tested=pairs),
        f"A {k - 2}-tight set gains two neighbours",
        "Such a set Z has S on one side of its cut and T on the other. So both wishes jump the cut, and they end at "
        "different nodes.",
        lemma,
        f"|Γ(Z)| = {k - 2} + 2 = k",
        choice(
            f"How many of the wishes jump a cut of {k - 2} nodes?",
            "Both lead from S to T.",
            ("Perhaps none", "Only one", "Both"),
            2,
            "Both: every such cut parts S from T.",
            view,
            replace(view, tested=pairs),
        ),
    )
    if core not in stage.upper and not stage.upper:
        stage = stage.sample(f"No {k - 1}-core was found here", "two-levels")
        at, k, (s, t), pairs = stage.at, stage.k, stage.both, stage.event.pairs
    split = stage.network.split(core if core in stage.upper else stage.upper[0])
    sides = (split.inside, split.rest)
    whole = next((name for name, low in (("T", t), ("S", s)) if any(low <= side for side in sides)), "")
    jumping = stage.jumping(split.inside)
    ensure(whole and jumping, "a (k − 1)-cut has S or T whole on one side, and a pair jumps it")
    part = "S" if whole == "T" else "T"
    view = replace(
        stage.cut(split.inside),
        sets=(t if whole == "T" else s,),
        set_names=(whole,),
        cover=frozenset(node for pair in pairs for node in pair),
        meanings=(("cover", "end of a wish"),),
    )
    yield at.slide(
        view,
        f"A cut of {k - 1} nodes has S or T whole on one side",
        f"Here that is {whole}. The other side then holds all of {part}, or a {k - 1}-tight part of it. Either way, "
        f"it holds one of the two ends in {part}.",
        "Lemma 5.5",
        f"Z = {at.math.braces(split.inside)},  |Γ(Z)| = {k - 1}",
        why=why_nested(stage),
    )
    yield at.slide(
        replace(view, tested=jumping, wished=tuple(pair for pair in pairs if pair not in jumping)),
        f"So {at.edge(jumping[0])} jumps it",
        f"The wish from that end leads into {whole}, across the cut. One new neighbour is all that a {k - 1}-tight set "
        "needs. No tight set below level k is left.",
        lemma,
        f"|Γ(Z)| ≥ {k - 1} + 1 = k",
    )
