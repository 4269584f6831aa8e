"""Progress reports from long computations. A watcher cancels the work by raising."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[float, str], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def report(fraction: float, doing: str) -> None:
    """Tell the current watcher, if there is one, how far the present stage is (0 to 1)."""
    watcher = _watcher.get()
    if watcher is not None:
        watcher(min(1.0, max(0.0, fraction)), doing)


@contextmanager
def watching(watcher: Watcher | None) -> Iterator[None]:
    """Send the reports made inside this block, on this thread, to ``watcher``."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
