"""A row of an optlang model."""

from typing import Any, Dict, Iterable, Mapping, Optional

from optlang import interface

from .parts import INTERFACE, attached, solved_value
from .program import Program, finite
from .variable import Variable


class Constraint(interface.Constraint):
    __module__ = INTERFACE
    _INDICATOR_CONSTRAINT_SUPPORT = False
    _key: int
    _expression: Any

    def _program(self) -> Optional[Program]:
        """Of the model that holds it once the waiting changes are made."""
        if self.problem is not None:
            self.problem.update()
        return None if self.problem is None else self.problem._program

    def _get_expression(self) -> Any:
        return self._expression if self._program() is None else self.problem._row_expression(self._key)

    def _send_bounds(self) -> None:
        if self.problem is not None:
            self.problem._program.rows.set_bounds(self._key, self._lb, self._ub)

    @property
    def lb(self) -> Any:
        return self._lb

    @lb.setter
    def lb(self, value: Any) -> None:
        self._check_valid_lower_bound(value)
        self._lb = value
        self._send_bounds()

    @property
    def ub(self) -> Any:
        return self._ub

    @ub.setter
    def ub(self, value: Any) -> None:
        self._check_valid_upper_bound(value)
        self._ub = value
        self._send_bounds()

    @property
    def primal(self) -> Optional[float]:
        program = self._program()
        if program is None or self.problem._answer is None:
            return None
        return program.activity(self._key, self.problem._answer)

    @property
    def dual(self) -> Optional[float]:
        return solved_value(self, "dual")

    def set_linear_coefficients(self, coefficients: Mapping[Variable, Any]) -> None:
        program = attached(self._program())
        for variable, value in coefficients.items():
            program.set_coefficient(self._key, self.problem._column(variable), finite(value))

    def get_linear_coefficients(self, variables: Iterable[Variable]) -> Dict[Variable, float]:
        terms = attached(self._program()).terms[self._key]
        return {variable: terms.get(self.problem._column(variable), 0.0) for variable in variables}

    def _replace(self, expression: Any) -> "Constraint":
        if self._program() is None:
            self._expression = expression
        else:
            self.problem._set_row(self, expression)
        return self

    def __iadd__(self, other: Any) -> "Constraint":
        return self._replace(self.expression + other)

    def __isub__(self, other: Any) -> "Constraint":
        return self._replace(self.expression - other)

    def __imul__(self, other: Any) -> "Constraint":
        return self._replace(self.expression * other)

    def __itruediv__(self, other: Any) -> "Constraint":
        return self._replace(self.expression / other)
