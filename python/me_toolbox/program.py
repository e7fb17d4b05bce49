"""An LP or QP whose edits go to the Node process as changes. It is whole here, so a new process can take it over."""

import base64
import itertools
import math
from typing import Any, Dict, Iterable, List, Optional, Set, Tuple

import numpy

from . import connection
from .connection import Connection, Json
from .errors import InputError

Bounds = Tuple[Optional[float], Optional[float]]
Terms = Dict[int, float]

_numbers = itertools.count(1)


class Lines:
    """The rows or the columns. A key stays with its line, while its place changes as others are removed."""

    def __init__(self) -> None:
        self.bounds: Dict[int, Bounds] = {}
        #: Where the process has each line. Answers share it, so it is replaced and never changed.
        self.places: Dict[int, int] = {}
        self._changed: Set[int] = set()
        self._is_resized = False
        self._next_key = 0

    def add(self, lower: Any, upper: Any) -> int:
        key = self._next_key
        self._next_key += 1
        self._is_resized = True
        self.set_bounds(key, lower, upper)
        return key

    def set_bounds(self, key: int, lower: Any, upper: Any) -> None:
        bounds = (
            None if lower is None or lower == -math.inf else float(lower),
            None if upper is None or upper == math.inf else float(upper),
        )
        if self.bounds.get(key) != bounds:
            self.bounds[key] = bounds
            self._changed.add(key)

    def remove(self, key: int) -> None:
        del self.bounds[key]
        self._changed.discard(key)
        self._is_resized = True

    def are_at(self, places: Dict[int, int]) -> bool:
        return places is self.places and not self._is_resized

    def mark_unsent(self) -> None:
        self.places, self._changed, self._is_resized = {}, set(self.bounds), True

    def take_changes(self) -> Tuple[List[int], int, List[Any]]:
        """The places that are removed, the number of lines added, and the new bounds."""
        removed, added = [], 0
        if self._is_resized:
            removed = [place for key, place in self.places.items() if key not in self.bounds]
            added = len(self.bounds) - len(self.places) + len(removed)
            self.places = {key: place for place, key in enumerate(self.bounds)}
        bounds = [(self.places[key], *self.bounds[key]) for key in self._changed]
        self._changed, self._is_resized = set(), False
        return removed, added, bounds


class Answer:
    """The result of a solve. Its vectors are in the order of `rows` and `columns`, which give places by key."""

    def __init__(self, result: Json, rows: Dict[int, int], columns: Dict[int, int]) -> None:
        self.rows, self.columns = rows, columns
        self.status: str = result["status"]
        self.objective = math.nan if result["objective"] is None else float(result["objective"])
        self.widened: bool = result["widened"]
        self.iterations: int = result["iterations"]
        self._result = result

    def vector(self, name: str) -> Any:
        """`primal`, `dual` or `reducedCosts`."""
        if isinstance(self._result[name], str):
            self._result[name] = numpy.frombuffer(base64.b64decode(self._result[name]), "<f8")
        return self._result[name]

    def values(self, name: str, keys: Iterable[int]) -> List[float]:
        """A line that was added after the solve has the value 0."""
        places = self.rows if name == "dual" else self.columns
        vector = self.vector(name)
        return [vector.item(places[key]) if key in places else 0.0 for key in keys]

    def basis(self) -> bytes:
        """The columns, and then the rows."""
        return b"".join(base64.b64decode(self._result["basis"][part]) for part in ("columns", "rows"))


