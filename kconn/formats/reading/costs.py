"""Which values are the edge costs."""

import math
from collections import Counter

from kconn.formats.reading.absent import absent_value
from kconn.formats.reading.choices import Decisions
from kconn.formats.reading.draft import Draft, Link
from kconn.formats.reading.names import label_of
from kconn.formats.reading.numbers import is_blank, is_infinite, is_number, to_floats
from kconn.formats.reading.pace import paced
from kconn.formats.reading.positions import Positions
from kconn.formats.reading.vocabulary import find, rank
from kconn.formats.reading.wording import quote, some
from kconn.model.errors import ReadError
from kconn.model.geometry import distance
from kconn.model.text import count

_KEYWORDS = ("coordinates", "unit")
_LABELS = ("label", "xlabel", "taillabel", "headlabel")
_MOST_OPTIONS = 50


def find_costs(draft: Draft, positions: Positions, built: list[bool], decisions: Decisions) -> list[float]:
    """The cost of each link; ``inf`` where the file says that there is no such edge."""
    if not draft.links:
        return []
    numeric = _numeric_names(draft)
    options = {_option(name): "The costs in the file" if name == draft.cost else quote(name) for name in numeric}
    placed = all(link.source in positions.points and link.target in positions.points for link in draft.links)
    if placed:
        options["coordinates"] = "Great-circle km" if positions.geographic else "Distances between the nodes"
    options["unit"] = "Every edge costs 1"
    default, assumed = _default(draft, numeric, positions, placed)
    chosen = decisions.choose("weight", "What are the costs?", default, options.items(), assumed)
    if "weight" in decisions.given:
        decisions.note(f"Costs, as chosen: {options[chosen][0].lower()}{options[chosen][1:]}.")
    spare = [name for name in _filled_names(draft) if _option(name) != chosen and not find("built", [name])]
    if spare:
        decisions.note(f"Not used: {some(map(quote, spare))}.")
    if chosen == "unit":
        return [1.0] * len(draft.links)
    if chosen == "coordinates":
        return _distances(draft, positions, decisions)
    return _listed(draft, next(name for name in numeric if _option(name) == chosen), built, decisions)


def _filled_names(draft: Draft) -> dict[str, None]:
    if draft.cost:
        return {}
    return dict.fromkeys(name for link in paced(draft.links) for name, value in link.values.items() if value != "")


def _option(name: str) -> str:
    return f"{name} (in the file)" if name.lower() in _KEYWORDS else name


def _numeric_names(draft: Draft) -> dict[str, int]:
    """The values that could be costs, and on how many links each is a number."""
    if draft.cost:
        return {draft.cost: len(draft.links)}
    filled: Counter[str] = Counter()
    numbers: Counter[str] = Counter()
    for link in paced(draft.links, "Looking for the costs"):
        for name, value in link.values.items():
            if is_number(value) or is_infinite(value):
                numbers[name] += 1
                filled[name] += 1
            elif not is_blank(value):
                filled[name] += 1
    named = set(find("cost", filled, exact=True))
    if not any(numbers[name] for name in named):
        named = {name for name in find("cost", filled) if numbers[name] or draft.default_weight is None}
    names = [name for name in filled if name in named or 2 * numbers[name] >= filled[name]]
    return {name: numbers[name] for name in sorted(names, key=lambda name: name not in named)[:_MOST_OPTIONS]}


def _default(draft: Draft, numeric: dict[str, int], positions: Positions, placed: bool) -> tuple[str | None, str]:
    """The sensible source of costs with the note that says so, or None with the error message."""
    if draft.cost:
        return draft.cost, ""
    total = len(draft.links)
    named = draft.ranked_costs or _named_as_costs(numeric)
    unlikely = set(find("other", numeric))
    likely = [name for name in numeric if name not in unlikely and 2 * numeric[name] > total]
    quantities = find("quantity", likely)
    likely = [name for name in likely if name not in quantities] or [
        name for name in quantities if numeric[name] == total and not positions.points
    ]
    label = next((name for name in _LABELS if numeric.get(name) == total), None)
    if named and label and _only_styles(draft, named[0], label, numeric):
        named = [label]
    named = named or [
        name for name in numeric if name == draft.likely_cost != "label" or (name == "label" and name in likely)
    ]
    if named and find("rate", named[:1]) and len(likely) > 1:
        named = []  # a price per kilometre is not the price of the edge
    if not named and len(likely) > 1:
        return None, (
            f"The costs could be any of {some(map(quote, likely))}. Set the option weight to one of them, or to unit."
        )
    best = next(iter(named + likely), None)
    others = [quote(name) for name in numeric if name != best and numeric[name] and name not in unlikely]
    change = f"; the option weight can pick {some(others)} instead." if others else " (option weight)."
    if best is not None:
        return _option(best), f"Costs are taken from {quote(best)}{change}"
    lead = "Nothing in the file is clearly a cost, so" if _filled_names(draft) else "The file gives no costs, so"
    if placed and not positions.only_drawn:
        measure = "great-circle kilometres" if positions.geographic else "distances"
        return "coordinates", f"{lead} they are the {measure} between the coordinates{change}"
    if placed:
        return "unit", f"{lead} every edge costs 1. Set the option weight to coordinates for drawn lengths."
    return "unit", f"{lead} every edge costs 1{change}"


