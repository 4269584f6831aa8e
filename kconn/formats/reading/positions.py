"""Node positions, from whichever attributes hold them."""

import re
from dataclasses import dataclass

from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft, Node, Point
from kconn.formats.reading.numbers import is_blank, is_number, to_floats
from kconn.formats.reading.vocabulary import find_pair, yes_or_no
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError
from kconn.model.text import count

_COMPASS = re.compile(r"([0-9.,]+)\s?°?\s?([NSEW])")


@dataclass(frozen=True)
class Positions:
    points: dict[str, Point]
    geographic: bool = False
    only_drawn: bool = False


def find_positions(draft: Draft, decisions: Decisions) -> Positions:
    """Latitude and longitude if the nodes have them; or else x and y; or else their place in a drawing."""
    positions = _best(draft, decisions)
    if positions.geographic:
        for key, (longitude, latitude) in positions.points.items():
            if abs(latitude) > 90 or abs(longitude) > 360:
                raise ReadError(
                    f"{draft.nodes[key].where}: latitude {latitude:g} and longitude {longitude:g} are not "
                    "a place on Earth. Check whether they are swapped, or name them x and y."
                )
    if positions.points and (missing := len(draft.nodes) - len(positions.points)):
        decisions.note(f"The file gives no position for {count(missing, 'node')}.")
    return positions


def _best(draft: Draft, decisions: Decisions) -> Positions:
    names = list(dict.fromkeys(name for node in draft.nodes.values() for name in node.values))
    declared = yes_or_no(draft.settings.get("geographic")) is True
    for roles, geographic in ((("longitude", "latitude"), True), (("x", "y"), declared)):
        if pair := find_pair(*roles, names):
            raw = {key: [node.values.get(name) for name in pair] for key, node in draft.nodes.items()}
            if points := _points(raw, draft, decisions, geographic):
                return Positions(points, geographic)
    raw = {key: _packed(node) for key, node in draft.nodes.items()}
    if points := _points(raw, draft, decisions, declared):
        return Positions(points, declared)
    return Positions({key: node.drawn for key, node in draft.nodes.items() if node.drawn}, only_drawn=True)


def _packed(node: Node) -> list[object]:
    """Both coordinates from one attribute: [1, 2], {"x": 1, "y": 2}, "1,2!" or "(1, 2)"."""
    value = node.values.get("pos", node.values.get("position"))
    if isinstance(value, dict):
        return [value.get("x"), value.get("y")]
    if isinstance(value, str):
        value = value.strip("()[]! ").replace(",", " ").split()
        if all(map(is_number, value)) and len(value) in (2, 3):
            value = [_as_float(part) for part in value]
    if isinstance(value, list) and len(value) in (2, 3) and all(map(is_number, value)):
        return value[:2]
    return [None, None]


def _as_float(text: str) -> object:
    try:
        return float(text)
    except ValueError:
        return text


def _points(raw: dict[str, list[object]], draft: Draft, decisions: Decisions, geographic: bool) -> dict[str, Point]:
    keys = [key for key, pair in raw.items() if not any(map(is_blank, pair))]
    if draft.complete and keys and len(keys) < len(raw):
        key = next(key for key in raw if key not in keys)
        raise ReadError(f"{draft.nodes[key].where}: {quote(draft.nodes[key].label)} lacks a coordinate.")
    if not keys:
        return {}
    numbers = to_floats(
        [_signed(value) for key in keys for value in raw[key]],
        lambda index: draft.nodes[keys[index // 2]].where,
        decisions,
        "comma" if geographic else draft.likely_decimal,
    )
    return {key: (numbers[2 * i], numbers[2 * i + 1]) for i, key in enumerate(keys)}


def _signed(value: object) -> object:
    """3.7° W as -3.7."""
    if isinstance(value, str) and (found := _COMPASS.fullmatch(value)):
        return ("-" if found[2] in "SW" else "") + found[1]
    return value
