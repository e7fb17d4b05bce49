"""From Python's values to the words and the files that a command's options take."""

import csv
import io
import os
from decimal import Decimal
from numbers import Integral
from typing import Any, Container, Dict, Iterable, List, Mapping, Optional, Protocol, Sequence, Union

import pandas
from cobra import Solution

from .calls import ids_of, to_decimal
from .errors import InputError
from .handover import model_text


class HasId(Protocol):
    """A reaction, a gene or a metabolite."""

    @property
    def id(self) -> str: ...


class HasReactions(Protocol):
    """A model of COBRApy, COBRAme or coralME."""

    @property
    def reactions(self) -> Any: ...


Path = Union[str, "os.PathLike[str]"]
#: A string or a `Decimal` keeps all its digits.
Number = Union[float, Decimal, str]
Name = Union[str, HasId]
Ids = Union[Name, Iterable[Name], Path]
Words = Union[Ids, Mapping[Any, Any]]
Table = Union[Path, Mapping[Any, Any], pandas.Series, pandas.DataFrame, Solution]
Tables = Union[Table, Sequence[Table]]
AnyModel = Union[Path, HasReactions]
AnyModels = Union[AnyModel, Iterable[AnyModel], Mapping[str, HasReactions]]

#: The headings over the keys and the values of a dict. Any other option's dict is a table without headings.
HEADINGS = {
    "bounds": ["reaction", "lower", "upper"],
    "costs": ["reaction", "cost"],
    "groups": ["gene", "group"],
    "medium": ["reaction", "limit"],
    "observed": ["gene", "essential"],
    "reference": ["reaction", "flux"],
}


class Arguments:
    """It gathers the texts that stand for files. `varied` has the reactions whose bounds will move."""

    def __init__(self, varied: Container[str]) -> None:
        self.files: Dict[str, str] = {}
        self._varied = varied

    def convert(self, keyword: str, kind: str, value: Any) -> Any:
        try:
            return self._convert(keyword, kind, value)
        except InputError:
            raise
        except (TypeError, ValueError) as error:
            raise InputError(f"{keyword} cannot be {value!r:.60}: {error}") from error

    def _convert(self, keyword: str, kind: str, value: Any) -> Any:
        if kind == "flag":
            return bool(value)
        if kind == "ids":
            return _ids(value)
        if kind == "list":
            return _words(value)
        if kind == "output":
            return _absolute(value)
        if kind == "file":
            return self._table(keyword, value)
        if kind == "tables":
            return [self._table(keyword, table) for table in (value if isinstance(value, (list, tuple)) else [value])]
        if kind == "model":
            return self._model(value)
        if kind == "models":
            return self._models(value)
        return word_of(value)

    def _model(self, model: Any, name: Optional[str] = None) -> str:
        if is_path(model):
            return model if isinstance(model, str) and model.lower().startswith("bigg:") else _absolute(model)
        return self._add(name or getattr(model, "id", None) or "model", model_text(model, self._varied))

    def _models(self, models: Any) -> List[str]:
        if isinstance(models, Mapping):
            return [self._model(model, str(name)) for name, model in models.items()]
        is_one = is_path(models) or hasattr(models, "reactions")
        return [self._model(model) for model in ([models] if is_one else models)]

    def _table(self, keyword: str, table: Any) -> Optional[str]:
        if is_path(table):
            return _absolute(table)
        if isinstance(table, pandas.DataFrame):
            label = table.index.name or HEADINGS.get(keyword, ["id"])[0]
            return self._add(keyword, table.to_csv(index=not _is_numbered(table), index_label=label))
        if getattr(table, "status", "optimal") != "optimal":
            raise InputError(f"{keyword} is a solution with the status {table.status}, so it has no fluxes to give.")
        entries = table if hasattr(table, "items") else getattr(table, "fluxes", None)
        if entries is None:
            raise TypeError("give a path, a dict, a Series or a DataFrame")
        if keyword == "bounds" and len(entries) == 0:
            return None
        text = io.StringIO()
        rows = [[word_of(key), *_cells(value)] for key, value in entries.items()]
        if keyword in HEADINGS:
            if any(len(row) != len(HEADINGS[keyword]) for row in rows):
                raise ValueError(f"each entry needs {' and '.join(HEADINGS[keyword][1:])}")
            rows.insert(0, HEADINGS[keyword])
        csv.writer(text).writerows(rows)
        return self._add(keyword, text.getvalue())

    def _add(self, label: str, text: str) -> str:
        """The name is no absolute path, so no file on disk has it. Its last part labels a model in a table."""
        name, count = f"<python>/{label}", 1
        while name in self.files:
            count += 1
            name = f"<python>/{label} ({count})"
        self.files[name] = text
        return name


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def word_of(value: Any) -> str:
    if isinstance(value, (str, Integral)) or pandas.api.types.is_bool(value):
        return str(value)
    return str(value.id) if hasattr(value, "id") else to_decimal(value) or ""


def _absolute(path: Any) -> str:
    """The Node process stays in the folder in which it started."""
    return str(os.path.abspath(os.path.expanduser(path)))


def _is_numbered(table: Any) -> bool:
    """Otherwise its index holds ids."""
    return bool(pandas.api.types.is_integer_dtype(table.index))


def _cells(value: Any) -> List[str]:
    return [word_of(part) for part in (value if pandas.api.types.is_list_like(value) else [value])]


def _ids(value: Any) -> Any:
    """A string is read as on a command line: "all", ids with commas between them, or a file's name."""
    if isinstance(value, os.PathLike) or (isinstance(value, str) and "." in value and os.path.isfile(value)):
        return _absolute(value)
    return value if isinstance(value, str) else ids_of(value)


def _words(value: Any) -> List[str]:
    if isinstance(value, Mapping) or (isinstance(value, pandas.Series) and not _is_numbered(value)):
        return [f"{word_of(key)}={':'.join(_cells(entry))}" for key, entry in value.items()]
    items = [value] if is_path(value) or hasattr(value, "id") else value
    return [_ids(item) if is_path(item) else _ids([item])[0] for item in items]
