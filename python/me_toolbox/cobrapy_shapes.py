"""The functions that stand in for COBRApy's: its arguments become the command's, and the result takes its shape."""

import itertools
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, Iterator, List, Mapping

import pandas
from cobra import Model, Solution

from .calls import call, failure, ids_of, refuse, to_decimal, to_number, warn_of_undecided
from .connection import Json
from .errors import InputError
from .interface import STATUSES
from .linear_terms import ADVICE
from .request import Request
from .results import frame_of, series_of, solution_of, table_of

LOOPLESS = (None, False, True, "fastSNP", "cycleFreeFlux")
NEAREST = {"fba": None, "moma": "moma", "linear moma": "linear-moma", "room": "room"}
EXPRESSION = {"proteome": "proteome", "net_fluxes": "netFluxes", "transcription": "transcription", "biomass": "biomass"}
AXIS_ENDINGS = (".lb", ".ub", ".flux", ".keff", ".keff-factor")
#: What a sweep takes even if its grid is not one of the command's.
ANY_GRID_KEYWORDS = {"model", "vary", "track", "mu", "threads", "time_limit"}


@contextmanager
def changed(model: Any, attribute: str, value: Any) -> Iterator[None]:
    """Changes the objective for the length of a `with` block, unless the value is None."""
    if value is None:
        yield
        return
    if not isinstance(model, Model):
        raise InputError(f"Only a COBRApy model can be given another objective or sense, not {type(model).__name__}.")
    with model:
        setattr(model, attribute, value)
        yield


def fba(request: Request) -> Solution:
    keywords = request.keywords
    refuse("fluxes", keywords["fluxes"])
    sense = keywords["objective_sense"]
    if sense not in (None, "maximize", "minimize"):
        raise InputError(f'objective_sense is "maximize" or "minimize", not {sense!r}.')
    if sense:
        keywords[sense] = True
    result = _send(request)
    if keywords["raise_error"] and result["status"] != "optimal":
        raise failure(result["status"], result.get("explanation") or ())
    # The last point of a solve that was stopped is no solution.
    optimum = result if result["status"] == "optimal" else {"status": result["status"]}
    return _with_tables(solution_of(optimum, "objective"), result)


def growth(request: Request) -> Solution:
    result = _send(request)
    at_rate = result.get("atRate", {"status": result["status"]})
    solution = _with_tables(solution_of(at_rate, "mu"), result)
    solution.bracket = tuple(Decimal(at_rate[key]) if key in at_rate else None for key in ("mu", "infeasibleMu"))
    return solution


def fva(request: Request) -> pandas.DataFrame:
    keywords = request.keywords
    refuse("pfba_factor", keywords["pfba_factor"])
    if keywords["loopless"] not in LOOPLESS:
        raise InputError(f"loopless is one of {LOOPLESS}, not {keywords['loopless']!r}.")
    _alias(request, "reaction_list", "reactions", ids_of(keywords["reaction_list"]))
    fraction = keywords["fraction_of_optimum"]
    if fraction not in (1, None):
        _alias(request, "fraction_of_optimum", "fraction", fraction)
    table = table_of(_send(request)).astype({"reaction": object}).set_index("reaction").rename_axis(None)
    table.attrs["status"] = dict(zip(table.index, _statuses(table.pop("status"))))
    return table


def limits(request: Request) -> pandas.DataFrame:
    _alias(request, "reaction_list", "reactions", ids_of(request.keywords["reaction_list"]))
    result = _send(request)
    if result["status"] != "optimal":
        raise failure(result["status"], result.get("explanation") or ())
    table = frame_of(result).astype({"id": object, "kind": object}).set_index("id")
    table["degenerate"] = table.pop("degenerate").astype(object).infer_objects()
    table.attrs["growth"] = to_number(result["growth"])
    return table


def knockout(request: Request) -> pandas.DataFrame:
    keywords = request.keywords
    method = keywords["method"]
    if method not in NEAREST:
        raise InputError(f"The fast path's methods are {', '.join(NEAREST)}, and not {method}. {ADVICE}")
    refuse("delta", keywords["delta"], 0.03)
    refuse("epsilon", keywords["epsilon"], 1e-3)
    if method != "fba":
        _alias(request, "method", "nearest", NEAREST[method])
        _alias(request, "solution", "reference", keywords["solution"])
    more = {}
    if keywords["partners"] is not None:
        kind = "genes" if keywords["reactions"] is None else "reactions"
        first, second = more["across"] = (_chosen(keywords[kind]), _chosen(keywords["partners"]))
        keywords.update({kind: "all" if "all" in (first, second) else first + second, "pairs": True})
    table = table_of(_send(request, **more))
    table["ids"] = pandas.Series([set(ids) for ids in table["ids"]], dtype=object)
    table["status"] = _statuses(table["status"])
    # COBRApy's `method` gives COBRApy's columns.
    return table if method == "fba" else table.drop(columns="distance", errors="ignore")


