"""From bytes to text with plain line feeds."""

import codecs
import re

from kconn.formats.reading.choices import Decisions, known_encoding
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "mac-roman": "Old Macintosh",
    "cp850": "DOS",
    "cp932": "Japanese",
    "gbk": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
    "utf-8": "Unicode",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_CODE_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}")
_POLISH = re.compile(rb"[A-Za-z\xf3][\xb3\xb9\xbf][a-z\xf3]|\xa3[a-z\xf3]{2}")  # ł ą ż Ł, not ³ ¹ ¿ £
_NOT_TEXT = re.compile("[\x00-\x08\ud800-\udfff]")


def decode(data: bytes, decisions: Decisions) -> str:
    encoding = _marked(data) or _chosen(data, decisions)
    try:
        text = data.decode(encoding)
    except ValueError as error:
        line = len(data[: getattr(error, "start", 0) + 1].splitlines())
        raise ReadError(
            f"Line {line} is not valid {encoding} text. Save the file as UTF-8, or set the option encoding."
        ) from None
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if found := _NOT_TEXT.search(text):
        raise ReadError(
            f"Line {line_at(text, found.start())} holds binary data, not text. Export the graph as CSV or GraphML."
        )
    return _CODE_FENCE.sub("", text) if text.lstrip().startswith("```") else text


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def _marked(data: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte-order mark or by a zero in every other byte."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 4 > 4 * even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 4 > 4 * odd.count(0):
        return "utf-16-be"
    return None


def _fits(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except ValueError:
        return False
    return True


def _chosen(data: bytes, decisions: Decisions) -> str:
    given = decisions.given.get("encoding")
    if not given:
        if data.startswith(codecs.BOM_UTF8):
            return "utf-8"
        declared = _DECLARED.match(data[:300])
        encoding = known_encoding(declared[1].decode()) if declared else "utf-8"
        if not encoding.startswith("utf") and _fits(data, encoding):
            return encoding
        if _fits(data, "utf-8"):
            return "utf-8"
    word = _foreign_word(data)
    pages = _CODE_PAGES if not given or given in _CODE_PAGES else {given: given, **_CODE_PAGES}
    options = [
        (page, f"{region} ({page})" + (f": {word.decode(page, 'replace')}" if word else ""))
        for page, region in pages.items()
    ]
    default, assumed = (given, "") if given else _likely_code_page(data, word)
    return decisions.choose("encoding", "Which encoding spells the names correctly?", default, options, assumed)


def _likely_code_page(data: bytes, word: bytes) -> tuple[str | None, str]:
    """A code page with the note that says so, or None with the error message."""
    lenient = data.decode("utf-8", "replace")
    broken = lenient.count("\ufffd")
    sound = len(lenient) - len(lenient.encode("ascii", "ignore")) - broken
    if sound > broken or _NOT_WESTERN.search(data):
        before = lenient[: lenient.index("\ufffd") + 1]
        return None, (
            f"Line {len(before.encode().splitlines())} is not UTF-8, and the file does not say what it is. "
            "Save it as UTF-8, or set the option encoding, for instance to cp1251 or gbk."
        )
    pages = ["cp1250"] if _POLISH.search(data) else []
    page = next(page for page in (*pages, "cp1252", "cp1250", "mac-roman") if _fits(data, page))
    return page, (
        f"The file is not UTF-8 and was read as {page}, which gives {quote(word.decode(page, 'replace'))}. "
        "If names look wrong, set the option encoding."
    )


def _foreign_word(data: bytes) -> bytes:
    """The first word that is not ASCII, to show what each code page makes of it."""
    first = re.search(rb"[\x80-\xff]", data)
    nearby = data[max(0, first.start() - 12) : first.start() + 20] if first else b""
    word = re.search(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", nearby)
    return word[0] if word else b""
