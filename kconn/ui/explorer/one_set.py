"""Form a set X and see at once what kind of set it is."""

import streamlit as st

from kconn.drawing.marks import Marks
from kconn.teaching.exploring.sets import challenge, findings
from kconn.ui.explorer.bench import SIGNS, Bench
from kconn.ui.widgets import plain


def show(bench: Bench) -> None:
    nodes, judge = bench.nodes("x"), bench.judge
    split = bench.network.split(nodes)
    with bench.beside(Marks(split=split if nodes else None), bench.toggling("x")):
        st.markdown(
            f"**Click nodes to form a set X.** Its {judge.neighbour}s outside it are written Γ(X), and all other "
            f"nodes X\\*. {plain(challenge(judge, bench.kappa))}"
        )
        bench.pick("X", "x")
        if not nodes:
            return
        found = findings(judge, bench.kappa, nodes)
        lines = [f"{SIGNS[each.holds]} **{each.name}:** {plain(each.reason)}." for each in found]
        parts = plain(f"Γ(X) = {judge.braces(split.boundary)} and X* = {judge.braces(split.rest)}")
        st.markdown("\n\n".join([parts, *lines]))
        if smaller := found[-1].witness:
            st.button("Shrink X to that set", on_click=bench.keep("x"), args=(smaller,))
