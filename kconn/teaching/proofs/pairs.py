"""Lemmas 5.1 to 5.4, 5.8 and 5.9: one or two edges among the root's neighbours are enough."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from kconn.algorithms.phases.pairs import PairsFound
from kconn.algorithms.phases.replacement import PathsFound
from kconn.connectivity.covers import missed
from kconn.drawing.marks import Marks
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.text import count
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.after_root import Stage
from kconn.teaching.proofs.crossing import crossing_inside, why_crossing_fills, why_crossing_is_rare, why_nested
from kconn.teaching.proofs.neighbours import why_two_neighbours
from kconn.teaching.proofs.paths import why_paths_cost_opt
from kconn.teaching.proofs.tools import how_many, track
from kconn.teaching.questions import choice
from kconn.teaching.slide import Slide, Track


def why_few_pairs(event: PairsFound, at: Moment) -> Track:
    def slides() -> Iterator[Slide]:
        stage = Stage(event, at)
        if len(event.around) <= 5:
            return _one_pair(stage)
        return _one_level(stage) if stage.kappa == at.k - 1 else _two_levels(stage)

    return Track("Why one pair is enough" if len(event.around) <= 5 else "Why two pairs are enough", slides)


def why_mended(core: NodeSet, at: Moment) -> Track:
    """For a core that the pairs mend."""

    def slides() -> Iterator[Slide]:
        stage = Stage(*at.earlier(PairsFound))
        if stage.kappa == at.k - 2:
            return _both_pairs(stage, core)
        return _one_pair(stage) if len(stage.around) <= 5 else _one_level(stage)

    return Track("Why every tight set is mended", slides)


@track("Why the pairs are cheap")
def why_pairs_price(at: Moment) -> Iterator[Slide]:
    """The last line of the budget for k = 4 to 7."""
    key = "missing-link" if at.k <= 5 else "two-levels"
    event, at = (
        at.earlier(PairsFound)
        if at.events(PairsFound)
        else example(at, "This run needs no pair", key, PairsFound, "small-k")
    )
    yield at.slide(
        replace(Stage(event, at).marks, wished=event.pairs),
        f"At most {count(event.most, 'pair')} must be joined",
        f"For k = 4 and 5, one edge among the root's neighbours always mends every weak spot. For k = 6 and 7, two do. "
        f"Here we wish for {at.edges(event.pairs)}.",
        "Lemma 5.1" if at.k <= 5 else "Lemma 5.3",
        f"pairs: {len(event.pairs)} ≤ {event.most}",
        why=why_few_pairs(event, at),
    )
    last, there = at.to(len(at.solution.steps) - 1).earlier(PathsFound)
    found = at.events(PathsFound)
    marks = Marks(fresh=tuple(edge for paths in found for edge in paths.fresh))
    yield there.slide(
        marks,
        "Each pair costs at most opt",
        f"A wish is met by the cheapest {at.paths()} between its ends, and the optimum holds such paths.",
        "Theorem 5.10",
        f"{' + '.join(at.price(paths.fresh) for paths in found)} ≤ {event.most} · opt",
        how_many(
            "How many times opt can the pairs cost?",
            f"The proof allows {count(event.most, 'pair')}, and the optimum has {at.paths()} for each.",
            event.most,
            "Once for each pair.",
            marks,
        ),
        why=why_paths_cost_opt(last, there),
    )


def _sharing(stage: Stage) -> Iterator[Slide]:
    """Lemma 2.3 at the lowest level, and how many disjoint cores it leaves room for."""
    at, l, total = stage.at, stage.kappa, len(stage.around)
    each, held = stage.k - l + 1, [len(core & stage.around) for core in stage.lowest]
    ensure(min(held) >= each, "an l-tight set holds k − l + 1 neighbours of the root")
    marks = replace(stage.marks, sets=stage.lowest)
    yield at.slide(
        marks,
        f"Each {l}-core holds at least {each} of the root's neighbours",
        f"{stage.root} reaches a core by {at.paths()}. The core's {l} neighbours include {stage.root}, so only "
        f"{l - 1} of the paths can come in through the others. At least {each} step straight in.",
        "Lemma 2.3",
        f"fewest in one core: {min(held)} ≥ k − ℓ + 1 = {each}",
        why=why_two_neighbours(at, stage.lowest[0]),
    )
    yield at.slide(
        marks,
        f"So at most {total // each} cores share no node",
        f"The root starts its paths at only {total} neighbours, and cores that share no node need {each} each.",
        "Lemma 2.3",
        f"⌊{total}/{each}⌋ = {total // each}",
        how_many(
            f"How many {l}-cores can lie apart, at most?",
            f"Each holds at least {each} of the root's {total} neighbours.",
            total // each,
            f"{total} neighbours, {each} for each: at most {total // each}.",
            stage.marks,
            marks,
        ),
    )


def _two_cores(stage: Stage, s: NodeSet, t: NodeSet) -> Iterator[Slide]:
    """Lemma 5.2."""
    at, l = stage.at, stage.kappa
    ensure(not s & t and t <= stage.network.split(s).rest, "two cores lie on the two sides of every cut")
    yield at.slide(
        stage.showing(S=s, T=t),
        f"Then there are just two {l}-cores, S and T",
        "Each side of a weak spot holds a core, so two do lie apart. Jordán proved that where no three do, those two "
        "are the only cores of the lowest level.",
        "Jordán's Lemma 5.2",
        f"S = {at.math.braces(s)},  T = {at.math.braces(t)}",
        trusted=True,
    )
    yield at.slide(
        _cut(stage, stage.network.split(t).rest, s, t),
        f"Every cut of {l} nodes parts S from T",
        f"Take any {l}-tight set Z. It holds a core, and so does its far side Z*. There are only two to choose from, "
        "so S is on one side and T on the other.",
        "Lemma 5.2",
        "S ⊆ Z and T ⊆ Z*,  or the other way round",
    )


def _cut(stage: Stage, nodes: NodeSet, s: NodeSet, t: NodeSet) -> Marks:
    split = stage.network.split(nodes)
    return Marks(split=split, split_names=("Z", "Y"), cut=True, sets=(s, t), set_names=("S", "T"), prices=False)


def _both(stage: Stage) -> tuple[NodeSet, NodeSet]:
    ensure(len(stage.lowest) == 2, "where no three cores are disjoint, there are just two (Jordán)")
    return stage.lowest[0], stage.lowest[1]


def _one_pair(stage: Stage) -> Iterator[Slide]:
    at, (s, t), pairs = stage.at, _both(stage), stage.event.pairs
    yield from _sharing(stage)
    yield from _two_cores(stage, s, t)
    ensure(stage.kappa == stage.k - 1 and stage.jumping(s) == stage.jumping(t) == pairs, "one edge joins the two cores")
    yield at.slide(
        replace(_cut(stage, stage.network.split(t).rest, s, t), tested=pairs),
        f"So {at.edges(pairs)} jumps them all",
        f"Any one edge from S to T gives every {stage.kappa}-tight set a new neighbour. None is weaker: its two sides "
        f"would need 6 of the root's {len(stage.around)} neighbours.",
        "Lemma 7.3" if at.algorithm == "multiroot" else "Lemma 5.1",
        f"network + {at.math.edges(pairs)} is {stage.k}-connected",
    )


def _one_level(stage: Stage) -> Iterator[Slide]:
    at, found, pairs = stage.at, stage.lowest, stage.event.pairs
    yield from _sharing(stage)
    apart = not any(x & y for x, y in combinations(found, 2))
    marks = replace(stage.marks, sets=found)
    yield at.slide(
        marks,
        "And cores hardly ever overlap",
        "Two cores of this level can overlap only in one special pattern, for k = 7, which three nodes cover. "
        + (
            f"Here they all lie apart, so there are at most 3: we have {len(found)}."
            if apart
            else "This is that pattern."
        ),
        "Lemma 5.7",
        f"cores: {len(found)}",
        why=why_crossing_is_rare(at),
    )
    tries = (frozenset(nodes) for size in (2, 3) for nodes in combinations(sorted(stage.around), size))
    ends = {node for pair in pairs for node in pair}
    cover = max(
        (nodes for nodes in tries if not missed(found, nodes)), key=lambda c: (-len(c), len(c & ends)), default=None
    )
    ensure(cover, "three neighbours of the root meet every core")
    assert cover is not None
    yield at.slide(
        Marks(sets=found, cover=cover, prices=False),
        f"So {len(cover)} of the root's neighbours are a cover",
        f"{at.nodes(cover)} meet every core; three nodes are always enough. A forest on a cover mends every weak "
        "spot, and a forest on three nodes has at most two edges.",
        "Corollary 2.2",
        f"|cover| = {len(cover)} ≤ 3",
    )
    yield at.slide(
        Marks(sets=found, wished=pairs, prices=False),
        f"The search finds {at.edges(pairs)}",
        f"So two edges among the root's neighbours always exist that make the network {stage.k}-connected. There are "
        "few such pairs, and the algorithm simply tries them.",
        "Lemma 5.3",
        f"pairs: {len(pairs)} ≤ 2",
    )


def _two_levels(stage: Stage) -> Iterator[Slide]:
    at, k, (s, t), total = stage.at, stage.k, _both(stage), len(stage.around)
    yield from _sharing(stage)
    yield from _two_cores(stage, s, t)
    left = stage.around - s - t
    ensure(len(left) <= 1 and all(core & (s | t) for core in stage.upper), "every tight set meets S or T")
    yield at.slide(
        stage.showing(S=s, T=t),
        f"Every {k - 1}-tight set meets S or T",
        f"Such a set holds two of the root's {total} neighbours. But S and T have taken {total - len(left)} of them, "
        f"which leaves {'only one' if left else 'none'}.",
        "Proposition 5.4",
        f"{total} − 3 − 3 < 2",
    )
    yield at.slide(
        _inside(stage, s, t),
        f"The {k - 1}-cores inside S and T are what matters",
        f"Each {k - 1}-core lies inside S or T, or holds one of them whole. Beyond one of the second kind lies the "
        "other whole, or a core of the first kind. So the first kind decides where our edges must end.",
        "Corollary 5.6",
        f"{k - 1}-cores found inside S: {len(_within(stage, s))},  inside T: {len(_within(stage, t))}",
        why=why_nested(stage),
    )
    ends = frozenset(node for pair in stage.event.pairs for node in pair)
    yield at.slide(
        replace(_inside(stage, s, t), cover=ends),
        "Two nodes on each side meet them all",
        "Two of the root's neighbours always meet all cores inside S: here "
        f"{at.nodes(ends & s)}. "
        f"Likewise {at.nodes(ends & t)} inside T.",
        "Lemma 5.8",
        f"in S: {at.math.braces(ends & s)},  in T: {at.math.braces(ends & t)}",
        why=why_two_nodes(stage),
    )
    yield at.slide(
        Marks(sets=(s, t), set_names=("S", "T"), cover=ends, wished=stage.event.pairs, prices=False),
        f"Join them: {at.edges(stage.event.pairs)}",
        f"Both edges jump every cut of {k - 2} nodes, and at least one jumps every cut of {k - 1}. So the network "
        f"becomes {k}-connected.",
        "Lemma 5.9",
        f"{k - 2} + 2 = {k - 1} + 1 = k",
        why=why_mended((*_within(stage, s), *_within(stage, t), s)[0], at),
    )


def _within(stage: Stage, nodes: NodeSet) -> tuple[NodeSet, ...]:
    return tuple(core for core in stage.upper if core <= nodes)


def _inside(stage: Stage, s: NodeSet, t: NodeSet) -> Marks:
    """S and T, and the first core inside each."""
    shown = {"S": s, "T": t} | {name: core for name, side in (("X", s), ("Y", t)) for core in _within(stage, side)[:1]}
    return Marks(sets=tuple(shown.values()), set_names=tuple(shown), prices=False)


@track("Why two nodes meet all these cores")
def why_two_nodes(stage: Stage) -> Iterator[Slide]:
    """Lemma 5.8, by a shorter argument that uses how few of the root's neighbours S holds."""
    if not crossing_inside(stage):
        stage = stage.sample("No two cores were found to cross inside S or T here", "two-levels")
    at, k, lemma, crossing = stage.at, stage.k, "Lemma 5.8", crossing_inside(stage)
    assert crossing is not None
    s = crossing[0]
    family, among = _within(stage, s), s & stage.around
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
        "neighbour of the root in S misses only one of them. Suppose that it missed two.",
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


def _both_pairs(stage: Stage, core: NodeSet) -> Iterator[Slide]:
    """Lemma 5.9, with this core as its example."""
    at, k, (s, t), pairs, lemma = stage.at, stage.k, _both(stage), stage.event.pairs, "Lemma 5.9"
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
    ensure(not missed(_within(stage, s) + _within(stage, t), ends), "the ends of the pairs meet the cores in S and T")
    low = core if core in (s, t) else stage.network.split(t).rest
    view = _cut(stage, low, s, t)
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
        at, k, (s, t), pairs = stage.at, stage.k, _both(stage), stage.event.pairs
    split = stage.network.split(core if core in stage.upper else stage.upper[0])
    sides = (split.inside, split.rest)
    whole = next((name for name, low in (("T", t), ("S", s)) if any(low <= side for side in sides)), "")
    jumping = stage.jumping(split.inside)
    ensure(whole and jumping, "a (k − 1)-cut has S or T whole on one side, and a pair jumps it")
    part = "S" if whole == "T" else "T"
    view = replace(
        _cut(stage, split.inside, s, t),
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
