"""The disjoint paths between two nodes, as others fail (Menger's theorem)."""

from functools import cached_property

from kconn.connectivity.flows import Flow
from kconn.connectivity.paths import short_paths
from kconn.model.basics import NodeSet, Path
from kconn.model.network import Network, mask_of, members
from kconn.model.text import count
from kconn.model.words import Words


class Outage:
    """s and t differ, and neither has failed."""

    def __init__(self, words: Words, network: Network, s: int, t: int, failed: NodeSet) -> None:
        self.words, self.network, self.s, self.t, self.failed = words, network, s, t, failed
        self.whole = short_paths(network, s, t, network.n)

    @cached_property
    def paths(self) -> tuple[Path, ...]:
        """As many as still exist. Those untouched keep their number, unless rerouting gives more."""
        intact = tuple(() if self.failed.intersection(path) else path for path in self.whole)
        if all(intact):
            return intact
        rest = self.network.changed(remove=[edge for edge in self.network.edges() if self.failed.intersection(edge)])
        most = short_paths(rest, self.s, self.t, len(self.whole))
        return most if len(most) > sum(map(bool, intact)) else intact

    @property
    def left(self) -> int:
        return sum(map(bool, self.paths))

    @property
    def cut_off(self) -> NodeSet:
        """All that s still reaches, if t is not among it."""
        return frozenset(() if self.left else members(self.network.reach(1 << self.s, mask_of(self.failed))))

    def smallest_cut(self) -> NodeSet:
        """Empty if no failure is needed, or none is enough."""
        if self.network.has(self.s, self.t):
            return frozenset()
        return self.network.split(members(Flow(self.network, self.s, self.t).side)).boundary

    def headline(self) -> str:
        return f"{self.left} of {count(len(self.whole), 'disjoint path')} left"

    def comment(self) -> str:
        way, whole = f"from {self.words.name(self.s)} to {self.words.name(self.t)}", len(self.whole)
        if self.network.has(self.s, self.t):
            return f"An edge leads directly {way}, and no failure of other nodes can break that path."
        if not whole:
            return f"Even with no failure, no path leads {way}."
        if self.left:
            why = "The paths share only their ends, so each failure breaks one at most. " * (self.left > 1)
            return f"{why}It takes {count(self.left, 'more failure' if self.failed else 'failure')}, well chosen."
        if len(self.failed) > whole:
            return f"Cut by {len(self.failed)} failures. {whole} would do, one on each path."
        return (
            f"Cut by {count(whole, 'failure')}, one on each path, and fewer cannot do it. By Menger's theorem such a "
            "cut exists whenever no edge leads directly from the start to the end."
        )
