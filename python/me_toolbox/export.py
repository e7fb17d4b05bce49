"""A live model as JSON, with every digit. It needs only SymPy, as scripts/export_me_model.py loads it alone."""

import gzip
import json
import math
import os
from typing import Any, Dict, Optional

import sympy
from sympy.printing.str import StrPrinter

ARITHMETIC = (sympy.Add, sympy.Mul, sympy.Pow, sympy.exp, sympy.log, sympy.Symbol, sympy.Number, sympy.NumberSymbol)
MOST_LINKS = 40


class ExportError(ValueError):
    """The model holds something that the JSON cannot."""


class Printer(StrPrinter):
    """Plain arithmetic in `mu`. SymPy's own text cuts a float to 15 digits, and has names such as sqrt."""

    def _print_Float(self, number: Any) -> str:
        is_double = sympy.Float(float(number)) - number == 0
        return repr(float(number)) if is_double else str(number)

    def _print_Symbol(self, _: Any) -> str:
        return "mu"

    _print_Dummy = _print_Symbol

    def _print_NumberSymbol(self, constant: Any) -> str:
        return str(constant.evalf(34))

    _print_Exp1 = _print_Pi = _print_NumberSymbol

    def _print_Pow(self, power: Any, rational: bool = True) -> Any:
        return super()._print_Pow(power, rational=True)


class Values:
    """Turns values into JSON, and sees that they all use one symbol."""

    def __init__(self, parameters: Any = None) -> None:
        self._parameters = parameters
        self.symbol: Optional[str] = None
        self._printer = Printer()
        self._texts: Dict[Any, str] = {}

    def convert(self, value: Any, place: str) -> Any:
        value = getattr(value, "magnitude", value)  # coralME may attach units with pint.
        if isinstance(value, sympy.Basic) and value.free_symbols:
            if value not in self._texts:
                self._texts[value] = self._expression(value, place)
            return self._texts[value]
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if math.isnan(number):
            raise ExportError("{}: {!r} is not a number".format(place, value))
        return number if math.isfinite(number) else str(number)

    def bound(self, value: Any, place: str) -> Any:
        """coralME puts its parameters into the coefficients itself, but not into the bounds."""
        value = getattr(value, "magnitude", value)
        if self._parameters and isinstance(value, sympy.Basic):
            value = value.subs(self._parameters)
        return self.convert(value, place)

    def _expression(self, value: Any, place: str) -> Any:
        for part in sympy.preorder_traversal(value):
            if not isinstance(part, ARITHMETIC):
                raise ExportError("{}: {} is not arithmetic, exp or log".format(place, part))
        names = {symbol.name for symbol in value.free_symbols} | ({self.symbol} if self.symbol else set())
        if len(names) > 1:
            raise ExportError(
                "{}: the model has the symbols {}; substitute numbers for all but the growth rate".format(
                    place, " and ".join(sorted(names))
                )
            )
        self.symbol = names.pop()
        return self._printer.doprint(value)


def described(item: Any, *attributes: str) -> Dict[str, Any]:
    texts = {key: getattr(item, key, None) for key in ("name",) + attributes}
    return dict({"id": item.id}, **{key: text for key, text in texts.items() if isinstance(text, str) and text})


def is_transcript(gene: Any) -> bool:
    """coralME lists the metabolite RNA_b0001 as a gene. No rule names it, so deleting it would change nothing."""
    return hasattr(gene, "RNA_type") and gene.id.startswith("RNA_")


def gene_json(gene: Any) -> Dict[str, Any]:
    """A gene that is knocked out may have closed nothing yet, but its isozyme is then the last."""
    return described(gene) if getattr(gene, "functional", True) else dict(described(gene), functional=False)


def metabolite_json(metabolite: Any, values: Values) -> Dict[str, Any]:
    result = described(metabolite, "compartment", "formula")
    bound = values.convert(getattr(metabolite, "_bound", 0), "metabolite " + metabolite.id)
    sense = getattr(metabolite, "_constraint_sense", "E")
    if bound != 0 or sense != "E":
        result.update(_bound=bound, _constraint_sense=sense)
    return result


def reaction_json(reaction: Any, values: Values) -> Dict[str, Any]:
    place = "reaction " + reaction.id
    # coralME closes a reaction whose genes are knocked out only when it builds the LP.
    functional = getattr(type(reaction), "functional", None)
    is_closed = callable(functional) and not functional(reaction)
    try:
        cost = getattr(reaction, "objective_coefficient", 0)
    except KeyError:
        raise ExportError("the solver lacks a variable of {}; remove the reaction instead".format(reaction.id))
    return dict(
        described(reaction, "subsystem", "gene_reaction_rule"),
        metabolites={
            getattr(metabolite, "id", metabolite): values.convert(coefficient, place)
            for metabolite, coefficient in reaction.metabolites.items()
        },
        lower_bound=0 if is_closed else values.bound(reaction.lower_bound, place),
        upper_bound=0 if is_closed else values.bound(reaction.upper_bound, place),
        objective_coefficient=values.convert(cost, place),
    )


def model_json(model: Any) -> Dict[str, Any]:
    """The model as a dictionary. Constraints that were added to a solver directly are not part of it."""
    values = Values(getattr(model, "default_parameters", None))
    result: Dict[str, Any] = {
        "id": str(getattr(model, "id", None) or "model"),
        "metabolites": [metabolite_json(metabolite, values) for metabolite in model.metabolites],
        "reactions": [reaction_json(reaction, values) for reaction in model.reactions],
        "genes": [gene_json(gene) for gene in getattr(model, "genes", None) or [] if not is_transcript(gene)],
    }
    empty = sum(not reaction["metabolites"] for reaction in result["reactions"])
    if empty > max(1, len(result["reactions"]) / 4):
        raise ExportError("{} reactions have no stoichiometry; call model.update() to rebuild it".format(empty))
    if str(getattr(model, "objective_direction", "max")).startswith("min"):
        result["objective_sense"] = "minimize"
    if values.symbol is not None:
        result["growth_symbol"] = "mu"
    return result


def export_model(model: Any, path: Any) -> None:
    write_json(model_json(model), path)


def write_json(content: Dict[str, Any], path: Any) -> None:
    """Writes a file whole or not at all, and gzipped if its name ends in .gz. A stream is added to."""
    path = str(path)
    data = json.dumps(content).encode()
    if path.endswith(".gz"):
        data = gzip.compress(data)
    descriptor = descriptor_of(path)
    if descriptor is not None or (os.path.exists(path) and not os.path.isfile(path)):
        with open(path if descriptor is None else os.dup(descriptor), "wb") as file:
            file.write(data)
        return
    path = os.path.realpath(path)
    partial = "{}.{}.partial".format(path, os.getpid())
    with open(partial, "wb") as file:
        file.write(data)
    os.replace(partial, path)


def descriptor_of(path: str) -> Optional[int]:
    """The open file that a name such as /dev/stdout stands for, through any links."""
    for _ in range(MOST_LINKS):
        folder, name = os.path.split(path)
        if name.isdigit() and os.path.realpath(folder) == os.path.realpath("/dev/fd"):
            return int(name)
        if os.path.islink(path):
            path = os.path.join(folder, os.readlink(path))
    return None
