#!/usr/bin/env python3
"""Write a COBRApy-style model, whose numbers may be SymPy expressions in the growth rate, as JSON for `me`.

From a pickle, in the Python environment that made it (loading a pickle runs code, so use only your own):

    python export_me_model.py model.pkl model.json

From a model that is already loaded:

    from export_me_model import export_model
    export_model(model, "model.json")

It serves COBRAme, coralME and plain COBRApy models, and needs only SymPy.
"""
import argparse
import gzip
import json
import math
import os
import pickle
import sys

import sympy
from sympy.printing.str import StrPrinter

ARITHMETIC = (sympy.Add, sympy.Mul, sympy.Pow, sympy.exp, sympy.log, sympy.Symbol, sympy.Number, sympy.NumberSymbol)


class ExportError(ValueError):
    """The model holds something that the JSON cannot."""


class Printer(StrPrinter):
    """Plain arithmetic in `mu`. SymPy's own text cuts a float to 15 digits, and has names such as sqrt."""

    def _print_Float(self, number):
        is_double = sympy.Float(float(number)) - number == 0
        return repr(float(number)) if is_double else str(number)

    def _print_Symbol(self, _):
        return "mu"

    _print_Dummy = _print_Symbol

    def _print_NumberSymbol(self, constant):
        return str(constant.evalf(34))

    _print_Exp1 = _print_Pi = _print_NumberSymbol

    def _print_Pow(self, power, rational=True):
        return super()._print_Pow(power, rational=True)


class Values:
    """Turns values into JSON, and sees that they all use one symbol."""

    def __init__(self):
        self.symbol = None
        self._printer = Printer()
        self._texts = {}

    def convert(self, value, place):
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

    def _expression(self, value, place):
        for part in sympy.preorder_traversal(value):
            if not isinstance(part, ARITHMETIC):
                raise ExportError("{}: {} is not arithmetic, exp or log".format(place, part))
        names = {symbol.name for symbol in value.free_symbols} | ({self.symbol} - {None})
        if len(names) > 1:
            raise ExportError(
                "{}: the model has the symbols {}; substitute numbers for all but the growth rate".format(
                    place, " and ".join(sorted(names))
                )
            )
        self.symbol = names.pop()
        return self._printer.doprint(value)


def described(item, *attributes):
    texts = {key: getattr(item, key, None) for key in ("name",) + attributes}
    return dict({"id": item.id}, **{key: text for key, text in texts.items() if isinstance(text, str) and text})


def metabolite_json(metabolite, values):
    result = described(metabolite, "compartment", "formula")
    bound = values.convert(getattr(metabolite, "_bound", 0), "metabolite " + metabolite.id)
    sense = getattr(metabolite, "_constraint_sense", "E")
    if bound != 0 or sense != "E":
        result.update(_bound=bound, _constraint_sense=sense)
    return result


def reaction_json(reaction, values):
    place = "reaction " + reaction.id
    return dict(
        described(reaction, "subsystem", "gene_reaction_rule"),
        metabolites={
            getattr(metabolite, "id", metabolite): values.convert(coefficient, place)
            for metabolite, coefficient in reaction.metabolites.items()
        },
        lower_bound=values.convert(reaction.lower_bound, place),
        upper_bound=values.convert(reaction.upper_bound, place),
        objective_coefficient=values.convert(getattr(reaction, "objective_coefficient", 0), place),
    )


def model_json(model):
    """The model as a dictionary. Constraints that were added to a solver directly are not part of it."""
    values = Values()
    result = {
        "id": str(getattr(model, "id", None) or "model"),
        "metabolites": [metabolite_json(metabolite, values) for metabolite in model.metabolites],
        "reactions": [reaction_json(reaction, values) for reaction in model.reactions],
        "genes": [described(gene) for gene in getattr(model, "genes", [])],
    }
    empty = sum(not reaction["metabolites"] for reaction in result["reactions"])
    if empty > max(1, len(result["reactions"]) / 4):
        raise ExportError("{} reactions have no stoichiometry; call model.update() to rebuild it".format(empty))
    if str(getattr(model, "objective_direction", "max")).startswith("min"):
        result["objective_sense"] = "minimize"
    if values.symbol is not None:
        result["growth_symbol"] = "mu"
    return result


def export_model(model, path):
    """Writes the file whole or not at all, and gzipped if its name ends in .gz."""
    path = str(path)
    data = json.dumps(model_json(model)).encode()
    partial = "{}.{}.partial".format(path, os.getpid())
    with open(partial, "wb") as file:
        file.write(gzip.compress(data) if path.endswith(".gz") else data)
    os.replace(partial, path)


def load_pickle(path):
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        try:
            model = pickle.load(file)
        except ImportError as error:
            raise ExportError("{}: {}; run this where the model was made".format(path, error))
        except (pickle.UnpicklingError, EOFError) as error:
            raise ExportError("{} is not a whole pickle: {}".format(path, error))
    if not hasattr(model, "reactions"):
        raise ExportError("{} holds a {}, not a model".format(path, type(model).__name__))
    return model


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pickle", help="a pickled model, gzipped or not")
    parser.add_argument("json", help="the file to write")
    arguments = parser.parse_args()
    try:
        if os.path.exists(arguments.json) and os.path.samefile(arguments.pickle, arguments.json):
            raise ExportError("the output would overwrite the pickle")
        export_model(load_pickle(arguments.pickle), arguments.json)
    except (ExportError, OSError) as error:
        print("error: {}".format(error), file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
