"""The fast paths. Each hands the whole model over once, and returns what COBRApy's function would.

A model is a COBRApy, COBRAme or coralME model, or a path. All take `time_limit` in seconds and `progress`,
and those of many LPs take `threads`. `mu` fixes the growth rate of an ME model.
"""

import itertools
import math
import warnings
from decimal import Decimal
from typing import Any, Iterable, List, Mapping, Optional

import pandas
from cobra import Solution
from cobra.exceptions import Infeasible, Unbounded

from . import connection
from .connection import Json
from .errors import InputError, Undecided
from .export import is_transcript
from .handover import hand_over
from .interface import STATUSES
from .progress import Progress, listening

Items = Optional[Iterable[Any]]


def _run(
    method: str,
    model: Any,
    options: Json,
    points: Optional[List[Json]] = None,
    *,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    progress: Progress = True,
) -> Json:
    options = dict(options, threads=threads, timeLimit=time_limit)
    # Node starts while the model is written out.
    connection.connect()
    params: Json = {"model": hand_over(model)}
    params["options"] = {name: value for name, value in options.items() if value is not None}
    if points is not None:
        params["points"] = points
    with listening(progress, method) as listener, connection.lock:
        return connection.connect().request(method, params, listener)


def _decimal(value: Any) -> Optional[str]:
    """As text, so that a `Decimal` keeps its digits."""
    if value is None:
        return None
    value = getattr(value, "magnitude", value)
    return str(value) if isinstance(value, (str, Decimal)) else repr(float(value)).replace("inf", "Infinity")


def _number(value: Any) -> float:
    return math.nan if value is None else float(value)


def _ids(items: Items) -> Optional[List[str]]:
    if items is None:
        return None
    if isinstance(items, str) or hasattr(items, "id"):
        items = [items]
    return [item.id[len("RNA_"):] if is_transcript(item) else str(getattr(item, "id", item)) for item in items]


def _failure(status: str) -> Exception:
    if status in ("infeasible", "unbounded"):
        error: Exception = (Infeasible if status == "infeasible" else Unbounded)(f"The model is {status}.")
        return error
    return Undecided(f"The solver ended with the status {STATUSES[status]}, which proves nothing about the model.")


def _warn_of_undecided(rows: List[Json]) -> None:
    count = sum(row["status"] in ("limit", "uncertified") for row in rows)
    if count:
        warnings.warn(f"{count} rows were stopped or not certified. Their NaN does not mean infeasible.", stacklevel=3)


def _solution(result: Json, objective: str) -> Solution:
    def series(key: str, name: str) -> pandas.Series:
        return pandas.Series(result.get(key, {}), name=name, dtype=float)

    status = STATUSES[result["status"]]
    if status != "optimal":
        warnings.warn(f"Solver status is '{status}'.", stacklevel=3)
    return Solution(
        objective_value=_number(result.get(objective)),
        status=status,
        fluxes=series("fluxes", "fluxes"),
        # COBRApy subtracts that of the reverse variable from that of the forward one.
        reduced_costs=2 * series("reducedCosts", "reduced_costs"),
        shadow_prices=series("shadowPrices", "shadow_prices"),
    )


def fba(model: Any, *, mu: Any = None, loopless: bool = False, **run: Any) -> Solution:
    """Like `model.optimize()`, or `loopless_solution`."""
    return _solution(_run("looplessFba" if loopless else "fba", model, {"mu": _decimal(mu)}, **run), "objective")


def pfba(model: Any, *, mu: Any = None, **run: Any) -> Solution:
    """As in COBRApy, the objective value is the total flux."""
    return _solution(_run("parsimoniousFba", model, {"mu": _decimal(mu)}, **run), "totalFlux")


def growth(model: Any, *, tolerance: Any = None, min_mu: Any = None, max_mu: Any = None, **run: Any) -> Solution:
    """The largest growth rate of an ME model, as the objective value, with the fluxes at that rate.

    The solution's `bracket` has the highest feasible rate and the lowest infeasible one, as `Decimal` or None.
    """
    options = {"tolerance": _decimal(tolerance), "minMu": _decimal(min_mu), "maxMu": _decimal(max_mu)}
    result = _run("growth", model, options, **run)
    solution = _solution(result, "mu")
    solution.bracket = tuple(Decimal(result[key]) if key in result else None for key in ("mu", "infeasibleMu"))
    return solution


def fva(
    model: Any,
    reaction_list: Items = None,
    *,
    fraction_of_optimum: Any = 1.0,
    loopless: bool = False,
    mu: Any = None,
    **run: Any,
) -> pandas.DataFrame:
    """Like `flux_variability_analysis`. `attrs["status"]` has the status of each reaction."""
    options = {"reactions": _ids(reaction_list), "fraction": _decimal(fraction_of_optimum), "mu": _decimal(mu)}
    result = _run("looplessFva" if loopless else "fva", model, options, **run)
    rows = result["ranges"]
    if not rows and result["status"] != "optimal":
        raise _failure(result["status"])
    _warn_of_undecided(rows)
    table = pandas.DataFrame(
        {side: [_number(row[side]) for row in rows] for side in ("minimum", "maximum")},
        index=[row["reaction"] for row in rows],
    )
    table.attrs["status"] = {row["reaction"]: STATUSES[row["status"]] for row in rows}
    return table


