"""What the package raises, and how it warns."""

import inspect
import warnings


class Error(Exception):
    """The base of the errors below."""


class InputError(Error, ValueError):
    """A model, an option or a kind of problem that the solver cannot take."""


class NodeError(Error, RuntimeError):
    """The Node process could not start, or it died."""


class Undecided(Error, RuntimeError):
    """A solve was stopped or failed its check. The problem may still be feasible."""


def warn(message: str) -> None:
    """The warning names the line that called the package, however deep inside it arose."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
