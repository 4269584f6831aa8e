from html.parser import HTMLParser

import pytest

from kconn.slides.prose import FormulaError, blocks_of, html_of


def elements(markup):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(markup)
    return found


@pytest.mark.parametrize(
    "words",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "<style>@import 'x.css'</style>",
        "[a](javascript:alert(1))",
        "[a](JaVa&#115;cript:alert(1))",
        "[a](data:text/html,x)",
        "[a](//example.org/)",
        "<javascript:alert(1)>",
        "[a]\n\n[a]: vbscript:x",
        "![a](data:image/png;base64,AAAA)",
    ],
)
def test_words_stay_words(words):
    assert {tag for tag, _ in elements(html_of(words))} == {"p"}


def test_a_formula_is_typeset_but_cannot_link_or_hold_markup():
    assert "math" in {tag for tag, _ in elements(html_of("$k^2$"))}
    assert not {"img", "script"} & {tag for tag, _ in elements(html_of(r"$\text{<img src=x>} <script>$"))}
    with pytest.raises(FormulaError):
        html_of(r"$\href{https://example.org}{x}$")


def test_an_image_is_only_a_link_and_links_leave_the_lesson_open():
    links = [own for tag, own in elements(html_of('![a](https://example.org/a"b.png) [b](/Compare?k=2)')) if tag != "p"]
    assert [link["href"] for link in links] == ["https://example.org/a%22b.png", "./Compare?k=2"]
    assert all(link.keys() == {"href", "target", "rel"} for link in links)


def test_plain_text_keeps_lists_tables_and_formulas():
    words = "Pay $5 or $6, for $k$.\n\n- **a**\n\n| x | y |\n|-|-|\n| 1 | 2 |\n\n$$\nk^2\n$$"
    assert blocks_of(words) == [r"Pay \$5 or \$6, for $k$.", "• a", "x  |  y", "1  |  2", "$k^2$"]
