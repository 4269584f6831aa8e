"""A cache that all visitors share, bounded in bytes. Keys name the problem by its content, never by who asked."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, TypeVar

from kconn.model.progress import report
from kconn.ui.sizes import bytes_of

T = TypeVar("T")

CAPACITY = 400_000_000
_MOST_ENTRIES = 3000
_REWEIGH_SECONDS = 5


@dataclass
class _Entry:
    value: Any
    size: int
    weighed: float
    used: bool = True
    """Since it was weighed. Values grow in use, since they work out parts of themselves on demand."""


_lock = threading.Lock()
_entries: OrderedDict[Hashable, _Entry] = OrderedDict()
_in_work: dict[Hashable, threading.Event] = {}


def remembered(key: tuple[Hashable, ...], compute: Callable[[], T]) -> T:
    """The value for a key, whose first part names its kind. The least recently used values leave a full cache.

    If someone else is computing it, wait for them; if they cancel, take over.
    """
    while True:
        with _lock:
            if entry := _entries.get(key):
                _entries.move_to_end(key)
                entry.used = True
                return entry.value
            other = _in_work.get(key)
            if other is None:
                _in_work[key] = threading.Event()
                break
        if not other.wait(0.2):
            report(0.5, "Waiting for the same work, which is already under way")
    try:
        value = compute()
        _add(key, _Entry(value, _weigh(key, value), time.monotonic()))
        return value
    finally:
        with _lock:
            _in_work.pop(key).set()


def _weigh(key: Hashable, value: object) -> int:
    """What two values share counts for both, since either keeps it alive."""
    return bytes_of((key, value))


def _add(key: Hashable, new: _Entry) -> None:
    """The new entry stays even if it alone is too large, or its page would compute it at every click."""
    with _lock:
        due = new.weighed - _REWEIGH_SECONDS
        grown = [(name, entry) for name, entry in _entries.items() if entry.used and entry.weighed <= due]
        grown = sorted(grown, key=lambda pair: pair[1].weighed)[:3]  # a few at a time, so that no one visitor pays
        for _, entry in grown:
            entry.used, entry.weighed = False, new.weighed
    for name, entry in grown:
        entry.size = _weigh(name, entry.value)
    with _lock:
        _entries[key] = new
        total = sum(entry.size for entry in _entries.values())
        while len(_entries) > 1 and (total > CAPACITY or len(_entries) > _MOST_ENTRIES):
            total -= _entries.popitem(last=False)[1].size
