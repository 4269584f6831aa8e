"""A bounded cache that all visitors share. Keys name the problem by its content, never by who asked."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from kconn.model.progress import report

T = TypeVar("T")

_CAPACITY = {"deck": 24, "walkthrough": 24, "problem": 64, "solution": 64, "layout": 48}
_USUAL_CAPACITY = 128

_lock = threading.Lock()
_shelves: dict[Hashable, OrderedDict[Hashable, Any]] = {}
_in_work: dict[Hashable, threading.Event] = {}


def remembered(key: tuple[Hashable, ...], compute: Callable[[], T]) -> T:
    """The value for a key, whose first part names its shelf. Least recently used values leave a full shelf.

    If someone else is computing it, wait for them; if they cancel, take over.
    """
    while True:
        with _lock:
            shelf = _shelves.setdefault(key[0], OrderedDict())
            if key in shelf:
                shelf.move_to_end(key)
                return shelf[key]
            other = _in_work.get(key)
            if other is None:
                _in_work[key] = threading.Event()
                break
        if not other.wait(0.2):
            report(0.5, "Someone else is solving the same problem")
    try:
        value = compute()
        with _lock:
            shelf[key] = value
            while len(shelf) > _CAPACITY.get(str(key[0]), _USUAL_CAPACITY):
                shelf.popitem(last=False)
        return value
    finally:
        with _lock:
            _in_work.pop(key).set()
