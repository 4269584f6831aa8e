"""Runs the benchmarks named on the command line, or all of them. Exits with 1 if a target is missed."""

import argparse
import sys

from benchmarks import awkward, cancelling, classroom, clicking, engine, explorer, loading, polish, stepping, tracks
from benchmarks.figures import show

SUITES = {
    suite.__name__.removeprefix("benchmarks."): suite
    for suite in (engine, awkward, polish, cancelling, explorer, loading, clicking, stepping, tracks, classroom)
}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("suites", nargs="*", help=f"any of: {', '.join(SUITES)}")
names = parser.parse_args().suites or list(SUITES)
if unknown := set(names) - set(SUITES):
    parser.error(f"there is no benchmark {min(unknown)!r}")
print("| What | Measured | Target |\n|---|---|---|")
outcomes = [show(SUITES[name].measure()) for name in names]
sys.exit(not all(outcomes))
