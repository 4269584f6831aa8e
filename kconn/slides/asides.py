"""Every side track of a deck, for exports that take them along. A track that many slides offer is taken once."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from kconn.model.progress import report
from kconn.slides.deck import Deck, Entry
from kconn.teaching.slide import Track
from kconn.teaching.tracks import KINDS, track_of


@dataclass(eq=False)
class Branch:
    """A deck, with the tracks that its slides offer."""

    deck: Deck
    below: dict[tuple[int, str], "Branch"] = field(default_factory=dict)
    """By the place of the slide and the kind of track."""


def branches(deck: Deck, tracks: bool, by_title: bool = False) -> list[Branch]:
    """The deck itself, then each different track in the order of its first offer.

    With ``by_title``, tracks of one title count as the same, whichever nodes they are about.
    """
    found: dict[Hashable, Branch] = {}

    def offered(branch: Branch, index: int, entry: Entry) -> None:
        if entry.make is None or entry.asks == "only":
            return
        for kind in KINDS:
            if track := track_of(entry.slide(), kind):
                content = kind, track.title if by_title else _content(track)
                if content not in found:
                    found[content] = inner = Branch(entry.aside((), kind))
                    for placed in enumerate(inner.deck.entries):
                        offered(inner, *placed)
                branch.below[index, kind] = found[content]

    main = Branch(deck)
    for index, entry in enumerate(deck.entries if tracks else ()):
        report(index / len(deck.entries), "Working out the side tracks")
        offered(main, index, entry)
    return [main, *found.values()]


def _content(track: Track) -> Hashable:
    shown = ((s.layout, s.edges, s.marks, s.headline, s.text, s.formula, s.bars, s.beside) for s in track.slides)
    return track.title, *shown
