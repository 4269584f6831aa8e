"""SNDlib networks, in the native text form and as XML. Demands and paths are left out."""

import re

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.formats.reading.xml_stream import Element, walk
from kconn.model.errors import ReadError

_COSTS = ("setup cost", "first module cost", "routing cost", "pre-installed capacity cost")
"""In order of preference."""
_SECTION = re.compile(r"([A-Z_]+)\s*\(\s*(\))?")
_NODE = re.compile(r"([^\s()]++)(?:\s*+\(\s*+(?:([^\s()]++)\s++([^\s()]++)\s*+)?\)([^()]*+))?")
_LINK = re.compile(r"[^\s()]++\s*+\(\s*+([^\s()]++)\s++([^\s()]++)\s*+\)([^()]*+)\(([^()]*+)\)")


def read_sndlib(text: str, decisions: Decisions) -> Draft:
    draft = Draft("an SNDlib network", directed=False)
    if _read_xml(text, draft) if text.lstrip().startswith("<") else _read_native(text, draft, decisions):
        decisions.note("SNDlib's traffic demands and paths were left out.")
    used = [name for name in _COSTS if any(link.values.get(name) for link in draft.links)]
    for link in draft.links:
        link.values = {name: link.values.get(name, 0.0) for name in used}
    if unused := [name for name in _COSTS[:2] if name not in used]:
        decisions.note(f"No link has a {' or a '.join(unused)} other than 0.")
    draft.ranked_costs = used
    return draft


def _read_native(text: str, draft: Draft, decisions: Decisions) -> bool:
    """Returns whether anything was left out."""
    section, opened, depth, left_out = "", 0, 0, False
    for number, line in enumerate(paced(text.split("\n")), 1):
        line, where = line.partition("#")[0].strip(), f"Line {number}"
        if not line or line[0] == "?":
            continue
        if not section:
            if not (start := _SECTION.fullmatch(line)):
                raise ReadError(f"{where}: expected a section such as NODES ( or LINKS (, but found {quote(line)}.")
            section, opened, depth = "" if start[2] else start[1], number, 1
        elif line == ")" and depth == 1:
            section = ""
        elif section == "NODES":
            if not (node := _NODE.fullmatch(line)):
                raise ReadError(f"{where}: expected a node as NAME ( longitude latitude ), but found {quote(line)}.")
            point = {"x": to_float(node[2], where), "y": to_float(node[3], where)} if node[2] else {}
            draft.declare(node[1], where, point)
            if node[4]:
                decisions.note("The words after some nodes' coordinates were left out.")
        elif section == "LINKS":
            _add_link(draft, line, number)
        else:
            depth += line.count("(") - line.count(")")
            left_out = left_out or section != "META"
    if section:
        raise ReadError(f"Line {opened}: the section {quote(section)} is never closed. Is the file complete?")
    points = [(node.values["x"], node.values["y"]) for node in draft.nodes.values() if node.values]
    # The native form does not say which coordinates are degrees. Pixels are whole numbers, or too large.
    degrees = all(abs(x) <= 180 and abs(y) <= 90 for x, y in points) and any(x % 1 or y % 1 for x, y in points)
    draft.settings["geographic"] = degrees
    return left_out


def _add_link(draft: Draft, line: str, number: int) -> None:
    link = _LINK.fullmatch(line)
    if not link or len(link[3].split()) != 4 or len(link[4].split()) % 2:
        raise ReadError(
            f"Line {number}: expected a link as ID ( A B ), four numbers and ( capacity cost … ), "
            f"but found {quote(line)}."
        )
    _, installed, routing, setup = link[3].split()
    costs = setup, (link[4].split() or ["0", "0"])[1], routing, installed
    values = {name: to_float(cost, f"Line {number}") for name, cost in zip(_COSTS, costs, strict=True)}
    draft.link(link[1], link[2], number, values)


def _read_xml(text: str, draft: Draft) -> bool:
    left_out = False

    def inner(element: Element, *tags: str) -> str:
        for tag in tags:
            if not (found := next(element.find(tag), None)):
                return ""
            element = found
        return element.text.strip()

    def node(element: Element, path: list[Element]) -> None:
        where = f"Line {element.line}"
        point = {axis: to_float(inner(element, axis), where) for axis in "xy" if inner(element, axis)}
        draft.declare(element.get("id"), where, point)
        draft.settings["geographic"] = path[-1].get("coordinatesType") == "geographical"

    def link(element: Element, _: list[Element]) -> None:
        places = ("setupCost",), ("addModule", "cost"), ("routingCost",), ("preInstalledModule", "cost")
        costs = (to_float(inner(element, *tags) or 0, f"Line {element.line}") for tags in places)
        values = dict(zip(_COSTS, costs, strict=True))
        draft.link(inner(element, "source"), inner(element, "target"), element.line, values)

    def demand(_element: Element, _path: list[Element]) -> None:
        nonlocal left_out
        left_out = True

    walk(text, "network", {"node": node, "link": link, "demand": demand})
    return left_out
