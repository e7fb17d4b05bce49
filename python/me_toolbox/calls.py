"""The call of a method that takes the library's options, and the ways between COBRApy's values and the protocol's."""

import math
from decimal import Decimal
from typing import Any, Container, Iterable, List, Optional

from cobra.exceptions import Infeasible, Unbounded

from . import connection
from .connection import Json
from .errors import InputError, Undecided, warn
from .export import is_transcript
from .handover import hand_over
from .interface import STATUSES
from .linear_terms import ADVICE
from .progress import Progress, listening

Items = Optional[Iterable[Any]]


def call(
    method: str,
    model: Any,
    options: Json,
    more: Optional[Json] = None,
    varied: Container[str] = (),
    *,
    threads: Optional[int] = None,
    processes: Optional[int] = None,
    time_limit: Optional[float] = None,
    progress: Progress = True,
    **unknown: Any,
) -> Json:
    """`more` has the parameters beside the model and the options, and `processes` is COBRApy's word for `threads`."""
    if unknown:
        raise InputError(f"This function has no keyword {', '.join(unknown)}.")
    threads = processes if threads is None else threads
    options = dict(options, threads=threads, timeLimit=time_limit)
    # Node starts while the model is written out.
    connection.connect()
    params = dict(more or {}, model=hand_over(model, varied))
    params["options"] = {name: value for name, value in options.items() if value is not None}
    with listening(progress, method) as listener, connection.lock:
        return connection.connect().request(method, params, listener)


def to_decimal(value: Any) -> Optional[str]:
    """As text, so that a `Decimal` keeps its digits."""
    if value is None:
        return None
    value = getattr(value, "magnitude", value)
    return str(value) if isinstance(value, (str, Decimal)) else repr(float(value)).replace("inf", "Infinity")


def to_number(value: Any) -> float:
    return math.nan if value is None else float(value)


def ids_of(items: Items) -> Optional[List[str]]:
    if items is None:
        return None
    if isinstance(items, str) or hasattr(items, "id"):
        items = [items]
    return [item.id[len("RNA_"):] if is_transcript(item) else str(getattr(item, "id", item)) for item in items]


def failure(status: str, explanation: Iterable[str] = ()) -> Exception:
    if status in ("infeasible", "unbounded"):
        kind = Infeasible if status == "infeasible" else Unbounded
        error: Exception = kind("\n".join([f"The model is {status}.", *explanation]))
        return error
    return Undecided(f"The solver ended with the status {STATUSES[status]}, which proves nothing about the model.")


def warn_of_undecided(statuses: Iterable[str]) -> None:
    count = sum(status in ("limit", "uncertified") for status in statuses)
    if count:
        warn(f"{count} rows were stopped or not certified. Their NaN does not mean infeasible.")


def refuse(keyword: str, value: Any, harmless: Any = None) -> None:
    """For a keyword of COBRApy that has no counterpart."""
    if value is not None and (harmless is None or value != harmless):
        only = "" if harmless is None else f" other than {harmless}"
        raise InputError(f"The fast path takes no {keyword}{only}. {ADVICE}")
