"""Where the network can still be cut, and the nodes that guard all those places (§2)."""

from dataclasses import replace

from kconn.algorithms.run import Run
from kconn.connectivity.covers import missed
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import cores
from kconn.model.basics import NodeSet
from kconn.model.errors import ensure
from kconn.model.progress import report
from kconn.model.steps import Marks

CORES = "Cores"
COVER = "Cover"

SHOWN = 8
"""Cores of one level that get steps of their own."""


def show_cores(run: Run, marks: Marks, *, reverse: bool = False) -> tuple[NodeSet, ...]:
    """Record and return the cores of every level below k; with ``reverse``, those of the reversed digraph."""
    network = run.network.reversed() if reverse else run.network
    kappa, k = connectivity(network), run.problem.k
    found: tuple[NodeSet, ...] = ()
    for l in range(kappa, k):
        report((l - kappa) / (k - kappa), f"Finding the {l}-cores")
        listing = cores(network, l)
        shown = listing.sets[:SHOWN]
        facts = {"l": l, "reverse": reverse, "total": len(listing.sets)}
        run.step("cores", replace(marks, sets=shown), kappa=kappa, complete=listing.complete, **facts)
        for place, core in enumerate(shown, 1):
            split = network.split(core)
            run.step("core", replace(marks, split=split), place=place, **facts)
            run.step("core-fails", replace(marks, split=split, failed=split.boundary), **facts)
        found += listing.sets
    return found


def show_cover(run: Run, found: tuple[NodeSet, ...], cover: NodeSet, *, reverse: bool = False) -> None:
    """Check and record that the nodes next to an external root meet every core."""
    ensure(not missed(found, cover), "the neighbours of the external root meet every core")
    minus, plus = (frozenset(), cover) if reverse else (cover, frozenset())
    run.step(
        "external-cover",
        Marks(cover=minus, cover_plus=plus, sets=found[:SHOWN]),
        cores=found,
        reverse=reverse,
    )


def root_cover(run: Run, root: int, around: NodeSet, found: tuple[NodeSet, ...]) -> NodeSet:
    """Corollary 2.4: each core holds two neighbours of the root, so all but one of them form a cover."""
    roots = frozenset({root})
    ensure(all(len(core & around) >= 2 for core in found), "every core holds two neighbours of the root")
    spokes = tuple(run.problem.edge(root, v) for v in sorted(around))
    marks = Marks(roots=roots, chosen=around, stressed=spokes, sets=found[:SHOWN], prices=False)
    run.step("neighbours", marks, root=root, cores=found)
    spared = max(around)
    cover = around - {spared}
    run.step("cover", Marks(roots=roots, cover=cover, sets=found[:SHOWN]), spared=spared, cores=found)
    return cover
