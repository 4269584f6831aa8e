"""Progress reports from the readers' long loops."""

from collections.abc import Collection, Iterable, Iterator
from typing import TypeVar

from kconn.model.progress import pulse, report

Item = TypeVar("Item")
STRIDE = 2048
"""Small items between two reports."""


class Stopped(BaseException):
    """Carries what a watcher raised past the handlers for faults in the file."""


def tell(fraction: float, doing: str = "Reading the file") -> None:
    try:
        report(fraction, doing)
    except Exception as error:
        raise Stopped(error) from None


def pulsed(items: Iterable[Item]) -> Iterator[Item]:
    """For loops that also run outside ``read_bytes``: they can be cancelled, and leave the report as it is."""
    for index, item in enumerate(items, 1):
        if not index % STRIDE:
            pulse()
        yield item


def paced(items: Collection[Item], doing: str = "Reading the file") -> Iterator[Item]:
    stride = min(STRIDE, 1 + len(items) // 64)
    for index, item in enumerate(items):
        if not index % stride:
            tell(index / len(items), doing)
        yield item
