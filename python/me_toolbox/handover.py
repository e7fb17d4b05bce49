"""Turns a path or a live model into the protocol's `model`. What cannot go across is refused, never dropped."""

import json
import math
import os
import warnings
from numbers import Real
from typing import Any, Container

from . import export
from .connection import Json
from .errors import InputError
from .solver_edits import add_solver_edits


def hand_over(model: Any, varied: Container[str] = ()) -> Json:
    """`varied` has the reactions whose bounds the analysis will move."""
    if isinstance(model, (str, os.PathLike)):
        return {"path": os.path.abspath(os.path.expanduser(model))}
    return {"text": model_text(model, varied)}


def model_text(model: Any, varied: Container[str] = ()) -> str:
    if not hasattr(model, "reactions"):
        raise InputError(f"Expected a model or the path of one, not {type(model).__name__}.")
    try:
        data = export.model_json(model)
    except export.ExportError as error:
        raise InputError(str(error)) from error
    add_solver_edits(model, data, varied)
    _add_descriptions(model, data)
    return json.dumps(data, default=str)


def _add_descriptions(model: Any, data: Json) -> None:
    """No LP holds them, but a search, a check of charges and a medium of compounds read them."""
    for kind in ("metabolites", "reactions", "genes"):
        items = {item.id: item for item in getattr(model, kind, None) or []}
        for entry in data[kind]:
            item = items[entry["id"]]
            if isinstance(getattr(item, "annotation", None), dict) and item.annotation:
                entry["annotation"] = item.annotation
            if isinstance(getattr(item, "charge", None), Real) and math.isfinite(item.charge):
                entry["charge"] = float(item.charge)
    if isinstance(getattr(model, "name", None), str):
        data["name"] = model.name


def export_model(model: Any, path: Any) -> None:
    """Saves the model for the command, gzipped if the name ends in .gz, with what only its solver holds."""
    data = export.model_json(model)
    try:
        add_solver_edits(model, data)
    except InputError as error:
        warnings.warn(f"{path} has none of the edits that were made in the solver alone. {error}", stacklevel=2)
        data = export.model_json(model)
    export.write_json(data, path)
