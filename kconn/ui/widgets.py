"""Small pieces that several pages use."""

import re
import string
import uuid
from collections.abc import Callable, Sequence
from operator import eq
from typing import Any

import streamlit as st

from kconn.drawing.palette import DARK, LIGHT, Palette
from kconn.model.basics import NodeSet
from kconn.teaching.grading import Verdict
from kconn.ui.kept import PLACE, kept

_ESCAPES = str.maketrans({char: "\\" + char for char in string.punctuation} | {"\n": " ", "\r": " "})
_REWRITTEN = re.compile(r"(?<=[:@])(?=\S)|(?<=[-<>~])(?=[->=])|(?<=www)(?=\.)", re.IGNORECASE)


def plain(text: str) -> str:
    """Text as Markdown that shows exactly that text.

    Streamlit makes emoji, arrows and links even of escaped characters, so an invisible joiner breaks those up.
    """
    return _REWRITTEN.sub("\u2060", text).translate(_ESCAPES)


def bound(
    name: str, value: Any, store: Callable[[Any], object], same: Callable[[Any, Any], bool] = eq
) -> dict[str, Any]:
    """Keywords for a widget that shows a value we keep ourselves, since Streamlit forgets on a change of page.

    If something else changed the value, the widget is replaced by a new one. Otherwise a quick second click
    would carry the widget's old value back, and Streamlit would take that for an edit.
    """
    state = st.session_state
    widgets = state.setdefault("bound widgets", {})
    key, shown = widgets.get(name, (name, value))
    if not same(shown, value):
        key = f"{name} {uuid.uuid4().hex}"
    widgets[name], state[key] = (key, value), value

    def edited() -> None:
        if key in state and not same(state[key], value):
            widgets[name] = key, state[key]
            store(state[key])

    return {"key": key, "on_change": edited}


def bound_set(name: str, items: frozenset[Any], store: Callable[[frozenset[Any]], object]) -> dict[str, Any]:
    """The same for a multiselect, whose order does not matter."""
    return bound(name, sorted(items), lambda picked: store(frozenset(picked)), lambda a, b: set(a) == set(b))


def tab_row(label: str, name: str, tabs: Sequence[str], wanted: str = "") -> str:
    """The open tab, which the browser keeps. A link can ask for the one ``wanted``."""

    def store(tab: str) -> None:
        kept().put(f"open {name}", tab, PLACE, tab=True)

    tab = next(tab for tab in (wanted, kept().get(f"open {name}"), tabs[0]) if tab in tabs)
    store(tab)
    keywords = bound(name, tab, store)
    st.segmented_control(label, tabs, required=True, label_visibility="collapsed", **keywords)
    return tab


def node_picker(label: str, names: Sequence[str], nodes: NodeSet, store: Callable[[NodeSet], object]) -> None:
    """The keyboard's way to choose nodes."""
    keywords = bound_set(f"nodes {label}", nodes, store)
    st.multiselect(
        label,
        range(len(names)),
        format_func=names.__getitem__,
        placeholder="Click nodes, or type here",
        **keywords,
    )


def show_verdict(verdict: Verdict, right: str = "", wrong: str = "") -> None:
    if verdict.right is None:
        st.warning(plain(verdict.text), icon=":material/help:")
    elif verdict.right:
        st.success(f"**{right}** " * bool(right) + plain(verdict.text), icon=":material/check_circle:")
    else:
        st.error(f"**{wrong}** " * bool(wrong) + plain(verdict.text), icon=":material/cancel:")


def palette() -> Palette:
    return DARK if st.context.theme.type == "dark" else LIGHT


def chart(figure: Any, description: str, **keywords: Any) -> None:
    st.plotly_chart(figure, config={"displayModeBar": False}, alt=description, **keywords)


def file_stem(name: str) -> str:
    return re.sub(r"\W+", "-", name.lower()).strip("-")[:50] or "graph"
