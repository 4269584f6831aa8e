"""The order of the layers is in pyproject.toml."""

from importlinter.cli import lint_imports

from kconn.model.locations import BUNDLE


def test_imports_run_one_way_and_only_the_pages_know_streamlit():
    assert lint_imports(str(BUNDLE / "pyproject.toml"), no_cache=True) == 0