def sweep(request: Request) -> pandas.DataFrame:
    keywords = request.keywords
    if hasattr(keywords["vary"], "items"):
        table = _sweep_grid(request, {name: list(values) for name, values in keywords["vary"].items()})
    else:
        request.varied.update(ids_of(getattr(keywords["model"], "reactions", ())) or ())
        table = table_of(_send(request))
    table["status"] = _statuses(table["status"])
    return table


def _sweep_grid(request: Request, vary: Mapping[str, List[Any]]) -> pandas.DataFrame:
    for name in vary:
        if not isinstance(name, str):
            raise InputError(f"A sweep varies names such as 'EX_o2_e.lb', not {name!r}.")
    axes = [name if name == "mu" or name.endswith(AXIS_ENDINGS) else name + ".flux" for name in vary]
    request.varied.update(axis.rpartition(".")[0] for axis in axes)
    request.keywords["vary"] = [
        f"{axis}={','.join(to_decimal(value) or '' for value in values)}" for axis, values in zip(axes, vary.values())
    ]
    try:
        solved = table_of(_send(request))
        results = solved.iloc[:, len(vary):]
    except InputError as refusal:
        if not set(request.given()) <= ANY_GRID_KEYWORDS:
            raise
        try:
            solved = results = _sweep_points(request, vary)
        except InputError:
            raise refusal from None
    table = pandas.DataFrame(list(itertools.product(*vary.values())), columns=list(vary))
    for name, column in results.items():
        table[name + ".flux" if name in table else name] = column
    table.attrs = solved.attrs
    return table


def _sweep_points(request: Request, vary: Mapping[str, List[Any]]) -> pandas.DataFrame:
    """For a grid that the command does not take, such as one of three axes, or of expressions in the growth rate."""
    keywords = request.keywords
    points = [_point(dict(zip(vary, values))) for values in itertools.product(*vary.values())]
    tracked = ids_of(keywords["track"]) or []
    run = {keyword: keywords[keyword] for keyword in ("threads", "time_limit", "progress")}
    options = {"track": tracked, "mu": to_decimal(keywords["mu"])}
    rows = call("sweep", keywords["model"], options, {"points": points}, request.varied, **run)["rows"]
    table = pandas.DataFrame({"status": [row["status"] for row in rows]})
    table["objective"] = [to_number(row["objective"]) for row in rows]
    if "mu" not in vary and any("mu" in row for row in rows):
        table["mu"] = [to_number(row.get("mu")) for row in rows]
    for name in tracked:
        table[name + ".flux" if name in table else name] = [to_number(row["fluxes"].get(name)) for row in rows]
    return table


def _point(values: Mapping[str, Any]) -> Json:
    point: Json = {"bounds": {}}
    for name, value in values.items():
        if name == "mu":
            point["mu"] = to_decimal(value)
            continue
        side = {".lb": "lower", ".ub": "upper"}.get(name[-3:])
        change = point["bounds"].setdefault(name[:-3] if side else name, {})
        change.update(dict.fromkeys([side] if side else ["lower", "upper"], to_decimal(value)))
    return point


def _send(request: Request, **more: Any) -> Json:
    """Unlike the command, these take a time that has run out, no threads, and `mu` for a model with no growth rate."""
    for keyword, least in (("time_limit", 0), ("threads", 1)):
        if isinstance(request.keywords[keyword], (int, float)):
            request.keywords[keyword] = max(request.keywords[keyword], least)
    try:
        return request.send(**more)
    except InputError as error:
        if not str(error).startswith("--mu needs an ME model"):
            raise
    request.keywords["mu"] = None
    return request.send(**more)


def _alias(request: Request, theirs: str, ours: str, value: Any) -> None:
    """Gives the command's option the value that came under COBRApy's keyword."""
    if value is None:
        return
    if request.keywords[ours] is not None:
        raise InputError(f"Give {theirs} or {ours}, not both.")
    request.keywords[ours] = value


def _chosen(items: Any) -> Any:
    return "all" if items is None or (isinstance(items, str) and items == "all") else ids_of(items)


def _statuses(statuses: pandas.Series) -> pandas.Series:
    warn_of_undecided(statuses)
    return statuses.astype(object).map(STATUSES)


def _with_tables(solution: Solution, result: Json) -> Solution:
    solution.table = frame_of(result)
    for name, key in EXPRESSION.items():
        setattr(solution, name, series_of(result.get(key) or {}, name))
    return solution
