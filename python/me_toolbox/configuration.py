"""The settings of an optlang model."""

from typing import Any, Dict, Optional, Tuple

from optlang import interface

from .parts import INTERFACE


class Configuration(interface.MathematicalProgrammingConfiguration):
    """Only `timeout`, in seconds, has an effect. The rest is kept for COBRApy, and for a move to another solver."""

    __module__ = INTERFACE

    # These hide the abstract properties.
    verbosity = 0
    presolve = False
    _timeout: Optional[float] = None

    def __init__(self, problem: Any = None, timeout: Optional[float] = None, **settings: Any) -> None:
        self._tolerances = {"feasibility": 1e-7, "integrality": 1e-7}
        self._tolerances.update(settings.get("tolerances", {}))
        super().__init__(problem=problem)
        self.timeout = timeout

    @property
    def timeout(self) -> Optional[float]:
        return self._timeout

    @timeout.setter
    def timeout(self, seconds: Optional[float]) -> None:
        self._timeout = seconds

    def _tolerance_functions(self) -> Dict[str, Any]:
        def accessors(name: str) -> Tuple[Any, Any]:
            return lambda: self._tolerances[name], lambda value: self._tolerances.update({name: value})

        # GLPK has no others, and refuses a configuration that does.
        return {name: accessors(name) for name in ("feasibility", "integrality")}

    def __getstate__(self) -> Dict[str, Any]:
        return {"timeout": self.timeout, "tolerances": self.tolerances.to_dict()}

    def __setstate__(self, state: Dict[str, Any]) -> None:
        Configuration.__init__(self, **state)
