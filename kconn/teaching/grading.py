"""Judging answers. Any right answer is accepted, and a wrong one gets a counterexample to draw."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from kconn.connectivity.covers import minimum_cover, missed
from kconn.connectivity.cuts import connectivity, cut_without, weakest_cut
from kconn.connectivity.feasibility import shortfall
from kconn.connectivity.paths import short_paths
from kconn.connectivity.tight import cores, is_small, tight_inside
from kconn.drawing.marks import Marks
from kconn.model.basics import Edge, NodeSet
from kconn.model.network import Network, mask_of, members
from kconn.model.problem import Problem
from kconn.model.text import count
from kconn.model.words import Words, verb


@dataclass(frozen=True)
class Verdict:
    right: bool | None
    """None where the work budget ran out before the question was settled."""
    text: str
    marks: Marks


class Judge(Words):
    """Answers questions about one network, on the nodes of a problem."""

    def __init__(self, problem: Problem, network: Network) -> None:
        super().__init__(problem)
        self.network = network
        self.neighbour = "out-neighbour" if problem.directed else "neighbour"

    def tight(self, nodes: NodeSet, l: int | None = None) -> Verdict:
        """Is the set l-tight? Without l: is it tight at any level?"""
        if not nodes:
            return Verdict(False, "No node is chosen. A tight set has at least one.", Marks())
        split = self.network.split(nodes)
        marks, size = Marks(split=split), len(split.boundary)
        has = f"X = {self.braces(nodes)} has {count(size, self.neighbour)}"
        if not split.rest:
            return Verdict(False, f"{has}, and no node lies beyond them, so X is not tight.", marks)
        if l is not None and size != l:
            return Verdict(False, f"{has} ({self.nodes(split.boundary)}, marked Γ(X)). It should have {l}.", marks)
        return Verdict(True, f"{has}, and {count(len(split.rest), 'node')} beyond. It is {size}-tight.", marks)

    def core(self, nodes: NodeSet, l: int | None = None, *, small: bool = False) -> Verdict:
        tight = self.tight(nodes, l)
        if not tight.right:
            return tight
        l = len(self.network.split(nodes).boundary)
        inside = tight_inside(self.network, nodes)
        if inside.sets:
            text = f"{tight.text} But it is no core: the smaller set {self.braces(inside.sets[0])} is {l}-tight too."
            return Verdict(False, text, Marks(sets=(inside.sets[0], nodes), set_names=("smaller", "X")))
        if not inside.complete:
            return Verdict(None, f"{tight.text} It is too large to tell whether it is a core.", tight.marks)
        if small and not is_small(self.network.n, l, nodes):
            text = f"X is a {l}-core, but not a small one: it has more than {(self.network.n - l) // 2} nodes."
            return Verdict(False, text, tight.marks)
        return Verdict(True, f"{tight.text} No smaller set inside it is, so it is a {l}-core.", tight.marks)

    def cover(self, nodes: NodeSet, l: int, *, most: int | None = None, least: bool = False) -> Verdict:
        """Does the set meet every core of level l or lower (with at most so many nodes, or the fewest possible)?"""
        listings = [cores(self.network, level) for level in range(connectivity(self.network), l + 1)]
        family = [core for listing in listings for core in listing.sets]
        if left := missed(family, nodes):
            text = f"It misses the core X = {self.braces(left[0])}" + f", and {len(left) - 1} more" * (len(left) > 1)
            return Verdict(False, text + ".", Marks(cover=nodes, split=self.network.split(left[0])))
        marks = Marks(cover=nodes, sets=tuple(family[:8]))
        if not all(listing.complete for listing in listings):
            return self._unlisted_cover(nodes, l, most, marks)
        best = minimum_cover(family)
        if len(nodes) > (len(best) if least else len(nodes) if most is None else most):
            text = f"That is a cover, but fewer nodes are enough: {self.braces(best)} meets every core too."
            return Verdict(False, text, replace(marks, node_notes=tuple((node, "enough") for node in best)))
        return Verdict(True, f"{self.braces(nodes)} meets every core.", marks)

    def _unlisted_cover(self, nodes: NodeSet, l: int, most: int | None, marks: Marks) -> Verdict:
        if most is not None and len(nodes) > most:
            return Verdict(False, f"That is more than {count(most, 'node')}.", marks)
        return Verdict(None, f"It meets every core found, but there are too many {l}-tight sets to list.", marks)

    def critical(self, edge: Edge, k: int) -> Verdict:
        """Does the k-connected network need this edge?"""
        s, t = edge
        if split := cut_without(self.network, edge, k):
            text = (
                f"{self.edge(edge)} is critical: without it, X = {self.braces(split.inside)} has only "
                f"{count(len(split.boundary), self.neighbour)}."
            )
            return Verdict(True, text, Marks(split=split, stressed=(edge,)))
        paths = short_paths(self.network.changed(remove=[edge]), s, t, k)
        text = (
            f"{self.edge(edge)} is not critical: without it, {count(k, 'disjoint path') if k > 1 else 'a path'} still "
            f"{verb(k, 'leads', 'lead')} from {self.name(s)} to {self.name(t)}."
        )
        return Verdict(False, text, Marks(paths=paths, rejected=(edge,)))

    def separator(self, nodes: NodeSet, *, least: bool = False) -> Verdict:
        """Does the failure of these nodes disconnect the others (and could no fewer)?"""
        network, failed = self.network, mask_of(nodes)
        alive = network.everyone & ~failed
        if alive.bit_count() < 2:
            return Verdict(False, "Two nodes must survive, or there is nothing to part.", Marks(failed=nodes))
        side = min((network.reach(1 << node, failed) for node in members(alive)), key=int.bit_count)
        if side == alive:
            text = f"Without {self.nodes(nodes)}, the survivors all still reach one another, along the marked links."
            return Verdict(False, text, Marks(failed=nodes, stressed=self._holding(alive)))
        weakest = weakest_cut(network)
        if least and weakest and len(weakest.boundary) < len(nodes):
            text = f"That cuts the network, but {self.nodes(weakest.boundary)} would be enough."
            return Verdict(False, text, Marks(failed=nodes, split=weakest))
        cut_off = frozenset(members(side))
        text = f"Without {self.nodes(nodes)}, no path leads from {self.braces(cut_off)} to the other survivors."
        return Verdict(True, text, Marks(failed=nodes, sets=(cut_off,), set_names=("cut off",)))

    def _holding(self, alive: int) -> tuple[Edge, ...]:
        """A tree that reaches all survivors; in a digraph, one out of a node and one into it."""
        edges = set()
        for turned in {False, self.problem.directed}:
            view, seen = self.network.reversed() if turned else self.network, alive & -alive
            queue = list(members(seen))
            for u in queue:
                for v in members(view.out[u] & alive & ~seen):
                    seen |= 1 << v
                    queue.append(v)
                    edges.add((v, u) if turned else self.problem.edge(u, v))
        return tuple(sorted(edges))

    def purchase(self, edges: Iterable[Edge]) -> Verdict:
        """Do these edges solve the problem?"""
        gap = shortfall(self.problem, self.problem.network(edges))
        if gap is None:
            return Verdict(True, f"The network is {self.problem.k}-connected.", Marks())
        split = gap.split
        when = (
            f"When {self.nodes(split.boundary)} {verb(len(split.boundary), 'fails', 'fail')}"
            if split.boundary
            else "Even with no failure"
        )
        return Verdict(
            False, f"{when}, X = {self.braces(split.inside)} is cut off.", Marks(split=split, failed=split.boundary)
        )