def knockout(
    model: Any, genes: Items = None, reactions: Items = None, *, pairs: bool = False, mu: Any = None, **run: Any
) -> pandas.DataFrame:
    """Like `single_gene_deletion` and its kin. Either list may be "all", and the default is all genes."""

    def chosen(items: Items) -> Any:
        return "all" if isinstance(items, str) and items == "all" else _ids(items)

    options = {"genes": chosen(genes), "reactions": chosen(reactions), "pairs": pairs, "mu": _decimal(mu)}
    result = _run("knockout", model, options, **run)
    rows = result["rows"]
    if not rows and result["status"] != "optimal":
        raise _failure(result["status"])
    _warn_of_undecided(rows)
    return pandas.DataFrame(
        [(set(row["ids"]), _number(row["growth"]), STATUSES[row["status"]]) for row in rows],
        columns=["ids", "growth", "status"],
    )


def single_gene_deletion(model: Any, gene_list: Items = None, **options: Any) -> pandas.DataFrame:
    return knockout(model, genes=gene_list, **options)


def single_reaction_deletion(model: Any, reaction_list: Items = None, **options: Any) -> pandas.DataFrame:
    return knockout(model, reactions="all" if reaction_list is None else reaction_list, **options)


def double_gene_deletion(model: Any, gene_list: Items = None, **options: Any) -> pandas.DataFrame:
    return single_gene_deletion(model, gene_list, pairs=True, **options)


def double_reaction_deletion(model: Any, reaction_list: Items = None, **options: Any) -> pandas.DataFrame:
    return single_reaction_deletion(model, reaction_list, pairs=True, **options)


def find_blocked_reactions(model: Any, reaction_list: Items = None, *, mu: Any = None, **run: Any) -> List[str]:
    """The reactions that can carry no flux at all. There is no cutoff."""
    result = _run("blocked", model, {"reactions": _ids(reaction_list), "mu": _decimal(mu)}, **run)
    if result["status"] != "optimal":
        raise _failure(result["status"])
    return list(result["blocked"])


def sweep(
    model: Any, vary: Mapping[str, Iterable[Any]], *, track: Items = None, mu: Any = None, **run: Any
) -> pandas.DataFrame:
    """A row for each point of a grid. A key of `vary` is `ID.lb`, `ID.ub`, `ID` for both bounds, or `mu`."""
    grid = list(itertools.product(*vary.values()))
    tracked = _ids(track) or []
    points = [_point(dict(zip(vary, values))) for values in grid]
    rows = _run("sweep", model, {"track": tracked, "mu": _decimal(mu)}, points, **run)["rows"]
    _warn_of_undecided(rows)
    table = pandas.DataFrame(grid, columns=list(vary))
    table["status"] = [STATUSES[row["status"]] for row in rows]
    table["objective"] = [_number(row["objective"]) for row in rows]
    if "mu" not in vary and any("mu" in row for row in rows):
        table["mu"] = [_number(row.get("mu")) for row in rows]
    for name in tracked:
        table[name + ".flux" if name in table else name] = [_number(row["fluxes"].get(name)) for row in rows]
    return table


def _point(values: Mapping[str, Any]) -> Json:
    point: Json = {"bounds": {}}
    for name, value in values.items():
        if not isinstance(name, str):
            raise InputError(f"A sweep varies names such as 'EX_o2_e.lb', not {name!r}.")
        if name == "mu":
            point["mu"] = _decimal(value)
            continue
        side = {".lb": "lower", ".ub": "upper"}.get(name[-3:])
        change = point["bounds"].setdefault(name[:-3] if side else name, {})
        change.update(dict.fromkeys([side] if side else ["lower", "upper"], _decimal(value)))
    return point


def limits(model: Any, reaction_list: Items = None, *, mu: Any = None, **run: Any) -> pandas.DataFrame:
    """The bounds and enzymes that limit growth, the strongest first. `attrs["growth"]` has the growth."""
    result = _run("limits", model, {"reactions": _ids(reaction_list), "mu": _decimal(mu)}, **run)
    if result["status"] != "optimal":
        raise _failure(result["status"])
    numbers = ["value", "derivative", "elasticity", "below", "above"]
    table = pandas.DataFrame(result["rows"], columns=["id", "kind", *numbers, "degenerate"]).set_index("id")
    table = table.astype(dict.fromkeys(numbers, float))
    table.attrs["growth"] = _number(result["growth"])
    return table
