"""COBRApy's names for analyses that the command names otherwise."""

from typing import Any, List, Optional

from cobra import Solution

from .calls import Items, call, failure, ids_of, refuse, to_decimal
from .cobrapy_shapes import changed
from .commands_generated import fba, fva, growth, limits, sweep
from .errors import InputError
from .results import solution_of

__all__ = ["fba", "find_blocked_reactions", "fva", "growth", "limits", "pfba", "sweep"]


def pfba(
    model: Any,
    fraction_of_optimum: Any = 1.0,
    objective: Any = None,
    reactions: Items = None,
    *,
    mu: Any = None,
    **run: Any,
) -> Solution:
    """As in COBRApy, the objective value is the total flux, and `reactions` only chooses the fluxes to give."""
    refuse("fraction_of_optimum", fraction_of_optimum, 1)
    with changed(model, "objective", objective):
        result = call("parsimoniousFba", model, {"mu": to_decimal(mu)}, **run)
    chosen = ids_of(reactions)
    if chosen is not None and result["status"] == "optimal":
        for name in set(chosen) - set(result["fluxes"]):
            raise InputError(f"The model has no reaction {name}.")
        result.update({key: {name: result[key][name] for name in chosen} for key in ("fluxes", "reducedCosts")})
    return solution_of(result, "totalFlux")


def find_blocked_reactions(
    model: Any,
    reaction_list: Items = None,
    zero_cutoff: Any = None,
    open_exchanges: bool = False,
    processes: Optional[int] = None,
    *,
    mu: Any = None,
    **run: Any,
) -> List[str]:
    """The reactions that can carry no flux at all. There is no cutoff."""
    refuse("zero_cutoff", zero_cutoff, 0)
    options = {"reactions": ids_of(reaction_list), "openExchanges": bool(open_exchanges), "mu": to_decimal(mu)}
    varied = ids_of(getattr(model, "boundary", None)) if open_exchanges else None
    result = call("blocked", model, options, varied=varied or (), processes=processes, **run)
    if result["status"] != "optimal":
        raise failure(result["status"])
    return list(result["blocked"])
