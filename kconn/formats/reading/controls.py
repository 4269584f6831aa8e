"""Notes and errors reworded for a page that has a control for each option."""

import re
from collections.abc import Sequence

from kconn.formats.reading.choices import CHOICES, Choice

LABELS = {
    "format": "Format",
    "layout": "Layout",
    "directed": "Direction",
    "weight": "Costs",
    "header": "First row",
    "zero": "Meaning of 0",
    "encoding": "Encoding",
    "separator": "Separator",
    "decimal": "Decimal mark",
    "sheet": "Sheet",
    "absent": "Number for no edge",
}
_NAMES = "|".join(CHOICES)
_MENTION = re.compile(
    rf"“[^”]*”| \(option (?P<aside>{_NAMES})\)|(?P<lead>,? or set |[Tt]he )"
    rf"(?:the )?option (?P<name>{_NAMES})(?: to (?P<value>coordinates|latlon)\b)?|or to (?P<unit>unit)\b"
)


def on_screen(message: str, choices: Sequence[Choice]) -> str:
    """Quoted text is the file's own, and stays as it is.

    >>> on_screen("Fill it in, or choose other costs with the option weight.", [Choice("weight", "?", None, ())])
    'Fill it in, or choose other costs with “Costs” below.'
    """
    offered = {choice.name: dict(choice.options) for choice in choices}

    def reworded(found: re.Match[str]) -> str:
        if found["unit"]:
            return f"or to “{offered.get('weight', {}).get('unit', 'unit')}”"
        name = found["aside"] or found["name"]
        if not name:
            return found[0]
        if name not in offered:
            return ""
        control = f"“{LABELS[name]}” below"
        if found["aside"]:
            return f" (see {control})"
        value = f" to “{offered[name].get(found['value'], found['value'])}”" if found["value"] else ""
        return (found["lead"] if "or set" in found["lead"] else "") + control + value

    return _MENTION.sub(reworded, message)
