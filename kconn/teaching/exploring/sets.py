"""What kind of set X is, and what the lists of tight sets and cores hold."""

from dataclasses import dataclass

from kconn.connectivity.covers import crosses
from kconn.connectivity.tight import Listing, is_small, tight_inside
from kconn.model.basics import NodeSet
from kconn.model.text import count
from kconn.teaching.grading import Judge

_LISTED = 2000


@dataclass(frozen=True)
class Finding:
    holds: bool | None
    """None where the search stopped at its budget."""
    name: str
    reason: str
    witness: NodeSet = frozenset()


def challenge(judge: Judge, kappa: int) -> str:
    if kappa == judge.network.n - 1:
        return f"Here every node is {_a(judge.neighbour)} of every other, so X* is always empty and no set is tight."
    goal = f"only {count(kappa, judge.neighbour)}" if kappa else f"no {judge.neighbour}"
    return f"Can you find a set with {goal}, and at least one node in X*?"


def findings(judge: Judge, kappa: int, nodes: NodeSet) -> list[Finding]:
    """Whether a set with at least one node is tight, small and a core."""
    split = judge.network.split(nodes)
    if not split.rest:
        return [Finding(False, "Not tight", "no node lies beyond Γ(X), so X is not cut off from anyone")]
    l, small = len(split.boundary), is_small(judge.network.n, len(split.boundary), nodes)
    parted = f"without its {count(l, judge.neighbour)}, no path leads" if l else "no path leads"
    rank = f". The goal is {kappa}" if l > kappa else f". No tight set has fewer {judge.neighbour}s" * bool(l)
    size = f"it has {count(len(nodes), 'node')}; small means no more than X* ({len(split.rest)})"
    inside = tight_inside(judge.network, nodes)
    if inside.sets:
        reason = f"the smaller set {judge.braces(inside.sets[0])} inside it is {l}-tight too"
        core = Finding(False, "Not a core", reason, inside.sets[0])
    elif inside.complete:
        core = Finding(True, _a(f"{l}-core").capitalize(), f"no smaller set inside it is {l}-tight")
    else:
        core = Finding(None, "Perhaps a core", f"X is too large to try every set inside it for being {l}-tight")
    tight = Finding(True, f"{l}-tight", f"{parted} from X to X*{rank}")
    return [tight, Finding(small, "Small" if small else "Not small", size), core]


def _a(noun: str) -> str:
    """
    >>> [_a(noun) for noun in ("1-core", "8-core", "11-core", "110-core", "out-neighbour")]
    ['a 1-core', 'an 8-core', 'an 11-core', 'a 110-core', 'an out-neighbour']
    """
    return ("an " if noun.startswith(("o", "8", "11-", "18-")) else "a ") + noun


class Census:
    """The cores and tight sets of one level. Either list may be cut short, and then no count is called exact."""

    def __init__(self, judge: Judge, l: int, cores: Listing, tight: Listing) -> None:
        self.judge, self.l, self.cores, self.tight = judge, l, cores, tight
        found = list(dict.fromkeys([*cores.sets, *tight.sets]))
        self.found, self.sets = len(found), found[:_LISTED]

    def summary(self) -> str:
        level = f"exactly {count(self.l, self.judge.neighbour)}"
        if not self.found:
            return f"No tight set {'has' if self.tight.complete else 'was found that has'} {level}."
        tight = f"{'At least ' * (not self.tight.complete)}{count(self.found, 'tight set')} with {level}."
        if not self.cores.sets:
            return f"{tight} A core, with no smaller one inside, was not found."
        cores = f"{'At least ' * (not self.cores.complete)}{count(len(self.cores.sets), 'core')}"
        return f"{tight} {cores} among them, with no smaller one inside."

    def shortfall(self) -> str:
        if not self.tight.complete:
            which = "The cores are all there, but the list of tight sets is"
            return f"{which if self.cores.complete else 'These lists are'} cut short: the search stopped at its budget."
        return f"Only the first {len(self.sets):,} sets are offered." * (self.found > len(self.sets))

    def overview(self, drawn: int) -> str:
        """Names a picture of the first so many cores."""
        if len(self.cores.sets) > drawn:
            return f"The first {drawn} cores"
        return "All cores" if self.cores.complete else "The cores found"

    def crossings(self, nodes: NodeSet) -> str:
        crossed = count(sum(crosses(nodes, other) for other in self.sets), "other")
        return f"This set crosses {crossed}{' of those listed' * bool(self.shortfall())}."
