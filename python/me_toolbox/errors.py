"""What the package raises."""


class Error(Exception):
    """The base of the errors below."""


class InputError(Error, ValueError):
    """A model, an option or a kind of problem that the solver cannot take."""


class NodeError(Error, RuntimeError):
    """The Node process could not start, or it died."""


class Undecided(Error, RuntimeError):
    """A solve was stopped or failed its check. The problem may still be feasible."""
