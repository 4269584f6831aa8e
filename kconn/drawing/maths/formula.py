"""Reading a formula that is written in plain Unicode, such as "|Γ(X)| = 3 < k,  c(F) ≤ (k − 1)/n · opt".

Single letters are variables and longer words are upright. What stands between U+2068 and U+2069 is a user's name,
and stays as it is. Any text is a formula: what is not understood is shown as written.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

RELATIONS = frozenset("=≠<>≤≥≈⊆⊂⊇⊃∈∉⇒⇔→≡")
_OPERATIONS = frozenset("+−·×∩∪∖±")
_OPENING, _CLOSING = frozenset("([{⌊⌈⟨"), frozenset(")]}⌋⌉⟩")
_FUNCTIONS = frozenset({"ln", "log", "min", "max"})
_LONG = 30  # letters in a stretch that may well wrap; it keeps its relation, which would be left alone on a line
_LOW, _HIGH = "₀-₎ₐ-ₜᵢ-ᵥⱼ", "⁰¹²³ⁱ⁴-ⁿ"
_TOKEN = re.compile(
    rf"""\u2068(?P<name>[^\u2069]*)\u2069? | (?P<space>\s+) | (?P<number>[0-9]+(?:[,.][0-9]+)*(?:e[-+][0-9]+)?)
    | (?P<low>[{_LOW}]+) | (?P<high>[{_HIGH}]+|[*′″]+)
    | (?P<word>-?[A-Za-zÀ-ÖØ-öø-ž]{{2,}}(?:['’-][A-Za-z]+)* | (?<!\S)a(?=\ (?:[a-z]{{2}}|\w+-[a-z])))
    | (?P<variable>[A-Za-zα-ωℓ]) | (?P<sign>.)""",
    re.VERBOSE | re.DOTALL,
)

Row = tuple["Atom", ...]


@dataclass(frozen=True)
class Atom:
    kind: Literal["variable", "number", "word", "name", "sign", "space", "fraction"]
    text: str = ""
    below: Row = ()
    """A subscript or a denominator."""
    above: Row = ()
    """A superscript or a numerator."""
    width: float = 0.0
    """Of a space, in ems."""


Clause = list[list[Row]]
"""Its stretches, each but the first beginning with a relation, and their pieces.

A line breaks between clauses; within one that is too long, between stretches; and only then between pieces.
"""


def clauses_of(formula: str) -> list[Clause]:
    """
    >>> [["".join(a.text for row in s for a in row) for s in c] for c in clauses_of("a + b ≤ 2,  {x = 1} = y")]
    [['a + b ', '≤ 2,'], ['{x = 1} ', '= y']]
    """
    clauses: list[list[Atom]] = [[]]
    for atom in _row(list(_TOKEN.finditer(formula.strip()))):
        if atom.kind == "space" and len(atom.text) > 1:
            clauses.append([])
        else:
            clauses[-1].append(atom)
    return [_broken(_stacked(_spaced(atoms))) for atoms in clauses if atoms]


def _row(tokens: Sequence[re.Match[str]]) -> Row:
    atoms: list[Atom] = []
    at = 0
    while at < len(tokens):
        kind, text = str(tokens[at].lastgroup), tokens[at][tokens[at].lastgroup or 0]
        based, at = bool(atoms) and atoms[-1].kind != "space", at + 1
        script: Row = ()
        if based and kind in ("low", "high"):
            plain = text.replace("*", "∗") if text[0] in "*′″" else unicodedata.normalize("NFKC", text)
            script = tuple(Atom(_kind_of(letter), letter) for letter in plain)
        elif based and kind == "sign" and text in "_^" and at < len(tokens) and tokens[at].lastgroup != "space":
            braced = tokens[at][0] == "{" and (end := _closing([token[0] for token in tokens], at))
            script = _spaced(_row(tokens[at + 1 : end] if braced else tokens[at : at + 1]))
            at = (end if braced else at) + 1
        if not script:
            atoms.append(Atom("sign" if kind in ("low", "high") else kind, text))  # type: ignore[arg-type]
        elif kind == "low" or text == "_":
            atoms[-1] = replace(atoms[-1], below=atoms[-1].below + script)
        else:
            atoms[-1] = replace(atoms[-1], above=atoms[-1].above + script)
    return tuple(atoms)


def _kind_of(letter: str) -> Literal["number", "variable", "sign"]:
    return "number" if letter.isdigit() else "variable" if letter.isalpha() else "sign"


def _closing(texts: Sequence[str], start: int) -> int:
    """The place of the bracket that closes this one, or 0."""
    depth = 0
    for at in range(start, len(texts)):
        depth += (texts[at] in _OPENING) - (texts[at] in _CLOSING)
        if not depth:
            return at
    return 0


def _signs(atoms: Sequence[Atom]) -> list[str]:
    return [atom.text if atom.kind == "sign" else "" for atom in atoms]


def _spaced(atoms: Sequence[Atom]) -> Row:
    """Spaces take TeX's widths, by what they stand next to."""
    signs = ["", *_signs(atoms), ""]

    def width(around: set[str]) -> float:
        return 0.28 if around & RELATIONS else 0.22 if around & _OPERATIONS else 0.25

    return tuple(
        replace(atom, width=width({signs[at], signs[at + 2]})) if atom.kind == "space" else atom
        for at, atom in enumerate(atoms)
    )


def _terms(atoms: Row) -> Iterator[Row]:
    """Cut at the spaces outside all brackets, which are terms of their own."""
    start = depth = 0
    for at, (atom, sign) in enumerate(zip(atoms, _signs(atoms), strict=True)):
        depth += (sign in _OPENING) - (sign in _CLOSING)
        if atom.kind == "space" and depth <= 0:
            yield from (atoms[start:at], (atom,))
            start = at + 1
    yield atoms[start:]


def _stacked(atoms: Row) -> Row:
    """Stack a fraction where that saves its brackets, as in (k − 1)/n, and only if it can be read in one way."""
    terms = list(_terms(atoms))
    for at, term in enumerate(terms):
        ending = term[-1:] if term and _signs(term)[-1] in tuple(",.;:") else ()
        body = term[: len(term) - len(ending)]
        signs = _signs(body)
        if signs.count("/") == 1 and not (at > 1 and "".join(atom.text for atom in terms[at - 2]) in _FUNCTIONS):
            parts = body[: signs.index("/")], body[signs.index("/") + 1 :]
            above, below = map(_operand, parts)
            if above and below and (above, below) != parts:
                terms[at] = (Atom("fraction", "/", below, above), *ending)
    return tuple(atom for term in terms for atom in term)


def _operand(atoms: Row) -> Row:
    """One symbol, or what one pair of parentheses holds; otherwise nothing."""
    signs = _signs(atoms)
    if len(atoms) == 1 and not signs[0]:
        return atoms
    whole = signs[:1] == ["("] and _closing(signs, 0) == len(atoms) - 1 and atoms[-1] == Atom("sign", ")")
    return atoms[1:-1] if whole else ()


def _letters(atoms: Sequence[Atom]) -> int:
    return sum(len(atom.text) for atom in atoms)


def _broken(atoms: Row) -> Clause:
    stretches: list[list[list[Atom]]] = [[[]]]
    signs, depth = _signs(atoms), 0
    for at, (atom, sign) in enumerate(zip(atoms, signs, strict=True)):
        if at > 1 and atoms[at - 1].kind == "space":
            before, adding = signs[at - 2], sign in ("+", "−") and depth <= 0 and _letters(stretches[-1][-1]) > 18
            if sign in RELATIONS and depth <= 0:
                if sum(map(_letters, stretches[-1])) <= _LONG:
                    stretches.append([[]])
                elif RELATIONS.intersection(_signs(stretches[-1][-1])):
                    stretches[-1].append([])
            elif before in (",", ":") or adding or (not before and atom.kind == "word"):
                stretches[-1].append([])
        depth += (sign in _OPENING) - (sign in _CLOSING)
        stretches[-1][-1].append(atom)
    return [list(map(tuple, stretch)) for stretch in stretches]
