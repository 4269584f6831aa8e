"""One meaning, one look. Hues follow Okabe and Ito's colour-blind-safe set; shape or dash always says the same."""

from collections.abc import Mapping
from dataclasses import dataclass

Palette = Mapping[str, str]

_COLOURS = {  # name: (light, dark)
    "paper": ("#ffffff", "#11161d"),
    "panel": ("#f1f4f8", "#1d2530"),
    "ink": ("#1b2430", "#e9eef4"),
    "muted": ("#566273", "#a3afbf"),
    "edge": ("#465363", "#aab6c6"),
    "quiet": ("#9aa5b4", "#5f6c7e"),
    "offered": ("#7b8798", "#6c798c"),
    "faint": ("#d8dee6", "#2c3644"),
    "black": ("#11161d", "#11161d"),
    "blue": ("#0b62a8", "#5db2f2"),
    "sky": ("#2f9fd8", "#a8dcff"),
    "green": ("#007f5c", "#35cfa0"),
    "orange": ("#c77700", "#f5b13d"),
    "red": ("#c9420a", "#ff8a55"),
    "purple": ("#a2408a", "#e79ad3"),
    "olive": ("#7a7300", "#d9d04a"),
    "yellow": ("#ffdf4d", "#ffdf4d"),
    "gold": ("#f6d365", "#77621c"),
}
LIGHT: Palette = {name: pair[0] for name, pair in _COLOURS.items()}
DARK: Palette = {name: pair[1] for name, pair in _COLOURS.items()}
THEMED: Palette = {name: f"var(--kc-{name})" for name in _COLOURS}
"""For the browser, which fills in LIGHT or DARK to match the page."""

_SERIES = ("blue", "orange", "purple", "ink", "sky", "olive", "red")


@dataclass(frozen=True)
class NodeLook:
    meaning: str
    shape: str = "circle"
    fill: str = "paper"
    stroke: str = "ink"
    text: str = "ink"
    width: float = 2.0


@dataclass(frozen=True)
class EdgeLook:
    meaning: str
    colour: str
    width: float
    dash: tuple[float, ...] = ()
    """Lengths of stroke and gap, in widths."""


@dataclass(frozen=True)
class RegionLook:
    meaning: str
    colour: str
    opacity: float = 0.16
    dash: tuple[float, ...] = ()


NODES = {
    "plain": NodeLook(""),
    "root": NodeLook("root", "square", "red", "red", "paper"),
    "external": NodeLook("imaginary root", "square", "paper", "red", "red", 3.0),
    "cover": NodeLook("cover", "diamond", "green", "green", "paper"),
    "minus": NodeLook("R⁻", "diamond", "green", "green", "paper"),
    "plus": NodeLook("R⁺", "hexagon", "purple", "purple", "paper"),
    "both": NodeLook("in R⁻ and R⁺", "diamond", "green", "purple", "paper", 5.0),
    "chosen": NodeLook("in focus", "circle", "yellow", "ink", "black", 3.5),
    "failed": NodeLook("failed", "circle", "faint", "quiet", "muted"),
}

EDGES = {  # in drawing order
    "optimum": EdgeLook("in the optimum", "gold", 11.0),
    "offer": EdgeLook("not bought", "faint", 1.9, (4, 3)),
    "on-offer": EdgeLook("on offer", "offered", 1.8, (4, 2.6)),
    "cut": EdgeLook("lost link", "quiet", 1.9, (1, 3.2)),
    "backward": EdgeLook("runs the other way", "quiet", 1.3),
    "quiet": EdgeLook("bought", "quiet", 2.4),
    "quiet-edge": EdgeLook("edge", "quiet", 2.0),
    "edge": EdgeLook("edge", "edge", 2.5),
    "built": EdgeLook("already built", "quiet", 5.0),
    "bought": EdgeLook("bought", "edge", 2.8),
    "added": EdgeLook("bought", "blue", 4.0),
    "whole": EdgeLook("in the program's answer", "blue", 5.0),
    "arc": EdgeLook("optimal arc", "blue", 2.0),
    "fraction": EdgeLook("partly in it", "orange", 5.0, (3, 1.2)),
    "flow": EdgeLook("flow, by thickness", "blue", 7.5),
    "external": EdgeLook("free edge", "olive", 2.6, (6, 1.5)),
    "stressed": EdgeLook("edge in focus", "orange", 4.5),
    "path": EdgeLook("disjoint paths, numbered", "blue", 5.0),
    "wished-path": EdgeLook("a path through a wish", "blue", 5.0, (2, 1.2)),
    "fresh": EdgeLook("newly bought", "green", 6.0),
    "wished": EdgeLook("wished for", "purple", 3.2, (2.6, 1.8)),
    "tested": EdgeLook("this wish", "purple", 5.5, (2, 1.2)),
    "rejected": EdgeLook("dropped", "red", 3.5, (1, 1.6)),
}

REGIONS = {
    "rest": RegionLook("the rest", "muted", 0.08, (1, 2.5)),
    "inside": RegionLook("", "blue", 0.14),
    "boundary": RegionLook("its neighbours", "orange", 0.22, (3, 2)),
    "second-rest": RegionLook("the rest", "muted", 0.08, (1, 2.5)),
    "second-inside": RegionLook("", "purple", 0.14),
    "second-boundary": RegionLook("its neighbours", "olive", 0.18, (6, 2)),
    "core": RegionLook("core", "blue", 0.14),
    "set": RegionLook("", "blue", 0.14),
}


def series(index: int) -> str:
    """The colour of the index-th path or set."""
    return _SERIES[index % len(_SERIES)]
