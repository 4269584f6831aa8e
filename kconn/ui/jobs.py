"""Work on a thread of its own. It is done once for all who want it, and stops when nobody wants it any more."""

import threading
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any

from kconn.model.progress import watching
from kconn.ui.server.turns import Turns
from kconn.ui.shared import remembered

Wish = Callable[[], bool]
"""Whether someone still wants the result."""


class _Unwanted(BaseException):
    pass


class Job:
    def __init__(self, key: tuple[Hashable, ...], compute: Callable[[], Any], wish: Wish) -> None:
        self.fraction, self.doing = 0.0, "Making the file"
        self.outcome: Future[Any] = Future()
        self.wishes, self._turns = frozenset({wish}), Turns()
        threading.Thread(target=self._run, args=(key, compute), daemon=True).start()

    def _watch(self, fraction: float, doing: str) -> None:
        self._turns.give_way()
        self.fraction, self.doing = fraction, doing
        if not any(wish() for wish in self.wishes):
            raise _Unwanted

    def _run(self, key: tuple[Hashable, ...], compute: Callable[[], Any]) -> None:
        try:
            with watching(self._watch):
                self.outcome.set_result(remembered(key, compute))
        except _Unwanted:
            pass
        except Exception as error:
            self.outcome.set_exception(error)
        finally:
            with _lock:
                del _running[key]


_lock = threading.Lock()
_running: dict[Hashable, Job] = {}


def wanted(key: tuple[Hashable, ...], compute: Callable[[], Any], wish: Wish) -> Job:
    """The job for this key, started if need be. One that is just stopping never ends, so ask again while waiting."""
    with _lock:
        if key not in _running:
            _running[key] = Job(key, compute, wish)
        _running[key].wishes |= {wish}
        return _running[key]