class Program:
    def __init__(self) -> None:
        self.rows, self.columns = Lines(), Lines()
        self.terms: Dict[int, Terms] = {}
        self.costs: Terms = {}
        #: One triangle of H, where the objective has x'Hx/2.
        self.hessian: Dict[Tuple[int, int], float] = {}
        self.sense = "maximize"
        self._rows_of: Dict[int, Set[int]] = {}
        self._changed: Set[Tuple[int, int]] = set()
        self._sent: Tuple[Terms, Dict[Tuple[int, int], float], Optional[str]] = ({}, {}, None)
        self._number = next(_numbers)
        #: The process that has all edits up to the last solve, and the one that may have any of them.
        self._current: Optional[Connection] = None
        self._holder: Optional[Connection] = None

    def __del__(self) -> None:
        if self._holder is not None:
            self._holder.garbage.append(self._number)

    def add_column(self, lower: Any, upper: Any) -> int:
        column = self.columns.add(lower, upper)
        self._rows_of[column] = set()
        return column

    def add_row(self, lower: Any, upper: Any) -> int:
        row = self.rows.add(lower, upper)
        self.terms[row] = {}
        return row

    def remove_column(self, column: int) -> None:
        self.columns.remove(column)
        for row in self._rows_of.pop(column):
            del self.terms[row][column]
        self.costs.pop(column, None)
        self.hessian = {pair: value for pair, value in self.hessian.items() if column not in pair}

    def remove_row(self, row: int) -> None:
        self.rows.remove(row)
        for column in self.terms.pop(row):
            self._rows_of[column].remove(row)

    def set_coefficient(self, row: int, column: int, value: float) -> None:
        terms = self.terms[row]
        if terms.get(column, 0) == value:
            return
        if value:
            terms[column] = value
            self._rows_of[column].add(row)
        else:
            del terms[column]
            self._rows_of[column].remove(row)
        if self._current is not None:
            self._changed.add((row, column))

    def activity(self, row: int, answer: Answer) -> float:
        terms = self.terms[row]
        return math.fsum(a * x for a, x in zip(terms.values(), answer.values("primal", terms)))

    def solve(self, **options: Any) -> Answer:
        """The options are parameters of the protocol's `solve`."""
        with connection.lock:
            process = self._holder = connection.connect()
            create = process is not self._current
            # After an error or an interrupt, nobody knows which edits arrived.
            self._current = None
            params = {name: value for name, value in options.items() if value is not None}
            params.update(program=self._number, create=create, packed=True, edits=self._take_edits(create))
            params["forget"] = [process.garbage.pop() for _ in range(len(process.garbage))]
            result = process.request("solve", params)
            self._current = process
            return Answer(result, self.rows.places, self.columns.places)

    def _take_edits(self, whole: bool) -> Json:
        if whole:
            self.rows.mark_unsent()
            self.columns.mark_unsent()
            self._sent = ({}, {}, None)
            self._changed = {(row, column) for row, terms in self.terms.items() for column in terms}
        edits: Json = {}
        edits["removeRows"], edits["addRows"], edits["rowBounds"] = self.rows.take_changes()
        edits["removeColumns"], edits["addColumns"], edits["columnBounds"] = self.columns.take_changes()
        rows, columns = self.rows.places, self.columns.places
        edits["coefficients"] = [
            (rows[row], columns[column], self.terms[row].get(column, 0))
            for row, column in sorted(self._changed)
            if row in rows and column in columns
        ]
        costs, hessian, sense = self._sent
        edits["costs"] = [
            (columns[column], self.costs.get(column, 0))
            for column in {*costs, *self.costs}
            if column in columns and costs.get(column) != self.costs.get(column)
        ]
        edits = {name: edit for name, edit in edits.items() if edit}
        if hessian != self.hessian or (hessian and ("removeColumns" in edits or "addColumns" in edits)):
            edits["hessian"] = [(columns[i], columns[j], value) for (i, j), value in self.hessian.items()]
        if sense != self.sense:
            edits["sense"] = self.sense
        self._changed = set()
        self._sent = (dict(self.costs), dict(self.hessian), self.sense)
        return edits


def finite(value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, RuntimeError):
        raise InputError(f"{value} is not a number. An ME model goes to me_toolbox.growth.") from None
    if not math.isfinite(number):
        raise InputError(f"A coefficient is {number}.")
    return number
