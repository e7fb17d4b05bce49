"""The optlang interface behind `model.solver = "me"`. A model's coefficients live in its `Program`."""

import math
from typing import Any, Dict, Iterable, List, Mapping, Optional, Set, Tuple

from optlang import interface, symbolics

from . import polynomial
from .configuration import Configuration
from .constraint import Constraint
from .errors import InputError
from .objective import Objective
from .program import Answer, Program
from .variable import Variable, _variable_named  # noqa: F401 (stored pickles name it here)

STATUSES = {
    "optimal": interface.OPTIMAL,
    "infeasible": interface.INFEASIBLE,
    "unbounded": interface.UNBOUNDED,
    "limit": interface.TIME_LIMIT,
    "uncertified": interface.NUMERIC,
}


class Model(interface.Model):
    _status: Optional[str]

    def _initialize_problem(self) -> None:
        self._program = Program()
        self._variable_of: Dict[int, Variable] = {}
        self._integers: Set[int] = set()
        self._offset = 0.0
        self._answer: Optional[Answer] = None
        self._value = math.nan

    def _initialize_model_from_problem(self, problem: Any) -> None:
        raise TypeError(f'The solver "me" cannot start from a {type(problem).__name__}. Use Model.clone(model).')

    @property
    def problem(self) -> Program:
        """optlang's name for the solver's own form of the model."""
        return self._program

    @property
    def widened(self) -> bool:
        """Whether the last solve had to widen rounded bounds, by a relative 1e-15."""
        return self._answer is not None and self._answer.widened

    @property
    def iterations(self) -> int:
        """The pivots of the last solve."""
        return 0 if self._answer is None else self._answer.iterations

    @property
    def objective(self) -> Any:
        return self._objective

    @objective.setter
    def objective(self, value: Any) -> None:
        if not isinstance(value, Objective):
            value = Objective.clone(value, model=self)
        expression = value.expression
        # The old one may be put back later, so it must have its expression.
        self._objective._get_expression()
        self._set_objective(expression)
        self._objective.problem = None
        self._objective: Any = value
        value.problem = self

    @property
    def is_integer(self) -> bool:
        self.update()
        return bool(self._integers)

    def _note_type(self, variable: Variable) -> None:
        if variable.type == "continuous":
            self._integers.discard(variable._key)
        else:
            self._integers.add(variable._key)
        self._program.columns.set_bounds(variable._key, variable.lb, variable.ub)

    def _column(self, variable: Variable) -> int:
        if variable.problem is not self:
            # An expression may be older than a copy of the model, or than a change of solver.
            if variable.name in self._variables:
                return int(self._variables[variable.name]._key)
            if variable.problem is not None or not isinstance(variable, Variable):
                raise InputError(f"The variable {variable.name} belongs to another model.")
            self._add_variables([variable])
        return variable._key

    def _set_objective(self, expression: Any) -> None:
        costs: Dict[int, float] = {}
        hessian: Dict[Tuple[int, int], float] = {}
        terms = polynomial.parse(expression, 2, "the objective")
        offset = terms.pop((), 0.0)
        for variables, value in terms.items():
            first, last = self._column(variables[0]), self._column(variables[-1])
            if len(variables) == 1:
                costs[first] = costs.get(first, 0) + value
            else:
                hessian[first, last] = hessian.get((first, last), 0) + (2 * value if first == last else value)
        self._program.costs, self._program.hessian, self._offset = costs, hessian, offset

    def _objective_expression(self) -> Any:
        named, program = self._variable_of, self._program
        terms: List[Any] = [((), self._offset)]
        terms += [((named[column],), value) for column, value in program.costs.items()]
        terms += [((named[i], named[j]), value / 2 if i == j else value) for (i, j), value in program.hessian.items()]
        return polynomial.build(terms)

    def _row_expression(self, row: int) -> Any:
        terms = self._program.terms[row]
        return polynomial.build(((self._variable_of[column],), value) for column, value in terms.items())

    def _set_row(self, constraint: Constraint, expression: Any) -> None:
        terms = polynomial.parse(expression, 1, f"the constraint {constraint.name}")
        for column in list(self._program.terms[constraint._key]):
            self._program.set_coefficient(constraint._key, column, 0)
        self._fill_row(constraint, terms)

    def _fill_row(self, constraint: Constraint, terms: polynomial.Polynomial) -> None:
        constant = terms.pop((), 0.0)
        if constant:
            bounds = (constraint.lb, constraint.ub)
            constraint._lb, constraint._ub = (None if bound is None else bound - constant for bound in bounds)
            constraint._send_bounds()
        for (variable,), value in terms.items():
            self._program.set_coefficient(constraint._key, self._column(variable), value)

    def _add_variables(self, variables: Iterable[Variable]) -> None:
        for variable in variables:
            super()._add_variables([variable])
            variable._key = self._program.add_column(variable.lb, variable.ub)
            self._variable_of[variable._key] = variable
            self._note_type(variable)

    def _remove_variables(self, variables: List[Variable]) -> None:
        self._pending_modifications.rm_var = []
        for variable in variables:
            if variable.problem is not self:
                raise LookupError(f"Variable {variable.name} not in solver")
            if variable._key in self._program.costs or self._program.hessian:
                self._objective._expression = None
            self._program.remove_column(variable._key)
            self._integers.discard(variable._key)
            del self._variable_of[variable._key], self._variables_to_constraints_mapping[variable.name]
            variable.problem = None
        self._variables: Any = _without(self._variables, variables)

    def _add_constraints(self, constraints: List[Constraint], sloppy: bool = False) -> None:
        # One that is refused must not wait in the queue, where it would fail every later call.
        while constraints:
            constraint = constraints.pop(0)
            terms = polynomial.parse(constraint._expression, 1, f"the constraint {constraint.name}")
            self._constraints.append(constraint)
            constraint._key = self._program.add_row(constraint.lb, constraint.ub)
            constraint.problem = self
            self._fill_row(constraint, terms)

    def _remove_constraints(self, constraints: List[Constraint]) -> None:
        self._pending_modifications.rm_constr = []
        for constraint in constraints:
            if constraint.problem is not self:
                raise LookupError(f"Constraint {constraint.name} not in solver")
            constraint._expression = self._row_expression(constraint._key)
            self._program.remove_row(constraint._key)
            constraint.problem = None
        self._constraints: Any = _without(self._constraints, constraints)

    def _set_variable_bounds_on_problem(self, var_lb: List[Any], var_ub: List[Any]) -> None:
        for variable, _ in var_lb + var_ub:
            if variable.problem is self:
                self._program.columns.set_bounds(variable._key, variable.lb, variable.ub)

    def _optimize(self) -> str:
        self._status = self._answer = None
        if self.is_integer:
            name = self._variable_of[min(self._integers)].name
            raise InputError(
                f'The solver "me" takes no integer variables, such as {name}. Use model.solver = "glpk" here, or '
                "the commands `me gapfill`, `me medium`, `me fva --loopless` and `me fba --nearest room`."
            )
        self._program.sense = "minimize" if self._objective.direction == "min" else "maximize"
        timeout = self.configuration.timeout
        self._answer = self._program.solve(rounded=True, timeLimit=None if timeout == math.inf else timeout)
        self._value = self._answer.objective + self._offset
        return str(STATUSES[self._answer.status])

    def optimize(self) -> str:
        self.update()
        self._status = self._optimize()
        return self._status

    def _vector(self, name: str, keys: Mapping[int, Any]) -> List[Any]:
        """The program's lines are in the order of optlang's."""
        self.update()
        answer, program = self._answer, self._program
        if answer is None:
            return [None] * len(keys)
        if program.rows.are_at(answer.rows) and program.columns.are_at(answer.columns):
            return list(answer.vector(name).tolist())
        return answer.values(name, keys)

    def _get_constraint_names(self) -> List[str]:
        return [constraint._name for constraint in self.constraints._object_list]

    def _get_variables_names(self) -> List[str]:
        self.update()
        return [variable._name for variable in self._variable_of.values()]

    def _get_primal_values(self) -> List[float]:
        return self._vector("primal", self._variable_of)

    def _get_reduced_costs(self) -> List[float]:
        return self._vector("reducedCosts", self._variable_of)

    def _get_shadow_prices(self) -> List[float]:
        return self._vector("dual", self._program.terms)

    def __getstate__(self) -> Dict[str, Any]:
        """Plain data by name, with every digit. A copy has not been solved."""
        self.update()
        program = self._program
        return {
            "version": 1,
            "name": self.name,
            "variables": [(v._key, v.name, v.lb, v.ub, v.type) for v in self._variables],
            "constraints": [(c.name, c.lb, c.ub, dict(program.terms[c._key])) for c in self._constraints],
            "objective": (self._objective.name, self._objective.direction, self._offset),
            "costs": dict(program.costs),
            "hessian": dict(program.hessian),
            "configuration": self.configuration.__getstate__(),
        }

    def __setstate__(self, state: Dict[str, Any]) -> None:
        if state["version"] != 1:
            raise InputError("This model was pickled by a later version of me_toolbox.")
        interface.Model.__init__(self, name=state["name"])
        program, column = self._program, {}
        for key, name, lower, upper, kind in state["variables"]:
            variable = Variable(name, lb=lower, ub=upper, type=kind)
            column[key] = self._column(variable)
        for name, lower, upper, terms in state["constraints"]:
            constraint = Constraint(symbolics.Zero, lb=lower, ub=upper, name=name, sloppy=True)
            self._add_constraints([constraint])
            for key, value in terms.items():
                program.set_coefficient(constraint._key, column[key], value)
        self._objective.name, self._objective.direction, self._offset = state["objective"]
        self._objective._expression = None
        program.costs = {column[key]: value for key, value in state["costs"].items()}
        program.hessian = {(column[i], column[j]): value for (i, j), value in state["hessian"].items()}
        self.configuration = Configuration(problem=self, **state["configuration"])

    @classmethod
    def clone(cls, model: Any, use_json: bool = True, use_lp: bool = False) -> "Model":
        """From any solver. Quicker than optlang's way, which writes each expression and parses it again."""
        model.update()
        clone = cls(name=model.name)
        clone._add_variables(Variable.clone(variable) for variable in model.variables)
        for row in model.constraints:
            clone._add_constraints([
                Constraint(row.expression, row.lb, row.ub, row.indicator_variable, name=row.name, sloppy=True)
            ])
        clone._set_objective(model.objective.expression)
        clone._objective.name, clone._objective.direction = model.objective.name, model.objective.direction
        clone._objective._expression = None
        clone.configuration = Configuration.clone(model.configuration, problem=clone)
        return clone


def _without(container: Any, removed: List[Any]) -> Any:
    """Each deletion from a container renumbers what follows, so many are done by making a new one."""
    if len(removed) > 20:
        return type(container)(item for item in container if item.problem is not None)
    for item in removed:
        del container[item.name]
    return container
