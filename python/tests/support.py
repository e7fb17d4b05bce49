"""Models for the tests, which test/python.test.ts runs."""

import gzip
import json
import os
from functools import lru_cache
from pathlib import Path

import cobra
import sympy

ROOT = Path(__file__).resolve().parents[2]
ECOLI = ROOT / "models/ecoli-central.json"
MU = sympy.Symbol("mu", positive=True)
cobra.Configuration().processes = 1


@lru_cache(maxsize=None)
def ecoli(solver):
    """Shared, so change it only inside `with`."""
    model = cobra.io.load_json_model(str(ECOLI))
    model.solver = solver
    return model


class Item:
    def __init__(self, **fields):
        self.__dict__.update(fields)


def symbolic_model(path):
    """A model as COBRAme and coralME hold one: SymPy values, and no optlang."""
    data = json.load((gzip.open if os.fspath(path).endswith(".gz") else open)(path))

    @lru_cache(maxsize=None)
    def value(given):
        if not isinstance(given, str):
            return given
        return float(given) if "inf" in given.lower() else sympy.sympify(given, {"mu": MU, "mu1": MU})

    reactions = [
        Item(
            id=entry["id"],
            metabolites={key: value(coefficient) for key, coefficient in entry["metabolites"].items()},
            lower_bound=value(entry["lower_bound"]),
            upper_bound=value(entry["upper_bound"]),
            objective_coefficient=entry.get("objective_coefficient", 0),
            gene_reaction_rule=entry.get("gene_reaction_rule"),
        )
        for entry in data["reactions"]
    ]
    metabolites = [
        Item(id=row["id"], _bound=value(row.get("_bound", 0)), _constraint_sense=row.get("_constraint_sense", "E"))
        for row in data["metabolites"]
    ]
    return Item(id="live", reactions=reactions, metabolites=metabolites)
