"""Where the network can still be cut, and the nodes that guard all those places (§2)."""

from dataclasses import dataclass

from kconn.algorithms.run import Idle, Part, Run
from kconn.connectivity.covers import missed
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import Listing, cores_in_reach
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.network import Split
from kconn.model.progress import report
from kconn.model.steps import Event

CORES = "Cores"
COVER = "Cover"

SHOWN = 8
"""Cores of one level that get steps of their own."""


@dataclass(frozen=True)
class Guards:
    """The nodes that a phase relies on: roots, or a cover. In a digraph ``cover`` is R⁻ and ``cover_plus`` R⁺."""

    roots: NodeSet = frozenset()
    cover: NodeSet = frozenset()
    cover_plus: NodeSet = frozenset()


class AtLevel(Event):
    guards: Guards
    l: int
    reverse: bool


class CoresFound(AtLevel, kind="cores"):
    kappa: int
    listing: Listing


class CoreShown(AtLevel, kind="core"):
    split: Split
    place: int
    total: int


class CoreFails(AtLevel, kind="core-fails"):
    split: Split


class ExternalCover(Event, kind="external-cover"):
    cover: NodeSet
    cores: tuple[NodeSet, ...]
    reverse: bool


class Neighbours(Event, kind="neighbours"):
    root: int
    around: NodeSet
    cores: tuple[NodeSet, ...]


class CoverChosen(Neighbours, kind="cover"):
    spared: int


FIND = Part(CORES, CoresFound, CoreShown, CoreFails, Idle)


def show_cores(run: Run, guards: Guards, *, reverse: bool = False) -> tuple[NodeSet, ...]:
    """Record and return the cores of every level below k; with ``reverse``, those of the reversed digraph."""
    network = run.network.reversed() if reverse else run.network
    kappa, k = connectivity(network), run.problem.k
    found: tuple[NodeSet, ...] = ()
    for l in range(kappa, k):
        report((l - kappa) / (k - kappa), f"Finding the {l}-cores")
        listing = cores_in_reach(network, l)
        run.record(CoresFound(guards, l, reverse, kappa, listing))
        for place, split in enumerate(map(network.split, listing.sets[:SHOWN]), 1):
            run.record(CoreShown(guards, l, reverse, split, place, len(listing.sets)))
            run.record(CoreFails(guards, l, reverse, split))
        found += listing.sets
    return found


def show_cover(run: Run, found: tuple[NodeSet, ...], cover: NodeSet, *, reverse: bool = False) -> None:
    """Check and record that the nodes next to an external root meet every core."""
    ensure(not missed(found, cover), "the neighbours of the external root meet every core")
    run.record(ExternalCover(cover, found, reverse))


def root_cover(run: Run, root: int, around: NodeSet, found: tuple[NodeSet, ...]) -> NodeSet:
    """Corollary 2.4: each core holds two neighbours of the root, so all but one of them form a cover."""
    ensure(all(len(core & around) >= 2 for core in found), "every core holds two neighbours of the root")
    run.record(Neighbours(root, around, found))
    run.record(CoverChosen(root, around, found, spared := max(around)))
    return around - {spared}
