"""The examples in the documentation run as written."""

import doctest
import re
import shlex

import pytest

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.cli import main
from kconn.model.locations import BUNDLE


def text(name):
    return (BUNDLE / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["README.md", "docs/api.md"])
def test_python_examples(name, monkeypatch):
    monkeypatch.chdir(BUNDLE)
    outcome = doctest.testfile(name, module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("command", re.findall(r"^\$ kconn (.*)", text("docs/api.md"), re.MULTILINE))
def test_commands(command, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out or any(file.stat().st_size for file in tmp_path.iterdir())


def test_the_catalogue_lists_each_algorithm_with_its_sample():
    rows = re.findall(r"^\| `([\w-]+)` \|.*\| `([\w-]+)` \|$", text("docs/algorithms.md"), re.MULTILINE)
    assert dict(rows) == {name: algorithm.sample for name, algorithm in ALGORITHMS.items()}
