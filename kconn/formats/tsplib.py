"""TSPLIB instances, symmetric and asymmetric, with the library's own rounding of distances."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import combinations

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.limits import MAX_NODES, check_count, check_nodes
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

Coordinates = list[float]
Section = list[tuple[int, list[str]]]
"""The number and the fields of each line."""

_KEYWORD = re.compile(r"([A-Za-z_]{3,})\s*(:?)\s*(.*)")
_MOST_FIELDS = 2 * MAX_NODES**2


def _degrees(value: float) -> float:
    """GEO coordinates are written as degrees.minutes."""
    return math.trunc(value) + 5 * (value - math.trunc(value)) / 3


def _geo(p: Coordinates, q: Coordinates) -> int:
    lat1, lon1, lat2, lon2 = (3.141592 * _degrees(value) / 180 for value in (*p, *q))
    q1, q2, q3 = math.cos(lon1 - lon2), math.cos(lat1 - lat2), math.cos(lat1 + lat2)
    return int(6378.388 * math.acos(max(-1.0, min(1.0, ((1 + q1) * q2 - (1 - q1) * q3) / 2))) + 1)


def _gaps(p: Coordinates, q: Coordinates) -> list[float]:
    return [abs(a - b) for a, b in zip(p, q, strict=True)]


_METRICS: dict[str, Callable[[Coordinates, Coordinates], int]] = {
    **dict.fromkeys(("EUC_2D", "EUC_3D"), lambda p, q: int(math.dist(p, q) + 0.5)),
    **dict.fromkeys(("MAN_2D", "MAN_3D"), lambda p, q: int(sum(_gaps(p, q)) + 0.5)),
    **dict.fromkeys(("MAX_2D", "MAX_3D"), lambda p, q: int(max(_gaps(p, q)) + 0.5)),
    "CEIL_2D": lambda p, q: math.ceil(math.dist(p, q)),
    "ATT": lambda p, q: math.ceil(math.sqrt(sum(gap * gap for gap in _gaps(p, q)) / 10)),
    "GEO": _geo,
}
_ROWS: dict[str, Callable[[int, int], range]] = {
    "FULL_MATRIX": lambda i, n: range(n),
    **dict.fromkeys(("UPPER_ROW", "LOWER_COL"), lambda i, n: range(i + 1, n)),
    **dict.fromkeys(("LOWER_ROW", "UPPER_COL"), lambda i, n: range(i)),
    **dict.fromkeys(("UPPER_DIAG_ROW", "LOWER_DIAG_COL"), lambda i, n: range(i, n)),
    **dict.fromkeys(("LOWER_DIAG_ROW", "UPPER_DIAG_COL"), lambda i, n: range(i + 1)),
}


def read_tsplib(text: str, decisions: Decisions) -> Draft:
    fields, sections = _split(text)
    kind = (fields.get("TYPE", "").upper().split() or ["TSP"])[0]
    if kind not in ("TSP", "ATSP", "CVRP") or "EDGE_DATA_SECTION" in sections:
        raise ReadError(f"This TSPLIB file (TYPE {quote(kind)}) is not a complete TSP or ATSP instance.")
    if "DIMENSION" not in fields:
        raise ReadError("The TSPLIB file lacks its DIMENSION line, which gives the number of nodes.")
    n = int(fields["DIMENSION"])
    metric = fields.get("EDGE_WEIGHT_TYPE", "").upper()
    if metric != "EXPLICIT" and metric not in _METRICS:
        raise ReadError(f"EDGE_WEIGHT_TYPE must be EXPLICIT or one of {', '.join(_METRICS)}, not {quote(metric)}.")
    draft = Draft(f"TSPLIB ({metric})", kind == "ATSP", cost="weight", settings={"name": fields.get("NAME")})
    if metric == "EXPLICIT":
        drawing = sections.get("DISPLAY_DATA_SECTION") or sections.get("NODE_COORD_SECTION")
        if drawing:
            _add_points(draft, drawing, n, 2)
        else:
            for number in range(1, n + 1):
                draft.mention(str(number), 1)
        layout = fields.get("EDGE_WEIGHT_FORMAT", "").upper()
        _add_matrix(draft, sections.get("EDGE_WEIGHT_SECTION", []), layout, decisions)
    else:
        points = _add_points(draft, sections.get("NODE_COORD_SECTION", []), n, 3 if "3D" in metric else 2)
        draft.directed = False
        for (u, p), (v, q) in paced(list(combinations(points.items(), 2))):
            draft.link(u, v, 0, {"weight": float(_METRICS[metric](p, q))})
        decisions.note(f"Costs are TSPLIB's {metric} distances, which are whole numbers (option weight).")
        if metric == "GEO" and all(abs(_degrees(p[0])) <= 90 and abs(p[1]) < 359 for p in points.values()):
            for key, (latitude, longitude) in points.items():
                draft.nodes[key].values = {"latitude": _degrees(latitude), "longitude": _degrees(longitude)}
    for name in sections.keys() & {"FIXED_EDGES_SECTION", "DEMAND_SECTION"}:
        decisions.note(f"{name} was ignored.")
    return draft


def _split(text: str) -> tuple[dict[str, str], dict[str, Section]]:
    fields: dict[str, str] = {}
    sections: dict[str, Section] = {}
    section: Section | None = None
    total = 0
    for line, content in enumerate(paced(text.split("\n")), 1):
        content = content.strip()
        if not content or content[0] in "#%":
            continue
        if content.upper() == "EOF":
            break
        keyword = _KEYWORD.fullmatch(content)
        if keyword and keyword[1].upper().endswith("_SECTION"):
            section = sections.setdefault(keyword[1].upper(), [])
            content = keyword[3]
        elif keyword and (keyword[2] or section is None):
            name = keyword[1].upper()
            fields[name] = keyword[3]
            if name == "DIMENSION":
                if not re.fullmatch("[0-9]{1,18}", keyword[3]):
                    raise ReadError(f"Line {line}: DIMENSION must be a whole number, not {quote(keyword[3])}.")
                check_nodes(int(keyword[3]), f"Line {line}")
            continue
        if section is None:
            raise ReadError(f"Line {line}: expected a TSPLIB keyword, but found {quote(content)}.")
        if content:
            section.append((line, content.split(None, _MOST_FIELDS)))
            total += len(section[-1][1])
            check_count(total, _MOST_FIELDS, "numbers")
    return fields, sections


def _add_points(draft: Draft, section: Section, n: int, axes: int) -> dict[str, Coordinates]:
    points = {}
    for line, fields in section:
        where = f"Line {line}"
        if len(fields) != axes + 1:
            raise ReadError(f"{where}: expected a node number and {axes} coordinates.")
        key = fields[0].lstrip("0") or "0"
        point = points[key] = [to_float(field, where) for field in fields[1:]]
        if max(map(abs, point)) > 1e100:
            raise ReadError(f"{where}: these coordinates are too large. Scale them down.")
        draft.declare(key, where).drawn = (point[0], point[1])
    if len(points) != n:
        where = f"Line {section[-1][0]}: " if section else "NODE_COORD_SECTION is missing: "
        raise ReadError(f"{where}DIMENSION is {n}, but the file has coordinates for {len(points)} nodes.")
    return points


def _numbers(section: Section) -> Iterator[tuple[float, int]]:
    for line, fields in paced(section):
        where = f"Line {line}"
        yield from ((to_float(field, where), line) for field in fields)


def _add_matrix(draft: Draft, section: Section, layout: str, decisions: Decisions) -> None:
    if layout not in _ROWS:
        raise ReadError(f"EDGE_WEIGHT_FORMAT must be one of {', '.join(_ROWS)}, not {quote(layout)}.")
    keys = list(draft.nodes)
    cells = [(i, j) for i in range(len(keys)) for j in _ROWS[layout](i, len(keys))]
    numbers = list(_numbers(section))
    if len(numbers) != len(cells):
        where = f"Line {section[-1][0]}: " if section else "EDGE_WEIGHT_SECTION is missing: "
        raise ReadError(f"{where}{layout} for {len(keys)} nodes has {len(cells)} numbers, not {len(numbers)}.")
    draft.is_matrix = True
    entries = dict(zip(cells, numbers, strict=True))
    full = layout == "FULL_MATRIX"
    if full and not draft.directed and any(entries[i, j][0] != entries[j, i][0] for i, j in cells):
        draft.directed = True
        decisions.note("The matrix is not symmetric, so despite its TYPE edges are one-way (option directed).")
    draft.directed = draft.directed and full
    for (i, j), (cost, line) in paced(entries.items()):
        if i < j or (i > j and (draft.directed or not full)):
            draft.link(keys[i], keys[j], line, {"weight": cost})
