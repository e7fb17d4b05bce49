# Written by scripts/build/python.ts. Do not edit.
"""A function for each analysis, with the options of its command as keywords. docs/cobrapy.md is the manual."""

from typing import Literal, NoReturn, Optional, Union

from cobra import Solution
from pandas import DataFrame

from . import cobrapy_shapes
from .arguments import AnyModel, AnyModels, Ids, Name, Number, Path, Table, Tables, Words
from .progress import Progress
from .request import Request
from .results import table_of

__all__ = [
    "blocked",
    "compare",
    "consistency",
    "diagnose",
    "envelope",
    "fba",
    "fva",
    "gapfill",
    "growth",
    "info",
    "knockout",
    "lethals",
    "limits",
    "medium",
    "robustness",
    "sample",
    "show",
    "sweep",
]


def blocked(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    reactions: Optional[Ids] = None,
    open_exchanges: bool = False,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Reactions that cannot carry flux, as `me blocked` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        reactions: Only these reactions.
        open_exchanges: Let every exchange run both ways, to find the gaps that no medium fills.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "blocked", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", reactions="ids", open_exchanges="flag", basis_in="file",
        basis_out="output", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return table_of(request.send())


def compare(
    files: AnyModels,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Double against Quad, a row per file, as `me compare` gives it.

    Args:
        files: Live models, paths or bigg:ID; a folder stands for its files, and a dict names its live models.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "compare", locals(), files="models", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", plot="output", precision="choice", settings="choice",
        digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def consistency(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    exclude: Optional[Ids] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Whether the internal reactions conserve mass and charge, as `me consistency` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        exclude: Further reactions that are not meant to balance.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "consistency", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", exclude="ids", precision="choice", settings="choice",
        digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def diagnose(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    remedies: Optional[int] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Why a model does not grow, and what would let it, as `me diagnose` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        remedies: The most sets of uptakes to seek; by default 3, and 1 for an ME model.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "diagnose", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", remedies="integer", precision="choice", settings="choice",
        digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def envelope(
    model: AnyModel,
    product: Name,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    points: Optional[int] = None,
    substrate: Optional[Name] = None,
    along: Optional[Name] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """The least and the most of a product at each growth rate, as `me envelope` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        product: The flux whose range is sought, such as EX_ac_e.
        points: How many growth rates. The default is 20.
        substrate: The exchange that yields refer to; by default the main source of carbon.
        along: Vary this flux in place of growth.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "envelope", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", product="text", points="integer", substrate="text", along="text",
        plot="output", precision="choice", settings="choice", digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def fba(
    model: AnyModel,
    objective_sense: Optional[str] = None,
    raise_error: bool = False,
    *,
    fluxes: None = None,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    parsimonious: bool = False,
    loopless: bool = False,
    nearest: Optional[Literal["moma", "linear-moma", "room"]] = None,
    reference: Optional[Table] = None,
    procedure: Optional[Literal["dqq", "drr", "zoom"]] = None,
    exact: bool = False,
    steps: bool = False,
    table: Optional[Literal["fluxes", "net", "proteome", "transcription", "biomass"]] = None,
    groups: Optional[Table] = None,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> Solution:
    """Flux balance analysis, as `me fba` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        parsimonious: Of all optimal fluxes, choose those with the least total.
        loopless: Remove internal cycles from the fluxes (CycleFreeFlux).
        nearest: Find the fluxes nearest to the reference, in place of the optimum.
        reference: A result of `me fba`; by default the parsimonious fluxes before any deletion.
        procedure: dqq, or one of the methods that Ma et al. (2017) set beside it. The default is "dqq".
        exact: Prove the answer in rational arithmetic, and give the optimum as a fraction.
        steps: Show the solver's steps in the summary.
        table: The table of an ME model's solution that CSV, a workbook or a report holds.
        groups: A table of gene and group, for the figure of the proteome.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "fba", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", parsimonious="flag", loopless="flag", nearest="choice", reference="file",
        procedure="choice", exact="flag", steps="flag", table="choice", groups="file", basis_in="file",
        basis_out="output", plot="output", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return cobrapy_shapes.fba(request)


def fva(
    model: AnyModel,
    reaction_list: Optional[Ids] = None,
    loopless: Union[bool, str, None] = False,
    fraction_of_optimum: Optional[Number] = 1.0,
    pfba_factor: None = None,
    processes: Optional[int] = None,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    fraction: Optional[Number] = None,
    reactions: Optional[Ids] = None,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Flux variability analysis: the range of each flux, as `me fva` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        fraction: Share of the optimum to keep, or none; on an ME model, of the largest growth rate. The default is 1.
        reactions: Only these reactions.
        loopless: Only fluxes with no internal cycle.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "fva", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", fraction="decimal", reactions="ids", loopless="flag", basis_in="file",
        basis_out="output", plot="output", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return cobrapy_shapes.fva(request)


def gapfill(
    model: AnyModel,
    growth: Number,
    from_: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Tables] = None,
    medium_name: Optional[Words] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    alternatives: Optional[int] = None,
    costs: Optional[Table] = None,
    model_out: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """The fewest reactions to add for growth, as `me gapfill` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several. One, or a list.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        growth: The growth to reach: the objective, or an ME model's rate.
        alternatives: Give up to this many sets, the best first. The default is 1.
        from_: The universe: a model whose reactions may be added.
        costs: A table of reaction and cost; any other costs 1.
        model_out: Write the filled model, as .json, .xml, .yml or .mat.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "gapfill", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="tables", medium_name="list", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", growth="decimal", alternatives="integer", from_="model", costs="file",
        model_out="output", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return table_of(request.send())


def growth(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    min_mu: Optional[Number] = None,
    max_mu: Optional[Number] = None,
    tolerance: Optional[Number] = None,
    method: Optional[Literal["auto", "bisection"]] = None,
    table: Optional[Literal["fluxes", "net", "proteome", "transcription", "biomass"]] = None,
    groups: Optional[Table] = None,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> Solution:
    """The largest growth rate of an ME model, as `me growth` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        min_mu: Seek the growth rate only from here up.
        max_mu: Seek the growth rate only up to here.
        tolerance: Widest bracket for the growth rate. The default is 1e-9.
        method: auto takes Newton steps; bisection is the binary search. The default is "auto".
        table: The table of an ME model's solution that CSV, a workbook or a report holds.
        groups: A table of gene and group, for the figure of the proteome.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "growth", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", min_mu="decimal", max_mu="decimal", tolerance="decimal", method="choice",
        table="choice", groups="file", basis_in="file", basis_out="output", plot="output", precision="choice",
        settings="choice", digits="integer", threads="integer", time_limit="number",
    )
    return cobrapy_shapes.growth(request)


def info(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Size, objective, medium, range of coefficients, and anything suspicious, as `me info` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "info", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return table_of(request.send())


def knockout(
    model: AnyModel,
    genes: Optional[Ids] = None,
    reactions: Optional[Ids] = None,
    *,
    partners: Optional[Ids] = None,
    method: str = "fba",
    solution: Optional[Solution] = None,
    delta: Optional[float] = None,
    epsilon: Optional[float] = None,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    pairs: bool = False,
    essential: bool = False,
    observed: Optional[Table] = None,
    nearest: Optional[Literal["moma", "linear-moma", "room"]] = None,
    reference: Optional[Table] = None,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Growth after deleting genes or reactions, as `me knockout` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        genes: Delete genes (the default): "all", or ids.
        reactions: Delete reactions: "all", or ids.
        pairs: Delete every two of them together, and then each alone.
        essential: Say only whether each deletion stops growth, which is faster on an ME model.
        observed: Score `essential` against a table of `gene` and `essential`.
        nearest: Find the fluxes nearest to the reference, in place of the optimum.
        reference: A result of `me fba`; by default the parsimonious fluxes before any deletion.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "knockout", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", genes="ids", reactions="ids", pairs="flag", essential="flag",
        observed="file", nearest="choice", reference="file", basis_in="file", basis_out="output", plot="output",
        precision="choice", settings="choice", digits="integer", threads="integer", time_limit="number",
    )
    return cobrapy_shapes.knockout(request)


def lethals(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    order: Optional[int] = None,
    genes: Optional[Ids] = None,
    reactions: Optional[Ids] = None,
    basis_in: Optional[Table] = None,
    basis_out: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Minimal lethal sets of genes or reactions, as `me lethals` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        order: The most members of a set. The default is 2.
        genes: Sets of genes (the default): "all", or ids.
        reactions: Sets of reactions: "all", or ids.
        basis_in: Start from the basis in this file.
        basis_out: Save the final basis in this file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "lethals", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", order="integer", genes="ids", reactions="ids", basis_in="file",
        basis_out="output", precision="choice", settings="choice", digits="integer", threads="integer",
        time_limit="number",
    )
    return table_of(request.send())


def limits(
    model: AnyModel,
    reaction_list: Optional[Ids] = None,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    closed: bool = False,
    reactions: Optional[Ids] = None,
    min_mu: Optional[Number] = None,
    max_mu: Optional[Number] = None,
    tolerance: Optional[Number] = None,
    method: Optional[Literal["auto", "bisection"]] = None,
    basis_in: Optional[Table] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """What limits growth, and by how much, as `me limits` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        closed: Also report what opening each closed uptake would gain.
        reactions: Also report the bounds at zero of these.
        min_mu: Seek the growth rate only from here up.
        max_mu: Seek the growth rate only up to here.
        tolerance: Widest bracket for the growth rate. The default is 1e-9.
        method: auto takes Newton steps; bisection is the binary search. The default is "auto".
        basis_in: Start from the basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "limits", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", closed="flag", reactions="ids", min_mu="decimal", max_mu="decimal",
        tolerance="decimal", method="choice", basis_in="file", plot="output", precision="choice", settings="choice",
        digits="integer", threads="integer", time_limit="number",
    )
    return cobrapy_shapes.limits(request)


def medium(
    model: AnyModel,
    growth: Number,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    alternatives: Optional[int] = None,
    fewest: bool = False,
    open_exchanges: bool = False,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """The least medium that gives a growth, as `me medium` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        growth: The growth to reach: the objective, or an ME model's rate.
        alternatives: Give up to this many sets, the best first. The default is 1.
        fewest: The fewest components, in place of the least total uptake.
        open_exchanges: Choose among all exchanges, and not just the model's medium.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "medium", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", growth="decimal", alternatives="integer", fewest="flag", open_exchanges="flag", precision="choice",
        settings="choice", digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def robustness(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    round: Optional[int] = None,
    perturb: Optional[float] = None,
    seed: Optional[int] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """How far the optimum moves when the data change slightly, as `me robustness` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        round: Round the data to this many digits; 6 unless `perturb` is given.
        perturb: Move the data by random relative amounts of up to this, such as 1e-6.
        seed: Picks the random amounts of `perturb`; 1 by default.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "robustness", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag",
        add="list", medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file",
        delete="list", keff="list", mu="decimal", round="integer", perturb="number", seed="integer", precision="choice",
        settings="choice", digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def sample(
    model: AnyModel,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    count: Optional[int] = None,
    seed: Optional[int] = None,
    fraction: Optional[Number] = None,
    reactions: Optional[Ids] = None,
    chains: Optional[int] = None,
    thinning: Optional[int] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Uniform samples of the flux space, as `me sample` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        count: How many samples. The default is 1000.
        seed: The same seed gives the same samples. The default is 0.
        fraction: Keep this share of the optimum; by default none, so the objective plays no part.
        reactions: Report and draw only these.
        chains: How many walks share the samples; each can have a thread. The default is 4.
        thinning: Moves of a walk from one sample to the next. The default is 2.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "sample", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", count="integer", seed="integer", fraction="decimal", reactions="ids",
        chains="integer", thinning="integer", plot="output", precision="choice", settings="choice", digits="integer",
        threads="integer", time_limit="number",
    )
    return table_of(request.send())


def show(
    model: AnyModel,
    term: Name,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    unsolved: bool = False,
    basis_in: Optional[Table] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Find reactions, metabolites and genes, and show what they do, as `me show` gives it.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        term: An id, or part of an id or a name; a formula, an EC number or another annotation.
        unsolved: Leave out the fluxes, and so solve nothing.
        basis_in: Start from the basis in this file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "show", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", term="text", unsolved="flag", basis_in="file", precision="choice", settings="choice",
        digits="integer", threads="integer", time_limit="number",
    )
    return table_of(request.send())


def sweep(
    model: AnyModel,
    vary: Words,
    *,
    bound: Optional[Words] = None,
    objective: Optional[Name] = None,
    minimize: bool = False,
    maximize: bool = False,
    add: Optional[Words] = None,
    medium: Optional[Table] = None,
    medium_name: Optional[Name] = None,
    bounds: Optional[Table] = None,
    balance_boundary: bool = False,
    constraints: Optional[Table] = None,
    delete: Optional[Words] = None,
    keff: Optional[Words] = None,
    mu: Optional[Number] = None,
    track: Optional[Ids] = None,
    min_mu: Optional[Number] = None,
    max_mu: Optional[Number] = None,
    tolerance: Optional[Number] = None,
    method: Optional[Literal["auto", "bisection"]] = None,
    basis_in: Optional[Table] = None,
    plot: Optional[Path] = None,
    precision: Optional[Literal["quad", "double"]] = None,
    settings: Optional[Literal["default", "minos"]] = None,
    digits: Optional[int] = None,
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    processes: Optional[int] = None,
    progress: Progress = True,
    **unknown: NoReturn,
) -> DataFrame:
    """Solve at many values of one or two bounds or rate constants, or of the growth rate, as `me sweep` gives it.

    It also takes the arguments of COBRApy's counterpart, and has its kind of result.

    Args:
        model: A live model, a path, or bigg:ID.
        bound: Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side.
        objective: Make this ID the objective.
        minimize: Minimise the objective.
        maximize: Maximise the objective, where the file minimises it.
        add: Add a reaction, as "ID: a_c + 2 b_c --> c_c". One, or a list.
        medium: Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits.
        medium_name: Which medium, in a file of several.
        bounds: Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side.
        balance_boundary: Balance the boundary species that have an exchange reaction.
        constraints: A file of coupling constraints.
        delete: Genes to delete.
        keff: Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one.
        mu: Fix the growth rate of an ME model.
        vary: The values of each of ID.lb, ID.ub, ID or ID.flux, ID.keff, ID.keff-factor and mu, as a dict.
        track: Also report these fluxes, or GENE.share or rnaToProtein.
        min_mu: Seek the growth rate only from here up.
        max_mu: Seek the growth rate only up to here.
        tolerance: Widest bracket for the growth rate. The default is 1e-9.
        method: auto takes Newton steps; bisection is the binary search. The default is "auto".
        basis_in: Start from the basis in this file.
        plot: Draw the result in this SVG file.
        precision: quad is the whole DQQ procedure; double is step D alone. The default is "quad".
        settings: Solver tolerances: ours, or those of Ma et al. (2017). The default is "default".
        digits: Significant digits, up to 32. With more than 17, the numbers are Decimals.
        threads: Most threads to use; by default one per core.
        time_limit: Stop after this many seconds and give what is known.
        processes: COBRApy's word for `threads`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
        "sweep", locals(), model="model", bound="list", objective="text", minimize="flag", maximize="flag", add="list",
        medium="file", medium_name="text", bounds="file", balance_boundary="flag", constraints="file", delete="list",
        keff="list", mu="decimal", vary="list", track="ids", min_mu="decimal", max_mu="decimal", tolerance="decimal",
        method="choice", basis_in="file", plot="output", precision="choice", settings="choice", digits="integer",
        threads="integer", time_limit="number",
    )
    return cobrapy_shapes.sweep(request)
