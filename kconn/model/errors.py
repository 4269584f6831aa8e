"""Everything kconn raises on purpose. Each message names the cause and the way out."""

from collections.abc import Hashable


class KconnError(Exception):
    """Base class of all kconn errors."""


class InputError(KconnError, ValueError):
    """An argument or a graph that kconn cannot take."""


class ReadError(InputError):
    """A file that cannot be read as a graph."""


class NotApplicableError(InputError):
    """The chosen algorithm does not handle this problem."""


class InfeasibleError(KconnError):
    """Even all the edges together do not meet the requirement.

    ``connectivity`` is the most that the graph offers. The nodes of ``separator`` prove it: without them,
    no path leads from ``side`` to the other nodes. Both are empty if the graph merely has too few nodes.
    """

    def __init__(
        self,
        message: str,
        connectivity: int = 0,
        separator: frozenset[Hashable] = frozenset(),
        side: frozenset[Hashable] = frozenset(),
    ) -> None:
        super().__init__(message)
        self.connectivity = connectivity
        self.separator = separator
        self.side = side


class TooManySetsError(KconnError):
    """A complete list of tight sets would exceed the work budget."""


class TheoremError(KconnError):
    """A claim that the algorithm rests on failed on this input: a fault in kconn or in the paper."""


def at_most(smaller: float, larger: float) -> bool:
    """For sums of costs, which rounding may move in the last places."""
    return smaller <= larger * (1 + 1e-9)


def ensure(holds: object, claim: str) -> None:
    """Check a theorem's claim on the instance at hand. Unlike ``assert``, this is never switched off."""
    if not holds:
        raise TheoremError(f"This should always hold, and did not: {claim}. Please report it with the graph.")
