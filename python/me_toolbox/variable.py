"""A column of an optlang model."""

from typing import Any, Optional

from optlang import interface

from .parts import INTERFACE, solved_value


def _variable_named(model: Any, name: str) -> Any:
    return model.variables[name]


class Variable(interface.Variable):
    __module__ = INTERFACE
    _key: int

    @property
    def type(self) -> str:
        return str(self._type)

    @type.setter
    def type(self, value: str) -> None:
        interface.Variable.type.fset(self, value)
        if self.problem is not None:
            self.problem._note_type(self)

    def __reduce__(self) -> Any:
        """A copy of a variable is that of the copy of its model."""
        return super().__reduce__() if self.problem is None else (_variable_named, (self.problem, self.name))

    def _get_primal(self) -> Optional[float]:
        return solved_value(self, "primal")

    @property
    def dual(self) -> Optional[float]:
        return solved_value(self, "reducedCosts")
