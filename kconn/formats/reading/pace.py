"""Progress reports from the readers' long loops."""

from collections.abc import Collection, Iterator
from typing import TypeVar

from kconn.model.progress import report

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


def paced(items: Collection[Item], doing: str = "Reading the file") -> Iterator[Item]:
    stride = min(STRIDE, 1 + len(items) // 64)
    for index, item in enumerate(items):
        if not index % stride:
            tell(index / len(items), doing)
        yield item
