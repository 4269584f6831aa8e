"""Whether a table that is full of signs makes better sense with them, as names such as (0,1), than without."""

import re
from collections.abc import Callable

from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import is_number
from kconn.formats.tables.records import ARROW
from kconn.formats.tables.rows import Table
from kconn.model.errors import ReadError

Trial = Callable[[str], tuple[Table, Draft]]
"""Reads the table with a separator, and raises if the reading makes no sense."""

_NEVER_IN_A_NAME = re.compile(rf"{ARROW}|[:=] |^'.*'$")


def sensible_divisions(separator: str, trial: Trial) -> list[str]:
    """The table's own separator, "punctuation", or both if only the author can tell."""
    try:
        plain, written = trial(separator)
    except ReadError:
        return ["punctuation"]
    names = [node.label or key for key, node in written.nodes.items()]
    if any(is_number(name) or _NEVER_IN_A_NAME.search(name) for name in names) or all(map(str.isalnum, names)):
        return ["punctuation"]
    try:
        table, bare = trial("punctuation")
    except ReadError:
        return [separator]
    if any(link.source == link.target for link in bare.links) or (written.complete and bare.complete):
        return [separator]
    recurring = {link.source for link in bare.links} & {link.target for link in bare.links}
    spare = any(len(link.values) > 1 for link in bare.links)
    if recurring and spare and all(map(is_number, bare.nodes)):
        return [separator, "punctuation"]
    priced = written.likely_cost and all(len(link.values) == 1 for link in written.links)
    whole = not any(row.link for row in plain.rows)
    if (
        priced
        and whole
        and not bare.cost
        and (spare or (separator != "space" and len(written.nodes) <= len(written.links) + 1))
    ):
        return [separator]  # as written, each row is an edge and its cost, with nothing left over
    exact = all(len(row.cells) == 3 and is_number(row.cells[2]) for row in table.rows)
    exact = exact and len(set(map(is_number, bare.nodes))) == 1
    return ["punctuation" if recurring or exact or bare.cost or bare.complete else separator]
