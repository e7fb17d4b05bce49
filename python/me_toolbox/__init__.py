"""The certified solver of ME Toolbox, inside COBRApy and coralME. After this import, `model.solver = "me"` works."""

from cobra.util import solver as _cobra

from . import commands_generated, interface
from .analyses import find_blocked_reactions, pfba
from .commands_generated import *  # noqa: F401, F403
from .connection import shutdown
from .coralme import ME_NLP, use_in_coralme
from .deletions import (
    double_gene_deletion,
    double_reaction_deletion,
    single_gene_deletion,
    single_reaction_deletion,
)
from .errors import Error, InputError, NodeError, Undecided
from .handover import export_model

__version__ = "0.1.0"
__all__ = [
    "ME_NLP",
    "Error",
    "InputError",
    "NodeError",
    "Undecided",
    "double_gene_deletion",
    "double_reaction_deletion",
    "export_model",
    "find_blocked_reactions",
    "pfba",
    "shutdown",
    "single_gene_deletion",
    "single_reaction_deletion",
    "use_in_coralme",
]
__all__ += commands_generated.__all__

# COBRApy also looks a solver up by a name that it derives from the module's.
for _name in ("me", _cobra.interface_to_str(interface)):
    _cobra.solvers[_name] = interface
    _cobra.qp_solvers.append(_name)
