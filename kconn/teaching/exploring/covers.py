"""How good a student's cover is."""

from collections.abc import Sequence

from kconn.connectivity.covers import greedy_cover, minimum_cover, missed
from kconn.connectivity.tight import Listing
from kconn.model.basics import NodeSet
from kconn.model.text import count


class Covering:
    """The cores of all levels up to one, as a set cover problem."""

    def __init__(self, listings: Sequence[Listing]) -> None:
        self.family = tuple(core for listing in listings for core in listing.sets)
        self.complete = all(listing.complete for listing in listings)
        self.greedy, self.least = greedy_cover(self.family), minimum_cover(self.family)

    def verdict(self, cover: NodeSet) -> str:
        if not self.family:
            if self.complete:
                return "This network has no core up to this level, so there is nothing to cover."
            return "No core was found before the search stopped."
        if left := missed(self.family, cover):
            return f"{len(left)} of {count(len(self.family), 'core')}{' found' * (not self.complete)} still missed."
        what = "A cover" if self.complete else "A cover of the cores found"
        if len(cover) > len(self.least):
            return f"{what}, but {count(len(self.least), 'node')} would do."
        return f"{what}, and a smallest one."
