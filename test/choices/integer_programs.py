"""Answers by textbook integer programs, which share nothing with ours.

usage: integer_programs.py loopless FRACTION MODEL.json...
       integer_programs.py nearest REFERENCE.json MODEL.json REACTION...
"""
import json
import sys

import cobra
import numpy as np
import pandas
from cobra.flux_analysis import moma, room
from scipy.linalg import null_space
from scipy.optimize import Bounds, LinearConstraint, milp


def loopless(path, fraction):
    """Schellenberger et al. (2011): each internal flux runs down a potential. None if no flux does."""
    model = cobra.io.load_json_model(path)
    matrix = cobra.util.create_stoichiometric_matrix(model)
    lower, upper = np.array([reaction.bounds for reaction in model.reactions], float).T
    internal = np.flatnonzero((matrix > 0).any(axis=0) & (matrix < 0).any(axis=0))
    cycles = null_space(matrix[:, internal])
    cyclic = np.abs(cycles).sum(axis=1) > 1e-9
    internal, cycles = internal[cyclic], cycles[cyclic]
    n, k, big = len(lower), len(internal), max(np.abs(lower).max(), np.abs(upper).max())
    pick, one = np.eye(n)[internal], np.eye(k)
    rows = [
        LinearConstraint(np.hstack([matrix, np.zeros((len(matrix), 2 * k))]), 0, 0),
        LinearConstraint(np.hstack([pick, -big * one, 0 * one]), -big, 0),
        LinearConstraint(np.hstack([0 * pick, 1001 * one, one]), 1, 1000),
        LinearConstraint(np.hstack([np.zeros((cycles.shape[1], n + k)), cycles.T]), 0, 0),
    ]
    bounds = Bounds(np.r_[lower, np.zeros(k), np.full(k, -1000)], np.r_[upper, np.ones(k), np.full(k, 1000)])

    def most(cost):
        kinds = np.r_[np.zeros(n), np.ones(k), np.zeros(k)]
        options = {"mip_rel_gap": 0, "presolve": False}
        answer = milp(-cost, constraints=rows, bounds=bounds, integrality=kinds, options=options)
        return -answer.fun if answer.success else None

    objective = np.r_[[reaction.objective_coefficient for reaction in model.reactions], np.zeros(2 * k)]
    best = most(objective)
    if best is None:
        return None
    rows.append(LinearConstraint(objective, best - (1 - fraction) * abs(best) - 1e-9, np.inf))
    # Of a larger model, the reactions in cycles and a sample of the rest.
    asked = [n < 20 or column in internal or column % 16 == 0 for column in range(n)]
    return [[-most(-unit), most(unit)] if is_asked else None for is_asked, unit in zip(asked, np.eye(n + 2 * k))]


def nearest(reference, path, reaction):
    model = cobra.io.load_json_model(path)
    with open(reference) as file:
        solution = cobra.Solution(1000, "optimal", pandas.Series(json.load(file)["fluxes"]))
    model.reactions.get_by_id(reaction).knock_out()
    return {"room": room(model, solution).objective_value, "linear-moma": moma(model, solution).objective_value}


job, first, *rest = sys.argv[1:]
if job == "loopless":
    print(json.dumps([loopless(path, float(first)) for path in rest]))
else:
    print(json.dumps([nearest(first, rest[0], reaction) for reaction in rest[1:]]))
