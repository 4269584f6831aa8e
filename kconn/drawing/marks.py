"""Marks: all that a picture is told about one moment."""

from dataclasses import dataclass, replace

from kconn.model.basics import Edge, NodeSet, Path
from kconn.model.network import Split


@dataclass(frozen=True)
class Marks:
    """The part that nodes, edges and sets play at one moment. A picture is drawn from these alone."""

    roots: NodeSet = frozenset()
    cover: NodeSet = frozenset()
    """A cover; in a digraph, R⁻."""
    cover_plus: NodeSet = frozenset()
    """R⁺, the cover of the reversed digraph."""
    chosen: NodeSet = frozenset()
    """Nodes under discussion."""
    failed: NodeSet = frozenset()
    node_notes: tuple[tuple[int, str], ...] = ()
    split: Split | None = None
    """One set with its boundary and the rest."""
    second: Split | None = None
    """Another set beside ``split``. The cut view of the two is the 3 × 3 grid of their parts."""
    split_names: tuple[str, str] = ("X", "Y")
    cut: bool = False
    """Whether the picture opens in the cut view: X, Γ(X) and X* as columns."""
    sets: tuple[NodeSet, ...] = ()
    set_names: tuple[str, ...] = ()
    external: tuple[Edge, ...] = ()
    """The free edges of an external root, which is node n."""
    arcs: tuple[Edge, ...] = ()
    """A directed solution, even where the graph is undirected."""
    fresh: tuple[Edge, ...] = ()
    """Just bought."""
    stressed: tuple[Edge, ...] = ()
    """Edges under discussion."""
    wished: tuple[Edge, ...] = ()
    """Wanted but not bought; the input may not even have them."""
    tested: tuple[Edge, ...] = ()
    rejected: tuple[Edge, ...] = ()
    paths: tuple[Path, ...] = ()
    fractions: tuple[tuple[Edge, float], ...] = ()
    """How much of each edge a linear program buys."""
    flow: tuple[tuple[Edge, float], ...] = ()
    """Arcs with an amount from 0 to 1, drawn by thickness, even where the graph is undirected."""
    optimum: tuple[Edge, ...] = ()
    """Edges of a cheapest network, which a proof compares with ours."""
    edge_notes: tuple[tuple[Edge, str], ...] = ()
    """A short label for an edge that is drawn, in place of its price."""
    meanings: tuple[tuple[str, str], ...] = ()
    """What the legend says about a role of the palette, such as "stressed" or "chosen", in this picture."""
    offers: bool = False
    """Whether the edges that could be bought are the subject."""
    every_offer: bool = False
    """Whether to show even the dear ones of a dense graph, as far as a picture can."""
    needed_offers: tuple[Edge, ...] = ()
    """Offers that stay in view however many others are left out."""
    prices: bool = True
    """Whether costs matter at this moment."""
    receipts: bool = False
    """Whether bought edges show their price too, where offers do."""


def unpriced(marks: Marks, directed: bool = False) -> Marks:
    """For a network that is simply there: nothing in it has a price, or was bought."""
    link = "arc" if directed else "edge"
    return replace(marks, prices=False, meanings=(("bought", link), ("built", link), *marks.meanings))
