"""The Explorer's activities as slides: a network that the student can break, trace and mark by clicking."""

import csv
import io
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from itertools import combinations, permutations

from kconn.connectivity.cuts import connectivity, weakest_cut
from kconn.connectivity.paths import short_paths
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks, unpriced
from kconn.graphs.links import whole
from kconn.model.errors import InputError
from kconn.model.text import count, listed
from kconn.model.words import verb
from kconn.teaching.grading import Judge
from kconn.teaching.slide import Choices, Pick, Slide

_SHOWN_CORES = 8
_IN_R = (("cover", "in R"),)
_PICK = "nodes"
_INTO_R = "Click nodes to put them in R, or take them out"


def listed_in_link(names: Iterable[str]) -> str:
    """
    >>> listed_in_link(["A", "Washington, DC"])
    'A,"Washington, DC"'
    """
    row = io.StringIO()
    csv.writer(row, lineterminator="").writerow(names)
    return row.getvalue()


class View(Judge):
    """``blank`` draws the network, and still needs marks and words."""

    def __init__(self, blank: Slide, query: Mapping[str, str]) -> None:
        super().__init__(blank.problem, blank.problem.network(blank.edges))
        self.blank, self.query = blank, query
        self.link = "arc" if self.problem.directed else "edge"
        names = [self.name(node) for node in range(self.problem.n)]
        try:
            given = next(csv.reader([query.get("nodes", "")]))
        except csv.Error:
            raise InputError("The nodes should be names with commas between them, as in nodes=A,B.") from None
        if unknown := [name for name in given if name not in names]:
            raise InputError(f"The graph has no node {unknown[0][:30]!r}. Its nodes are {listed(names)}.")
        self.given = tuple(map(names.index, dict.fromkeys(given)))

    def slide(self, choices: Choices) -> Slide:
        return VIEWS[self.query.get("show", "network")](self, choices.get(_PICK, self.given))

    def _shown(self, marks: Marks, headline: str, text: str, pick: Pick | None = None) -> Slide:
        return replace(
            self.blank, marks=unpriced(marks, self.problem.directed), headline=headline, text=text, pick=pick
        )

    def _pick(self, prompt: str, chosen: tuple[int, ...], least: int = 0, most: int | None = None) -> Pick:
        return Pick(_PICK, prompt, frozenset(range(self.problem.n)), chosen, least, most or self.problem.n)

    @property
    def _level(self) -> int:
        level = whole(self.query, "level", 0)
        if level is not None and level > self.problem.n - 2:
            raise InputError(f"With {self.problem.n} nodes, no set is tight at level {level}.")
        return connectivity(self.network) if level is None else level

    def plain(self, nodes: tuple[int, ...]) -> Slide:
        size = f"{count(self.problem.n, 'node')} and {count(len(self.blank.edges), self.link)}."
        return self._shown(Marks(chosen=frozenset(nodes)), "The network", size)

    def failures(self, nodes: tuple[int, ...]) -> Slide:
        pick = self._pick("Click nodes to fail them, and again to repair them", nodes)
        if not nodes:
            return self._shown(Marks(), "Break it", "No node has failed.", pick)
        verdict = self.separator(frozenset(nodes))
        return self._shown(verdict.marks, "Break it", verdict.text, pick)

    def paths(self, nodes: tuple[int, ...]) -> Slide:
        if len(nodes) not in (0, 2) or self.problem.n < 2:
            raise InputError("Paths need two nodes, as in nodes=A,B.")
        weakest = None if nodes else weakest_cut(self.network)
        s, t = nodes or ((min(weakest.inside), max(weakest.rest)) if weakest else (0, 1))
        paths = short_paths(self.network, s, t, self.problem.n)
        found = count(len(paths), "disjoint path") if len(paths) > 1 else "Only one disjoint path"
        text = f"{found if paths else 'No path'} {verb(len(paths) or 1, 'leads', 'lead')}"
        text += f" from {self.name(s)} to {self.name(t)}" + ", and no more" * (len(paths) > 1) + "."
        pick = self._pick("Click two nodes to see their paths", (s, t), 2, 2)
        return self._shown(Marks(chosen=frozenset({s, t}), paths=paths), "Disjoint paths", text, pick)

    def one_set(self, nodes: tuple[int, ...]) -> Slide:
        verdict = self.tight(frozenset(nodes))
        marks = replace(verdict.marks, cut=bool(nodes) and "cut" in self.query)
        pick = self._pick("Click nodes to put them in X, or take them out", nodes)
        return self._shown(marks, "A set and its boundary", verdict.text, pick)

    def all_cores(self, nodes: tuple[int, ...]) -> Slide:
        listing = cores(self.network, self._level)
        shown = listing.sets[:_SHOWN_CORES]
        headline = "At least " * (not listing.complete) + count(len(listing.sets), "core") + f" at level {self._level}"
        text = "Among them: " * (shown != listing.sets) + listed([self.braces(core) for core in shown])
        return self._shown(Marks(sets=shown, chosen=frozenset(nodes)), headline, text and f"{text}.")

    def covering(self, nodes: tuple[int, ...]) -> Slide:
        listing, cover = cores(self.network, self._level), frozenset(nodes)
        left = [core for core in listing.sets if not core & cover]
        text = f"R = {self.braces(cover)} " + (
            f"misses {listed([self.braces(core) for core in left], 4)}."
            if left
            else f"meets every {self._level}-core{'' if listing.complete else ' found'}."
        )
        pick = self._pick(_INTO_R, nodes)
        return self._shown(
            Marks(cover=cover, sets=listing.sets[:_SHOWN_CORES], meanings=_IN_R), "Cover the cores", text, pick
        )

    def wishes(self, nodes: tuple[int, ...]) -> Slide:
        """The network with an imagined edge between any two nodes of R."""
        pairs = permutations(sorted(nodes), 2) if self.problem.directed else combinations(sorted(nodes), 2)
        wished = tuple(pair for pair in pairs if not self.network.has(*pair))
        joined = self.network.changed(add=wished)
        before, after, cut = connectivity(self.network), connectivity(joined), weakest_cut(joined)
        marks, added = (
            Marks(cover=frozenset(nodes), wished=wished, meanings=_IN_R),
            f"With {count(len(wished), f'new {self.link}')}",
        )
        text = f"{added}, the connectivity rises from {before} to {after}."
        if after == before:
            text = f"{added}, the connectivity is still {before}"
            text += f": X = {self.braces(cut.inside)} is {before}-tight." if cut else "."
            marks = replace(marks, split=cut)
        return self._shown(marks, "Join the nodes of R", text, self._pick(_INTO_R, nodes))


VIEWS: dict[str, Callable[[View, tuple[int, ...]], Slide]] = {
    "network": View.plain,
    "failures": View.failures,
    "paths": View.paths,
    "set": View.one_set,
    "cores": View.all_cores,
    "cover": View.covering,
    "wishes": View.wishes,
}
