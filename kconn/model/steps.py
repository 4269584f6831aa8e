"""Steps: what an algorithm did, as immutable records with no words and nothing about the view."""

from dataclasses import dataclass, field
from typing import ClassVar, dataclass_transform

from kconn.model.basics import Edge


@dataclass_transform(frozen_default=True)
class Event:
    """What happened at one step. Each subclass is a frozen dataclass; one without a ``kind`` only lends fields."""

    kind: ClassVar[str] = ""

    def __init_subclass__(cls, kind: str = "") -> None:
        cls.kind = kind
        dataclass(frozen=True)(cls)


@dataclass(frozen=True)
class Share:
    """One line of the proof's budget: this part of the network costs at most ``factor`` × the optimum."""

    name: str
    factor: float
    spent: float = 0.0


@dataclass(frozen=True)
class Step:
    """One moment of a run.

    ``phase``, ``kind`` and ``cost`` (spent so far) are public. The other fields feed the slides,
    name nodes by their place in the graph, and may change between releases.
    """

    phase: str
    kind: str
    cost: float
    edges: frozenset[Edge] = field(repr=False)
    budget: tuple[Share, ...] = field(repr=False)
    event: Event = field(repr=False)
