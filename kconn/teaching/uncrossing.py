"""Two sets side by side: inequalities (1) to (3) and Lemma 3.1, with the numbers put in."""

from dataclasses import dataclass

from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import is_small
from kconn.model.basics import NodeSet
from kconn.model.network import Network


@dataclass(frozen=True)
class Inequality:
    name: str
    formula: str
    larger: tuple[int, ...]
    smaller: tuple[int, ...]

    def __str__(self) -> str:
        sign = {1: ">", 0: "=", -1: "<"}[max(-1, min(1, sum(self.larger) - sum(self.smaller)))]
        return f"{' + '.join(map(str, self.larger))} {sign} {' + '.join(map(str, self.smaller))}"


def derived_sets(network: Network, x: NodeSet, y: NodeSet) -> dict[str, NodeSet]:
    """The intersection, the union, and the other three corners."""
    x_rest, y_rest = network.split(x).rest, network.split(y).rest
    return {"X ∩ Y": x & y, "X ∪ Y": x | y, "X ∩ Y*": x & y_rest, "X* ∩ Y": x_rest & y, "X* ∩ Y*": x_rest & y_rest}


def inequalities(network: Network, x: NodeSet, y: NodeSet) -> list[Inequality]:
    """Inequality (2) needs Γ(X*) ⊆ Γ(X), so it is left out for digraphs."""
    a, b = network.split(x), network.split(y)
    size = {name: len(network.split(nodes).boundary) for name, nodes in derived_sets(network, x, y).items()}
    both = len(a.boundary), len(b.boundary)
    through = len(a.boundary - b.rest), len(b.boundary & x)
    found = [
        Inequality("(1)", "|Γ(X)| + |Γ(Y)| ≥ |Γ(X ∩ Y)| + |Γ(X ∪ Y)|", both, (size["X ∩ Y"], size["X ∪ Y"])),
        Inequality("(2)", "|Γ(X)| + |Γ(Y)| ≥ |Γ(X* ∩ Y)| + |Γ(X ∩ Y*)|", both, (size["X* ∩ Y"], size["X ∩ Y*"])),
        Inequality("(3)", "|Γ(X) − Y*| + |Γ(Y) ∩ X| ≥ |Γ(X ∩ Y)|", through, (size["X ∩ Y"],)),
    ]
    return found[::2] if network.directed else found


def lemma_3_1(network: Network, x: NodeSet, y: NodeSet) -> tuple[bool, str]:
    """Whether the lemma's premise holds, and what it then gives or what is missing."""
    l = connectivity(network)
    if network.directed:
        return False, "it is stated for undirected graphs."
    if not x & y:
        return False, "X and Y have no node in common."
    for name, nodes in (("X", x), ("Y", y)):
        split = network.split(nodes)
        if len(split.boundary) != l or not split.rest:
            return False, f"{name} is not {l}-tight, and {l} is the connectivity."
        if not is_small(network.n, l, nodes):
            return (False, f"{name} is not small: it has {len(nodes)} nodes, and only {len(split.rest)} lie beyond.")
    meet, join = network.split(x & y), network.split(x | y)
    return True, (
        f"X and Y are small {l}-tight sets that meet, so X ∩ Y and X ∪ Y are {l}-tight too: they have "
        f"{len(meet.boundary)} and {len(join.boundary)} neighbours. That is why small cores never overlap."
    )
