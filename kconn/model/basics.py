"""Names for the solver's plain data. Inside the solver, nodes are the integers 0 … n − 1."""

import numpy as np
from numpy.typing import NDArray

Edge = tuple[int, int]
"""An arc (tail, head), or an undirected edge with its smaller end first."""

NodeSet = frozenset[int]

Path = tuple[int, ...]

Matrix = NDArray[np.float64]
"""n × n costs: ``inf`` on the diagonal and where there is no edge; symmetric if undirected."""
