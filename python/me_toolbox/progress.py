"""Shows the progress of an analysis."""

from contextlib import contextmanager
from importlib.util import find_spec
from typing import Iterator, Optional, Union

from .connection import Json, Listener

#: True for a bar, in a terminal or a notebook, once a second has passed. Or a function of the protocol's `progress`.
Progress = Union[bool, Listener]


@contextmanager
def listening(progress: Progress, title: str) -> Iterator[Optional[Listener]]:
    if callable(progress):
        yield progress
        return
    # COBRApy does not bring tqdm, so a package on PYTHONPATH may lack it.
    if not progress or find_spec("tqdm") is None:
        yield None
        return
    from tqdm.auto import tqdm

    with tqdm(desc=title, delay=1, leave=False, disable=None, unit=" pivots") as bar:

        def show(report: Json) -> None:
            if "done" in report:
                bar.total, bar.unit = report["total"], " " + report["unit"]
            bar.update(report.get("done", report.get("iterations", 0)) - bar.n)

        yield show
