"""A formula in plain Unicode as HTML with MathML, styled by web/maths.css."""

from functools import lru_cache
from html import escape

from kconn.drawing.maths.formula import Atom, Row, clauses_of

_TAGS = {"variable": "mi", "number": "mn", "word": "mtext", "name": "mtext"}


@lru_cache(maxsize=2048)
def typeset(formula: str) -> str:
    """Safe to put into a page, whatever the formula holds.

    >>> typeset("x₁")
    '<span class="kc-maths" role="math" aria-label="x₁"><span><span><math><msub><mi>x</mi><mn>1</mn></msub></math>\
</span></span></span>'
    """
    clauses = "".join(
        _span("".join(_span("".join(f"<math>{_atoms(piece)}</math>" for piece in stretch)) for stretch in clause))
        for clause in clauses_of(formula)
    )
    spoken = escape(formula.replace("\u2068", "").replace("\u2069", ""))
    return clauses and f'<span class="kc-maths" role="math" aria-label="{spoken}">{clauses}</span>'


def _span(content: str) -> str:
    return f"<span>{content}</span>"


def _atoms(row: Row) -> str:
    return "".join(map(_atom, row))


def _group(row: Row) -> str:
    return _atom(row[0]) if len(row) == 1 else f"<mrow>{_atoms(row)}</mrow>"


def _atom(atom: Atom) -> str:
    if atom.kind == "space":
        return f'<mspace width="{atom.width}em"></mspace>'
    if atom.kind == "fraction":
        return f'<mfrac displaystyle="true">{_group(atom.above)}{_group(atom.below)}</mfrac>'
    tag = _TAGS.get(atom.kind, "mtext")  # an <mo> would bring spaces of its own, and stretch
    text = atom.text.replace("Σ", "∑") if atom.kind == "sign" else atom.text
    base = f"<{tag}>{escape(text, quote=False)}</{tag}>"
    if all(script.text in "′″" for script in atom.above) and atom.above and not atom.below:
        return f"<mrow>{base}{_atoms(atom.above)}</mrow>"  # the font's primes are raised already
    scripts = [row for row in (atom.below, atom.above) if row]
    tag = "m" + "sub" * bool(atom.below) + "sup" * bool(atom.above)
    return f"<{tag}>{base}{''.join(map(_group, scripts))}</{tag}>" if scripts else base
