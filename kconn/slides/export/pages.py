"""A deck on paper: its slides in reading order, each side track after the slide that first offers it.

An argument that comes again with other nodes is not printed again: the later slide points to the first.
"""

from dataclasses import dataclass, field

from kconn.slides.asides import Branch, branches
from kconn.slides.deck import Deck, Entry
from kconn.teaching.tracks import KINDS


@dataclass(frozen=True)
class Page:
    deck: Deck
    index: int
    crumbs: tuple[str, ...] = ()
    """The way to a side track's slide. The main line has none."""
    asking: bool = False
    offers: list[tuple[str, int]] = field(default_factory=list)
    """The titles of the slide's side tracks, with their first pages, counted from 1."""

    @property
    def entry(self) -> Entry:
        return self.deck.entries[self.index]


def pages_of(deck: Deck, tracks: bool = False) -> list[Page]:
    pages: list[Page] = []
    starts: dict[Branch, int] = {}

    def add(branch: Branch, crumbs: tuple[str, ...]) -> None:
        starts[branch] = len(pages) + 1
        for index, entry in enumerate(branch.deck.entries):
            sides = entry.sides(entry.slide()) if entry.make else (False,)
            pages.extend(Page(branch.deck, index, crumbs, asking) for asking in sides)
            page = pages[-1]
            for inner in filter(None, (branch.below.get((index, kind)) for kind in KINDS)):
                if inner not in starts:
                    add(inner, (*(crumbs or (f"Step {index + 1}",)), inner.deck.title))
                page.offers.append((inner.deck.title, starts[inner]))

    add(branches(deck, tracks, by_title=True)[0], ())
    return pages
