"""From the protocol's results to the objects of pandas and COBRApy."""

import math
import re
from decimal import Decimal
from typing import Any, List, Mapping

import pandas
from cobra import Solution

from .calls import failure, to_number
from .connection import Json
from .errors import warn
from .interface import STATUSES

INFINITIES = {"inf": math.inf, "-inf": -math.inf}


def table_of(result: Json) -> pandas.DataFrame:
    """Where a failure leaves no rows it raises, since an empty table would read as "none"."""
    if not result["table"]["rows"] and result.get("status", "optimal") != "optimal":
        raise failure(result["status"], result.get("explanation") or ())
    return frame_of(result)


def frame_of(result: Json) -> pandas.DataFrame:
    """The command's rows, with the other fields of its JSON in `attrs`."""
    columns, rows = result["table"]["columns"], result["table"]["rows"]
    table = pandas.DataFrame({name: _column([row[place] for row in rows]) for place, name in enumerate(columns)})
    table.attrs = {_snake_case(key): _plain(value) for key, value in result.items() if key not in ("table", "atRate")}
    return table


def series_of(values: Mapping[str, Any], name: str) -> pandas.Series:
    return _column(list(values.values())).set_axis(pandas.Index(list(values))).rename(name)


def solution_of(result: Json, objective: str) -> Solution:
    status = STATUSES[result["status"]]
    if status != "optimal":
        warn(f"Solver status is '{status}'.")
    return Solution(
        objective_value=to_number(result.get(objective)),
        status=status,
        fluxes=series_of(result.get("fluxes", {}), "fluxes"),
        # COBRApy subtracts that of the reverse variable from that of the forward one.
        reduced_costs=2 * series_of(result.get("reducedCosts", {}), "reduced_costs"),
        shadow_prices=series_of(result.get("shadowPrices", {}), "shadow_prices"),
    )


def _column(cells: List[Any]) -> pandas.Series:
    """JSON has no NaN or infinity, and does not tell 1 from 1.0, so a column of numbers is made one of floats."""
    kinds = {float if isinstance(cell, str) and cell in INFINITIES else type(cell) for cell in cells}
    if not kinds <= {int, float, Decimal, type(None)}:
        return pandas.Series(cells)
    if Decimal in kinds:
        return pandas.Series([Decimal("NaN" if cell is None else cell) for cell in cells])
    return pandas.Series([to_number(cell) for cell in cells], dtype=float)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return INFINITIES.get(value, value) if isinstance(value, str) else value


def _snake_case(key: str) -> str:
    return re.sub("([A-Z])", r"_\1", key).lower()
