"""MOMA by CVXOPT's interior-point method, and COBRApy's samples, for the benchmark.

usage: smooth_peers.py moma MODEL.json REACTION | smooth_peers.py sample MODEL.json COUNT
"""
import json
import sys
import time

import cobra
import numpy


def moma(model: cobra.Model, reaction: str) -> dict[str, object]:
    from cvxopt import matrix, solvers, spdiag, sparse
    from scipy.linalg import qr

    reference = cobra.flux_analysis.pfba(model).fluxes.to_numpy()
    model.reactions.get_by_id(reaction).knock_out()
    lower, upper = numpy.array([each.bounds for each in model.reactions]).T
    # The method needs an interior and independent rows.
    free = lower < upper
    stoichiometry = cobra.util.create_stoichiometric_matrix(model)
    triangle, order = qr(stoichiometry[:, free].T, mode="r", pivoting=True)
    rows = stoichiometry[order[: (abs(triangle.diagonal()) > 1e-9).sum()]]
    ones = spdiag([1.0] * int(free.sum()))
    problem = [ones, matrix(-reference[free]), sparse([ones, -ones]), matrix(numpy.r_[upper[free], -lower[free]])]
    balances = [sparse(matrix(rows[:, free])), matrix(-rows[:, ~free] @ lower[~free])]
    started = time.perf_counter()
    answer = solvers.qp(*problem, *balances, options={"show_progress": False})
    return {"seconds": time.perf_counter() - started, "status": answer["status"]}


def sample(model: cobra.Model, count: str) -> dict[str, object]:
    started = time.perf_counter()
    samples = cobra.sampling.sample(model, int(count), method="optgp", processes=1, seed=1)
    return {"seconds": time.perf_counter() - started, "fluxes": samples.to_numpy().T.tolist()}


JOBS = {"moma": moma, "sample": sample}
print(json.dumps(JOBS[sys.argv[1]](cobra.io.load_json_model(sys.argv[2]), sys.argv[3])))
