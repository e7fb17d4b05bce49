"""What the parts of an optlang model share."""

from typing import Any, Optional

from .errors import InputError
from .program import Answer, Program

#: optlang finds a solver's other classes through `__module__`, and refuses a part whose module is not its model's.
INTERFACE = f"{__package__}.interface"


def solved_value(line: Any, vector: str) -> Optional[float]:
    if line.problem is None:
        return None
    line.problem.update()
    answer: Optional[Answer] = line.problem and line.problem._answer
    return None if answer is None else answer.values(vector, [line._key])[0]


def attached(program: Optional[Program]) -> Program:
    if program is None:
        raise InputError("Coefficients can be read and set only after adding to a model.")
    return program
