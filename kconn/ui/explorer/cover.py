"""Build a cover by hand, and see that this is the set cover problem."""

import streamlit as st

from kconn.connectivity.covers import missed
from kconn.drawing.charts import incidence_chart
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.teaching.exploring.covers import Covering
from kconn.ui.explorer.bench import DRAWN, SIGNS, Bench, cores_of, worked_out
from kconn.ui.widgets import chart, palette

_CHARTED = 25


def show(bench: Bench) -> None:
    listings = tuple(cores_of(bench.network, l) for l in range(bench.kappa, bench.level() + 1))
    covering = worked_out("Finding a smallest cover", ("covers", listings), lambda: Covering(listings))
    family, cover = covering.family, bench.nodes("cover")
    left = missed(family, cover)
    drawn = tuple(left[:DRAWN])
    names = tuple(f"core {family.index(core) + 1}" for core in drawn)
    with bench.beside(Marks(cover=cover, sets=drawn, set_names=names), bench.toggling("cover")):
        which = f" of the levels {bench.kappa} to {bench.level()}" * (len(listings) > 1)
        st.markdown(
            f"**Click nodes until every core{which} holds one.** Such a set is a *cover*. "
            + ("The cores still missed are drawn." if len(left) <= DRAWN else f"The first {DRAWN} missed are drawn.")
        )
        bench.pick("Your cover", "cover")
        if not family:
            st.info(covering.verdict(cover))
            return
        st.markdown(f"{SIGNS[not left]} {covering.verdict(cover)}")
        if not covering.complete:
            st.warning("The list of cores is cut short at this level. What follows holds for those found.")
        with st.container(horizontal=True):
            for name, nodes, about in (
                ("Greedy", covering.greedy, "Repeatedly take a node that lies in most missed cores"),
                ("Minimum", covering.least, None),
            ):
                label = f"{name}: {count(len(nodes), 'node')}"
                st.button(label, help=about, on_click=bench.keep("cover"), args=(nodes,))
        chart(incidence_chart(bench.judge, family[:_CHARTED], cover, palette()), "Which nodes lie in which cores")
        st.caption(
            "This is set cover: choose few columns that hit every row."
            + f" Only {_CHARTED} rows are shown." * (len(family) > _CHARTED)
        )
