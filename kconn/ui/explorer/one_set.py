"""Form a set X and see at once what kind of set it is."""

import streamlit as st

from kconn.connectivity.tight import is_small
from kconn.drawing.marks import Marks
from kconn.model.text import count
from kconn.ui.explorer.bench import Bench
from kconn.ui.widgets import plain


def show(bench: Bench) -> None:
    nodes, judge = bench.nodes("x"), bench.judge
    split = bench.network.split(nodes)
    with bench.beside(Marks(split=split if nodes else None), bench.toggling("x")):
        goal = f"only {count(bench.kappa, judge.neighbour)}" if bench.kappa else f"no {judge.neighbour}"
        st.markdown(
            f"**Click nodes to form a set X.** Its {judge.neighbour}s outside it are written Γ(X), and all other "
            f"nodes X\\*. Can you find a set with {goal}, and at least one node in X\\*?"
        )
        bench.pick("X", "x")
        if not nodes:
            return
        l = len(split.boundary)
        st.markdown(plain(f"Γ(X) = {judge.braces(split.boundary)} and X* = {judge.braces(split.rest)}"))
        if not split.rest:
            _line(False, "Not tight", "no node lies beyond Γ(X), so X is not cut off from anyone")
            return
        weakest = "; no set has fewer" if l == bench.kappa else f", but the goal is {bench.kappa}"
        _line(True, f"{l}-tight", f"it has {count(l, judge.neighbour)} to cut it off from X*{weakest}")
        small = is_small(bench.problem.n, l, nodes)
        _line(
            small,
            "Small" if small else "Not small",
            f"it has {count(len(nodes), 'node')}; small means no more than X* ({len(split.rest)})",
        )
        verdict = judge.core(nodes)
        if verdict.right:
            _line(True, f"A {l}-core", f"no smaller set inside it is {l}-tight")
        elif verdict.right is None:
            st.warning("X is too large to search for a smaller tight set of this level.")
        else:
            smaller = verdict.marks.sets[0]
            _line(False, "Not a core", f"the smaller set {judge.braces(smaller)} inside it is {l}-tight too")
            st.button("Shrink X to that set", on_click=bench.keep("x"), args=(smaller,))


def _line(holds: bool, name: str, reason: str) -> None:
    st.markdown(f"{':green[**✓**]' if holds else ':red[**✕**]'} **{name}:** {plain(reason)}.")
