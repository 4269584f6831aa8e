"""The ``kconn`` command."""

import argparse
import io
import json
import math
import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import TYPE_CHECKING, Any

import networkx as nx

from kconn.algorithms.catalogue import ALGORITHMS
from kconn.algorithms.solver import Solution, solve_problem
from kconn.api import connectivity_of, export, options_of, result_of, sample
from kconn.api.graphs import GRAPH_SUFFIXES, save
from kconn.api.pictures import FontWarning, export_deck, export_suffix
from kconn.formats.read import CHOICES, read_graph
from kconn.formats.write import TABLE_WRITERS
from kconn.graphs.samples import samples
from kconn.graphs.task import arguments_of, metric_closure
from kconn.model.errors import InputError, KconnError
from kconn.model.locations import BUNDLE
from kconn.model.metric import metric_fault
from kconn.model.problem import make_problem
from kconn.model.progress import watching
from kconn.model.text import count, number, ratio
from kconn.slides.lessons.shipped import SHIPPED

if TYPE_CHECKING:
    from kconn.slides.deck import Deck


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if words[:1] == ["app"]:
        from streamlit.web.cli import main as streamlit

        return streamlit(["run", str(BUNDLE / "app.py"), *words[1:]], prog_name="streamlit")
    if isinstance(sys.stdout, io.TextIOWrapper):  # a node's name may not exist in the terminal's encoding
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(words)
    try:
        arguments.command(arguments)
        sys.stdout.flush()
    except KconnError as error:
        print(f"kconn: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    def command(name: str, action: Any, about: str, *parents: argparse.ArgumentParser) -> argparse.ArgumentParser:
        own = commands.add_parser(name, help=about, description=about, parents=parents, allow_abbrev=False)
        own.set_defaults(command=action)
        return own

    reading = argparse.ArgumentParser(add_help=False)
    reading.add_argument("file", metavar="FILE", help="a graph file, or the name of a sample")
    choices = reading.add_argument_group("how to read the file")
    for name, about in CHOICES.items():
        flag: dict[str, Any] = {"action": argparse.BooleanOptionalAction} if name in ("directed", "header") else {}
        choices.add_argument(f"--{name}", help=about.replace("%", "%%"), **flag)

    solving = argparse.ArgumentParser(add_help=False)
    solving.add_argument("-k", type=int, help="disjoint paths needed (default: what a saved problem says)")
    solving.add_argument("--algorithm", metavar="A", help=f"auto, {', '.join(ALGORITHMS)}")
    solving.add_argument("--root", help="ask for paths from this node only")
    solving.add_argument("--roots", choices=("all", "random"), default="all", help="OCSA or ROCSA")
    solving.add_argument("--seed", type=int, help="for random roots")
    solving.add_argument("--polish", action="store_true", help="finish with a local search")
    solving.add_argument("--time-limit", type=float, metavar="SECONDS", help="for the exact algorithm")
    solving.add_argument("--metric-closure", action="store_true", help="first price each pair at its cheapest path")

    printing = argparse.ArgumentParser(add_help=False)
    printing.add_argument("--json", action="store_true", help="print JSON")

    parser = argparse.ArgumentParser(prog="kconn", description="Cheap networks that survive node failures.")
    with suppress(PackageNotFoundError):  # a checkout also runs without being installed
        parser.add_argument("--version", action="version", version=f"kconn {version('kconn')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    command("app", None, "Start the app. Further options go to Streamlit.")
    command("solve", _solve, "Find a cheap k-connected subgraph.", reading, solving, printing)
    command("info", _info, "Say how a file reads.", reading, printing)
    about = "Write a step, a walkthrough, the result or a lesson to a file. FILE may be a lesson's .md file or key."
    exporting = command("export", _export, about, reading, solving)
    exporting.add_argument(
        "-o", "--output", required=True, type=Path, help=".svg .png .tex .pdf .gif .html .json .graphml .csv .xlsx"
    )
    exporting.add_argument("--step", type=int, help="for .svg, .png and .tex: the step, from 1 (default: the last)")
    for kind in ("why", "how"):
        about = f"that slide of the step's {kind.title()}, as in a link; for .pdf, .gif and .html, that side track"
        exporting.add_argument(f"--{kind}", metavar="N", help=about)
    exporting.add_argument("--tracks", action="store_true", help="for .pdf and .html: include every Why and How")
    exporting.add_argument("--student", metavar="NAME", default="", help="for a lesson whose exercises go by name")
    lesson = argparse.ArgumentParser(add_help=False)
    lesson.add_argument("lesson", metavar="LESSON", help="a lesson's .md file, or the key of one that ships")
    grading = command("grade", _grade, "Grade students' answer files into a spreadsheet.", lesson)
    grading.add_argument("answers", metavar="ANSWERS", nargs="+", type=Path, help="answer files, or folders of them")
    grading.add_argument("-o", "--output", type=Path, help=".csv or .xlsx (default: CSV on standard output)")
    sheet = command("sheet", _sheet, "Write a lesson's questions as a page to print.", lesson)
    sheet.add_argument("-o", "--output", required=True, type=Path, help=".html")
    sheet.add_argument("--student", metavar="NAME", default="", help="for a lesson whose exercises go by name")
    sheet.add_argument("--key", action="store_true", help="add the answers, on pages of their own")
    command("samples", _samples, "List the samples.")
    return parser


def _graph(arguments: argparse.Namespace) -> nx.Graph:
    if arguments.file in samples() and not Path(arguments.file).is_file():
        if given := [name for name in CHOICES if getattr(arguments, name) is not None]:
            raise InputError(f"--{given[0]} says how to read a file, and {arguments.file} is a sample. Leave it out.")
        return sample(arguments.file)
    return read_graph(arguments.file, **{name: getattr(arguments, name) for name in CHOICES})


def _run(arguments: argparse.Namespace) -> tuple[nx.Graph, Solution]:
    graph = _graph(arguments)
    for note in graph.graph["notes"]:
        print(f"note: {note}", file=sys.stderr)
    graph = metric_closure(graph) if arguments.metric_closure else graph
    asked, saved = arguments_of(graph), graph.graph.get("algorithm", "auto")
    if arguments.k is not None or arguments.root is not None:
        needs = asked.pop("requirements", {})
        if needs or (arguments.root is None and asked.get("root") is not None):
            print(f"note: The file's {'requirements were' if needs else 'root was'} set aside.", file=sys.stderr)
        k = max(needs.values(), default=asked["k"]) if arguments.k is None else arguments.k
        asked, saved = {**asked, "k": k, "root": arguments.root}, "auto"
    problem = make_problem(graph, **asked)
    options = options_of(arguments.roots, arguments.seed, arguments.polish, arguments.time_limit)
    return graph, solve_problem(problem, arguments.algorithm or saved, options)


def _solve(arguments: argparse.Namespace) -> None:
    graph, solution = _run(arguments)
    result, problem = result_of(solution, graph), solution.problem
    root = None if problem.root is None else problem.nodes[problem.root]
    needs = problem.requirements and dict(zip(problem.nodes, problem.requirements, strict=True))
    if arguments.json:
        fields = {
            name: getattr(result, name) for name in ("algorithm", "cost", "lower_bound", "optimal", "gap", "edges")
        }
        guarantee = result.guarantee if math.isfinite(result.guarantee) else None
        base = [(problem.nodes[u], problem.nodes[v]) for u, v in sorted(problem.base)]
        asked = {"k": problem.k, "root": root, "requirements": needs, "base": base}
        print(json.dumps({**asked, "guarantee": guarantee, **fields}))
        return
    quality = "optimal" if result.optimal else f"at most {ratio(result.guarantee)} times the optimum"
    goal = f"requirements up to {problem.k}" if needs else f"k = {problem.k}" + f" from {root}" * (root is not None)
    print(f"{result.algorithm}, {goal}: {count(len(result.edges), 'edge')}")
    print(f"cost {number(result.cost)}, {quality}; lower bound {number(result.lower_bound)}")
    for u, v, data in result.graph.edges(data=True):
        print(u, v, "built" if data.get("built") else f"{data['weight']:.12g}", sep="\t")


def _info(arguments: argparse.Namespace) -> None:
    graph = _graph(arguments)
    problem = make_problem(graph, 1)
    facts = {
        "nodes": problem.n,
        "edges": len(problem.edges),
        "directed": problem.directed,
        "total_cost": problem.price(problem.edges),
        "metric": metric_fault(problem) is None,
        "connectivity": connectivity_of(graph),
    }
    if arguments.json:
        print(json.dumps({**facts, "notes": graph.graph["notes"]}))
    else:
        print(*(f"{name}: {value}" for name, value in facts.items()), sep="\n")
        for note in graph.graph["notes"]:
            print(f"note: {note}")


def _is_lesson(file: str) -> bool:
    return file.lower().endswith((".md", ".markdown")) or (file in SHIPPED and not Path(file).is_file())


def _lesson(arguments: argparse.Namespace) -> "Deck":
    from kconn.slides.lessons.deck import LessonDeck
    from kconn.slides.lessons.reading import load_lesson

    for name in ("k", "algorithm", "root", "seed", "polish", "time_limit", "metric_closure", *CHOICES):
        if getattr(arguments, name) not in (None, False):
            flag = "-k" if name == "k" else f"--{name.replace('_', '-')}"
            raise InputError(f"A lesson's own links say how its graphs are read and solved. Leave out {flag}.")
    return LessonDeck(load_lesson(arguments.file), arguments.student)


def _export(arguments: argparse.Namespace) -> None:
    output, slide = arguments.output, {name: getattr(arguments, name) for name in ("step", "why", "how", "tracks")}
    suffix = export_suffix(output)
    with suppress(OSError):
        if output.samefile(arguments.file):
            raise InputError(f"The output would overwrite the input, {arguments.file}. Choose another name.")
    with warnings.catch_warnings(record=True, action="always", category=FontWarning) as notes:
        if not _is_lesson(arguments.file):
            graph, solution = _run(arguments)
            with _progress():
                export(result_of(solution, graph), output, **slide)
        elif suffix in GRAPH_SUFFIXES:
            raise InputError(f"A lesson is written as slides, such as .pdf or .html, not as .{suffix}.")
        else:
            with _progress():
                export_deck(_lesson(arguments), output, **slide)
    for note in notes:
        print(f"note: {note.message}", file=sys.stderr)


@contextmanager
def _progress() -> Iterator[None]:
    """On a terminal, one line that says what is being done."""
    shown = ""

    def show(fraction: float, doing: str) -> None:
        nonlocal shown
        if doing != shown:
            print(f"\r{doing:{len(shown)}}\r", end="", file=sys.stderr, flush=True)
            shown = doing

    try:
        with watching(show if sys.stderr.isatty() else None):
            yield
    finally:
        show(1, "")


def _grade(arguments: argparse.Namespace) -> None:
    from kconn.slides.lessons.homework import MAX_BYTES, grade_files
    from kconn.slides.lessons.reading import load_lesson

    output, lesson = arguments.output, load_lesson(arguments.lesson)
    if output and output.suffix[1:].lower() not in TABLE_WRITERS:
        raise InputError("The output's name must end in .csv or .xlsx.")
    files, unread = [], []
    for path in (
        file for given in arguments.answers for file in (sorted(given.rglob("*.json")) if given.is_dir() else [given])
    ):
        try:
            with path.open("rb") as file:
                files.append((str(path), file.read(MAX_BYTES + 1)))
        except OSError as error:
            unread.append((str(path), f"It cannot be read: {error.strerror}."))
    with _progress():
        book = grade_files(lesson, files)
    book.refused += unread
    for name, cause in book.refused:
        print(f"note: {name} was not graded. {cause}", file=sys.stderr)
    if not book.rows:
        raise InputError("No file could be graded.")
    if output:
        save(output, TABLE_WRITERS[output.suffix[1:].lower()](book.header, book.table))
    else:
        print(TABLE_WRITERS["csv"](book.header, book.table).decode("utf-8-sig").replace("\r\n", "\n"), end="")


def _sheet(arguments: argparse.Namespace) -> None:
    from kconn.slides.lessons.deck import LessonDeck
    from kconn.slides.lessons.reading import load_lesson
    from kconn.slides.lessons.sheet import sheet_of

    if arguments.output.suffix.lower() != ".html":
        raise InputError("The output's name must end in .html. Print it from a browser.")
    with _progress():
        save(
            arguments.output,
            sheet_of(LessonDeck(load_lesson(arguments.lesson), arguments.student), arguments.key).encode(),
        )


def _samples(arguments: argparse.Namespace) -> None:
    for entry in samples().values():
        print(f"{entry.key:16}{entry.teaches}")
