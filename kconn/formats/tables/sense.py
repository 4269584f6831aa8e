"""Reasons not to believe a reading. Each test returns a sentence that names the cause, or nothing."""

import re
from collections import Counter

import networkx as nx

from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.reading.wording import quote
from kconn.formats.tables.frame import find_frame
from kconn.formats.tables.marks import is_stray
from kconn.formats.tables.rows import Table, numbers_rows


def doubt_about_names(draft: Draft) -> str:
    for key, node in draft.nodes.items():
        if is_stray(name := node.label or key):
            return (
                f"{node.where}: {quote(name)} would be a node, with a stray bracket or sign. "
                "Write every line in the same way."
            )
    return ""


def doubt_about_edges(table: Table, draft: Draft) -> str:
    links = draft.links
    if not links:
        return ""
    sources, targets = Counter(link.source for link in links), Counter(link.target for link in links)
    crossing = sources.keys() & targets.keys()
    numeric = [all(map(is_number, column)) for column in (sources, targets)]
    where = draft.where(links[0].place)
    grouped = next((row for row in table.rows if row.form and len(row.cells) > 2), None)
    if grouped and grouped.cells[0] in sources and (len(grouped.cells) > 3 or grouped.form != "pairs"):
        return f"{table.cite(grouped)} is not written as one edge."
    if 2 * sum(link.source == link.target for link in links) > len(links) > 2:
        return f"{where}: most rows would join a node to itself. Put quotes around names with spaces."
    if not table.headed and len(sources) == 1 and len(targets) < len(links) and len(links[0].values) > 1:
        return f"{where}: every row starts with {quote(links[0].source)}. Put quotes around names with spaces."
    loop = next((link for link in links if link.source == link.target and len(link.values) > 1), None)
    if loop and table.typed and not table.headed:
        return f"{draft.where(loop.place)} would join a node to itself. If its signs are part of a name, add a header."
    if len(links) > 2 - table.headed and len(draft.nodes) >= 2 * len(links) and not _counts_up(set(draft.nodes)):
        return (
            f"No name comes up twice, so the rows, such as {quote(f'{links[0].source} {links[0].target}')}, "
            "do not look like edges. A graph needs a list of edges, a matrix or coordinates."
        )
    for column, other, is_numeric in ((targets, sources, numeric[1]), (sources, targets, numeric[0])):
        fractions = any(re.search("[-.,]", name) for name in column) and len(crossing) < 2
        one_each = not crossing and not any(map(is_number, other)) and len(other) == len(links) > 1
        if is_numeric and (fractions or one_each):
            return (
                f"{where}: numbers such as {quote(next(iter(column)))} would be nodes, but look like costs or "
                "coordinates. An edge needs two names, as in A B 4."
            )
    endings = {name.rpartition(" ")[2] for name in targets}
    starts = any(name.startswith(f"{source} ") for name in targets for source in sources)
    if table.typed and not crossing and len(endings) == 1 < len(targets) and starts:
        return f"{where}: {quote(endings.pop())} would be part of every name at one end of the edges. Remove it."
    if not crossing and len(sources) == len(links) > len(targets) > 1:
        return (
            f"{where}: no name of the first column comes up again, so the second seems to describe it. No edges are "
            "listed."
        )
    for row in [] if table.headed else table.rows[:200]:
        if sum(cell in draft.nodes and not is_number(cell) for cell in row.cells) > 2:
            return f"{table.cite(row)} names more than two nodes. Write one edge on each line."
    return ""


def _counts_up(names: set[str]) -> bool:
    return any(names == {str(number) for number in range(first, first + len(names))} for first in (0, 1))


def doubt_about_matrix(table: Table) -> str:
    rows = table.rows
    lengths = sorted(len(row.cells) for row in rows)
    bare = all(is_number(cell) for row in rows[:50] for cell in row.cells) and not any(row.padded for row in rows)
    if bare and len(set(lengths[:-1])) > 1 and len(set(lengths)) < len(rows) - 1 and not find_frame(rows):
        return (
            f"The rows have from {lengths[0]} to {lengths[-1]} numbers, which makes neither a matrix, "
            "nor a list of edges, nor lists of neighbours."
        )
    return ""


def could_be_points(table: Table) -> bool:
    """Whether rows without a header have two columns of numbers that are not better taken for nodes and costs."""
    rows = table.rows
    body = rows[1:200] if len(rows) > 1 and not any(map(is_number, rows[0].cells)) else rows[:200]
    width = max(len(row.cells) for row in body)
    numeric = [2 * sum(is_number(row.cell(column)) for row in body) > len(body) for column in range(width)]
    if width < 2 or not all(numeric[width > 2 : 3]) or any(row.link or row.form == "pairs" for row in body):
        return False
    if numeric[0] and any(row.form == "list" for row in body):
        return False
    first, second = [row.cell(0) for row in body], [row.cell(1) for row in body]
    outside = set(second) - set(first)
    fractions = any(re.search(r"[-.,]", cell) for cell in second) and len(set(first) & set(second)) < 2
    if width == 2:
        scattered = len(body) > 2 and len({*first, *second}) > 1.5 * len(body)
        if table.typed and len(body) > 2 and all(cell.isdecimal() for cell in (*first, *second)):
            gaps = max(map(float, (*first, *second))) > 2 * len({*first, *second})
            scattered = scattered or (gaps and not nx.is_connected(nx.Graph(zip(first, second, strict=True))))
        return fractions or scattered or (len(body) > 2 and body[0].cells == ["0", "0"])
    if len(set(first)) < len(first) or (width > 4 and all(numeric[1:])):
        return False
    if all(row.form == "point" for row in body):
        return not numeric[0] or any(cell not in first for row in body for cell in row.cells[1:])
    if fractions or (not any(map(is_number, first)) and len(body) > 1):
        return True
    joined = nx.Graph(zip(first, second, strict=True))
    broken = bool(outside) and numbers_rows(body) and (nx.number_of_selfloops(joined) or not nx.is_connected(joined))
    return len(body) > 2 and (2 * len(outside) > len(set(second)) > 1 or bool(broken))


def doubt_about_points(table: Table) -> str:
    row = table.rows[-1]
    if sum(map(is_number, row.cells[1:])) > 2:
        return f"{table.cite(row)} has more than two numbers, and no header says which are the coordinates."
    if not table.headed and all(
        len(r.cells) == 2 and re.fullmatch(r"\d\d", r.cells[0]) and r.cells[0][0] < r.cells[0][1] for r in table.rows
    ):
        return f"{table.cite(row)} could be a point, or an edge and its cost. Put a space between the ends of an edge."
    return ""
