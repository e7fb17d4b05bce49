"""Between optlang's expressions and their coefficients."""

from typing import Any, Dict, Iterable, Tuple

from optlang import interface, symbolics

from .errors import InputError
from .program import finite

#: Coefficients by their variables: none for the constant, one for a linear term and two for a quadratic one.
Polynomial = Dict[Tuple[Any, ...], float]


def parse(expression: Any, degree: int, place: str) -> Polynomial:
    """Raises an `InputError` unless the expression is a polynomial of at most that degree."""
    expression = symbolics.sympify(expression)
    try:
        return _collect(expression, degree, place)
    except InputError:
        # Expanding is slow, and seldom needed.
        return _collect(expression.expand(), degree, place)


def _collect(expression: Any, degree: int, place: str) -> Polynomial:
    result: Polynomial = {}
    for term in expression.args if expression.is_Add else (expression,):
        coefficient, variables = 1.0, []
        for factor in term.args if term.is_Mul else (term,):
            if isinstance(factor, interface.Variable):
                variables.append(factor)
            elif not factor.free_symbols:
                coefficient *= finite(factor)
            elif factor.is_Pow and isinstance(factor.args[0], interface.Variable) and factor.args[1] - 2 == 0:
                variables += [factor.args[0]] * 2
            else:
                raise _refusal(term, degree, place)
        if len(variables) > degree:
            raise _refusal(term, degree, place)
        result[tuple(variables)] = result.get(tuple(variables), 0.0) + coefficient
    return result


def _refusal(term: Any, degree: int, place: str) -> InputError:
    kind = "linear" if degree == 1 else "linear or quadratic"
    return InputError(f'The solver "me" needs {place} to be {kind} in the variables, but it has {str(term)[:200]}.')


def build(terms: Iterable[Tuple[Tuple[Any, ...], float]]) -> Any:
    products = []
    for variables, value in terms:
        factors = [variables[0] * variables[1]] if len(variables) == 2 else variables
        if value:
            products.append(symbolics.mul([symbolics.Real(value), *factors]))
    return symbolics.add(products)
