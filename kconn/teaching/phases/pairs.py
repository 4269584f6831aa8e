"""The one or two pairs that small k needs."""

from kconn.algorithms.phases.pairs import CoreMended, PairsFound
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.teaching.moment import Moment, shows
from kconn.teaching.proofs.pairs import why_few_pairs, why_mended
from kconn.teaching.slide import Slide


def _lemma(at: Moment) -> str:
    return "Lemma 7.3" if at.algorithm == "multiroot" else "Lemma 5.1" if at.k <= 5 else "Lemma 5.3"


@shows(PairsFound, "wish for ≤ 2 edges among r's neighbours", {"multiroot": "buy the last pairs among r's neighbours"})
def _pairs(event: PairsFound, at: Moment) -> Slide:
    marks = Marks(
        roots=frozenset({event.root}),
        chosen=event.around,
        wished=event.pairs,
        sets=event.cores if len(event.cores) <= 3 else (),
    )
    pairs = marks.wished
    return at.slide(
        marks,
        f"{count(len(pairs), 'pair')} will do: {at.edges(pairs)}",
        f"Every core holds at least two of the {len(event.around)} marked neighbours of the root, so few cores can lie "
        f"apart. A search finds the fewest edges among those neighbours that make the network {at.k}-connected.",
        _lemma(at),
        f"pairs: {len(pairs)} ≤ {event.most}",
        why=why_few_pairs(event, at),
    )


@shows(CoreMended)
def _pairs_suffice(event: CoreMended, at: Moment) -> Slide:
    marks = Marks(roots=frozenset({event.root}), split=event.split, wished=event.pairs, chosen=event.gained)
    split, gained = event.split, marks.chosen
    before, after = len(split.boundary), len(split.boundary) + len(gained)
    formula = f"|Γ(X)| = {before} + {len(gained)} ≥ k = {at.k}" if after >= at.k else "X* = ∅"
    ending = f"making {after}" if after >= at.k else "and then no node is left beyond X"
    return at.slide(
        marks,
        f"The core {at.braces(split.inside)} is mended",
        f"X had {before} neighbours. The wish{'es' * (len(event.pairs) > 1)} would add {at.nodes(gained)} from X*, "
        f"{ending}. "
        "Every other tight set is mended too, which was checked.",
        _lemma(at),
        formula,
        why=why_mended(split.inside, at),
    )
