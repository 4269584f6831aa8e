"""Two sets: their intersection, union and corners, and the inequalities that the proofs use."""

from itertools import combinations

import streamlit as st

from kconn.connectivity.covers import crosses
from kconn.steps import Marks
from kconn.teaching.uncrossing import derived_sets, inequalities, lemma_3_1
from kconn.ui.explorer.bench import Bench, cores_of, tight_sets_of
from kconn.ui.widgets import plain

_BOTH = "X and Y"


def show(bench: Bench) -> None:
    if "first" not in bench.kept:
        _suggest(bench)
    x, y, network = bench.nodes("first"), bench.nodes("second"), bench.network
    derived, view = derived_sets(network, x, y), bench.kept.get("view", _BOTH)
    if view == _BOTH:
        marks = Marks(sets=(x, y), set_names=("X", "Y"))
    else:
        around = network.split(derived[view]).boundary
        marks = Marks(sets=(derived[view], around), set_names=(view, f"Γ({view})"))
    with bench.beside(marks, bench.toggling("first" if bench.kept.get("editing", "X") == "X" else "second")):
        with st.container(horizontal=True):
            st.segmented_control("Clicks change", ("X", "Y"), required=True, **bench.widget("editing", "X"))
            with st.container(gap="xxsmall"):
                bench.pick("X", "first")
                bench.pick("Y", "second")
        views = [_BOTH, *derived]
        st.pills(
            "Show",
            views,
            format_func=plain,
            required=True,
            label_visibility="collapsed",
            **bench.widget("view", _BOTH),
        )
        if not (x and y):
            st.info("Put at least one node in each set. Γ(X) is the neighbours of X, and X\\* all nodes beyond them.")
            return
        sets = (f"{name} = {bench.judge.braces(nodes)}".replace(" ", "\u00a0") for name, nodes in derived.items())
        st.caption(plain("; ".join(sets)))
        rows = [
            f"| {found.name} | {plain(found.formula)} | **{plain(str(found))}** |"
            for found in inequalities(network, x, y)
        ]
        header = "| | Γ counts neighbours; X\\* is what lies beyond them | here |"
        st.markdown("\n".join([header, "|-|-|-|", *rows]))
        applies, text = lemma_3_1(network, x, y)
        st.markdown(f"**Lemma 3.1 {'applies' if applies else 'does not apply'}:** {plain(text)}")


def _suggest(bench: Bench) -> None:
    """Start from a pair worth seeing: crossing cores, else crossing tight sets, else any two cores."""
    cores = cores_of(bench.network, bench.kappa).sets[:40]
    pairs = combinations(cores, 2)
    pair = next((pair for pair in pairs if crosses(*pair)), None)
    if pair is None:
        pairs = combinations(tight_sets_of(bench.network, bench.kappa).sets[:60], 2)
        pair = next((pair for pair in pairs if crosses(*pair)), None)
    bench.kept["first"], bench.kept["second"] = pair or (*cores, frozenset(), frozenset())[:2]
