"""The student's choices on the network at hand, kept in their browser."""

import hashlib
from contextlib import suppress
from typing import Any

from kconn.ui.explorer.bench import Bench
from kconn.ui.kept import kept, send_kept
from kconn.ui.workspace import Workspace

_NAME = "explorer"
_SETS = ("x", "cover", "failed", "browsed", "first", "second")
_NODES = ("start", "end node")


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]


def _run_of(space: Workspace) -> str:
    return _digest((space.loaded.digest, space.settings))


def keep_choices(bench: Bench, subject: dict[str, Any]) -> None:
    """``subject`` says how the network was chosen."""
    choices = {name: sorted(bench.kept[name]) for name in _SETS if name in bench.kept}
    if "example" in bench.kept:  # that is made anew only for a bench without two sets
        choices = {name: nodes for name, nodes in choices.items() if name not in ("first", "second")}
    choices |= {name: bench.kept[name] for name in (*_NODES, "toggled", "level") if name in bench.kept}
    value = {"run": _run_of(bench.space), "network": _digest(bench.network), "subject": subject, "choices": choices}
    kept().put(_NAME, value, "Explorer choices", tab=True)
    send_kept(_NAME)


def _stored(space: Workspace) -> dict[str, Any]:
    value = kept().get(_NAME)
    return value if isinstance(value, dict) and value.get("run") == _run_of(space) else {}


def kept_subject(space: Workspace) -> object:
    return _stored(space).get("subject")


def restore_choices(bench: Bench) -> None:
    """Only those that were made on this very network, and none if they are damaged."""
    stored, node = _stored(bench.space), range(bench.problem.n).index
    if stored.get("network") != _digest(bench.network):
        return
    with suppress(KeyError, TypeError, ValueError):
        old = dict(stored["choices"])
        choices: dict[str, Any] = {name: frozenset(map(node, old[name])) for name in _SETS if name in old}
        choices |= {name: node(old[name]) for name in _NODES if name in old}
        choices["toggled"] = tuple(bench.problem.edge(node(u), node(v)) for u, v in old.get("toggled", ()))
        if old.get("level") in range(bench.kappa, bench.problem.n - 1):
            choices["level"] = int(old["level"])
        bench.kept.update(choices)
