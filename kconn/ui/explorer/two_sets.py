"""Two sets: the grid of their parts, and the inequalities that the proofs use."""

from dataclasses import replace

import streamlit as st

from kconn.drawing.layout import layout_of
from kconn.drawing.marks import Marks
from kconn.drawing.maths import typeset
from kconn.model.problem import make_problem
from kconn.teaching import uncrossing
from kconn.ui.canvas import show_markup
from kconn.ui.explorer.bench import SIGNS, Bench, cores_of, tight_sets_of
from kconn.ui.widgets import plain

_BOTH, _EXAMPLE, _YOURS = "X and Y", "An example", "Your network"


def show(own: Bench) -> None:
    if "first" not in own.kept:
        _suggest(own)
    example = own.kept.get("example")
    bench = example if example and own.kept.get("source", _EXAMPLE) == _EXAMPLE else own
    x, y, network = bench.nodes("first"), bench.nodes("second"), bench.network
    derived, view = uncrossing.derived_sets(network, x, y), bench.kept.get("view", _BOTH)
    marks = Marks(split=network.split(x), second=network.split(y), cut=True)
    if view != _BOTH:
        notes = tuple((node, "neighbour") for node in sorted(network.split(derived[view]).boundary))
        marks = replace(marks, chosen=derived[view], node_notes=notes, meanings=(("chosen", view),))
    with bench.beside(marks, bench.toggling("first" if bench.kept.get("editing", "X") == "X" else "second")):
        if example:
            with st.container(horizontal=True, vertical_alignment="center"):
                keywords = own.widget("source", _EXAMPLE)
                st.segmented_control("On", (_EXAMPLE, _YOURS), required=True, label_visibility="collapsed", **keywords)
                st.caption(own.kept["no pair"] + f" This wheel has connectivity {example.kappa}." * (bench is example))
        if x and y:
            applies, text = uncrossing.lemma_3_1(network, x, y, bench.kappa)
            st.markdown(f"{SIGNS[applies]} **Lemma 3.1 {'applies' if applies else 'does not apply'}:** {plain(text)}")
            _inequalities(uncrossing.inequalities(network, x, y))
        else:
            st.info("Put at least one node in each set.")
        st.caption(
            f"Γ(X) is the {bench.judge.neighbour}s of X, and X\\* all nodes beyond them. X is *tight* if X\\* is not "
            "empty, and *small* if X\\* is at least as large as X."
        )
        keywords = bench.widget("view", _BOTH)
        st.pills("Show", [_BOTH, *derived], format_func=plain, required=True, label_visibility="collapsed", **keywords)
        if view != _BOTH:
            around = network.split(derived[view]).boundary
            st.markdown(plain(f"{view} = {bench.judge.braces(derived[view])}, with Γ = {bench.judge.braces(around)}"))
        with st.container(horizontal=True):
            st.segmented_control("Clicks change", ("X", "Y"), required=True, **bench.widget("editing", "X"))
            bench.pick("X", "first")
            bench.pick("Y", "second")


def _inequalities(found: list[uncrossing.Inequality]) -> None:
    rows = (f"<span>{each.name}</span><div>{typeset(each.formula)}</div><b>{typeset(str(each))}</b>" for each in found)
    show_markup("inequalities", f'<div class="kc-inequalities">{"".join(rows)}</div>')


def _suggest(bench: Bench) -> None:
    """Start from a case of Lemma 3.1. If the network has none, an example stands beside it."""
    network, kappa = bench.network, bench.kappa
    tight = tight_sets_of(network, kappa)
    pair, why_not = uncrossing.lemma_pair(network, kappa, tight)
    if not pair:
        graph = uncrossing.example()
        problem = make_problem(graph, 1)
        example = Bench(bench.space, problem, layout_of(graph), frozenset(problem.edges))
        _suggest(example)
        bench.kept.update({"example": example, "no pair": why_not})
    bench.kept["first"], bench.kept["second"] = pair or uncrossing.any_pair(cores_of(network, kappa), tight)
