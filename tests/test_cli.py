import io
import json
from pathlib import Path

import pytest

import kconn
from kconn.cli import main

SQUARE = "from,to,km,hours\nA,B,1,9\nB,C,1,9\nC,D,1,9\nD,A,1,9\nA,C,5,1\n"


@pytest.fixture
def square(tmp_path):
    path = tmp_path / "square.csv"
    path.write_text(SQUARE)
    return str(path)


def output(capsys, *words):
    assert main(words) == 0
    return json.loads(capsys.readouterr().out)


def test_info(capsys, square):
    facts = output(capsys, "info", square, "--json", "--weight", "km")
    assert facts.pop("notes")
    assert facts == {"nodes": 4, "edges": 5, "directed": False, "total_cost": 9, "metric": False, "connectivity": 2}
    assert output(capsys, "info", square, "--json", "--weight", "hours", "--directed")["total_cost"] == 37


def test_solve(capsys, square):
    found = output(capsys, "solve", square, "-k", "2", "--weight", "km", "--algorithm", "exact", "--json")
    assert (found["cost"], found["optimal"], len(found["edges"])) == (4, True, 4)
    closed = output(capsys, "solve", square, "-k", "3", "--weight", "km", "--metric-closure", "--json")
    assert closed["cost"] == 8


@pytest.mark.parametrize(
    ("sample", "algorithm"), [("polska", "levels"), ("splitting-off", "multiroot"), ("one-root", "outconnected")]
)
def test_a_saved_problem_brings_its_own_settings(capsys, sample, algorithm):
    assert output(capsys, "solve", sample, "--json")["algorithm"] == algorithm


@pytest.mark.parametrize(
    ("words", "k", "root"),
    [("splitting-off -k 2", 2, None), ("splitting-off --root A", 3, "A"), ("one-root -k 2", 2, None)],
)
def test_k_or_a_root_replaces_the_saved_question(capsys, words, k, root):
    found = output(capsys, "solve", *words.split(), "--json")
    assert (found["k"], found["root"], found["requirements"]) == (k, root, None)


def test_export_leaves_its_input_alone(capsys, square):
    assert main(["export", square, "-k", "1", "--weight", "km", "-o", square]) == 1
    assert "overwrite" in capsys.readouterr().err and Path(square).read_text() == SQUARE


def test_a_name_that_the_terminal_cannot_show_is_escaped(tmp_path, monkeypatch):
    (tmp_path / "names.csv").write_text("from,to,cost\nKraków,Bonn,1\n", encoding="utf-8")
    monkeypatch.setattr("sys.stdout", terminal := io.TextIOWrapper(io.BytesIO(), encoding="ascii"))
    assert main(["solve", str(tmp_path / "names.csv"), "-k", "1"]) == 0
    assert rb"Krak\xf3w" in terminal.buffer.getvalue()


def test_export(tmp_path):
    for name in ("step.svg", "result.csv", "result.graphml", "result.xlsx"):
        assert main(["export", "missing-link", "-o", str(tmp_path / name), "--step", "7"]) == 0
    assert "Γ(X)" in (tmp_path / "step.svg").read_text(encoding="utf-8")
    assert {kconn.read_graph(file).size("weight") for file in tmp_path.glob("result.*")} == {1793}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("solve nowhere.csv -k 2", "Cannot open"),
        ("info bowtie --directed", "is a sample"),
        ("solve bowtie", "without C"),
        ("solve detour -k 0", "k must be"),
        ("solve detour --algorithm metric", "is missing"),
        ("export detour -o x.doc", "must end in"),
        ("export detour -o x.svg --step 99", "no step 99"),
        ("export detour -o nowhere/x.csv", "Cannot write"),
    ],
)
def test_errors_name_their_cause(capsys, words, cause):
    assert main(words.split()) == 1
    assert cause in capsys.readouterr().err
