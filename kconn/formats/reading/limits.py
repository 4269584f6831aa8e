"""How much a file may hold. Parsers check as they go, so a refusal comes before the memory is spent."""

from kconn.model.errors import ReadError

MAX_NODES = 500
MAX_BYTES = 20 * 2**20
MAX_UNPACKED_BYTES = 60 * 2**20
MAX_DEPTH = 50
MAX_RECORDS = 500_000
"""Edges or rows: twice the arcs of a complete digraph on ``MAX_NODES`` nodes."""
MAX_VALUES = 3_000_000


class TooManyNodesError(ReadError):
    """The file has more than ``MAX_NODES`` nodes."""


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise ReadError("The file is larger than the limit of 20 MB. Export a smaller part of the graph.")


def check_nodes(count: int, where: str) -> None:
    if count > MAX_NODES:
        raise TooManyNodesError(
            f"{where}: the graph has more than the limit of {MAX_NODES} nodes. Use a smaller part of it."
        )


def check_depth(depth: int, where: str) -> None:
    if depth > MAX_DEPTH:
        raise ReadError(f"{where}: the file is nested deeper than the limit of {MAX_DEPTH} levels.")


def check_count(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise ReadError(
            f"The file has more than the limit of {limit:,} {things}. "
            f"Export only the graph, with at most {MAX_NODES} nodes."
        )
