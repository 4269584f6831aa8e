"""The options of a reading, and the record of how each open question was settled."""

import codecs
import copy
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from kconn.formats.reading.wording import quote, some
from kconn.model.errors import ReadError

FORMATS = {
    "csv": "CSV, TSV or plain text",
    "xlsx": "Excel workbook (.xlsx)",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "json": "JSON (node-link or saved by kconn)",
    "dot": "Graphviz DOT",
    "pajek": "Pajek",
    "tsplib": "TSPLIB",
    "sndlib": "SNDlib",
    "steinlib": "SteinLib",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
}
LAYOUTS = {
    "edges": "Edge list",
    "neighbours": "Each node's neighbours",
    "neighbour-costs": "Each node's neighbours, with costs",
    "chains": "Chains: each node to the next",
    "matrix": "Distance matrix",
    "coordinates": "Coordinates: x and y",
    "latlon": "Coordinates: latitude and longitude",
}
ZEROS = {"no-edge": "No edge", "free": "An edge that costs nothing"}
DECIMALS = {"point": "Point: 1,234.5", "comma": "Comma: 1.234,5"}
SEPARATORS = {
    "tab": "Tab",
    "semicolon": "Semicolon",
    "bar": "Bar",
    "comma": "Comma",
    "space": "Spaces",
    "aligned": "Two or more spaces",
    "punctuation": "Brackets, arrows and other signs",
}

CHOICES = {
    "format": f"the file's format: {', '.join(FORMATS)}",
    "layout": f"what a table holds: {', '.join(LAYOUTS)}",
    "directed": "whether edges are one-way",
    "weight": "the column or attribute with the costs; or coordinates (distances); or unit (all 1)",
    "header": "whether a table's first row holds names rather than data",
    "zero": f"what 0 means in a matrix: {', '.join(ZEROS)}",
    "encoding": "the text encoding, such as utf-8 or cp1250",
    "separator": f"what divides the columns of a text table: {', '.join(SEPARATORS)}",
    "decimal": f"the decimal mark: {', '.join(DECIMALS)}",
    "sheet": "the name of the sheet in a workbook",
    "absent": "the number that stands for a missing edge, such as 999 or -1",
}

_VALUES = {"format": FORMATS, "layout": LAYOUTS, "zero": ZEROS, "decimal": DECIMALS, "separator": SEPARATORS}
_ALIASES = {
    "format": {"tsv": "csv", "txt": "csv"},
    "decimal": {".": "point", ",": "comma"},
    "separator": {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma", " ": "space"},
}


@dataclass(frozen=True)
class Choice:
    """A question about a file. Pass ``name=`` one of the option values to answer it differently.

    ``options`` holds (value, label) pairs. ``value`` is the one used, or None if the question is open.
    ``likely`` holds the answers to an open question that make sense.
    """

    name: str
    question: str
    value: str | bool | None
    options: tuple[tuple[str | bool, str], ...]
    likely: tuple[str | bool, ...] = ()


class ChoiceError(ReadError):
    """A failed reading that other answers to ``choices`` may repair."""

    def __init__(self, message: str, choices: tuple[Choice, ...] = ()) -> None:
        super().__init__(message)
        self.choices = choices


class Decisions:
    """The caller's options, and the choices and notes of one reading."""

    def __init__(self, given: Mapping[str, object]) -> None:
        for name in given:
            if name not in CHOICES:
                raise ReadError(f"There is no option {quote(name)}. The options are: {', '.join(CHOICES)}.")
        self.given = {name: _checked(name, value) for name, value in given.items() if value is not None}
        self.choices: dict[str, Choice] = {}
        self.notes: list[str] = []

    def trial(self) -> "Decisions":
        """A copy for a reading that may be thrown away."""
        other = copy.copy(self)
        other.choices, other.notes = dict(self.choices), list(self.notes)
        return other

    def adopt(self, trial: "Decisions") -> None:
        self.choices, self.notes = trial.choices, trial.notes

    def note(self, sentence: str) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)

    def choose(
        self,
        name: str,
        question: str,
        default: str | bool | None,
        options: Iterable[tuple[str | bool, str]],
        assumed: str = "",
        likely: Iterable[str | bool] | None = None,
    ) -> Any:
        """The caller's answer, or else ``default``, in which case ``assumed`` becomes a note.

        With neither, the reading stops and ``assumed`` is the error message. ``likely`` then narrows the options
        to those that make sense.
        """
        pairs = tuple(options)
        values = [value for value, _ in pairs]
        wanted = self.given.get(name, default)
        matches = [v for v in values if v == wanted] or [
            v for v in values if wanted is not None and str(v).casefold() == str(wanted).casefold()
        ]
        sensible = tuple(values if likely is None else likely) if wanted is None else ()
        self.choices[name] = Choice(name, question, matches[0] if matches else None, pairs, sensible)
        if wanted is None:
            raise ReadError(assumed)
        if not matches:
            raise ReadError(
                f"The option {name} cannot be {quote(wanted)} for this file. "
                f"Choose from: {some(map(quote, values), 12)}."
            )
        if assumed and name not in self.given:
            self.note(assumed)
        return matches[0]


def _checked(name: str, value: object) -> Any:
    if name in ("directed", "header"):
        if not isinstance(value, bool):
            raise ReadError(f"The option {name} must be True or False, not {quote(value)}.")
        return value
    if name == "absent":
        return _number_or_none(value)
    if not isinstance(value, str):
        raise ReadError(f"The option {name} must be text, not {quote(value)}.")
    if name == "encoding":
        return known_encoding(value)
    if name in _VALUES:
        value = _ALIASES.get(name, {}).get(value.lower(), value.lower())
        if value not in _VALUES[name]:
            raise ReadError(f"The option {name} cannot be {quote(value)}. Choose from: {', '.join(_VALUES[name])}.")
    return value


def _number_or_none(value: object) -> str:
    text = str(value).strip().lower().replace("−", "-")
    try:
        if text == "none" or math.isfinite(float(text)):
            return text if text == "none" else repr(float(text))
    except ValueError:
        pass
    raise ReadError(f"The option absent must be a number, such as 999 or -1, not {quote(value)}.")


def known_encoding(name: str) -> str:
    """Python's name for a text encoding."""
    try:
        "a".encode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise ReadError(f"{quote(name)} is not a known encoding. Try utf-8, utf-16 or cp1252.") from None
