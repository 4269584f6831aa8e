"""Numbers such as 999 or -1 that stand for a missing edge."""

import re
from collections.abc import Collection

from kconn.formats.reading.choices import Decisions
from kconn.model.text import number

_ROUND = re.compile(r"9{2,}|10{2,}|32767|65535|2147483647|4294967295|1061109567")


def absent_value(costs: Collection[float], decisions: Decisions) -> float | None:
    """The number that the caller named as "no edge". One that only looks the part stays a cost, with a note."""
    suspect, given = _suspect(costs), decisions.given.get("absent", "none")
    values = dict.fromkeys(value for value in (suspect, None if given == "none" else float(given)) if value is not None)
    if not values:
        return None
    options = [("none", "None: every number is a cost"), *((repr(value), number(value)) for value in values)]
    default, assumed = None, ""
    if suspect is not None and suspect < 0:
        assumed = f"Costs must be 0 or more. If {number(suspect)} means “no edge”, set the option absent to it."
    elif suspect is not None:
        default = "none"
        assumed = f"{number(suspect)} was read as a cost. If it means “no edge”, set the option absent to it."
    chosen = decisions.choose("absent", "Which number means “no edge”?", default, options, assumed)
    if chosen == "none":
        return None
    value = float(chosen)
    found = "was read as “no edge”" if value in costs else "was named as “no edge”, but is not among the costs"
    decisions.note(f"{number(value)} {found}.")
    return value


def _suspect(costs: Collection[float]) -> float | None:
    distinct = sorted(set(costs))
    if len(distinct) < 2:
        return None
    if distinct[0] < 0:
        return distinct[0] if distinct[1] >= 0 else None
    *_, below, top = distinct
    digits = f"{top:.0f}" if top.is_integer() else ""
    lead = 1 if digits.startswith("999") else 3 if _ROUND.fullmatch(digits) else 1000
    return top if below and top > lead * below and (lead > 1 or _ROUND.fullmatch(digits)) else None
