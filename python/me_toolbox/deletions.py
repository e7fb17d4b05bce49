"""The fast paths that delete genes or reactions, with the arguments of COBRApy's functions of the same names."""

from typing import Any, Optional

import pandas

from .calls import Items, call, failure, ids_of, refuse, to_decimal, to_number, warn_of_undecided
from .errors import InputError
from .interface import STATUSES
from .linear_terms import ADVICE

NEAREST = {"fba": None, "moma": "moma", "linear moma": "linear-moma", "room": "room"}


def knockout(
    model: Any,
    genes: Items = None,
    reactions: Items = None,
    *,
    pairs: bool = False,
    partners: Items = None,
    method: str = "fba",
    solution: Any = None,
    delta: Any = None,
    epsilon: Any = None,
    mu: Any = None,
    **run: Any,
) -> pandas.DataFrame:
    """Either list may be "all", and the default is all genes. With `partners`, each is paired with each of those."""
    if method not in NEAREST:
        raise InputError(f"The fast path's methods are {', '.join(NEAREST)}, and not {method}. {ADVICE}")
    refuse("delta", delta, 0.03)
    refuse("epsilon", epsilon, 1e-3)
    options = {"genes": _chosen(genes), "reactions": _chosen(reactions), "pairs": bool(pairs), "mu": to_decimal(mu)}
    if method != "fba":
        options["nearest"] = NEAREST[method]
        if solution is not None:
            options["reference"] = {name: to_decimal(flux) for name, flux in solution.fluxes.items()}
    more = {}
    if partners is not None:
        kind = "genes" if reactions is None else "reactions"
        first, second = more["across"] = ("all" if options[kind] is None else options[kind], _chosen(partners))
        options.update({kind: "all" if "all" in (first, second) else first + second, "pairs": True})
    result = call("knockout", model, options, more, **run)
    rows = result["rows"]
    if not rows and result["status"] != "optimal":
        raise failure(result["status"])
    warn_of_undecided(rows)
    table = pandas.DataFrame(
        [(set(row["ids"]), to_number(row["growth"]), STATUSES[row["status"]]) for row in rows],
        columns=["ids", "growth", "status"],
    )
    if any("proved" in row for row in rows):
        table["proved"] = [row["proved"] for row in rows]
    return table


def _chosen(items: Items) -> Any:
    return "all" if isinstance(items, str) and items == "all" else ids_of(items)


def _first(*lists: Items) -> Any:
    return next((items for items in lists if items is not None), "all")


def single_gene_deletion(
    model: Any,
    gene_list: Items = None,
    method: str = "fba",
    solution: Any = None,
    processes: Optional[int] = None,
    **options: Any,
) -> pandas.DataFrame:
    options.update(method=method, solution=solution, processes=processes)
    return knockout(model, genes=_first(gene_list), **options)


def double_gene_deletion(
    model: Any,
    gene_list1: Items = None,
    gene_list2: Items = None,
    method: str = "fba",
    solution: Any = None,
    processes: Optional[int] = None,
    *,
    gene_list: Items = None,
    **options: Any,
) -> pandas.DataFrame:
    options.update(pairs=True, partners=gene_list2, method=method, solution=solution, processes=processes)
    return knockout(model, genes=_first(gene_list1, gene_list), **options)


def single_reaction_deletion(
    model: Any,
    reaction_list: Items = None,
    method: str = "fba",
    solution: Any = None,
    processes: Optional[int] = None,
    **options: Any,
) -> pandas.DataFrame:
    options.update(method=method, solution=solution, processes=processes)
    return knockout(model, reactions=_first(reaction_list), **options)


def double_reaction_deletion(
    model: Any,
    reaction_list1: Items = None,
    reaction_list2: Items = None,
    method: str = "fba",
    solution: Any = None,
    processes: Optional[int] = None,
    *,
    reaction_list: Items = None,
    **options: Any,
) -> pandas.DataFrame:
    options.update(pairs=True, partners=reaction_list2, method=method, solution=solution, processes=processes)
    return knockout(model, reactions=_first(reaction_list1, reaction_list), **options)
