"""Imports run one way, and only the ui package knows Streamlit."""

import re

import pytest

from kconn.model.locations import BUNDLE

LAYERS = ["connectivity", "lp", "algorithms", "formats", "graphs", "drawing", "teaching", "slides", "ui"]


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_package_imports_nothing_above_it(layer):
    source = "".join(file.read_text(encoding="utf-8") for file in (BUNDLE / "kconn" / layer).rglob("*.py"))
    imported = set(re.findall(r"^\s*(?:from|import) (?:kconn\.)?(\w+)", source, re.MULTILINE))
    assert not imported & {"streamlit", *LAYERS[LAYERS.index(layer) + 1 :]}
