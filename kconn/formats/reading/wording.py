"""Pieces of notes and error messages."""

from collections.abc import Iterable


def quote(value: object) -> str:
    """A value from the file, cut short and safe to print."""
    text = str(value)
    short = text if len(text) <= 40 else text[:39] + "…"
    return "“" + "".join(c if c.isprintable() else " " for c in short) + "”"


def lines_named(numbers: list[int]) -> str:
    return f"line{'s' * (len(numbers) > 1)} {some(numbers)}"


def some(items: Iterable[object], most: int = 5) -> str:
    """The first few items, and how many more there are."""
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more
