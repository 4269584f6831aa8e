"""Build a cover by hand, and see that this is the set cover problem."""

import streamlit as st

from kconn.connectivity.covers import greedy_cover, minimum_cover, missed
from kconn.drawing.charts import incidence_chart
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.ui.explorer.bench import Bench, cores_of
from kconn.ui.shared import remembered
from kconn.ui.widgets import chart, palette

_DRAWN, _CHARTED = 12, 25


def show(bench: Bench) -> None:
    listings = [cores_of(bench.network, l) for l in range(bench.kappa, bench.level() + 1)]
    family = tuple(core for listing in listings for core in listing.sets)
    cover = bench.nodes("cover")
    uncovered = missed(family, cover)
    left = uncovered[:_DRAWN]
    names = tuple(f"core {family.index(core) + 1}" for core in left)
    with bench.beside(Marks(cover=cover, sets=tuple(left), set_names=names), bench.toggling("cover")):
        st.markdown(
            "**Click nodes until every core holds one.** Such a set is a *cover*. The cores still missed are drawn."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            bench.choose_level()
            bench.pick("Your cover", "cover")
        if not family:
            st.info("This network has no core up to this level, so there is nothing to cover.")
            return
        greedy, least = remembered(("covers", family), lambda: (greedy_cover(family), minimum_cover(family)))
        if not all(listing.complete for listing in listings):
            st.warning("The list of cores is cut short at this level. What follows holds for those found.")
        if left:
            total = len(uncovered)
            drawn = f" The first {_DRAWN} are drawn." * (total > _DRAWN)
            st.markdown(f":red[**✕**] {total} of {count(len(family), 'core')} still missed.{drawn}")
        else:
            extra = len(cover) - len(least)
            st.markdown(
                ":green[**✓**] **A cover**"
                + (f", but {len(least)} nodes would do." if extra else ", and a smallest one.")
            )
        with st.container(horizontal=True):
            about = "Repeatedly take the node that lies in most missed cores"
            st.button(
                f"Greedy: {count(len(greedy), 'node')}",
                help=about,
                on_click=bench.keep("cover"),
                args=(greedy,),
            )
            st.button(f"Minimum: {count(len(least), 'node')}", on_click=bench.keep("cover"), args=(least,))
        chart(
            incidence_chart(bench.judge, family[:_CHARTED], cover, palette()),
            "Which nodes lie in which cores",
        )
        st.caption(
            "This is set cover: choose few columns that hit every row."
            + f" Only {_CHARTED} rows are shown." * (len(family) > _CHARTED)
        )
