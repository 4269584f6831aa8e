"""What adding or removing one edge does to the cores and the connectivity."""

from collections.abc import Callable

from kconn.connectivity.cuts import connectivity
from kconn.connectivity.tight import Listing, cores, is_small
from kconn.model.basics import Edge, NodeSet
from kconn.model.network import Network
from kconn.model.text import count, listed
from kconn.model.words import Words


def standing(network: Network, kappa: int, cores: int, drawn: int) -> str:
    """Completes "The network is"."""
    state = f"{kappa}-connected" if kappa else f"not {'strongly ' * network.directed}connected"
    if not cores:
        return f"{state}. It is complete, so it has no tight set and no core."
    return f"{state}, with {count(cores, 'core')}." + f" The first {drawn} are drawn." * (0 < drawn < cores)


def criticality(words: Words, kappa: int, critical: list[Edge]) -> str:
    if not kappa:
        return "The connectivity cannot fall below 0, so no edge is critical."
    return f"Losing a critical edge lowers the connectivity. Critical here: {words.edges(critical)}."


def effects(
    words: Words, before: Network, after: Network, cores_of: Callable[[Network, int], Listing] = cores
) -> list[str]:
    """The two networks differ in one edge."""
    was, now = connectivity(before), connectivity(after)
    l = min(was, now)
    old, new = (cores_of(network, l).sets for network in (before, after))

    def only(these: tuple[NodeSet, ...], others: tuple[NodeSet, ...]) -> str:
        return listed([words.braces(core) for core in these if core not in others], 4) or "none"

    lines = [f"{l}-cores that vanish: {only(old, new)}.", f"{l}-cores that appear: {only(new, old)}."]
    if len(after.edges()) < len(before.edges()):
        fell = f"It was critical: the connectivity fell from {was} to {now}."
        return [*lines, fell if now < was else "It was not critical."]
    if after.directed:  # a large tight set need not face a small one, so the small ones prove nothing
        kind = f"{l}-core"
        lines.append(f"The number of {l}-cores goes from {len(old)} to {len(new)}.")
    else:
        kind, most = f"small {l}-core", count((after.n - l) // 2, "node")
        a, b = (sum(is_small(after.n, l, core) for core in found) for found in (old, new))
        lines.append(f"It is {'not ' * (b >= a)}reducing: small cores (of at most {most}) go from {a} to {b}.")
    if now > was:
        return [*lines, f"No {kind} is left, so the connectivity rose from {was} to {now}."]
    return [*lines, f"The connectivity stays {now} until no {kind} is left."]
