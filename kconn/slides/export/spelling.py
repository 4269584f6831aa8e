"""An author's formulas spelled out in Unicode, to stand in a line of text on paper."""

import re
from xml.etree.ElementTree import Element, fromstring

from kconn.drawing.maths import typeset_latex

_FORMULA = re.compile(r"\\(\$)|\$((?:\\.|[^$\\])+)\$", re.DOTALL)
_SPACED = frozenset("=≠<>≤≥∈∉⊂⊆⊃⊇∪∩∖+−→←·⋅×")
_RAISED = str.maketrans("0123456789+−-=()ni′*∗", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ′**")
_LOWERED = str.maketrans("0123456789+−-=()aehijklℓmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₗₘₙₒₚᵣₛₜᵤᵥₓ")
_GAP = "\u202f"  # narrow, and no line breaks at it


def spelled(text: str) -> str:
    r"""
    >>> spelled(r"\$5 buys $X^* \cup Y_1$ or $\frac{k-1}{n}$").replace(_GAP, " ")
    '$5 buys X* ∪ Y₁ or (k − 1)/n'
    """
    return _FORMULA.sub(lambda found: found[1] or _spelled(fromstring(typeset_latex(found[2]))), text)


def _spelled(node: Element) -> str:
    tag, parts, own = node.tag.rpartition("}")[2], [_spelled(child) for child in node], node.text or ""
    if tag == "mfrac":
        return "/".join(map(_grouped, parts))
    if tag in ("msub", "munder", "msubsup", "munderover"):
        return parts[0] + _script(parts[1], _LOWERED, "_") + "".join(_script(top, _RAISED, "^") for top in parts[2:])
    if tag == "msup":
        return parts[0] + _script(parts[1], _RAISED, "^")
    if tag == "mover":
        return parts[0] + {"^": "\u0302", "~": "\u0303", "¯": "\u0304"}.get(parts[1], _script(parts[1], _RAISED, "^"))
    if tag == "mroot":
        return _script(parts[1], _RAISED, "^") + "√" + _grouped(parts[0])
    if tag == "msqrt":
        return "√" + _grouped("".join(parts))
    if tag in ("mtable", "mtr", "mspace"):
        return ("; " if tag == "mtable" else " ").join(parts) or " "
    if tag == "mo" and own in _SPACED:
        return _GAP + own + _GAP
    return own + _GAP * (own == ",") + "".join(parts)


def _grouped(text: str) -> str:
    return text if text.isalnum() else f"({text})"


def _script(text: str, table: dict[int, int], sign: str) -> str:
    text = text.replace(_GAP, "")
    return text.translate(table) if all(ord(letter) in table for letter in text) else sign + _grouped(text)
