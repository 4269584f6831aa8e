"""The textbook multi-commodity flow LP for a k-outconnected subdigraph: the engine's yardstick and oracle."""

import math

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from kconn.model.basics import Matrix


def flow_lp(cost: Matrix, root: int, k: int, exact_degree: bool = False) -> float:
    """The least cost, or inf if there is no solution. ``exact_degree`` gives the root out-degree exactly k.

    Each arc has a capacity x, and for each target a flow below x. The target receives k units from the root,
    and any other node passes on at most one of them. Arcs into the root are left out.
    """
    n = len(cost)
    tails, heads = np.nonzero(np.isfinite(cost) & (np.arange(n) != root))
    m = len(tails)
    if m == 0:
        return math.inf
    entering = sparse.csr_array((np.ones(m), (heads, np.arange(m))), shape=(n, m))
    leaving = sparse.csr_array((np.ones(m), (tails, np.arange(m))), shape=(n, m))
    targets = np.delete(np.arange(n), root)
    balances, passages, capacities = [], [], []
    for target in targets:
        useful = np.flatnonzero(tails != target)
        balances.append((entering - leaving)[targets][:, useful])
        passages.append(entering[targets[targets != target]][:, useful])
        capacities.append(sparse.eye_array(m, format="csr")[useful])
    balance, passage = sparse.block_diag(balances), sparse.block_diag(passages)
    capacity = sparse.vstack(capacities)
    flows = capacity.shape[0]

    degree = leaving[[root]] if exact_degree else sparse.csr_array((0, m))
    result = linprog(
        np.concatenate([cost[tails, heads], np.zeros(flows)]),
        A_ub=sparse.block_array([[-capacity, sparse.eye_array(flows)], [None, passage]]),
        b_ub=np.concatenate([np.zeros(flows), np.ones(passage.shape[0])]),
        A_eq=sparse.block_array([[None, balance], [degree, None]]),
        b_eq=np.concatenate([k * np.eye(n - 1).ravel(), np.full(degree.shape[0], k)]),
        bounds=(0, 1),
    )
    if result.status not in (0, 2):
        raise RuntimeError(result.message)
    return float(result.fun) if result.status == 0 else math.inf
