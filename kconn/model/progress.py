"""Progress reports from long computations. A watcher cancels the work by raising."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

Watcher = Callable[[float, str], None]


@dataclass
class _Watch:
    watcher: Watcher
    fraction: float = 0.0
    doing: str = "Working"


_watch: ContextVar[_Watch | None] = ContextVar("watch", default=None)


def report(fraction: float, doing: str) -> None:
    """Tell the current watcher, if there is one, how far the present stage is (0 to 1)."""
    if watch := _watch.get():
        watch.fraction, watch.doing = min(1.0, max(0.0, fraction)), doing
        watch.watcher(watch.fraction, doing)


def pulse() -> None:
    """Repeat the last report, so that the watcher can cancel. Inner loops call this thousands of times a second."""
    if watch := _watch.get():
        watch.watcher(watch.fraction, watch.doing)


@contextmanager
def watching(watcher: Watcher | None) -> Iterator[None]:
    """Send the reports made inside this block, on this thread, to ``watcher``."""
    token = _watch.set(_Watch(watcher) if watcher else None)
    try:
        yield
    finally:
        _watch.reset(token)


def one_stage() -> AbstractContextManager[None]:
    """Inside this block the last report stays on show, and the work can still be cancelled."""
    outer = _watch.get()
    return watching((lambda fraction, doing: outer.watcher(outer.fraction, outer.doing)) if outer else None)
