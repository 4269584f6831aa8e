"""Matrix Market files, read by SciPy once their size and their lines are known to be sound."""

import io
import re

from kconn.formats.reading.choices import ZEROS, Decisions
from kconn.formats.reading.draft import Draft
from kconn.formats.reading.numbered import declare_numbered, numbered, whole
from kconn.formats.reading.numbers import to_float
from kconn.formats.reading.pace import paced
from kconn.formats.reading.wording import quote
from kconn.model.errors import ReadError

_BANNER = re.compile(
    r"%{1,2}\s?matrixmarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern)\s+(general|symmetric)"
)
_NUMBER = re.compile(r"-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def read_matrix_market(text: str, decisions: Decisions) -> Draft:
    from scipy.io import mmread

    lines = [(line, content.split()) for line, content in enumerate(paced(text.split("\n")), 1) if content.strip()]
    banner = _BANNER.fullmatch(" ".join(lines[0][1]).lower())
    if not banner or banner.group(1, 2) == ("array", "pattern"):
        raise ReadError(
            f"Line {lines[0][0]}: expected %%MatrixMarket matrix, then coordinate or array, then real, integer or "
            "pattern, then general or symmetric. Other matrices are not tables of costs."
        )
    sparse, priced, symmetric = banner[1] == "coordinate", banner[2] != "pattern", banner[3] == "symmetric"
    draft = Draft("a Matrix Market file", cost="entry" if priced else None, is_matrix=not sparse)
    lines = [(line, fields) for line, fields in lines if fields[0][0] != "%"]
    _check(draft, lines, sparse, priced, symmetric)
    body = "".join(" ".join(fields) + "\n" for _, fields in lines)
    head = f"%%MatrixMarket matrix {banner[1]} {'real' if priced else 'pattern'} {banner[3]}\n"
    try:
        matrix = mmread(io.BytesIO((head + body).encode()), spmatrix=False)
    except (ValueError, OverflowError) as error:
        raise ReadError(f"SciPy cannot read this Matrix Market file: {quote(error)}.") from None
    if sparse:  # SciPy keeps the order of the lines, and puts the mirror images last
        entries = list(zip(matrix.row.tolist(), matrix.col.tolist(), matrix.data.tolist(), lines[1:], strict=False))
    else:
        entries = [(i, j, x, lines[0]) for i, row in enumerate(matrix.tolist()) for j, x in enumerate(row) if i != j]
        entries = [entry for entry in entries if not symmetric or entry[0] > entry[1]]
        if not all(entry[2] for entry in entries):
            assumed = "In the matrix, 0 was read as no edge (option zero)."
            if decisions.choose("zero", "What does 0 mean?", "no-edge", ZEROS.items(), assumed) == "no-edge":
                entries = [entry for entry in entries if entry[2]]
    arcs = {entry[:3] for entry in entries}
    draft.directed = not symmetric and any((j, i, value) not in arcs for i, j, value in arcs)
    if draft.directed:
        decisions.note("The matrix is not symmetric. Edges lead from row to column (option directed).")
    for i, j, value, (line, _) in paced(entries):
        if symmetric or draft.directed or i >= j:
            draft.link(str(i + 1), str(j + 1), line, {"entry": value} if priced else {})
    return draft


def _check(draft: Draft, lines: list[tuple[int, list[str]]], sparse: bool, priced: bool, symmetric: bool) -> None:
    """SciPy sets memory aside for whatever size a file claims, and reads "1,5" as 1."""
    if not lines or len(lines[0][1]) != 2 + sparse:
        raise ReadError(f"The first line of data must count the rows and columns{' and the entries' * sparse}.")
    line, size = lines[0][0], [whole(field, lines[0][0]) for field in lines[0][1]]
    n = size[0]
    if size[1] != n or not n:
        raise ReadError(f"Line {line}: the matrix is {n} × {size[1]}. A graph's matrix is square, and not empty.")
    declare_numbered(draft, n, line)
    declared = size[2] if sparse else n * (n + 1) // 2 if symmetric else n * n
    if declared != len(lines) - 1:
        raise ReadError(f"Line {line} calls for {declared:,} entries, but {len(lines) - 1:,} follow.")
    for line, fields in paced(lines[1:]):
        if len(fields) != 2 * sparse + priced or not all(map(_NUMBER.fullmatch, fields)):
            wanted = ["a row and a column", "a number", "a row, a column and a number"][priced + (sparse and priced)]
            raise ReadError(f"Line {line}: expected {wanted}, but found {quote(' '.join(fields))}.")
        for field in fields[: 2 * sparse]:
            numbered(draft, field, line)
        to_float(fields[-1], f"Line {line}")
