"""The fast paths. Each hands the whole model over once, and returns what COBRApy's function would.

A model is a COBRApy, COBRAme or coralME model, or a path. All take `time_limit` in seconds and `progress`,
and those of many LPs take `threads`. `mu` fixes the growth rate of an ME model.
"""

import itertools
import warnings
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, Iterable, Iterator, List, Mapping, Optional

import pandas
from cobra import Model, Solution

from .calls import Items, call, failure, ids_of, refuse, to_decimal, to_number, warn_of_undecided
from .connection import Json
from .errors import InputError
from .interface import STATUSES

LOOPLESS = (None, False, True, "fastSNP", "cycleFreeFlux")


def _solution(result: Json, objective: str) -> Solution:
    def series(key: str, name: str) -> pandas.Series:
        return pandas.Series(result.get(key, {}), name=name, dtype=float)

    status = STATUSES[result["status"]]
    if status != "optimal":
        warnings.warn(f"Solver status is '{status}'.", stacklevel=3)
    return Solution(
        objective_value=to_number(result.get(objective)),
        status=status,
        fluxes=series("fluxes", "fluxes"),
        # COBRApy subtracts that of the reverse variable from that of the forward one.
        reduced_costs=2 * series("reducedCosts", "reduced_costs"),
        shadow_prices=series("shadowPrices", "shadow_prices"),
    )


@contextmanager
def _changed(model: Any, attribute: str, value: Any) -> Iterator[None]:
    """Changes the objective for the length of a `with` block, unless the value is None."""
    if value is None:
        yield
        return
    if not isinstance(model, Model):
        raise InputError(f"Only a COBRApy model can be given another objective or sense, not {type(model).__name__}.")
    with model:
        setattr(model, attribute, value)
        yield


def fba(
    model: Any,
    objective_sense: Optional[str] = None,
    raise_error: bool = False,
    *,
    mu: Any = None,
    loopless: bool = False,
    fluxes: Any = None,
    **run: Any,
) -> Solution:
    """Like `model.optimize()`, or `loopless_solution`."""
    refuse("fluxes", fluxes)
    if objective_sense not in (None, "maximize", "minimize"):
        raise InputError(f'objective_sense is "maximize" or "minimize", not {objective_sense!r}.')
    with _changed(model, "objective_direction", objective_sense):
        result = call("looplessFba" if loopless else "fba", model, {"mu": to_decimal(mu)}, **run)
    if raise_error and result["status"] != "optimal":
        raise failure(result["status"])
    return _solution(result, "objective")


def pfba(
    model: Any,
    fraction_of_optimum: Any = 1.0,
    objective: Any = None,
    reactions: Items = None,
    *,
    mu: Any = None,
    **run: Any,
) -> Solution:
    """As in COBRApy, the objective value is the total flux, and `reactions` only chooses the fluxes to give."""
    refuse("fraction_of_optimum", fraction_of_optimum, 1)
    with _changed(model, "objective", objective):
        result = call("parsimoniousFba", model, {"mu": to_decimal(mu)}, **run)
    chosen = ids_of(reactions)
    if chosen is not None and result["status"] == "optimal":
        for name in set(chosen) - set(result["fluxes"]):
            raise InputError(f"The model has no reaction {name}.")
        result.update({key: {name: result[key][name] for name in chosen} for key in ("fluxes", "reducedCosts")})
    return _solution(result, "totalFlux")


def growth(model: Any, *, tolerance: Any = None, min_mu: Any = None, max_mu: Any = None, **run: Any) -> Solution:
    """The largest growth rate of an ME model, as the objective value, with the fluxes at that rate.

    The solution's `bracket` has the highest feasible rate and the lowest infeasible one, as `Decimal` or None.
    """
    options = {"tolerance": to_decimal(tolerance), "minMu": to_decimal(min_mu), "maxMu": to_decimal(max_mu)}
    result = call("growth", model, options, **run)
    solution = _solution(result, "mu")
    solution.bracket = tuple(Decimal(result[key]) if key in result else None for key in ("mu", "infeasibleMu"))
    return solution


