"""What `add_cons_vars` and its like have put in COBRApy's solver alone, written into the model's JSON."""

import math
from typing import Any, Container, Dict, Tuple

from optlang import interface

from .connection import Json
from .errors import InputError
from .linear_terms import ADVICE, Terms, row_reader, terms_of

#: A copy of a GLPK model passes through text of 15 digits.
COPY_ERROR = 1e-14
#: Gurobi drops a coefficient below this.
TOO_SMALL = 1e-13


def add_solver_edits(model: Any, data: Json, varied: Container[str] = ()) -> None:
    solver = getattr(model, "solver", None)
    if not isinstance(solver, interface.Model):
        return
    # No optlang solver can hold an ME model, so there the reactions have the last word.
    is_whole = "growth_symbol" not in data and not hasattr(model, "process_data")
    fluxes = Fluxes(model, data, varied, is_whole)
    costs = fluxes.net(terms_of(solver.objective.expression, "the objective"), "the objective")
    if costs or is_whole:
        for entry in fluxes.entries.values():
            entry["objective_coefficient"] = costs.get(entry["id"], 0)

    unmet = {entry["id"]: entry for entry in data["metabolites"]}
    balances: Dict[str, Terms] = {}
    read = row_reader(solver)
    for row in solver.constraints:
        place = f"the constraint {row.name}"
        lower, upper = _bounds(row)
        metabolite = unmet.pop(row.name, None)
        if metabolite is not None:
            _bound_balance(metabolite, lower, upper)
            if is_whole:
                balances[row.name] = fluxes.net(read(row), place)
        elif math.isfinite(lower) or math.isfinite(upper):
            terms = fluxes.net(read(row), place)
            data.setdefault("constraints", []).append(
                {"id": row.name, "reactions": terms, "lower_bound": _plain(lower), "upper_bound": _plain(upper)}
            )
    if is_whole:
        for metabolite in unmet.values():
            _bound_balance(metabolite, -math.inf, math.inf)
        _take_coefficients(balances, fluxes.entries)


class Fluxes:
    """The solver has a forward and a reverse variable for each reaction, and the JSON only their difference."""

    def __init__(self, model: Any, data: Json, varied: Container[str], is_whole: bool) -> None:
        self.entries: Dict[str, Json] = {}
        #: By the name of either variable: the reaction, both names, and whether each direction is closed for good.
        self._sides: Dict[str, Tuple[str, str, str, bool, bool]] = {}
        variables = {variable.name: variable for variable in model.solver.variables}
        for reaction, entry in zip(model.reactions, data["reactions"]):
            name = reaction.id
            forward, reverse = variables.pop(name, None), variables.pop(reaction.reverse_id, None)
            if forward is None or reverse is None:
                if is_whole:
                    raise InputError(f"The model's solver lacks a variable of {name}. Remove the reaction instead.")
                continue
            if forward.type != "continuous" or reverse.type != "continuous":
                raise InputError(f"The flux of {name} is an integer variable.")
            ahead, back = _bounds(forward), _bounds(reverse)
            if is_whole:
                entry.update(lower_bound=_plain(ahead[0] - back[1]), upper_bound=_plain(ahead[1] - back[0]))
            stays = name not in varied
            side = (name, forward.name, reverse.name, stays and ahead == (0, 0), stays and back == (0, 0))
            self._sides[forward.name] = self._sides[reverse.name] = side
            self.entries[name] = entry
        if variables:
            extra = next(iter(variables))
            raise InputError(f"The model's solver has the variable {extra}, which is no flux. {ADVICE}")

    def net(self, terms: Terms, place: str) -> Terms:
        """From coefficients by variable to coefficients by reaction."""
        result = {}
        for variable in terms:
            reaction, forward, reverse, is_forward_closed, is_reverse_closed = self._sides[variable]
            ahead, back = terms.get(forward, 0), -terms.get(reverse, 0)
            if ahead != back and not is_forward_closed and not is_reverse_closed:
                raise InputError(f"The two directions of {reaction} count differently in {place}. {ADVICE}")
            result[reaction] = back if is_forward_closed else ahead
        return result


def _bound_balance(metabolite: Json, lower: float, upper: float) -> None:
    if lower == upper == 0:
        return
    if lower != upper and math.isfinite(lower) and math.isfinite(upper):
        raise InputError(f"The balance of {metabolite['id']} has the range {lower} to {upper}. {ADVICE}")
    sense = "E" if lower == upper else "G" if math.isfinite(lower) else "L"
    metabolite.update(_bound=_plain(upper if sense == "L" else lower), _constraint_sense=sense)


def _take_coefficients(balances: Dict[str, Terms], entries: Dict[str, Json]) -> None:
    """The solver's, except where it has only lost digits of the reaction's own."""
    for reaction, entry in entries.items():
        for metabolite, own in list(entry["metabolites"].items()):
            if metabolite in balances and reaction not in balances[metabolite] and abs(own) >= TOO_SMALL:
                del entry["metabolites"][metabolite]
    for metabolite, terms in balances.items():
        for reaction, value in terms.items():
            coefficients = entries[reaction]["metabolites"]
            if not math.isclose(value, coefficients.get(metabolite, 0), rel_tol=COPY_ERROR):
                coefficients[metabolite] = value


def _bounds(line: Any) -> Tuple[float, float]:
    return -math.inf if line.lb is None else float(line.lb), math.inf if line.ub is None else float(line.ub)


def _plain(bound: float) -> Any:
    return bound if math.isfinite(bound) else str(bound)
