"""What an export is asked for, and what it gives back."""

from dataclasses import dataclass

from kconn.drawing.picture import Picture
from kconn.slides.deck import Deck, asking, picture_for
from kconn.teaching.tracks import Trail


@dataclass(frozen=True)
class Selection:
    step: int = 0
    trail: Trail = ()
    tracks: bool = False
    """Whether a format of the whole deck is to take the side tracks along."""
    choices: tuple[tuple[str, tuple[int, ...]], ...] = ()
    cut: bool | None = None

    def picture(self, deck: Deck) -> Picture:
        holder, index = deck.around(self.step, self.trail, dict(self.choices))
        entry = holder.entries[index]
        slide = entry.slide(dict(self.choices))
        return picture_for(asking(slide) if entry.asks == "only" and slide.question else slide, self.cut)


@dataclass(frozen=True)
class Written:
    data: bytes
    warning: str = ""
    """What the user should know about the file."""
