"""What every use of the HiGHS solver has in common: its settings, its clock and its input format."""

import math
import time

import highspy
import numpy as np
from numpy.typing import NDArray

Status = highspy.HighsModelStatus
BASIC = highspy.HighsBasisStatus.kBasic


class OutOfTime(Exception):
    """The deadline has passed. Whoever set the deadline catches this."""


class Deadline:
    """A time limit in seconds from now; ``None`` is no limit."""

    def __init__(self, seconds: float | None = None) -> None:
        self._seconds = math.inf if seconds is None else seconds
        self._start = time.monotonic()

    def spent(self) -> float:
        """The share of the time that has gone."""
        return (time.monotonic() - self._start) / self._seconds if self._seconds > 0 else 1.0

    def check(self) -> float:
        """The seconds left, of which there must be some."""
        left = self._seconds - (time.monotonic() - self._start)
        if left <= 0:
            raise OutOfTime
        return left


NEVER = Deadline()


def new_solver(**options: bool | int | float | str) -> highspy.Highs:
    """A silent solver that works on the calling thread alone, so that runs repeat exactly."""
    solver = highspy.Highs()
    # HiGHS refuses to run with a count other than that of a pool which the host program started here.
    threads = max(1, solver.getThreadSchedulerNumThreads())
    for name, value in {"output_flag": False, "threads": threads, "parallel": "off", **options}.items():
        solver.setOptionValue(name, value)
    return solver


def packed(block: NDArray[np.int8]) -> tuple[int, NDArray[np.int32], NDArray[np.int32], NDArray[np.float64]]:
    """The lines of a dense block as HiGHS takes them: count, starts, indices and values of the non-zeros."""
    lines, places = np.nonzero(block)
    starts = np.searchsorted(lines, np.arange(len(block)))
    return len(places), starts.astype(np.int32), places.astype(np.int32), block[lines, places].astype(float)


def unit_for(cost: float, bits: int) -> float:
    """The power of two in which this cost measures about 2^bits. Dividing by it rounds nothing."""
    return math.ldexp(1.0, max(math.frexp(cost)[1] - bits, -1074))
