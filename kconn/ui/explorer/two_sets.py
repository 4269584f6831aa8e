"""Two sets: their intersection, union and corners, and the inequalities that the proofs use."""

from itertools import combinations

import streamlit as st

from kconn.connectivity.covers import crosses
from kconn.connectivity.tight import is_small
from kconn.drawing.marks import Marks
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
        st.markdown(
            "**Choose two sets that overlap.** If both are tight and small, Lemma 3.1 says their overlap is tight. "
            "A tight set is *small* if at least as many nodes lie beyond its neighbours."
        )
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
        if not (applies or network.directed) and bench.kept["none cross"]:
            text += " In this network no two small tight sets cross."
        st.markdown(f"**Lemma 3.1 {'applies' if applies else 'does not apply'}:** {plain(text)}")


def _suggest(bench: Bench) -> None:
    """Start from a pair worth seeing: crossing cores, or a case of Lemma 3.1, or any sets that cross."""
    cores = cores_of(bench.network, bench.kappa).sets[:40]
    listing = tight_sets_of(bench.network, bench.kappa)
    tight = [pair for pair in combinations(listing.sets[:60], 2) if crosses(*pair)]
    small = [pair for pair in tight if all(is_small(bench.problem.n, bench.kappa, nodes) for nodes in pair)]
    pairs = [pair for pair in combinations(cores, 2) if crosses(*pair)] + small
    bench.kept["none cross"] = not small and listing.complete and len(listing.sets) <= 60
    bench.kept["first"], bench.kept["second"] = (
        (pairs + tight)[0] if tight or pairs else (*cores, frozenset(), frozenset())[:2]
    )
