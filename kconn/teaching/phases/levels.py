"""Small cores and reducing edges."""

from kconn.algorithms.levels import NoForest, OnePerCore, Reducing, SmallCores
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.teaching.moment import Moment, shows
from kconn.teaching.phases.cores import core_question
from kconn.teaching.slide import Slide


@shows(SmallCores, "each level ℓ < k: find the small cores")
def _small_cores(event: SmallCores, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), sets=event.small)
    l, total = event.l, len(marks.sets)
    return at.slide(
        marks,
        f"Level {l}: {count(total, 'small core')}",
        f"A set with only {l} neighbours, and some node beyond, is {l}-tight; a core is one with no smaller inside. "
        f"It is small if it has at most ⌊(n − ℓ)/2⌋ = {(at.n - l) // 2} nodes. Small cores never overlap, and each "
        f"holds at least {at.k - l + 1} of the root's {at.k} neighbours.",
        "Corollary 3.2 and Lemma 2.3",
        f"small cores: {total} ≤ ⌊k/(k − ℓ + 1)⌋ = {at.k // (at.k - l + 1)}",
        core_question(at, l, small=True),
    )


@shows(OnePerCore, "  until one node of each covers all cores:")
def _one_per_core(event: OnePerCore, at: Moment) -> Slide:
    marks = Marks(cover=event.cover, sets=(*event.small, *filter(None, [event.missed])), wished=event.wishes)
    formula = f"R = {at.braces(event.cover)}"
    if event.missed:
        text = f"Pick one node in each small core. The large core {at.braces(event.missed)} holds none of them."
        return at.slide(
            marks, "One node per small core misses a core", text, "Lemma 3.3: a reducing edge exists", formula
        )
    text = (
        "Pick one node in each small core. These meet every core, so they are a cover and no reducing edge is needed."
    )
    return at.slide(marks, "One node per small core is a cover", text, f"R is a {event.l}-cover", formula)


@shows(Reducing, "    wish for a reducing edge")
def _reducing(event: Reducing, at: Moment) -> Slide:
    marks = Marks(sets=(event.inner, event.large), set_names=("S", "T"), tested=(event.edge,), wished=event.wishes)
    return at.slide(
        marks,
        f"A reducing edge: {at.edge(event.edge)}",
        "Beyond the missed core T lies a small core S. An edge from S to T leaves no small tight set around S, "
        "so there is one small core fewer. For now the edge is only a wish.",
        "Lemma 3.3",
        f"small cores: {event.before} → {event.after}",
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
    )
