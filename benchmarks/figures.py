"""One measured figure, and how a list of them is printed."""

from collections.abc import Iterable

Figure = tuple[str, str, str, bool]
"""What was measured, the value, the target (empty if there is none), and whether it was met."""


def show(figures: Iterable[Figure]) -> bool:
    """Print the figures as rows of a Markdown table, and tell whether all met their targets."""
    all_met = True
    for what, measured, target, met in figures:
        print(f"| {what} | {measured} | {target}{'' if met else ' (MISSED)'} |", flush=True)
        all_met &= met
    return all_met
