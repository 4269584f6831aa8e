"""SteinLib's Steiner tree instances (.stp), also without the first line, as PACE has them."""

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbered import declare_numbered, link_numbered, numbered, whole
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote, some
from kconn.model.errors import ReadError
from kconn.model.text import count


def read_steinlib(text: str, decisions: Decisions) -> Draft:
    draft = Draft("a SteinLib instance", directed=False)
    section, declared = "", []
    left_out: dict[str, None] = {}
    for line, content in enumerate(paced(text.split("\n")), 1):
        word, *fields = content.partition("#")[0].split() or [""]
        word = word.lower()
        if word in ("", "33d32945", "eof"):
            continue
        if word in ("section", "end"):
            section = " ".join(fields).lower() if word == "section" else ""
        elif section == "graph" and word == "nodes" and len(fields) == 1:
            declare_numbered(draft, whole(fields[0], line), line)
        elif section == "graph" and word in ("edges", "arcs") and len(fields) == 1:
            declared.append(whole(fields[0], line))
        elif section == "graph" and word in ("e", "a"):
            link_numbered(draft, fields, ("weight",), line, word == "a")
        elif section == "coordinates" and word == "dd" and len(fields) == 3:
            x, y = (to_float(field, f"Line {line}") for field in fields[1:])
            draft.nodes[numbered(draft, fields[0], line)].drawn = (x, y)
        elif section in ("comment", "comments"):
            if word == "name":
                draft.settings["name"] = " ".join(fields).strip('"')
        elif section in ("", "graph"):
            raise ReadError(f"Line {line}: {quote(content)} does not belong {'in the graph' if section else 'here'}.")
        else:
            left_out[quote(section.title())] = None
    if declared and sum(declared) != len(draft.links):
        raise ReadError(
            f"The file declares {count(sum(declared), 'edge')}, but {len(draft.links):,} follow. Is it complete?"
        )
    if left_out:
        decisions.note(f"Sections that were left out: {some(left_out)}. Every node is to be connected.")
    return draft
