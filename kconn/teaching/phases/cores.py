"""Cores and covers."""

from dataclasses import replace

from kconn.algorithms.phases.cores import (
    SHOWN,
    AtLevel,
    CoreFails,
    CoresFound,
    CoreShown,
    CoverChosen,
    ExternalCover,
    Guards,
    Neighbours,
)
from kconn.drawing.marks import Marks
from kconn.model.text import count, listed
from kconn.model.words import verb
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.external_cover import why_external_cover
from kconn.teaching.proofs.menger import why_few_paths
from kconn.teaching.proofs.neighbours import why_one_can_be_spared, why_two_neighbours
from kconn.teaching.questions import Question
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.cores import how_cores_are_found
from kconn.teaching.subroutines.disjoint import how_paths_are_found


def guarded(guards: Guards) -> Marks:
    return Marks(roots=guards.roots, cover=guards.cover, cover_plus=guards.cover_plus)


def _neighbour(event: AtLevel, at: Moment) -> str:
    return "in-neighbour" if event.reverse else at.judge.neighbour


def core_question(at: Moment, l: int, small: bool = False) -> Question:
    hint = (
        f"Find a set with exactly {count(l, at.judge.neighbour)} outside it, some node beyond those, and no smaller "
        "such set inside."
    ) + f" It may have {(at.n - l) // 2} nodes at most." * small
    prompt = f"Where is it weak? Click a {'small ' * small}{l}-core"
    return Question(prompt, hint, "nodes", Marks(prices=False), lambda a: at.judge.core(a.nodes, l, small=small))


@shows(
    CoresFound,
    "find the cores",
    {
        **dict.fromkeys(("metric", "khuller-raghavachari"), "find the cores: R covers them"),
        **dict.fromkeys(("directed", "directed-metric"), "find the cores of both families"),
    },
)
def _cores(event: CoresFound, at: Moment) -> Slide:
    found, l, complete = event.listing.sets, event.l, event.listing.complete
    marks, neighbour = replace(guarded(event.guards), sets=found[:SHOWN]), _neighbour(event, at)
    some = f"{'at least ' * (not complete)}{count(len(found), 'core')} at level {l}"
    if not found:
        headline = f"Level {l}: no core" + " found" * (not complete) + " against the arrows" * event.reverse
        text = f"A core of this level would have exactly {count(l, neighbour)}, and some node beyond those."
        text += " There is no such set." * complete
    elif event.reverse:
        few = f"only {count(l, 'node')}" if l else "no node"
        headline = f"{some.capitalize()} against the arrows"
        text = f"A digraph has a second family of weak spots: sets that {few} can enter."
    elif l == 0:
        headline = f"Still in pieces: {some}"
        text = "A set from which no path leads to the other nodes is called 0-tight. A core has no smaller one inside."
    elif l == event.kappa:
        headline = f"Still weak: {some}"
        text = (
            f"A set with only {count(l, neighbour)}, and some node beyond those, is called {l}-tight: "
            f"{count(l, 'failure')} {verb(l, 'cuts', 'cut')} it off. That number is its level. A {l}-core is such a "
            "set with no smaller one inside."
        )
    else:
        headline = f"One level up: {some}"
        text = f"Sets with {count(l, neighbour)} are still short of {at.k}. Cores of this level may overlap."
    text += " The search stopped at its budget; the algorithm does not depend on this list." * (not complete)
    text += f" The smallest {SHOWN} found are shown." * (len(found) > SHOWN)
    network = at.judge.network.reversed() if event.reverse else at.judge.network
    return at.slide(
        marks,
        headline,
        text,
        "A tight set is a weak spot",
        f"connectivity = {event.kappa} < k = {at.k}"
        + ",  no such set holds a root" * (at.algorithm == "directed" and not event.reverse and bool(found)),
        core_question(at, l) if found and not event.reverse else None,
        why=why_few_paths(at, network.split(found[0]), event.reverse) if found else None,
        how=how_cores_are_found(at, l, found, event.reverse) if l == event.kappa else None,
    )


def _how_found(event: CoreShown | CoreFails, at: Moment) -> Track | None:
    """Only at the level of the connectivity does a search for paths get stuck at a core."""
    if at.algorithm != "levels" and event.l > at.earlier(CoresFound)[0].kappa:
        return None
    ends = min(event.split.inside), max(event.split.rest)
    return how_paths_are_found(at, *ends, event.l + 1, reverse=event.reverse, title="How this core is found")


