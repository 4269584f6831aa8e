"""Work on a thread of its own. It is done once for all who want it, and stops when nobody asks for it any more."""

import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any

from kconn.model.progress import watching
from kconn.ui.shared import remembered

_UNWANTED_SECONDS = 1.0


class _Unwanted(BaseException):
    pass


class Job:
    def __init__(self, key: tuple[Hashable, ...], compute: Callable[[], Any]) -> None:
        self.fraction, self.doing = 0.0, "Making the file"
        self.outcome: Future[Any] = Future()
        self.wanted = time.monotonic()
        threading.Thread(target=self._run, args=(key, compute), daemon=True).start()

    def _watch(self, fraction: float, doing: str) -> None:
        self.fraction, self.doing = fraction, doing
        if time.monotonic() > self.wanted + _UNWANTED_SECONDS:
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


def wanted(key: tuple[Hashable, ...], compute: Callable[[], Any]) -> Job:
    """The job for this key, started if need be. Ask again at least every second, or it stops."""
    with _lock:
        if key not in _running:
            _running[key] = Job(key, compute)
        _running[key].wanted = time.monotonic()
        return _running[key]
