"""Fail nodes, and watch the disjoint paths between two others give way (Menger's theorem)."""

from dataclasses import replace

import streamlit as st

from kconn.connectivity.cuts import weakest_cut
from kconn.drawing.figures import Json
from kconn.drawing.marks import Marks
from kconn.teaching.exploring.outage import Outage
from kconn.ui.explorer.bench import Bench, worked_out
from kconn.ui.widgets import plain

_MODES = {"Fail a node": "failed", "Set the start": "start", "Set the end": "end node"}


def show(bench: Bench) -> None:
    network, judge, kept = bench.network, bench.judge, bench.kept
    weakest = worked_out("Finding a weakest point", ("weakest", network), lambda: weakest_cut(network))
    usual = (min(weakest.inside), max(weakest.rest)) if weakest else (0, 1)
    s, t = kept.get("start", usual[0]), kept.get("end node", usual[1])
    failed = kept["failed"] = bench.nodes("failed") - {s, t}
    outage = Outage(judge, network, s, t, failed) if s != t else None

    def clicked(click: Json) -> None:
        name = _MODES[kept.get("mode", "Fail a node")]
        if name == "failed":
            bench.toggling(name)(click)
        elif "node" in click:
            kept.update({name: click["node"], "mode": "Fail a node"})

    marks = Marks(chosen=frozenset({s, t}), failed=failed, paths=outage.paths if outage else ())
    marks = replace(marks, meanings=(("chosen", "start and end"),))
    if outage and outage.cut_off:
        marks = replace(marks, sets=(outage.cut_off,), set_names=("cut off",))
    with bench.beside(marks, clicked):
        if outage:
            way = plain(f"from {judge.name(s)} to {judge.name(t)}")
            st.markdown(f"**Click nodes to make them fail.** Can you cut every path {way}? Those two never fail.")
            st.subheader(outage.headline(), anchor=False)
            st.markdown(plain(outage.comment()))
        else:
            st.info("Choose two different nodes.")
        with st.container(horizontal=True):
            if outage and (cut := outage.smallest_cut()):
                st.button("Show a smallest cut", on_click=bench.keep("failed"), args=(cut,))
            if weakest:
                choice = {"start": usual[0], "end node": usual[1], "failed": weakest.boundary}
                st.button("Show the weakest point", on_click=kept.update, args=(choice,))
            st.button("Repair all", on_click=bench.keep("failed"), args=(frozenset(),))
        st.segmented_control("A click will", _MODES, required=True, **bench.widget("mode", "Fail a node"))
        with st.container(horizontal=True):
            st.selectbox("Start", range(network.n), format_func=judge.name, **bench.widget("start", s))
            st.selectbox("End", range(network.n), format_func=judge.name, **bench.widget("end node", t))
        bench.pick("Failed nodes", "failed")
