"""Editing nodes and edges in two tables. Each change counts at once."""

import uuid
from dataclasses import dataclass, field

import networkx as nx
import pandas as pd
import streamlit as st

from kconn.graphs import edit
from kconn.model.errors import KconnError
from kconn.ui.graph_page.summary import show_facts
from kconn.ui.widgets import plain
from kconn.ui.workspace import Loaded, Workspace

_NODES = {"was": "string", "name": "string", "x": "Float64", "y": "Float64", "requirement": "Int64"}
_EDGES = {"from": "string", "to": "string", "cost": "Float64", "built": "boolean"}


def _table(rows: list[edit.Row], types: dict[str, str], key: str) -> list[edit.Row]:
    frame = pd.DataFrame(rows, columns=list(types), dtype=object).astype(types)
    edited = st.data_editor(frame, key=key, num_rows="dynamic", height=470, column_config={"was": None}, placeholder="")
    cells = (
        {name: None if pd.isna(value) else value for name, value in row.items()} for row in edited.to_dict("records")
    )
    return [row for row in cells if any(value not in (None, "", False) for value in row.values())]


@dataclass
class Sheets:
    """The tables go on showing the graph they began with, plus the edits, so that the cursor keeps its place."""

    start: nx.Graph
    made: Loaded
    """What the edits so far have led to."""
    rows: tuple[list[edit.Row], list[edit.Row]] | None = None
    key: str = field(default_factory=lambda: uuid.uuid4().hex)


def show(space: Workspace) -> None:
    sheets: Sheets | None = st.session_state.get("sheets")
    if not sheets or sheets.made is not space.loaded or f"edge table {sheets.key}" not in st.session_state:
        sheets = st.session_state.sheets = Sheets(space.document(), space.loaded)
    facts, (left, right) = st.container(), st.columns(2)
    with left:
        st.markdown("**Nodes.** Renaming one keeps its edges; deleting one deletes them.")
        nodes = _table(edit.node_rows(sheets.start), _NODES, f"node table {sheets.key}")
    with right:
        st.markdown("**Edges.** An empty cost means the edge's length, rounded. Type in the last row to add.")
        edges = _table(edit.edge_rows(sheets.start), _EDGES, f"edge table {sheets.key}")
    try:
        if sheets.rows not in (None, (nodes, edges)):
            space.edit(edit.from_rows(sheets.start, nodes, edges))
    except KconnError as error:
        st.warning(plain(f"Not applied yet. {error}"))
    else:
        sheets.made, sheets.rows = space.loaded, (nodes, edges)
        if any(node not in space.graph for node in sheets.start):  # the table of edges has names that are gone
            del st.session_state.sheets
            st.rerun()
    with facts:
        show_facts(space)
