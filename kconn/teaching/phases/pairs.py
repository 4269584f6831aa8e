"""The one or two pairs that small k needs."""

from kconn.algorithms.phases.pairs import CoreMended, PairsFound
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.teaching.moment import Moment, shows
from kconn.teaching.slide import Slide


@shows(PairsFound, "wish for ≤ 2 edges among r's neighbours", {"multiroot": "buy the last pairs among r's neighbours"})
def _pairs(event: PairsFound, at: Moment) -> Slide:
    marks = Marks(
        roots=frozenset({event.root}),
        chosen=event.around,
        wished=event.pairs,
        sets=event.cores if len(event.cores) <= 3 else (),
    )
    pairs = marks.wished
    lemma = "Lemma 7.3" if at.algorithm == "multiroot" else "Lemma 5.1" if at.k <= 5 else "Lemma 5.3"
    return at.slide(
        marks,
        f"{count(len(pairs), 'pair')} will do: {at.edges(pairs)}",
        f"Every core holds at least two of the root's {len(marks.chosen)} neighbours, so there is little room for "
        f"cores to lie apart. A search among those neighbours finds the fewest edges that give {at.k}-connectivity.",
        lemma,
        f"pairs: {len(pairs)} ≤ {event.most}",
    )


@shows(CoreMended)
def _pairs_suffice(event: CoreMended, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), split=event.split, wished=event.pairs, chosen=event.gained)
    split, gained = event.split, marks.chosen
    before, after = len(split.boundary), len(split.boundary) + len(gained)
    ending = f"so it now has {after}" if after >= at.k else "and then no node is left beyond it"
    return at.slide(
        marks,
        f"The core {at.braces(split.inside)} is mended",
        f"X had {before} neighbours. The wished-for edges lead from X to {at.nodes(gained)} in X*, {ending}. "
        "Larger tight sets gain in the same way, which was checked.",
        "Lemma 5.9" if at.k >= 6 else "Lemma 5.2",
        f"|Γ(X)| = {before} + {len(gained)} ≥ k = {at.k}",
    )
