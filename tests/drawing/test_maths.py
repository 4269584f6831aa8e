import io
import re
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st

from kconn.drawing import fonts
from kconn.drawing.maths import font, offline_style, typeset, typeset_latex
from kconn.drawing.maths.painted import set_formula
from kconn.model.errors import InputError
from kconn.model.words import literal


def outline(element):
    """MathML in short: variables between dollar signs, and a structure as name[part|part]."""
    parts = [outline(child) for child in element]
    if element.tag in ("msub", "msup", "msubsup", "mfrac"):
        return f"{element.tag[1:]}[{'|'.join(parts)}]"
    return {"mi": f"${element.text}$", "mspace": " "}.get(element.tag, element.text or "".join(parts))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("|Γ(X*)| = 1,772.5 < k", "|Γ(sup[$X$|∗])| = 1,772.5 < $k$"),
        ("c(F) ≤ (k − 1)/n · opt", "$c$($F$) ≤ frac[$k$ − 1|$n$] · opt"),
        ("opt/(k − ℓ),", "frac[opt|$k$ − $ℓ$],"),
        ("w_{k−1} + x_i + X₁₂ + R⁻", "sub[$w$|$k$−1] + sub[$x$|$i$] + sub[$X$|12] + sup[$R$|−]"),
        ("a 4-connected, ℓ-tight set a", "a 4-connected, $ℓ$-tight set $a$"),
        ("k(k − 1)/2", "$k$($k$ − 1)/2"),
        ("(k − 1)/2n", "($k$ − 1)/2$n$"),
        ("ln n/(k − 1)", "ln $n$/($k$ − 1)"),
        ("(a + 1)²/n", "($a$ + 1sup[)|2]/$n$"),
        ("⌊(k − 1)/2⌋", "⌊($k$ − 1)/2⌋"),
        (f"{literal('x_1*')} ∈ {literal('<b>k</b>')}", "x_1* ∈ <b>k</b>"),
    ],
)
def test_formulas(formula, expected):
    assert outline(ElementTree.fromstring(typeset(formula))) == expected


def test_lines_break_between_clauses_and_before_relations():
    root = ElementTree.fromstring(typeset(f"a + b ≤ c,  {literal('p  = q')} = d"))
    assert [[outline(stretch) for stretch in clause] for clause in root] == [
        ["$a$ + $b$ ", "≤ $c$,"],
        ["p  = q ", "= $d$"],
    ]
    wide = set_formula("a + b ≤ c + d", 20)
    narrow = set_formula("a + b ≤ c + d", 20, wide.width * 0.9)
    assert [each.text for each in narrow.glyphs if each.x == 0] == ["a", "≤"]
    assert narrow.height == pytest.approx(2 * wide.height)


@settings(max_examples=300, derandomize=True)
@given(st.text('ab1 _^{}()/*₁′=<&"\u2068\u2069', max_size=14))
def test_any_text_is_a_formula_that_keeps_its_letters(text):
    markup = typeset(text)
    shown = "".join(ElementTree.fromstring(markup).itertext()) if markup else ""
    assert sorted(re.findall("[ab<&=]", shown)) == sorted(re.findall("[ab<&=]", text))


def test_latex():
    root = ElementTree.fromstring(typeset_latex(r"\frac{k-1}{n} \le x_i \text{<script>&}", block=True))
    assert outline(root) == "frac[$k$−1|$n$]≤sub[$x$|$i$]<script>&"
    assert root[0].attrib == {"display": "block"}
    assert "red" not in typeset_latex(r"\color{red} x")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (r"\href{https://example.org}{x}", r"\href is not allowed"),
        (r"\newcommand{\a}{\a}\a", r"\newcommand is not allowed"),
        (r"\Gama(X)", r"\Gama is not a known command"),
        (r"\frac{a", "braces do not match"),
        (r"\frac{a}", "cannot be typeset"),
        ("a^", "missing super script or subscript"),
        ("{" * 40 + "}" * 40, "nested too deeply"),
        ("x" * 3000, "longer than"),
    ],
    ids=range(8),
)
def test_bad_latex_is_explained(source, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        typeset_latex(source)


def test_the_font_has_the_symbols_and_the_offline_style_holds_it():
    cut = TTFont(io.BytesIO(font.woff()))
    assert "MATH" in cut and set(map(ord, "𝑘𝑋ℎℓΓ∑⌊⌉≤⊆∩∗′⇔∅–")) <= set(cut.getBestCmap())
    assert re.findall(r'url\("(.{9})', offline_style()) == ["data:font"]


def test_letters_are_taken_from_any_font_that_has_them_or_else_named():
    assert "STIXGeneral" in fonts.font_for("a", 10, "italic").get_family()
    assert len(fonts.font_for("שלום", 10, "upright").get_family()) == 2
    assert fonts.missing_letters([literal("שלום"), "⨌ Kraków\n", "a\u0378"]) == "\u0378"  # unassigned in Unicode
