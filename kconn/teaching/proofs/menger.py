"""Weak spots and disjoint paths: Menger's theorem, in both directions."""

from collections.abc import Iterator
from dataclasses import replace

from kconn.connectivity.paths import short_paths
from kconn.drawing.marks import Marks
from kconn.model.errors import ensure
from kconn.model.network import Split
from kconn.model.text import count
from kconn.teaching.moment import Moment
from kconn.teaching.questions import Question, amount
from kconn.teaching.slide import Slide, Track


def why_few_paths(at: Moment, split: Split, reverse: bool = False) -> Track:
    """With ``reverse``, the split is one of the reversed digraph."""

    def slides() -> Iterator[Slide]:
        l, network = len(split.boundary), at.judge.network
        pick = at.pick("far end", "Choose the node of X*:", split.rest, [max(split.rest)])
        ends = (min(split.inside), pick.chosen[0])
        s, t = ends[::-1] if reverse else ends
        paths, marks = short_paths(network, s, t, at.k), Marks(split=split, cut=True, prices=False)
        ensure(len(paths) <= l, "each disjoint path out of a set has a neighbour of the set to itself")
        way = "from X* to X" if reverse else "from X to X*"
        yield at.slide(
            marks,
            "Sort the nodes into three columns",
            f"X is on the left, its neighbours Γ(X) in the middle, and everyone else, X*, on the right. No {at.link} "
            f"leads {way}: its end would be a neighbour of X.",
            "The cut view",
            f"|Γ(X)| = {l}",
        )
        shown = replace(marks, paths=paths, chosen=frozenset(ends))
        text = f"Paths that share no node each need their own node of the middle column, and it has {l}."
        question = Question(
            f"At most how many disjoint paths can lead {way}?",
            "Every path must cross the middle column.",
            "number",
            marks,
            amount(l, text, shown),
        )
        yield at.slide(
            shown,
            f"The middle column lets {l} through" if l else "Nothing gets across",
            f"{text} From {at.name(s)} to {at.name(t)} the network has {len(paths)}. We need {at.k}.",
            "Few neighbours, few paths",
            f"disjoint paths = {len(paths)} ≤ |Γ(X)| = {l} < k = {at.k}",
            question,
            pick,
        )
        yield at.slide(
            replace(marks, failed=split.boundary),
            "Only such sets can hold paths back",
            f"Menger proved the converse: a network that lacks {at.paths()} between two nodes has a set like X, with "
            f"fewer than {count(at.k, 'neighbour')} and someone beyond them. So mend all such sets, and the network "
            f"is {at.k}-connected.",
            "Menger's theorem",
            "k-connected ⇔ no ℓ-tight set with ℓ < k",
            trusted=True,
        )

    return Track("Why a tight set is a weak spot", slides)
