"""The player on a page: its deck, and the replies to its requests."""

import hashlib
import time
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from kconn.drawing.figures import Json, figure_of
from kconn.model.errors import KconnError
from kconn.model.progress import watching
from kconn.slides.deck import Button, Deck, picture_for
from kconn.slides.frames import Framer, packed
from kconn.slides.requests import ANSWERING, Request, answered, remade, trail_of
from kconn.ui.canvas import mount, small_screen
from kconn.ui.shared import remembered
from kconn.ui.solving import progress_shown

_PATIENCE = 0.3  # seconds before the bar appears, and between its updates
_AHEAD = 1.5  # seconds that a track may take which nobody has opened yet


class _TooSlowError(Exception):
    pass


def show_deck(
    make: Callable[[], Deck],
    key: tuple[Hashable, ...],
    renderer: str,
    *,
    run: Hashable = None,
    predict: bool = False,
    jump: Json | None = None,
    buttons: Sequence[Button] = (),
    finish: str = "",
    results: Mapping[int, bool] = {},
    on_drag: Callable[[int, tuple[float, float]], object] | None = None,
) -> Request | None:
    """Play the deck that ``key`` names, and return what the visitor has just done, if the page may want to know.

    That is the action of one of the ``buttons`` or of an entry's offers, "answer", or "end" from the ``finish`` button.
    Decks of one ``run`` keep the visitor's place. ``results`` marks steps as answered right or wrong.
    """
    state, framer = st.session_state, Framer(renderer, predict, small_screen())
    name = (*key, framer)
    with progress_shown(("deck", *name)):
        deck = make()
        framer = replace(framer, movable=deck.layout)
        reel = remembered(("deck", *name), lambda: packed(replace(framer, both_views=False).reel(deck)))

    # A request stays until it is served, since any other change on the page starts this run again.
    slot, message, request = st.empty(), state.get("player request"), None
    fresh = message is not None and message.get("deck") == _digest(name)
    if message and fresh:
        with _working(slot, _AHEAD if message.get("ahead") else None):
            reply, request = _serve(deck, framer, name, message)
        state["player reply"] = {"to": message["id"], **reply}
    state.pop("player request", None)
    data = {
        "id": _digest(name),
        "run": _digest(run or key),
        "deck": None if fresh else reel,  # it is large, and whoever asks has it
        "opening": None if fresh or renderer == "svg" else _opening(deck, framer, name, jump),
        "jump": jump,
        "reply": state.get("player reply"),
        "draggable": on_drag is not None,
        "buttons": buttons,
        "finish": finish,
        "results": [(step / max(len(deck.entries) - 1, 1), right) for step, right in results.items()],
    }
    mount("player", "player", renderer, data, partial(_receive, on_drag))
    return request


def _digest(key: object) -> str:
    return hashlib.sha256(repr(key).encode()).hexdigest()[:16]


def _opening(deck: Deck, framer: Framer, name: tuple, jump: Json | None) -> Json | None:
    """The first picture as SVG, to stand in while the renderer's library loads."""
    step = min(jump["step"] if jump else 0, len(deck.entries) - 1)
    entry = deck.entries[step]
    if entry.make is None:
        return None

    def svg() -> str:
        return figure_of(picture_for(entry.slide(), small=framer.small), "svg")["svg"]

    return {"step": step, "svg": remembered(("opening", *name, step), svg)}


def _receive(on_drag: Callable[[int, tuple[float, float]], object] | None, message: Json) -> None:
    served = message["action"] not in ("move", "deck", "cancel")
    st.session_state["player request"] = message if served else None
    st.session_state.pop("player reply", None)
    if message["action"] == "move" and on_drag:
        on_drag(message["moved"], (round(message["point"][0], 1), round(message["point"][1], 1)))


def _serve(deck: Deck, framer: Framer, name: tuple, message: Json) -> tuple[Json, Request | None]:
    request = Request.of(message)
    if request.action == "tracks":
        reels: list[str] = []
        with suppress(_TooSlowError):
            for trail, kind in message["tracks"]:
                reels.append(_track(deck, framer, name, replace(request, trail=trail_of(trail)), kind))
        return {"reels": reels}, None
    if request.action not in ("remake", *ANSWERING):
        return {}, request
    try:
        if request.action == "remake":
            return {"json": packed(remade(deck, framer, request, message["clicks"]))}, None
        reply, request = answered(deck, framer, request)
    except KconnError as error:
        return {"json": packed({"error": str(error)})}, None
    return {"json": packed(reply)}, request if request.verdict else None


def _track(deck: Deck, framer: Framer, name: tuple, at: Request, kind: str) -> str:
    def reel() -> str:
        return packed(framer.reel(deck.entries[at.step].aside(at.trail, kind, at.choices)))

    try:
        return remembered(("track", *name, at.step, at.trail, kind, tuple(sorted(at.choices.items()))), reel)
    except KconnError as error:
        return packed({"error": str(error)})


@contextmanager
def _working(slot: DeltaGenerator, seconds: float | None) -> Iterator[None]:
    """Show progress over the player, or work unseen for so many seconds. The player's next message stops either."""
    started = time.monotonic()
    due, bar = started + _PATIENCE, None

    def watcher(fraction: float, doing: str) -> None:
        nonlocal due, bar
        now = time.monotonic()
        if now < due:
            return
        due = now + _PATIENCE
        if seconds is None:
            bar = bar or slot.container(key="player-progress").empty()
            bar.progress(fraction, doing)
        elif now - started > seconds:
            raise _TooSlowError
        else:
            slot.empty()  # Streamlit stops a script only where it writes to the page

    with watching(watcher):
        yield
    slot.empty()
