"""Turns a path or a live model into the protocol's `model`. What cannot go across is refused, never dropped."""

import json
import math
import os
from typing import Any, Dict, Optional, Tuple

from optlang import interface

from . import polynomial
from .connection import Json
from .errors import InputError
from .export import ExportError, model_json

ADVICE = 'Set model.solver = "me" and use COBRApy\'s own function.'


def hand_over(model: Any) -> Json:
    if isinstance(model, (str, os.PathLike)):
        return {"path": os.path.abspath(os.path.expanduser(model))}
    if not hasattr(model, "reactions"):
        raise InputError(f"Expected a model or the path of one, not {type(model).__name__}.")
    try:
        data = model_json(model)
    except ExportError as error:
        raise InputError(str(error)) from error
    if isinstance(getattr(model, "solver", None), interface.Model):
        _add_solver_edits(model, data)
    return {"text": json.dumps(data)}


def _bounds(line: Any) -> Tuple[float, float]:
    return -math.inf if line.lb is None else float(line.lb), math.inf if line.ub is None else float(line.ub)


def _add_solver_edits(model: Any, data: Json) -> None:
    """What `add_cons_vars` and its like have put in COBRApy's solver alone."""
    variables = {variable.name: variable for variable in model.solver.variables}
    sides: Dict[str, Tuple[Json, Any, Any]] = {}
    for reaction, entry in zip(model.reactions, data["reactions"]):
        forward, reverse = variables.pop(reaction.id, None), variables.pop(reaction.reverse_id, None)
        if forward is None or reverse is None:
            continue
        sides[forward.name] = sides[reverse.name] = (entry, forward, reverse)
        if forward.type != "continuous" or reverse.type != "continuous":
            raise InputError(f"The flux of {reaction.id} is an integer variable.")
        if "growth_symbol" not in data:
            (least, most), (least_back, most_back) = _bounds(forward), _bounds(reverse)
            entry.update(lower_bound=_plain(least - most_back), upper_bound=_plain(most - least_back))
    if variables:
        raise InputError(f"The model's solver has the variable {next(iter(variables))}, which is no flux. {ADVICE}")

    def net_terms(expression: Any, place: str) -> Dict[str, float]:
        terms = polynomial.parse(expression, 2, place)
        if terms.pop((), 0) or any(len(key) > 1 for key in terms):
            raise InputError(f"There is a constant or a square in {place}. {ADVICE}")
        values = {key[0].name: value for key, value in terms.items()}
        result = {}
        for name in values:
            entry, forward, reverse = sides[name]
            ahead, back = values.get(forward.name, 0), -values.get(reverse.name, 0)
            if ahead != back and forward.ub != 0 and reverse.ub != 0:
                raise InputError(f"The two directions of {entry['id']} count differently in {place}. {ADVICE}")
            result[entry["id"]] = back if forward.ub == 0 else ahead
        return result

    costs = net_terms(model.solver.objective.expression, "the objective")
    for entry, _, _ in sides.values():
        if costs or "growth_symbol" not in data:
            entry["objective_coefficient"] = costs.get(entry["id"], 0)

    metabolites = {entry["id"]: entry for entry in data["metabolites"]}
    constraints = []
    for row in model.solver.constraints:
        lower, upper = _bounds(row)
        metabolite: Optional[Json] = metabolites.get(row.name)
        if metabolite is None:
            terms = net_terms(row.expression, f"the constraint {row.name}")
            if math.isfinite(lower) or math.isfinite(upper):
                constraints.append(
                    {"id": row.name, "reactions": terms, "lower_bound": _plain(lower), "upper_bound": _plain(upper)}
                )
        elif (lower, upper) != (0, 0):
            if lower != upper and math.isfinite(lower) == math.isfinite(upper):
                raise InputError(f"The balance of {row.name} has the range {lower} to {upper}. {ADVICE}")
            sense = "E" if lower == upper else "G" if math.isfinite(lower) else "L"
            metabolite.update(_bound=upper if sense == "L" else lower, _constraint_sense=sense)
    if constraints:
        data["constraints"] = constraints


def _plain(bound: float) -> Any:
    return bound if math.isfinite(bound) else str(bound)
