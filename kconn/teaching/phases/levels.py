"""Small cores and reducing edges."""

from dataclasses import replace

from kconn.algorithms.levels import NoForest, OnePerCore, Reducing, SmallCores
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.cores import core_question
from kconn.teaching.proofs.levels import why_few_small_cores
from kconn.teaching.proofs.reducing import why_reducing, why_wish_per_core
from kconn.teaching.slide import Slide, Track
from kconn.teaching.subroutines.cores import how_cores_are_found


@shows(SmallCores, "each level ℓ < k: find the small cores")
def _small_cores(event: SmallCores, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), sets=event.small)
    l, total = event.l, len(marks.sets)
    return at.slide(
        marks,
        f"Level {l}: {count(total, 'small core')}",
        f"A set with only {l} neighbours, and some node beyond, is {l}-tight; a core is one with no smaller inside. "
        f"It is small if it has at most {(at.n - l) // 2} nodes, half of all but its neighbours. There can be only "
        "a few small cores, and each will cost one wish at most.",
        "Corollary 3.2 and Lemma 2.3",
        f"small cores: {total} ≤ ⌊k/(k − ℓ + 1)⌋ = {at.k // (at.k - l + 1)}",
        core_question(at, l, small=True),
        why=why_few_small_cores(event, at),
        how=Track(
            "How the cores are found", lambda: how_cores_are_found(at, l, cores(at.judge.network, l).sets).slides
        ),
    )


@shows(OnePerCore, "  until one node of each covers all cores:")
def _one_per_core(event: OnePerCore, at: Moment) -> Slide:
    marks = Marks(cover=event.cover, sets=event.small, wished=event.wishes)
    formula = f"R = {at.math.braces(event.cover)}"
    text = f"Pick one node in each small core{' that the wishes leave' * bool(event.wishes)}. "
    if event.missed:
        marks = replace(marks, sets=(*event.small, event.missed), meanings=(("cover", "picked"),))
        text += f"The large core {at.braces(event.missed)} holds none of them."
        headline, lemma = "One node per small core misses a core", "Lemma 3.3: a reducing edge exists"
        return at.slide(marks, headline, text, lemma, formula, why=why_reducing(at))
    text += "These nodes meet every core that is left, large ones too. So they are a cover."
    headline, lemma = "One node per small core is a cover", f"R is a {event.l}-cover"
    return at.slide(marks, headline, text, lemma, formula, why=why_wish_per_core(at))


@shows(Reducing, "    wish for a reducing edge")
def _reducing(event: Reducing, at: Moment) -> Slide:
    marks = Marks(sets=(event.inner, event.large), set_names=("S", "T"), tested=(event.edge,), wished=event.wishes)
    return at.slide(
        marks,
        f"A reducing edge: {at.edge(event.edge)}",
        "Beyond the missed core T lies a small core S. An edge from S to T leaves no small tight set around S, "
        "so fewer small cores remain. For now the edge is only a wish.",
        "Lemma 3.3",
        f"small cores: {event.before} → {event.after}",
        why=why_reducing(at),
    )


@shows(NoForest)
def _no_forest(event: NoForest, at: Moment) -> Slide:
    marks = Marks(wished=event.wishes)
    l, wishes = event.l, marks.wished
    return at.slide(
        marks,
        "Forest: nothing to do at this level",
        f"With {at.edges(wishes)}, no small core is left. One side of every cut is small, so no {l}-tight set is left.",
        "Corollary 3.4",
        f"0 small cores  ⇒  {l + 1}-connected",
        why=why_wish_per_core(at),
    )
