"""Makes each call of `python_calls.py` in the present folder, and tries the signatures in `signatures.json`."""

import functools
import inspect
import json
import math
import runpy
import traceback
from decimal import Decimal
from pathlib import Path

import cobra
import numpy
import pandas

import me_toolbox


def plain(value):
    if isinstance(value, pandas.DataFrame):
        columns = {name: plain(list(value[name])) for name in value}
        return {"header": ",".join(value), "index": list(value.index), "columns": columns, "attrs": plain(value.attrs)}
    if isinstance(value, pandas.Series):
        return {"name": value.name, "series": plain(value.to_dict())}
    if isinstance(value, cobra.Solution):
        return {"solution": plain(vars(value))}
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, set):
        return {"set": sorted(value)}
    if isinstance(value, (numpy.ndarray, numpy.generic)):
        return plain(value.tolist())
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, Decimal) or (isinstance(value, float) and not math.isfinite(value)):
        return repr(value)
    return value


def attempt(call):
    """A failure is that of one call, and shows in place of its result."""
    try:
        return plain(call())
    except Exception:
        return f"a failure: {traceback.format_exc(limit=-1)}"


def check_signature(name, released):
    """Raises unless each call that the released signature took still binds, and means the same."""
    signature = inspect.signature(functools.reduce(getattr, name.split("."), me_toolbox))
    signature.bind(*released["required"])
    names = released["positional"] + released["keyword"]
    signature.bind(**dict.fromkeys(names))
    for parameter, given in signature.bind(*released["positional"]).arguments.items():
        # A place may get a new name, but not that of another released parameter.
        assert parameter == given or parameter not in names, f"{parameter} has the place of {given}"
    for parameter, default in released["defaults"].items():
        if parameter in signature.parameters:
            assert repr(signature.parameters[parameter].default) == default, f"{parameter} has another default"
    return "binds"


signatures = json.loads(Path("signatures.json").read_text())
calls = runpy.run_path("python_calls.py")["CALLS"]
results = {
    "signatures": {name: attempt(lambda: check_signature(name, old)) for name, old in signatures.items()},
    "calls": {name: attempt(call) for name, call in calls.items()},
}
# GLPK writes to standard output.
Path("python-results.json").write_text(json.dumps(results))