@shows(CoreShown)
def _core(event: CoreShown, at: Moment) -> Slide:
    marks, neighbour = replace(guarded(event.guards), split=event.split), _neighbour(event, at)
    split, l = event.split, event.l
    around = f"Its {neighbour}s, written Γ(X), are just" if l > 1 else f"Its only {neighbour}, written Γ(X), is"
    around = f"{around} {at.nodes(split.boundary)}." if l else f"It has no {neighbour}: Γ(X) is empty."
    way = "from X* to X" if event.reverse else "from X to X*"
    small = "Small core" if at.algorithm == "levels" else "Core"
    return at.slide(
        marks,
        f"{small} {event.place} of {event.total}: X = {at.braces(split.inside)}",
        f"{around} All other nodes form X*. No {at.link} leads {way}, so any path that way passes through Γ(X).",
        f"X is {l}-tight",
        f"|Γ(X)| = {l} < {at.k},  |X| = {len(split.inside)},  |X*| = {len(split.rest)}",
        why=why_few_paths(at, split, event.reverse),
        how=_how_found(event, at),
    )


@shows(CoreFails)
def _core_fails(event: CoreFails, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), split=event.split, failed=event.split.boundary)
    split, l = event.split, event.l
    s, t = (min(side) for side in ((split.rest, split.inside) if event.reverse else (split.inside, split.rest)))
    failing = f"If {at.nodes(split.boundary)} {verb(l, 'fails', 'fail')}" if l else "Even with no failure"
    promise = f"A {at.k}-connected network must survive any {count(at.k - 1, 'failure')}, so" if at.k > 1 else "So"
    if len(split.rest) >= at.k - l:
        lacks = count(at.k - l, f"more {_neighbour(event, at)}")
    else:  # then it cannot have k neighbours at all
        lacks = f"an {at.link} {'from' if event.reverse else 'to'} every node of X*"
    return at.slide(
        marks,
        f"{failing}, X is cut off",
        f"{at.name(s)} {'can no longer' if l else 'cannot'} reach {at.name(t)}. {promise} X needs {lacks}.",
        "Menger's theorem",
        f"disjoint paths from {at.math.name(s)} to {at.math.name(t)} ≤ |Γ(X)| = {l}",
        why=why_few_paths(at, split, event.reverse),
        how=_how_found(event, at),
    )


@shows(Neighbours, "cover R ← the neighbours of r, less one")
def _neighbours(event: Neighbours, at: Moment) -> Slide:
    spokes = tuple(at.problem.edge(event.root, v) for v in sorted(event.around))
    marks = Marks(
        roots=frozenset({event.root}), chosen=event.around, stressed=spokes, sets=event.cores[:SHOWN], prices=False
    )
    counts = listed([str(len(core & event.around)) for core in marks.sets])
    return at.slide(
        marks,
        f"Each core holds at least two of {at.name(event.root)}'s neighbours",
        f"The first phase started the root's paths on {at.k} edges, to {at.nodes(event.around)}. Every core holds "
        "two or more of these neighbours. That is no luck: it is always so, and it tells us where to mend.",
        "Lemma 2.3",
        f"neighbours of {at.math.name(event.root)} in each core drawn: {counts}",
        why=why_two_neighbours(at, event.cores[0]),
    )


@shows(CoverChosen)
def _cover(event: CoverChosen, at: Moment) -> Slide:
    cover, most = event.around - {event.spared}, at.k - 1
    marks = Marks(roots=frozenset({event.root}), cover=cover, sets=event.cores[:SHOWN])
    hint = f"Click at most {most} nodes so that every core holds one of them."
    question = Question(
        "Which nodes form a cover?",
        hint,
        "nodes",
        Marks(sets=marks.sets),
        lambda a: at.judge.cover(a.nodes, most, most=most),
    )
    return at.slide(
        marks,
        f"The cover: R = {at.braces(cover)}",
        f"A cover is a set of nodes that meets every core. Each core holds two neighbours of the root, so we can "
        f"leave out any one, here {at.name(event.spared)}, and still meet them all.",
        "Corollary 2.4",
        f"R = {at.math.braces(event.around)} − {at.math.name(event.spared)},  |R| = k − 1 = {len(cover)}",
        question,
        why=why_one_can_be_spared(event, at),
    )


@shows(ExternalCover, "(R⁻, R⁺) covers them")
def _external_cover(event: ExternalCover, at: Moment) -> Slide:
    cover, reverse = event.cover, event.reverse
    marks = replace(Marks(cover_plus=cover) if reverse else Marks(cover=cover), sets=event.cores[:SHOWN])
    symbol = "R⁺" if reverse else "R⁻" if at.directed else "R"
    family = " against the arrows" if reverse else " along the arrows" * at.directed
    counts = listed([str(len(core & cover)) for core in marks.sets])
    return at.slide(
        marks,
        f"{symbol} meets every core{family}",
        f"A cover is a set of nodes that meets every core. {at.paths()} joined each core to the imaginary root. "
        f"Too few nodes surround the core to carry that many, so one used a free {at.link} from inside it."
        + " Only one is promised, not two: unlike a real root, this one takes up no place in the core's boundary."
        * (not at.directed),
        "Lemma 4.3" if at.directed else "Lemma 2.3",
        f"nodes of {symbol} in each core drawn: {counts}",
        why=why_external_cover(at, at.directed and not reverse, max(marks.sets, key=len)),
    )
