"""What all proofs of §5 start from: a network that is k-outconnected from a root with few neighbours."""

from dataclasses import replace

from kconn.algorithms.phases.pairs import PairsFound
from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import cores
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.errors import ensure
from kconn.teaching.examples import example
from kconn.teaching.moment import Moment
from kconn.teaching.proofs.submodularity import Grid


class Stage:
    """The network in which the pairs are sought."""

    def __init__(self, event: PairsFound, at: Moment) -> None:
        self.at, self.event, self.k, self.around = at, event, at.k, event.around
        self.network, self.root = at.judge.network, at.name(event.root)
        self.kappa = connectivity(self.network)
        self.lowest = cores(self.network, self.kappa).sets
        self.upper = tuple(core for core in event.cores if len(self.network.split(core).boundary) == self.k - 1)
        """The (k − 1)-cores. Above the connectivity, the list may be incomplete."""
        self.marks = Marks(
            roots=frozenset({event.root}),
            chosen=event.around,
            prices=False,
            meanings=(("chosen", "neighbour of the root"),),
        )

    @property
    def both(self) -> tuple[NodeSet, NodeSet]:
        """S and T, the larger first, where the root's neighbours leave no room for three disjoint lowest cores."""
        ensure(len(self.lowest) == 2, "where no three cores are disjoint, there are just two (Jordán)")
        return self.lowest[1], self.lowest[0]

    def within(self, nodes: NodeSet) -> tuple[NodeSet, ...]:
        return tuple(core for core in self.upper if core <= nodes)

    def cut(self, nodes: NodeSet) -> Marks:
        """The cut view of a tight set Z, with S and T."""
        split = self.network.split(nodes)
        return Marks(split=split, split_names=("Z", "Y"), cut=True, sets=self.both, set_names=("S", "T"), prices=False)

    def sample(self, reason: str, key: str) -> "Stage":
        return Stage(*example(self.at, reason, key, PairsFound, "small-k"))

    def showing(self, **sets: NodeSet) -> Marks:
        return replace(self.marks, sets=tuple(sets.values()), set_names=tuple(sets))

    def grid(self, x: NodeSet, y: NodeSet, names: tuple[str, str] = ("X", "Y")) -> Grid:
        return Grid(self.at, self.at.step.edges, x, y, names)

    def jumping(self, nodes: NodeSet) -> tuple[Edge, ...]:
        """The pairs that lead from a set to its far side."""
        rest = self.network.split(nodes).rest
        return tuple(pair for pair in self.event.pairs if nodes.intersection(pair) and rest.intersection(pair))
