"""The paper's ideas in our own words. Each names a sample and the kind of step at which it acts there."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Topic:
    title: str
    text: str
    """Markdown with formulas."""
    sample: str
    kind: str


CHAPTERS = {
    "Definitions": (
        Topic(
            "Disjoint paths and k-connectivity",
            "Paths are **disjoint** here if they share nothing but their two ends. A network is **k-connected** if "
            "any two nodes are joined by $k$ such paths, and **k-outconnected** from a root if the root has $k$ of "
            "them to every node.\n\nWe want the cheapest k-connected network; call its cost $opt$. That is NP-hard, "
            "so we settle for a **guarantee**: a proven factor by which our cost can exceed $opt$.",
            "missing-link",
            "root-paths",
        ),
        Topic(
            "Tight sets and cores",
            "For a set $X$, its **boundary** $\\Gamma(X)$ is the nodes outside it that it has an edge to, and $X^*$ "
            "is everyone else. $X$ is **ℓ-tight** if $|\\Gamma(X)| = \\ell$ and $X^*$ is not "
            "empty.\n\nAn **ℓ-core** is "
            "an ℓ-tight set with no smaller one inside. It has nothing to do with the *k-core* of network analysis "
            "(`networkx.k_core`).",
            "missing-link",
            "core",
        ),
        Topic(
            "Menger's theorem",
            "Every path out of $X$ needs a node of $\\Gamma(X)$ to itself, so a tight set limits the number of "
            "disjoint paths. Menger showed that nothing else does: a network on more than $k$ nodes is k-connected "
            "exactly when it has no ℓ-tight set with $\\ell < k$.",
            "missing-link",
            "core-fails",
        ),
        Topic(
            "Covers",
            "A **cover** is a set of nodes that meets every core below level $k$. Every tight set holds a core, and "
            "so does its far side, so a cover has a node on both sides of every weak spot. Join its nodes to one "
            "another and no weak spot is left.\n\nThe whole paper is a hunt for cheap networks with small covers.",
            "missing-link",
            "cover",
        ),
    ),
    "Any costs": (
        Topic(
            "One root is easy (Frank and Tardos)",
            "In a digraph the cheapest k-outconnected subgraph can be found exactly, because the corners of its "
            "linear program are whole numbers. In an undirected graph, use each edge as two arcs and pay at most "
            "$2 \\cdot opt$.\n\nThe outconnected subgraph algorithm, **OCSA**, does this for every "
            "root, allowing it exactly $k$ edges. "
            "Its randomised form, **ROCSA**, tries a few random roots. The external form, **EOCSA**, "
            "invents a root outside the graph.",
            "missing-link",
            "arcs",
        ),
        Topic(
            "Lemma 2.3: the root's neighbours guard every core",
            "The root sends $k$ disjoint paths into an ℓ-tight set $X$ with $\\ell < k$. So it must itself lie in "
            "$\\Gamma(X)$, the other boundary nodes admit only $\\ell - 1$ paths, and the rest step straight in:\n\n"
            "$$|X \\cap \\Gamma(r)| \\ge k - \\ell + 1 \\ge 2$$\n\nHence $\\Gamma(r)$ minus any one node is a cover "
            "(Corollary 2.4).",
            "missing-link",
            "neighbours",
        ),
        Topic(
            "Theorem 2.1: critical edges form a forest",
            "An edge is **critical** if the network is not k-connected without it. Mader proved that a cycle of "
            "critical edges passes through a node of degree $k$. Our nodes have degree $k - 1$ before we add "
            "anything, and a cycle adds 2. So the edges we keep form a forest on the cover $R$, with at most "
            "$|R| - 1$ edges (Corollary 2.2).",
            "missing-link",
            "edge-kept",
        ),
        Topic(
            "Paths stand in for an edge",
            "A forest edge $st$ may be dear, or absent. But $k$ disjoint $s$–$t$ paths protect just as well, and "
            "the optimum holds such paths, so the cheapest cost at most $opt$. In all, "
            "$2 \\cdot opt + (k - 2) \\cdot opt = k \\cdot opt$.\n\n**Lemma 3.6** sharpens this: if $p$ paths are "
            "missing, one more costs at most $opt / p$.",
            "missing-link",
            "paths",
        ),
        Topic(
            "Lemmas 3.1 and 3.3: small cores and reducing edges",
            "A tight set is **small** if it has at most $\\lfloor (n - \\ell)/2 \\rfloor$ nodes. In an ℓ-connected "
            "graph, two small tight sets that meet have a tight intersection, so small cores never overlap.\n\n"
            "Pick a node in each. Either these cover every core, or some **reducing** edge lowers the number of "
            "small cores. Either way, one edge per small core raises the connectivity.",
            "reducing-edge",
            "reducing",
        ),
        Topic(
            "Lemmas 5.1 and 5.3: one or two pairs",
            "Disjoint cores need two of the root's $k$ neighbours each, so for small $k$ there are few of them. "
            "One new edge makes the network k-connected for $k = 4$ and $5$, and two do for $k = 6$ "
            "and $7$, even where cores cross.",
            "two-levels",
            "pairs",
        ),
        Topic(
            "Theorem 6.1: four linked nodes",
            "The cheapest subgraph of minimum degree 4 costs at most $opt$, and by a theorem of Mader it has four "
            "nodes with 4 disjoint paths between any two. Hang an external root on those four, and the cover "
            "comes joined already.",
            "four-linked",
            "four-paths",
        ),
        Topic(
            "Theorem 3.8: digraphs",
            "Give $k$ roots their paths out, for $opt$ each: now no tight set holds a root. Then give every node "
            "$k$ paths into an external root behind them, for one more $opt$: now every tight set would have to "
            "hold one. So there is none. The picture is from halfway, before the external root.",
            "one-way",
            "cores",
        ),
    ),
    "Metric costs": (
        Topic(
            "Lemma 4.1: a forest on a cheap star",
            "Costs are **metric** if every pair has an edge and no detour is cheaper than it. The cheapest star "
            "with $k$ leaves costs at most $\\frac{2}{n} opt$. Take it, less its farthest leaf, as the cover. Each "
            "forest edge costs at most its two spokes, and the forest at most $\\frac{k-1}{n} opt$.",
            "cheap-star",
            "star-cover",
        ),
        Topic(
            "Lemma 4.3 and Theorem 4.4: two families",
            "In a digraph a set can be hard to leave or hard to enter. $R^-$ covers the first family and $R^+$ the "
            "second, so arcs from $R^-$ to $R^+$ mend both. The critical ones form no **alternating cycle**, whose "
            "arcs point forwards and backwards in turn, and by Lemma 4.5 they cost at most $\\frac{k}{n} opt$.",
            "two-stars",
            "clique",
        ),
        Topic(
            "Theorem 7.1: splitting off",
            "In the **multiroot** problem each node has its own *requirement*, the number of "
            "disjoint paths it needs to every other. Start from the neediest node. While "
            "it has $k + 2$ critical edges or more and weak spots remain, two of them, $ru$ and $rv$, can be "
            "replaced by $uv$. With metric costs that is never dearer.",
            "splitting-off",
            "split-off",
        ),
        Topic(
            "Lemmas 7.2 and 7.3: the last edges",
            "A root with $k + 1$ neighbours can pass a critical edge to one of them. Then the pairs of §5 finish "
            "the job, with $\\lfloor (k-1)/2 \\rfloor$ edges in all, each costing at most $opt / k$.",
            "moved-edge",
            "shift",
        ),
    ),
}

CORRECTIONS = """
1. **The stars of §4.2 are swapped.** A critical arc $uv$ is priced by its detour through the centre $v_0$,
   so $R^-$ must come from the cheapest star *into* $v_0$, and $R^+$ from the one *out of* it. As printed,
   the bound $\\frac{k}{n} opt$ on the cost of those arcs can fail.
2. **Theorem 3.7 claims more than its proof gives.** It starts from edges already built, of connectivity $k_0$.
   For $k_0 = k - 1$, $I(k - k_0)$ would be 2, against
   Theorem 3.5. We claim $2 + \\sum_j \\frac{1}{j} \\lfloor \\frac{k}{j+1} \\rfloor$ for $j$ from 1 to
   $\\min(k - k_0, \\lfloor k/2 \\rfloor - 1)$. With nothing built, that is $I(k)$.
3. **Theorem 6.1 fails for $k = 2$:** take two disjoint triangles. Only $k = 4$ is used.
4. **Smaller slips.** The connectivity in Lemma 2.3 must be capped at $k$. In Lemma 5.3, $\\Gamma(R)$ means
   $\\Gamma(r)$. Theorem 4.4 concerns alternating cycles. The bounds on $c(E')$ and $c(F)$ in §4.1 are multiples
   of $opt$.
5. **The running times** assume Gabow's algorithm. kconn solves a linear program instead, so they do not apply.
"""
