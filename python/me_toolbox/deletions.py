"""The fast paths that delete genes or reactions, with the arguments of COBRApy's functions of the same names."""

from typing import Any, Optional

import pandas

from .calls import Items
from .commands_generated import knockout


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
