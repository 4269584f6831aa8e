"""Numbers as people write them: with either decimal mark, thousands separators and units."""

import math
import re
from collections.abc import Callable, Sequence

from kconn.formats.reading.choices import DECIMALS, Decisions
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_UNIT = r"[$€£¥₹%°]|km|mi|miles|m|ms|min|mins|minutes|h|hrs|hours|days|s|eur|usd|gbp|chf|pln|zł|kr"
_PLAIN = {
    "point": re.compile(r"[-+]?[0-9]{1,30}(?:\.[0-9]{1,30})?"),
    "comma": re.compile(r"[-+]?[0-9]{1,30}(?:,[0-9]{1,30})?"),
}
_DRESSED = re.compile(
    rf"([-+−]?)(?:([$€£¥₹]|eur|usd|gbp|chf)\s?)?([0-9.,](?:[0-9.,'’\s]*[0-9.,])?)(e[-+]?[0-9]+)?\s?({_UNIT})?",
    re.IGNORECASE,
)
_SPELLINGS = {
    "point": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?|\.\d+"),
    "comma": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?|,\d+"),
}
_GROUPING = {"point": re.compile(r"[,'’\s]"), "comma": re.compile(r"[.'’\s]")}
_QUESTION = "Which is the decimal mark?"
_BLANK = {"", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"}
_INFINITE = {"inf", "+inf", "infinity", "∞"}


class Exact(str):
    """The text of a value that the file stores as a number, so that no decimal mark applies."""

    __slots__ = ()


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANK)


def is_infinite(value: object) -> bool:
    return value.strip().lower() in _INFINITE if isinstance(value, str) else value == math.inf


def is_number(value: object) -> bool:
    if not isinstance(value, str):
        return type(value) in (int, float)
    return bool(_PLAIN["point"].fullmatch(value) or _marks(value))


def to_float(value: object, where: str) -> float:
    """A finite number in a format that prescribes the decimal point."""
    try:
        number = float(str(value))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise ReadError(f"{where}: {quote(value)} is not a finite number.")
    return number


def to_floats(
    values: Sequence[object], where: Callable[[int], str], decisions: Decisions, likely: str | None = None
) -> list[float]:
    """Read values that belong together, with one decimal mark and at most one unit.

    ``where`` names the place of a value by its index. ``likely`` is the mark to assume for 1,234.
    """
    mark = _decimal_mark(values, where, decisions, likely)
    numbers, first_unit = [], ""
    for index, value in enumerate(paced(values, "Reading the numbers")):
        if type(value) is not str:
            numbers.append(to_float(value, where(index)))
            continue
        if _PLAIN[mark].fullmatch(value):
            numbers.append(float(value.replace(",", ".")))
            continue
        marks, parts = _marks(value), _parts(value)
        if not parts or not marks:
            raise ReadError(f"{where(index)}: {quote(value)} is not a number.")
        if mark not in marks:
            decisions.choose("decimal", _QUESTION, mark, DECIMALS.items())
            raise ReadError(
                f"{where(index)}: {quote(value)} is not a number with a decimal {mark}. "
                "Use one decimal mark throughout, or set the option decimal."
            )
        sign, before, digits, exponent, after = parts.groups("")
        unit = (before + after).lower()
        first_unit = first_unit or unit
        if unit and unit != first_unit:
            raise ReadError(
                f"{where(index)}: {quote(value)} is not in {first_unit} like the values before it. "
                "Use one unit throughout."
            )
        plain = _GROUPING[mark].sub("", digits).replace(",", ".")
        numbers.append(to_float(sign.replace("−", "-") + plain + exponent, where(index)))
    if first_unit:
        decisions.note(f"The unit {quote(first_unit)} was left off the numbers.")
    return numbers


def _parts(text: str) -> re.Match[str] | None:
    return _DRESSED.fullmatch(text.strip()) if len(text) < 400 else None


def _marks(text: str) -> list[str]:
    """The decimal marks under which the text is a number."""
    parts = _parts(text)
    return [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(parts[3])] if parts else []


def _grouped_by_points(values: Sequence[object]) -> bool:
    """No program writes the decimals 1.200 and 950 side by side: it would be 1.2, or 950.000."""
    texts = [value for value in values if type(value) is str]
    return any(re.search(r"\.\d\d0$", text) for text in texts) and any(text.isdigit() and text != "0" for text in texts)


def _decimal_mark(
    values: Sequence[object], where: Callable[[int], str], decisions: Decisions, likely: str | None
) -> str:
    default: str | None = "point"
    assumed = ""
    for index, value in enumerate(values):
        if type(value) is not str or not ("," in value or "." in value):
            continue
        marks = _marks(value)
        if len(marks) == 1:
            default = marks[0]
            assumed = "Commas in numbers are decimal marks (option decimal)." if default == "comma" else ""
            break
        if not marks:
            continue
        if "," in value and likely is None:
            default = None
            assumed = (
                f"{where(index)}: in {quote(value)} the comma may mark decimals or thousands. "
                "Set the option decimal to comma or point."
            )
        elif "," in value or (likely == "comma" and not assumed):
            default = likely if "," in value or _grouped_by_points(values) else "point"
            assumed = f"Numbers such as {quote(value)} were read with a decimal {default} (option decimal)."
    if not assumed and "decimal" not in decisions.given:
        return "point"
    return decisions.choose("decimal", _QUESTION, default, DECIMALS.items(), assumed)
