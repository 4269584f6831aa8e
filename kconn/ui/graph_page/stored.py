"""All that this browser keeps, to see and to delete."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

import streamlit as st

from kconn.model.text import count
from kconn.ui.kept import PLACE, start_over
from kconn.ui.loaded import VERSIONS
from kconn.ui.widgets import plain
from kconn.ui.workspace import GRAPHS, Workspace

_FAULTS = {
    "off": "This browser lets kconn store nothing, so all this lasts only until you reload or close the tab.",
    "full": "This browser's storage is full, so your latest work is not stored. Delete something to make room.",
}


def _delete(space: Workspace, names: list[str]) -> None:
    space.store.drop(*names)
    start_over(space.store)
    fresh = st.session_state.workspace = Workspace(space.store)
    fresh.page = space.page
    space.store.put("open tabs", "Kept", PLACE, tab=True)


def _row(key: str, text: str, size: int, delete: Callable[[], None], reopen: Callable[[], None] | None = None) -> None:
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        st.markdown(f"{text} :gray[· {max(1, round(size / 1000)):,} kB]", width="stretch")
        if reopen:
            st.button("Open", key=f"reopen {key}", on_click=reopen)
        _confirmed("Delete", key, delete)


def _confirmed(label: str, key: str, delete: Callable[[], None]) -> None:
    with st.popover(label, icon=":material/delete:", key=f"ask {key}"):
        st.button("Delete for good", key=f"delete {key}", type="primary", on_click=delete)


def show(space: Workspace) -> None:
    store, own = space.store, space.own()
    st.markdown(
        "Your graphs, your place and your answers are kept in this browser, and outlast a reload or a restart of the "
        "server. The server writes none of them to disk. Clearing the browser's site data deletes them, so **Save** "
        "what you cannot do without."
    )
    if store.fault:
        st.warning(_FAULTS[store.fault])
    groups: dict[str, list[str]] = defaultdict(list)
    for name in store.names():
        if name.removeprefix(GRAPHS).removeprefix(VERSIONS) not in own:
            groups[store.entries[name].title].append(name)
    left, right = st.columns(2, gap="large")
    with left:
        st.subheader("Your graphs", anchor=False)
        if not own:
            st.markdown("None yet. Upload, generate or draw one.")
        for key, version in own.items():
            loaded, current = version.loaded, key == space.loaded.key
            size = sum(store.entries[name].size for name in (GRAPHS + key, VERSIONS + key) if name in store.entries)
            text = f"**{plain(loaded.name)}**{' (open now)' * current}  \n"
            text += f"{count(loaded.nodes, 'node')}, {count(loaded.edges, 'edge')}"
            _row(key, text, size, partial(space.forget, key), None if current else partial(space.reopen, version))
    with right:
        st.subheader("Everything else", anchor=False)
        for title, names in sorted(groups.items()):
            size = sum(store.entries[name].size for name in names)
            _row(title, f"**{plain(title)}**", size, partial(_delete, space, names))
        _confirmed("Delete everything", "everything", lambda: _delete(space, store.names()))
