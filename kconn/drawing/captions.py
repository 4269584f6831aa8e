"""Placing text where it covers no node and no other text."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from kconn.drawing.layout import HEIGHT, WIDTH, Layout
from kconn.drawing.routes import Route

Spots = Callable[[np.ndarray], Iterator[np.ndarray]]
"""Given half the width and height of a text, the centres to try for it, in groups from best to worst."""

_CLEAR = 1.38  # in radii: no shape of node reaches so far
_CELL = 4
_HEAD = 3  # how far a text keeps from the middle of an arrowhead
_GRID = np.array([WIDTH, HEIGHT], dtype=int) // _CELL
_CORNER = (0.75, -0.65)
_TURNS = np.radians([270, 90, 0, 180, 315, 225, 45, 135, 290, 250, 70, 110, 340, 200, 20, 160])
_WAYS = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])
_ASKEW = np.repeat([0, 0.35, 0.7, 0.7], 4)  # a text squarely above, below or beside its node is the easiest to match


@dataclass(frozen=True)
class Caption:
    text: str
    x: float
    y: float
    size: float
    colour: str
    fill: str | None = None
    """If given, the text stands in a box of this colour."""
    follows: int | None = None
    """The node that it moves with."""
    halo: bool = True
    """Whether text without a box gets a pale rim, to stay legible over edges."""

    @property
    def extent(self) -> tuple[float, float]:
        return extent(self.text, self.size)


@lru_cache(maxsize=4096)
def extent(text: str, size: float) -> tuple[float, float]:
    """Half the width and half the height that a text takes, at most, in the fonts that renderers use."""
    return size * (sum(map(_letter_width, text)) / 2 + 0.2), size * 0.65


def _letter_width(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0.0
    if letter in "mwMW…✕●∩∪" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0 if letter > "\u2e7f" else 0.85
    return 0.36 if letter in "iljtfrI.,:;'|()/ " else 0.68 if letter.isupper() else 0.58


class Placer:
    """Takes, for each text in turn, a spot that covers no node and no other text, and an early one if it can.

    Where there is none, even in smaller type, the text is left out. Tooltips still give names and costs.
    """

    def __init__(self, layout: Layout, n: int, edges: Sequence[Route] = (), heads: Sequence[np.ndarray] = ()) -> None:
        """Where they can, texts keep clear of arrowheads too, and of ``edges``, so that a label sits on one only."""
        self.heads = np.reshape(heads, (-1, 3, 2)).mean(axis=1)
        self.layout, self.edges = layout, edges
        self.nodes = layout.xy[:n]
        self.boxes = np.zeros((0, 4))
        self.captions: list[Caption] = []

    def keep(self, captions: Sequence[Caption]) -> None:
        """These have their places already."""
        self.captions += captions
        self.boxes = np.vstack([self.boxes, *([each.x, each.y, *each.extent] for each in captions)])

    def place(self, caption: Caption, spots: Spots) -> bool:
        """Move a caption to one of the spots, if it can be done. They are asked for group by group."""
        return (len(self.heads) > 0 and self._place(caption, spots, self.heads)) or self._place(
            caption, spots, self.heads[:0]
        )

    def _place(self, caption: Caption, spots: Spots, heads: np.ndarray) -> bool:
        sizes = (caption.size, round(caption.size * 0.82, 1))
        halves = [np.array(extent(caption.text, size)) for size in sizes]
        for groups in zip(*map(spots, halves), strict=True):
            for size, half, centres in zip(sizes, halves, groups, strict=True):
                free = self._free(centres, half, caption.follows)
                if len(free := free[~(abs(free[:, None] - heads) < half + _HEAD).all(axis=2).any(axis=1)]):
                    x, y = self._least_inked(free, half).round(1).tolist()
                    self.keep([replace(caption, x=x, y=y, size=size)])
                    return True
        return False

    def _free(self, centres: np.ndarray, half: np.ndarray, owner: int | None) -> np.ndarray:
        """A text about a node must also be nearer to that than to any other."""
        box = self.layout.box
        beyond = np.maximum(abs(centres[:, None] - self.nodes) - half, 0)
        gaps = np.hypot(*beyond.T)
        on_node = (gaps < self.layout.radius * _CLEAR).any(axis=0)
        if owner is not None:
            on_node |= (gaps < gaps[owner] + 0.25 * self.layout.radius).sum(axis=0) > 1
        on_text = (abs(centres[:, None] - self.boxes[:, :2]) < half + self.boxes[:, 2:] + 0.2).all(axis=2).any(axis=1)
        inside = ((centres - half >= box[:2]) & (centres + half <= box[2:])).all(axis=1)
        return centres[inside & ~on_node & ~on_text]

    @cached_property
    def _ink(self) -> np.ndarray:
        """For each corner of a grid over the canvas, how much of the edges lies above and to the left of it."""
        cells = np.zeros(_GRID + 1)
        np.add.at(cells, tuple(_cell(np.vstack([np.zeros((0, 2)), *(way.trace for way in self.edges)])).T), 1)
        return cells.cumsum(axis=0).cumsum(axis=1)

    def _least_inked(self, centres: np.ndarray, half: np.ndarray) -> np.ndarray:
        (left, top), (right, bottom), ink = _cell(centres - half).T, _cell(centres + half).T, self._ink
        inked = ink[right, bottom] - ink[left, bottom] - ink[right, top] + ink[left, top]
        return centres[(4 * inked + np.arange(len(centres)) ** 0.7).argmin()]

    def beside(self, node: int, text: str, size: float, colour: str, fill: str | None = None) -> bool:
        centre, radius = self.layout.xy[node], self.layout.radius
        offsets = self.nodes - centre
        lengths = np.hypot(*offsets.T)
        near = np.argsort(lengths)[1:6]  # edges mostly lead to these, so prefer the other side
        crowding = (_WAYS @ (offsets[near] / lengths[near, None]).T).max(axis=1, initial=-1)
        sides = [side for nodes, side in self.layout.columns if node in nodes]
        outward = sides and ((sides[0], 0) if sides[0] else _CORNER)  # above or below, it might be the next node's
        ways = _WAYS[np.argsort(-_WAYS @ outward if outward else crowding + _ASKEW, kind="stable")]

        def spots(half: np.ndarray) -> Iterator[np.ndarray]:
            for gap in (0.5, 0.6 * size, 1.2 * size):
                yield centre + touching(ways, half, radius * _CLEAR + gap)

        return self.place(Caption(text, 0, 0, size, colour, fill, node), spots)

    def badge(self, node: int, text: str, size: float, colour: str, fill: str | None = None) -> bool:
        """At the node's upper right whatever edges pass there, so that a row of them can be counted."""

        def spots(half: np.ndarray) -> Iterator[np.ndarray]:
            for way in _WAYS[np.argsort(-_WAYS @ _CORNER)]:
                yield self.layout.xy[node] + touching(way[None], half, self.layout.radius * _CLEAR + 0.5)

        return self.place(Caption(text, 0, 0, size, colour, fill, node), spots)


def _cell(points: np.ndarray) -> np.ndarray:
    return np.minimum(np.maximum(points // _CELL, 0), _GRID).astype(int)


def touching(ways: np.ndarray, half: np.ndarray, reach: float) -> np.ndarray:
    """For each direction, the centre of a box that just touches a circle about the origin there."""
    return ways * reach + np.sign(ways.round(3)) * half
