"""The objective of an optlang model."""

from typing import Any, Dict, Iterable, Mapping, Optional

from optlang import interface, symbolics

from . import polynomial
from .parts import INTERFACE, attached
from .program import Program, finite
from .variable import Variable


class Objective(interface.Objective):
    __module__ = INTERFACE
    #: None while only the model's program has the latest coefficients.
    _expression: Any

    def __init__(self, expression: Any, *args: Any, **kwargs: Any) -> None:
        super().__init__(expression, *args, **kwargs)
        self._expression = symbolics.sympify(self._expression)
        if not kwargs.get("sloppy"):
            polynomial.parse(self._expression, 2, "the objective")

    def _get_expression(self) -> Any:
        if self.problem is not None:
            self.problem.update()
            if self._expression is None:
                self._expression = self.problem._objective_expression()
        return self._expression

    @property
    def value(self) -> Optional[float]:
        if self.problem is None or self.problem._answer is None:
            return None
        return float(self.problem._value)

    def _program(self) -> Program:
        if self.problem is not None:
            self.problem.update()
        return attached(self.problem and self.problem._program)

    def set_linear_coefficients(self, coefficients: Mapping[Variable, Any]) -> None:
        costs = self._program().costs
        self._expression = None
        for variable, value in coefficients.items():
            column = self.problem._column(variable)
            costs[column] = finite(value)
            if not costs[column]:
                del costs[column]

    def get_linear_coefficients(self, variables: Iterable[Variable]) -> Dict[Variable, float]:
        costs = self._program().costs
        return {variable: costs.get(self.problem._column(variable), 0.0) for variable in variables}

    def _replace(self, expression: Any) -> "Objective":
        if self.problem is not None:
            self.problem._set_objective(expression)
        self._expression = expression if self.problem is None else None
        return self

    def __iadd__(self, other: Any) -> "Objective":
        return self._replace(self.expression + other)

    def __isub__(self, other: Any) -> "Objective":
        return self._replace(self.expression - other)

    def __imul__(self, other: Any) -> "Objective":
        return self._replace(self.expression * other)

    def __itruediv__(self, other: Any) -> "Objective":
        return self._replace(self.expression / other)
