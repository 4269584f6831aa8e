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
from kconn.teaching.questions import Question
from kconn.teaching.slide import Slide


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
    marks = replace(guarded(event.guards), sets=event.listing.sets[:SHOWN])
    question = core_question(at, event.l) if marks.sets and not event.reverse else None
    l, total, shown = event.l, len(event.listing.sets), len(marks.sets)
    found = ("At least " * (not event.listing.complete)) + count(total, "core") + f" at level {l}"
    if event.reverse:
        few = f"only {count(l, 'node')}" if l else "no node"
        headline = f"{found} against the arrows"
        text = f"A digraph has a second family of weak spots: sets that {few} can enter."
    elif l == 0:
        headline = f"Still in pieces: {found.lower()}"
        text = "A set from which no path leads to the other nodes is called 0-tight. A core has no smaller one inside."
    elif l == event.kappa:
        headline = f"Still weak: {found.lower()}"
        text = (
            f"A set with only {count(l, _neighbour(event, at))}, and some node beyond those, is called {l}-tight: "
            f"{count(l, 'failure')} {verb(l, 'cuts', 'cut')} it off. A {l}-core is such a set with no "
            "smaller one inside."
        )
    else:
        headline = f"One level up: {found.lower()}"
        text = (
            f"Sets with {count(l, _neighbour(event, at))} are still short of {at.k}. Cores of this level may overlap."
        )
    if not event.listing.complete:
        text += " The search stopped at its budget; the algorithm does not depend on this list."
    if shown < total:
        text += f" The smallest {shown} are shown."
    if at.algorithm == "directed" and not event.reverse:
        return at.slide(
            marks, headline, text, "Theorem 3.8: roots have k paths out", "no tight set holds a root", question
        )
    return at.slide(marks, headline, text, "Menger's theorem", f"connectivity = {event.kappa} < k = {at.k}", question)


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
        f"{around} All other nodes form X*. No {at.link} leads {way}, so every path passes through Γ(X).",
        f"X is {l}-tight",
        f"|Γ(X)| = {l} < {at.k},  |X| = {len(split.inside)},  |X*| = {len(split.rest)}",
    )


@shows(CoreFails)
def _core_fails(event: CoreFails, at: Moment) -> Slide:
    marks = replace(guarded(event.guards), split=event.split, failed=event.split.boundary)
    split, l = event.split, event.l
    s, t = (
        at.name(min(side)) for side in ((split.rest, split.inside) if event.reverse else (split.inside, split.rest))
    )
    failing = f"If {at.nodes(split.boundary)} {verb(l, 'fails', 'fail')}" if l else "Even with no failure"
    promise = f"A {at.k}-connected network must survive any {count(at.k - 1, 'failure')}, so" if at.k > 1 else "So"
    return at.slide(
        marks,
        f"{failing}, X is cut off",
        f"{s} {'can no longer' if l else 'cannot'} reach {t}. {promise} "
        f"X needs {count(at.k - l, f'more {_neighbour(event, at)}')}.",
        "Menger's theorem",
        f"disjoint paths from {s} to {t} ≤ |Γ(X)| = {l}",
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
        f"Each core holds two of {at.name(event.root)}'s neighbours",
        f"The root sends {at.k} disjoint paths into a core. The core has at most {at.k - 1} neighbours, and one is the "
        f"root itself. The others let in one path each, so at least 2 come straight from {at.name(event.root)}.",
        "Lemma 2.3",
        f"neighbours of {at.name(event.root)} in each core: {counts}",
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
        f"R = {at.braces(cover | {event.spared})} − {at.name(event.spared)},  |R| = k − 1 = {len(cover)}",
        question,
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
        f"Too few nodes surround the core to carry them all, so one used a free {at.link} from inside it.",
        "Lemma 4.3" if at.directed else "Lemma 2.3",
        f"nodes of {symbol} in each core: {counts}",
    )
