"""The DIMACS challenges' graphs: colouring and cliques, shortest paths, and flows."""

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbered import declare_numbered, link_numbered, whole
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import lines_named, quote
from kconn.model.errors import ReadError
from kconn.model.text import count

_VALUES = {"max": ("capacity",), "min": ("lower bound", "capacity", "cost")}


def read_dimacs(text: str, decisions: Decisions) -> Draft:
    draft = Draft("a DIMACS graph")
    problem, declared, left_out = "", 0, []
    for line, content in enumerate(paced(text.split("\n")), 1):
        kind, *fields = content.split() or ["c"]
        kind = kind.lower()
        if kind[0] in "c#%":
            continue
        if kind == "p" and len(fields) == 3 and not problem:
            problem, declared = fields[0].lower(), whole(fields[2], line)
            declare_numbered(draft, whole(fields[1], line), line)
        elif kind in ("a", "e"):
            link_numbered(draft, fields, _VALUES.get(problem, ("weight",)), line, kind == "a")
        elif kind in ("n", "v", "d", "x"):
            left_out.append(line)
        elif kind.isdigit() and problem:  # PACE leaves the letter off
            link_numbered(draft, [kind, *fields], ("weight",), line, False)
        else:
            raise ReadError(f"Line {line}: expected one p line and then e or a lines, but found {quote(content)}.")
    listed = len(draft.links)
    pairs = len({frozenset((link.source, link.target)) for link in draft.links})
    if declared not in (listed, pairs, 2 * pairs):  # the collections disagree on whether both directions count
        raise ReadError(f"The p line declares {count(declared, 'edge')}, but {listed:,} follow. Is the file complete?")
    if declared != listed:
        decisions.note(f"The p line declares {count(declared, 'edge')}; {listed:,} are listed, on {pairs:,} pairs.")
    if left_out:
        decisions.note(f"Left out what the file says about single nodes, on {lines_named(left_out)}.")
    draft.mirrored = listed == 2 * pairs
    return draft
