"""The coefficients that any optlang solver holds, by the names of its variables."""

from typing import Any, Callable, Dict

from . import polynomial
from .errors import InputError
from .interface import Model

ADVICE = 'Set model.solver = "me" and use COBRApy\'s own function.'

Terms = Dict[str, float]


def terms_of(expression: Any, place: str) -> Terms:
    terms = polynomial.parse(expression, 2, place)
    if terms.pop((), 0) or any(len(key) > 1 for key in terms):
        raise InputError(f"There is a constant or a square in {place}. {ADVICE}")
    return {key[0].name: value for key, value in terms.items()}


def row_reader(solver: Any) -> Callable[[Any], Terms]:
    """To build every row's expression would take longer than most analyses, so the common solvers are read directly."""
    if isinstance(solver, Model):
        named, rows = solver._variable_of, solver._program.terms
        return lambda row: {named[column].name: value for column, value in rows[row._key].items()}
    if type(solver).__module__ in ("optlang.glpk_interface", "optlang.glpk_exact_interface"):
        return lambda row: _glpk_row(solver.problem, row.name)
    if type(solver).__module__ == "optlang.hybrid_interface":
        by_name: Dict[str, Terms] = {}
        for (name, variable), value in solver.problem.constraint_coefs.items():
            by_name.setdefault(name, {})[variable] = float(value)
        return lambda row: by_name.get(row.name, {})
    return lambda row: terms_of(row.expression, f"the constraint {row.name}")


def _glpk_row(problem: Any, name: str) -> Terms:
    import swiglpk as glpk

    index = glpk.glp_find_row(problem, name)
    count = glpk.glp_get_mat_row(problem, index, None, None)
    # GLPK counts from 1.
    columns, values = glpk.intArray(count + 1), glpk.doubleArray(count + 1)
    glpk.glp_get_mat_row(problem, index, columns, values)
    return {glpk.glp_get_col_name(problem, columns[entry]): values[entry] for entry in range(1, count + 1)}
