"""How much memory a value holds, estimated quickly enough to do for every cached value."""

import gc
import random
import sys
from types import FunctionType, ModuleType

import numpy as np

_SAMPLE = 24


def bytes_of(value: object) -> int:
    """All that the value keeps alive, but for code. Long containers are judged by a sample of their items."""
    seen: set[int] = set()
    total, rng = 0.0, random.Random(0)
    todo: list[tuple[object, float]] = [(value, 1.0)]  # an object, and how many like it it stands for
    while todo:
        item, weight = todo.pop()
        if id(item) in seen or isinstance(item, (type, ModuleType)):
            continue
        seen.add(id(item))
        total += weight * sys.getsizeof(item)
        parts = _parts(item)
        if len(parts) > 4 * _SAMPLE:
            # What the items share is met in the first half of the sample, which stands only for itself.
            sample = rng.sample(parts, 2 * _SAMPLE)
            todo += [(part, weight * (len(parts) / _SAMPLE - 1)) for part in sample[_SAMPLE:]]
            parts = sample[:_SAMPLE]
        todo += [(part, weight) for part in parts]
    return int(total)


def _parts(item: object) -> list[object]:
    if isinstance(item, FunctionType):
        return [item.__closure__, item.__defaults__]
    if isinstance(item, np.ndarray):
        return [item.base]
    return gc.get_referents(item)