def fva(
    model: Any,
    reaction_list: Items = None,
    loopless: Any = False,
    fraction_of_optimum: Any = 1.0,
    pfba_factor: Any = None,
    processes: Optional[int] = None,
    *,
    mu: Any = None,
    **run: Any,
) -> pandas.DataFrame:
    """Like `flux_variability_analysis`. `attrs["status"]` has the status of each reaction."""
    refuse("pfba_factor", pfba_factor)
    if loopless not in LOOPLESS:
        raise InputError(f"loopless is one of {LOOPLESS}, not {loopless!r}.")
    fraction = "none" if fraction_of_optimum in (None, "none") else to_decimal(fraction_of_optimum)
    options = {"reactions": ids_of(reaction_list), "fraction": fraction, "mu": to_decimal(mu)}
    result = call("looplessFva" if loopless else "fva", model, options, processes=processes, **run)
    rows = result["ranges"]
    if not rows and result["status"] != "optimal":
        raise failure(result["status"])
    warn_of_undecided(rows)
    table = pandas.DataFrame(
        {side: [to_number(row[side]) for row in rows] for side in ("minimum", "maximum")},
        index=[row["reaction"] for row in rows],
    )
    table.attrs["status"] = {row["reaction"]: STATUSES[row["status"]] for row in rows}
    return table


def find_blocked_reactions(
    model: Any,
    reaction_list: Items = None,
    zero_cutoff: Any = None,
    open_exchanges: bool = False,
    processes: Optional[int] = None,
    *,
    mu: Any = None,
    **run: Any,
) -> List[str]:
    """The reactions that can carry no flux at all. There is no cutoff."""
    refuse("zero_cutoff", zero_cutoff, 0)
    options = {"reactions": ids_of(reaction_list), "openExchanges": bool(open_exchanges), "mu": to_decimal(mu)}
    varied = ids_of(getattr(model, "boundary", None)) if open_exchanges else None
    result = call("blocked", model, options, varied=varied or (), processes=processes, **run)
    if result["status"] != "optimal":
        raise failure(result["status"])
    return list(result["blocked"])


def sweep(
    model: Any, vary: Mapping[str, Iterable[Any]], *, track: Items = None, mu: Any = None, **run: Any
) -> pandas.DataFrame:
    """A row for each point of a grid. A key of `vary` is `ID.lb`, `ID.ub`, `ID` for both bounds, or `mu`."""
    grid = list(itertools.product(*vary.values()))
    tracked = ids_of(track) or []
    points = [_point(dict(zip(vary, values))) for values in grid]
    varied = {name for point in points for name in point["bounds"]}
    rows = call("sweep", model, {"track": tracked, "mu": to_decimal(mu)}, {"points": points}, varied, **run)["rows"]
    warn_of_undecided(rows)
    table = pandas.DataFrame(grid, columns=list(vary))
    table["status"] = [STATUSES[row["status"]] for row in rows]
    table["objective"] = [to_number(row["objective"]) for row in rows]
    if "mu" not in vary and any("mu" in row for row in rows):
        table["mu"] = [to_number(row.get("mu")) for row in rows]
    for name in tracked:
        table[name + ".flux" if name in table else name] = [to_number(row["fluxes"].get(name)) for row in rows]
    return table


def _point(values: Mapping[str, Any]) -> Json:
    point: Json = {"bounds": {}}
    for name, value in values.items():
        if not isinstance(name, str):
            raise InputError(f"A sweep varies names such as 'EX_o2_e.lb', not {name!r}.")
        if name == "mu":
            point["mu"] = to_decimal(value)
            continue
        side = {".lb": "lower", ".ub": "upper"}.get(name[-3:])
        change = point["bounds"].setdefault(name[:-3] if side else name, {})
        change.update(dict.fromkeys([side] if side else ["lower", "upper"], to_decimal(value)))
    return point


def limits(model: Any, reaction_list: Items = None, *, mu: Any = None, **run: Any) -> pandas.DataFrame:
    """The bounds and enzymes that limit growth, the strongest first. `attrs["growth"]` has the growth."""
    result = call("limits", model, {"reactions": ids_of(reaction_list), "mu": to_decimal(mu)}, **run)
    if result["status"] != "optimal":
        raise failure(result["status"])
    numbers = ["value", "derivative", "elasticity", "below", "above"]
    table = pandas.DataFrame(result["rows"], columns=["id", "kind", *numbers, "degenerate"]).set_index("id")
    table = table.astype(dict.fromkeys(numbers, float))
    table.attrs["growth"] = to_number(result["growth"])
    return table
