"""Named JSON values that the visitor's browser keeps, so that they outlast a reload, a sleep and a server restart.

``kept().put(name, value, title)`` keeps one, and ``kept().get(name)`` has it in every later session. They are in place
before a page's body runs. A value may come from an older kconn, so check its shape. web/kept.js is the other half.
"""

import json
import time
import uuid
from dataclasses import dataclass
from typing import Any

import streamlit as st

from kconn.drawing.figures import Json
from kconn.ui.canvas import mount

COOKIE = "kconn"
"""Says only that this browser has been here, so that new visitors need not wait for it to answer."""

PLACE = "Where you were"
"""The title of values that only say what was open."""

_RESEND_SECONDS = 3  # a run can be cut short before the browser has seen its changes


class NotFetched(Exception):
    """A lazy value is still in the browser. The shell fetches it, and runs the page again."""

    def __init__(self, name: str) -> None:
        self.name = name


@dataclass(frozen=True)
class Entry:
    title: str
    text: str | None
    """The value as JSON; None while a lazy one is not fetched."""
    size: int
    time: float
    tab: bool = False
    lazy: bool = False


class Kept:
    def __init__(self, returning: bool = False) -> None:
        self.session = uuid.uuid4().hex
        self.entries: dict[str, Entry] = {}
        self.ready = not returning
        self.late = False  # the browser had values although it sent no cookie
        self.fault = ""  # "off" or "full", as of the browser's last answer
        self.address: str | None = None  # the true query, if the page is older than this session
        self.asked: Json | None = None
        self._changed: dict[str, int] = {}  # the number of each name's last change
        self.unsent = False
        self._serial = self._since = 0
        self._sent: list[tuple[float, int]] = []
        if returning:
            self.ask()

    def get(self, name: str, default: Any = None) -> Any:
        """A copy of the value. For a lazy one, call it in a page's body and not in a callback."""
        if name not in self.entries:
            return default
        if (text := self.entries[name].text) is None:
            raise NotFetched(name)
        try:
            return json.loads(text)
        except ValueError:
            return default

    def put(self, name: str, value: Any, title: str, *, tab: bool = False, lazy: bool = False) -> None:
        """Keep a value, which costs nothing if it is unchanged. The visitor sees and deletes values by ``title``.

        Tabs share values and the last to write wins, so give each piece of work a name of its own. With ``tab``, for
        small values, each tab has its own and a new tab starts from the latest. A ``lazy`` value travels to a new
        session only when it is read.
        """
        text, old = json.dumps(value, separators=(",", ":")), self.entries.get(name)
        if old is None or (old.text, old.title) != (text, title):
            self.entries[name] = Entry(title, text, len(text), time.time(), tab, lazy)
            self._note(name)

    def drop(self, *names: str) -> None:
        for name in names:
            if self.entries.pop(name, None):
                self._note(name)

    def names(self, prefix: str = "") -> list[str]:
        """Newest first."""
        return sorted((n for n in self.entries if n.startswith(prefix)), key=lambda n: -self.entries[n].time)

    def _note(self, name: str) -> None:
        self._serial += 1
        self._changed[name], self.unsent = self._serial, True

    def ask(self, *lazy: str) -> None:
        """Have the browser send what it holds now, other tabs' work and these lazy values included."""
        self.asked = {"id": uuid.uuid4().hex, "names": lazy}

    def message(self) -> Json:
        """For the browser: the recent changes, and the open question."""
        now = time.monotonic()
        while self._sent and self._sent[0][0] < now - _RESEND_SECONDS:
            self._since = self._sent.pop(0)[1]
        self._sent.append((now, self._serial))
        self.unsent = False
        changes = [
            [serial, name, vars(self.entries[name]) if name in self.entries else None]
            for name, serial in self._changed.items()
            if serial > self._since
        ]
        return {
            "session": self.session,
            "since": self._since,
            "serial": self._serial,
            "changes": changes,
            "ask": self.asked,
        }

    def receive(self, message: Json) -> None:
        if message["session"] != self.session:
            return
        if "missed" in message:
            self._since, self._sent = message["missed"], []
        elif "outdated" in message:
            self.ask(*(self.asked["names"] if self.asked else ()))
        elif "late" in message:
            self.late = True
        elif self.asked and message["answers"] == self.asked["id"]:
            found = {name: Entry(**entry) for name, entry in message["entries"]}
            for name, entry in self.entries.items():  # a fetched value need not be fetched again
                if name in found and found[name].text is None and found[name].time == entry.time:
                    found[name] = entry
            newer = {name for name, serial in self._changed.items() if serial > message["serial"]}
            self.entries = {name: entry for name, entry in found.items() if name not in newer} | {
                name: entry for name, entry in self.entries.items() if name in newer
            }
            self._changed = {name: self._changed[name] for name in newer}
            self.ready, self.asked = True, None
            self.fault, self.address = message["fault"], message["address"]


def kept() -> Kept:
    if "kept" not in st.session_state:
        st.session_state.kept = Kept(st.context.cookies.get(COOKIE) == "1")
    return st.session_state.kept


def send_kept(key: str) -> None:
    """Pass changes on to the browser. The shell does so around each page; a dialog or fragment calls it itself."""
    store = kept()
    mount("kept", f"kept {key}", "", store.message(), store.receive)


def start_over(store: Kept) -> None:
    """Forget all but what is kept, so that every page builds its state from that again."""
    st.session_state.clear()
    st.session_state.kept = store


@st.fragment(run_every=24 * 3600)
def rerun_on_reconnect() -> None:
    """While a timed fragment exists, Streamlit reruns the page when its connection is back.

    A forgotten session is then restored at once, and not at the cost of the visitor's next click.
    """
