"""The settings of an optlang model."""

from typing import Any, Dict, Optional, Tuple

from optlang import interface

from .parts import INTERFACE


def _setting(name: str) -> Any:
    return property(lambda self: self._settings[name], lambda self, value: self._settings.update({name: value}))


class Configuration(interface.MathematicalProgrammingConfiguration):
    """Only `timeout`, in seconds, has an effect. The rest is kept for COBRApy, and for a move to another solver."""

    __module__ = INTERFACE

    # optlang clones only the settings that are properties.
    timeout, verbosity, presolve = _setting("timeout"), _setting("verbosity"), _setting("presolve")

    def __init__(self, problem: Any = None, timeout: Optional[float] = None, **settings: Any) -> None:
        self._tolerances = {"feasibility": 1e-7, "integrality": 1e-7}
        self._tolerances.update(settings.get("tolerances", {}))
        self._settings = {
            "timeout": timeout,
            "verbosity": settings.get("verbosity", 0),
            "presolve": settings.get("presolve", False),
        }
        super().__init__(problem=problem)

    @classmethod
    def clone(cls, config: Any, problem: Any = None, **settings: Any) -> Any:
        clone = super().clone(config, problem, **settings)
        # To optlang's hybrid and OSQP solvers, 0 means no limit.
        if not isinstance(config, cls) and clone.timeout == 0:
            clone.timeout = None
        return clone

    def _tolerance_functions(self) -> Dict[str, Any]:
        def accessors(name: str) -> Tuple[Any, Any]:
            return lambda: self._tolerances[name], lambda value: self._tolerances.update({name: value})

        # GLPK has no others, and refuses a configuration that does.
        return {name: accessors(name) for name in ("feasibility", "integrality")}

    def __getstate__(self) -> Dict[str, Any]:
        return dict(self._settings, tolerances=self.tolerances.to_dict())

    def __setstate__(self, state: Dict[str, Any]) -> None:
        Configuration.__init__(self, **state)
