"""Cores and covers."""

from kconn.model.text import count, listed
from kconn.model.words import verb
from kconn.teaching.narration.moment import Moment, Narration


def _neighbour(m: Moment) -> str:
    return "in-neighbour" if m.facts.get("reverse") else "out-neighbour" if m.directed else "neighbour"


def tell_cores(m: Moment) -> Narration:
    l, total, shown = m.facts["l"], m.facts["total"], len(m.marks.sets)
    found = ("At least " * (not m.facts["complete"])) + count(total, "core") + f" at level {l}"
    if m.facts["reverse"]:
        few = f"only {count(l, 'node')}" if l else "no node"
        headline = f"{found} against the arrows"
        text = f"A digraph has a second family of weak spots: sets that {few} can enter."
    elif l == 0:
        headline = f"Still in pieces: {found.lower()}"
        text = "A set from which no path leads to the other nodes is called 0-tight. A core has no smaller one inside."
    elif l == m.facts["kappa"]:
        headline = f"Still weak: {found.lower()}"
        text = (
            f"A set with only {count(l, _neighbour(m))}, and some node beyond those, is called {l}-tight: "
            f"{count(l, 'failure')} {verb(l, 'cuts', 'cut')} it off. A {l}-core is such a set with no "
            "smaller one inside."
        )
    else:
        headline = f"One level up: {found.lower()}"
        text = f"Sets with {count(l, _neighbour(m))} are still short of {m.k}. Cores of this level may overlap."
    if not m.facts["complete"]:
        text += " The search stopped at its budget; the algorithm does not depend on this list."
    if shown < total:
        text += f" The smallest {shown} are shown."
    if m.algorithm == "directed" and not m.facts["reverse"]:
        return Narration(headline, text, "Theorem 3.8: roots have k paths out", "no tight set holds a root")
    return Narration(headline, text, "Menger's theorem", f"connectivity = {m.facts['kappa']} < k = {m.k}")


def tell_core(m: Moment) -> Narration:
    split, l = m.split, m.facts["l"]
    around = f"Its {_neighbour(m)}s, written Γ(X), are just" if l > 1 else f"Its only {_neighbour(m)}, written Γ(X), is"
    around = f"{around} {m.nodes(split.boundary)}." if l else f"It has no {_neighbour(m)}: Γ(X) is empty."
    way = "from X* to X" if m.facts["reverse"] else "from X to X*"
    small = "Small core" if m.algorithm == "levels" else "Core"
    return Narration(
        f"{small} {m.facts['place']} of {m.facts['total']}: X = {m.braces(split.inside)}",
        f"{around} All other nodes form X*. No {m.link} leads {way}, so every path passes through Γ(X).",
        f"X is {l}-tight",
        f"|Γ(X)| = {l} < {m.k},  |X| = {len(split.inside)},  |X*| = {len(split.rest)}",
    )


def tell_core_fails(m: Moment) -> Narration:
    split, l = m.split, m.facts["l"]
    s, t = (
        m.name(min(side)) for side in ((split.rest, split.inside) if m.facts["reverse"] else (split.inside, split.rest))
    )
    failing = f"If {m.nodes(split.boundary)} {verb(l, 'fails', 'fail')}" if l else "Even with no failure"
    promise = f"A {m.k}-connected network must survive any {count(m.k - 1, 'failure')}, so" if m.k > 1 else "So"
    return Narration(
        f"{failing}, X is cut off",
        f"{s} {'can no longer' if l else 'cannot'} reach {t}. {promise} "
        f"X needs {count(m.k - l, f'more {_neighbour(m)}')}.",
        "Menger's theorem",
        f"disjoint paths from {s} to {t} ≤ |Γ(X)| = {l}",
    )


def tell_neighbours(m: Moment) -> Narration:
    around = m.marks.chosen
    counts = listed([str(len(core & around)) for core in m.marks.sets])
    return Narration(
        f"Each core holds two of {m.root}'s neighbours",
        f"The root sends {m.k} disjoint paths into a core. The core has at most {m.k - 1} neighbours, and one is the "
        f"root itself. The others let in one path each, so at least 2 come straight from {m.root}.",
        "Lemma 2.3",
        f"neighbours of {m.root} in each core: {counts}",
    )


def tell_cover(m: Moment) -> Narration:
    cover = m.marks.cover
    return Narration(
        f"The cover: R = {m.braces(cover)}",
        f"A cover is a set of nodes that meets every core. Each core holds two neighbours of the root, so we can "
        f"leave out any one, here {m.name(m.facts['spared'])}, and still meet them all.",
        "Corollary 2.4",
        f"R = {m.braces(cover | {m.facts['spared']})} − {m.name(m.facts['spared'])},  |R| = k − 1 = {len(cover)}",
    )


def tell_external_cover(m: Moment) -> Narration:
    reverse = m.facts["reverse"]
    cover = m.marks.cover_plus if reverse else m.marks.cover
    symbol = "R⁺" if reverse else "R⁻" if m.directed else "R"
    family = " against the arrows" if reverse else " along the arrows" * m.directed
    counts = listed([str(len(core & cover)) for core in m.marks.sets])
    return Narration(
        f"{symbol} meets every core{family}",
        f"A cover is a set of nodes that meets every core. {m.paths()} joined each core to the imaginary root. "
        f"Too few nodes surround the core to carry them all, so one used a free {m.link} from inside it.",
        "Lemma 4.3" if m.directed else "Lemma 2.3",
        f"nodes of {symbol} in each core: {counts}",
    )


def tell_small_cores(m: Moment) -> Narration:
    l, total = m.facts["l"], len(m.marks.sets)
    return Narration(
        f"Level {l}: {count(total, 'small core')}",
        f"A set with only {l} neighbours, and some node beyond, is {l}-tight; a core is one with no smaller inside. "
        f"It is small if it has at most ⌊(n − ℓ)/2⌋ = {(m.n - l) // 2} nodes. Small cores never overlap, and each "
        f"holds at least {m.k - l + 1} of the root's {m.k} neighbours.",
        "Corollary 3.2 and Lemma 2.3",
        f"small cores: {total} ≤ ⌊k/(k − ℓ + 1)⌋ = {m.k // (m.k - l + 1)}",
    )


def tell_one_per_core(m: Moment) -> Narration:
    small, cover = m.facts["small"], m.marks.cover
    formula = f"R = {m.braces(cover)}"
    if len(m.marks.sets) > len(small):
        text = f"Pick one node in each small core. The large core {m.braces(m.marks.sets[-1])} holds none of them."
        return Narration("One node per small core misses a core", text, "Lemma 3.3: a reducing edge exists", formula)
    text = (
        "Pick one node in each small core. These meet every core, so they are a cover and no reducing edge is needed."
    )
    return Narration("One node per small core is a cover", text, f"R is a {m.facts['l']}-cover", formula)


def tell_reducing(m: Moment) -> Narration:
    return Narration(
        f"A reducing edge: {m.edge(m.facts['edge'])}",
        "Beyond the missed core T lies a small core S. An edge from S to T leaves no small tight set around S, "
        "so there is one small core fewer. For now the edge is only a wish.",
        "Lemma 3.3",
        f"small cores: {m.facts['before']} → {m.facts['after']}",
    )
