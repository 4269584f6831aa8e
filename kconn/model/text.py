"""Numbers and lists as people write them."""

from collections.abc import Sequence


def number(value: float) -> str:
    """A cost, to about five digits.

    >>> [number(x) for x in (1772.0, 886.5, 2 / 3, 1234567.8, 1e-9)]
    ['1,772', '886.5', '0.66667', '1,234,568', '1e-09']
    """
    return f"{value:,.0f}" if 1e4 <= abs(value) < 1e10 else f"{value:,.5g}"


def ratio(value: float) -> str:
    """A factor, to three decimals at most."""
    return f"{value:.3f}".rstrip("0").rstrip(".")


def count(amount: int, noun: str) -> str:
    return f"{amount:,} {noun}" + "s" * (amount != 1)


def listed(items: Sequence[str], most: int = 10) -> str:
    """
    >>> listed("ABC"), listed("ABCDE", most=3)
    ('A, B and C', 'A, B and 3 more')
    """
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
