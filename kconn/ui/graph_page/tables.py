"""Editing nodes and edges in two tables."""

import pandas as pd
import streamlit as st

from kconn.errors import KconnError
from kconn.graphs import edit
from kconn.ui.graph_page.summary import show_facts
from kconn.ui.widgets import plain
from kconn.ui.workspace import Workspace

_NODES = {"was": "string", "name": "string", "x": "Float64", "y": "Float64", "requirement": "Int64"}
_EDGES = {"from": "string", "to": "string", "cost": "Float64", "built": "boolean"}


def _table(rows: list[edit.Row], types: dict[str, str], key: str) -> list[edit.Row]:
    frame = pd.DataFrame(rows, columns=list(types), dtype=object).astype(types)
    edited = st.data_editor(frame, key=key, num_rows="dynamic", height=440, column_config={"was": None}, placeholder="")
    cells = (
        {name: None if pd.isna(value) else value for name, value in row.items()} for row in edited.to_dict("records")
    )
    return [row for row in cells if any(value not in (None, "", False) for value in row.values())]


def show(space: Workspace) -> None:
    show_facts(space)
    with st.form("tables", border=False):
        left, right = st.columns(2)
        with left:
            st.markdown("**Nodes.** Renaming one keeps its edges; deleting one deletes them.")
            nodes = _table(edit.node_rows(space.graph), _NODES, f"node table {space.loaded.digest}")
        with right:
            st.markdown("**Edges.** An empty cost means the edge's length. Type in the last row to add.")
            edges = _table(edit.edge_rows(space.graph), _EDGES, f"edge table {space.loaded.digest}")
        if st.form_submit_button("Apply the changes", type="primary"):
            try:
                space.open(edit.from_rows(space.document(), nodes, edges))
            except KconnError as error:
                st.error(plain(str(error)))
            else:
                st.rerun()