def _named_as_costs(numeric: dict[str, int]) -> list[str]:
    """Best first: a total before its parts, where the names are otherwise equally telling."""
    named = find("cost", numeric)
    if find("rate", named) and (totals := find("total", named) or find("total", numeric, exact=True)):
        named = totals + named
    elif named and not find("cost", named[:1], exact=True):
        kind = [name for name in named if rank("cost", name) == rank("cost", named[0])]
        named = find("total", kind) + sorted(kind, key=lambda name: bool(find("rate", [name]))) + named
    return sorted(named, key=lambda name: not numeric[name])


def _only_styles(draft: Draft, name: str, label: str, numeric: dict[str, int]) -> bool:
    """Whether a value steers the drawing, beside labels that are all numbers."""
    if name == "weight" and numeric[name] < len(draft.links):
        return True
    if draft.likely_cost != "label":
        return False
    own, labels = (Counter(link.values.get(key) for link in draft.links) for key in (name, label))
    return 2 * max(own.values()) > len(draft.links) and (len(labels) > len(own) or (len(own) == 1 and name != "weight"))


def _distances(draft: Draft, positions: Positions, decisions: Decisions) -> list[float]:
    points = positions.points
    costs = [distance(points[link.source], points[link.target], positions.geographic) for link in draft.links]
    if math.inf in costs:
        raise ReadError("The coordinates are too large to take distances between them. Scale them down.")
    pairs = zip(draft.links, costs, strict=True)
    if free := {frozenset((e.source, e.target)) for e, cost in pairs if not cost and e.source != e.target}:
        decisions.note(f"Some nodes share a position, which gives {count(len(free), 'edge')} the cost 0.")
    return costs


def _listed(draft: Draft, name: str, built: list[bool], decisions: Decisions) -> list[float]:
    costs = [math.inf] * len(draft.links)
    written: list[int] = []
    defaulted = 0
    for index, link in enumerate(paced(draft.links, "Reading the costs")):
        value = link.values.get(name)
        if type(value) is float and math.isfinite(value):
            costs[index] = value
        elif is_infinite(value):
            decisions.note("Edges of infinite cost were left out.")
        elif not is_blank(value):
            written.append(index)
        elif name == "weight" and draft.default_weight is not None:
            costs[index] = draft.default_weight
            defaulted += 1
        elif built[index] or link.source == link.target:
            costs[index] = 0.0
            if built[index]:
                decisions.note("Built edges without a cost were given the cost 0.")
        else:
            raise ReadError(
                f"{_describe(draft, link)} has no cost in {quote(name)}. "
                "Fill it in, or choose other costs with the option weight."
            )
    if defaulted:
        decisions.note(f"No weight is given for {count(defaulted, 'edge')}; the format's default is 1.")
    links = [draft.links[index] for index in written]
    values = [link.values[name] for link in links]
    numbers = to_floats(values, draft.link_place(links), decisions, draft.likely_decimal) if values else []
    for index, number in zip(written, numbers, strict=True):
        costs[index] = number
    if "absent" not in decisions.choices and (draft.is_matrix or "absent" in decisions.given):
        absent = absent_value([cost for cost in costs if cost < math.inf], decisions)
        costs = [math.inf if cost == absent else cost for cost in costs]
    for link, cost in zip(draft.links, costs, strict=True):
        if cost < 0 and link.source != link.target:
            raise ReadError(f"{_describe(draft, link)} costs {cost:g}. Costs must be 0 or more.")
    return [abs(cost) for cost in costs]


def _describe(draft: Draft, link: Link) -> str:
    ends = [quote(label_of(draft.nodes[key]) or key) for key in (link.source, link.target)]
    return f"{draft.where(link.place)}: the edge from {ends[0]} to {ends[1]}"
