"""SNDlib, SteinLib, DIMACS and Matrix Market."""

import io
import re

import numpy as np
import pytest
from scipy.io import mmwrite
from scipy.sparse import coo_array

from kconn.model.errors import ReadError
from tests.formats.examples import DIMACS, MATRIX_MARKET, SNDLIB, SNDLIB_XML, STEINLIB
from tests.formats.reading import costs, notes, read

PATH = {"1-2": 4, "2-3": 2.5}


@pytest.mark.parametrize("text", [SNDLIB, SNDLIB_XML, STEINLIB, DIMACS, MATRIX_MARKET])
def test_reads(text):
    assert costs(read(text)) == PATH


@pytest.mark.parametrize("text", [SNDLIB, SNDLIB_XML])
def test_sndlib_says_which_cost_it_took_and_offers_none_that_is_0(text):
    graph = read(text)
    assert "taken from “first module cost”" in notes(graph) and "demands" in notes(graph)
    assert graph.graph["geographic"]
    with pytest.raises(ReadError, match="cannot be “setup cost”"):
        read(text, weight="setup cost")


def test_sndlib_prefers_setup_costs():
    assert costs(read(SNDLIB.replace("0 0 0 0", "0 0 1 7"))) == {"1-2": 7, "2-3": 7}


@pytest.mark.parametrize("form", [np.array, coo_array])
@pytest.mark.parametrize(("back", "expected"), [(4, PATH), (7, {"1>2": 4, "2>1": 7, "2>3": 2.5, "3>2": 2.5})])
def test_matrix_market_as_scipy_writes_it(form, back, expected):
    mmwrite(out := io.BytesIO(), form(np.array([[0, 4, 0], [back, 0, 2.5], [0, 2.5, 0]])))
    assert costs(read(out.getvalue())) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SNDLIB.partition("  L2")[0], "“LINKS” is never closed"),
        (STEINLIB.replace("Edges 2", "Edges 3"), "declares 3 edges, but 2 follow"),
        (DIMACS.replace("3 2\n", "3 5\n"), "declares 5 edges, but 2 follow"),
        (DIMACS.replace("e 1", "e 9"), "Line 3: “9” is not a vertex number"),
        (MATRIX_MARKET.replace("2.5", "2,5"), "Line 4: expected a row, a column and a number"),
        (MATRIX_MARKET.replace("3 3 2", "3 4 2"), "square"),
        (MATRIX_MARKET.replace("3 3 2", "3 3 99999999999"), "but 2 follow"),
    ],
)
def test_refuses(text, message):
    with pytest.raises(ReadError, match=re.escape(message)):
        read(text)
