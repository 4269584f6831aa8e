"""Placing text where it hides the least."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from kconn.drawing.layout import HEIGHT, WIDTH, Layout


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


def extent(text: str, size: float) -> tuple[float, float]:
    """Half the width and half the height that a text takes, roughly."""
    return size * (0.3 * len(text) + 0.25), size * 0.65


class Placer:
    """Takes, for each text in turn, the least crowded of its possible spots, and an early one if it can."""

    def __init__(self, layout: Layout, n: int) -> None:
        self.layout = layout
        self.boxes = np.hstack([layout.xy[:n], np.full((n, 2), layout.radius * 1.15)])
        self.ink = np.zeros((0, 2))

    def avoid(self, points: np.ndarray) -> None:
        """From now on, keep clear of these points on edges too, so that a label sits on one edge only."""
        self.ink = points

    def place(
        self,
        text: str,
        spots: Iterable[Iterable[float]],
        size: float,
        colour: str,
        fill: str | None = None,
        follows: int | None = None,
    ) -> Caption:
        half, centres = np.array(extent(text, size)), np.array(list(spots))
        overlap = np.maximum(half + self.boxes[:, 2:] - abs(centres[:, None] - self.boxes[:, :2]), 0)
        outside = np.maximum(abs(centres - (WIDTH / 2, HEIGHT / 2)) + half - (WIDTH / 2, HEIGHT / 2), 0)
        near = self.ink[((self.ink > centres.min(axis=0) - half) & (self.ink < centres.max(axis=0) + half)).all(axis=1)]
        inked = (abs(centres[:, None] - near) < half).all(axis=2).sum(axis=1)
        harm = (
            overlap.prod(axis=2).sum(axis=1)
            + 40 * outside.sum(axis=1)
            + 12 * inked
            + 3 * np.arange(len(centres)) ** 0.7
        )
        x, y = centres[harm.argmin()].round(1).tolist()
        self.boxes = np.vstack([self.boxes, [x, y, *half]])
        return Caption(text, x, y, size, colour, fill, follows)

    def beside(self, node: int, text: str, size: float, colour: str, fill: str | None = None) -> Caption:
        reach = np.array(extent(text, size)) + self.layout.radius * 1.2
        ways = np.array([(0, -1), (0, 1), (1, 0), (-1, 0), (0.8, -0.9), (-0.8, -0.9), (0.8, 0.9), (-0.8, 0.9)])
        offsets = self.layout.xy - self.layout.xy[node]
        lengths = np.hypot(*offsets.T)
        near = np.argsort(lengths)[1:6]  # edges mostly lead to these, so prefer the other side
        crowding = (ways @ (offsets[near] / lengths[near, None]).T).max(axis=1, initial=-1)
        ways = ways[np.argsort(crowding / np.hypot(*ways.T), kind="stable")]
        return self.place(text, self.layout.xy[node] + ways * reach, size, colour, fill, node)
