/** Writes a typed Python function for each analysis, with the options of its command as keywords. */
import type { Option } from "../../packages/analysis/src/running/options.js";
import type { Command } from "../../packages/cli/src/command-line/command.js";
import { ANALYSIS_COMMANDS } from "../../packages/cli/src/commands/index.js";
import { flagOf } from "../../packages/cli/src/options/flag.js";
import { servedOptions } from "../../packages/cli/src/serve/served-options.js";
import { writeGenerated } from "./registry.js";

const WIDTH = 120;
const RESERVED = ["from", "in", "is", "as", "if", "for", "with", "not", "class", "global", "lambda", "yield"];

const TYPES: Readonly<Record<string, string>> = {
  integer: "int",
  number: "float",
  decimal: "Number",
  text: "Name",
  list: "Words",
  ids: "Ids",
  file: "Table",
  tables: "Tables",
  model: "AnyModel",
  models: "AnyModels",
  output: "Path",
};

/** What the words of these lists stand for, which a command line need not know. */
const LISTS: Readonly<Record<string, string>> = { medium: "tables", files: "models" };

/** These descriptions tell of a command line's spelling. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  model: "A live model, a path, or bigg:ID",
  files: "Live models, paths or bigg:ID; a folder stands for its files, and a dict names its live models",
  bound: "Bounds as {ID: (lower, upper)} or as words ID=LB:UB, applied last. None leaves a side",
  bounds: "Bounds as {ID: (lower, upper)}, or a table of reaction, lower and upper. None leaves a side",
  medium: "Uptake limits as {ID: limit}, or a table of exchange reactions or compounds and their limits",
  delete: "Genes to delete",
  keff: 'Rate constants of an ME model, as {ID: VALUE}, or as {ID: "x2"} to multiply one',
  vary: "The values of each of ID.lb, ID.ub, ID or ID.flux, ID.keff, ID.keff-factor and mu, as a dict",
  digits: "Significant digits, up to 32. With more than 17, the numbers are Decimals",
  timeLimit: "Stop after this many seconds and give what is known",
};

/** The functions that stand in for COBRApy's. They keep its parameters, and cobrapy_shapes.py makes their results. */
const COBRAPY_SHAPES: Readonly<Record<string, { places?: string[]; keywords?: string[]; gives?: string }>> = {
  fba: {
    places: ["objective_sense: Optional[str] = None", "raise_error: bool = False"],
    keywords: ["fluxes: None = None"],
    gives: "Solution",
  },
  growth: { gives: "Solution" },
  fva: {
    places: [
      "reaction_list: Optional[Ids] = None",
      "loopless: Union[bool, str, None] = False",
      "fraction_of_optimum: Optional[Number] = 1.0",
      "pfba_factor: None = None",
      "processes: Optional[int] = None",
    ],
  },
  sweep: { places: ["vary: Words"] },
  limits: { places: ["reaction_list: Optional[Ids] = None"] },
  knockout: {
    places: ["genes: Optional[Ids] = None", "reactions: Optional[Ids] = None"],
    keywords: [
      "partners: Optional[Ids] = None",
      'method: str = "fba"',
      "solution: Optional[Solution] = None",
      "delta: Optional[float] = None",
      "epsilon: Optional[float] = None",
    ],
  },
};

const HEADER = `# Written by scripts/build/python.ts. Do not edit.
"""A function for each analysis, with the options of its command as keywords. docs/cobrapy.md is the manual."""

from typing import Literal, NoReturn, Optional, Union

from cobra import Solution
from pandas import DataFrame

from . import cobrapy_shapes
from .arguments import AnyModel, AnyModels, Ids, Name, Number, Path, Table, Tables, Words
from .progress import Progress
from .request import Request
from .results import table_of
`;

function keywordOf(name: string): string {
  return flagOf(name).replaceAll("-", "_") + (RESERVED.includes(name) ? "_" : "");
}

function kindOf(name: string, { kind }: Option): string {
  return (kind === "list" && LISTS[name]) || kind;
}

function parameterOf([name, option]: [string, Option]): string {
  if (option.kind === "flag") return `${keywordOf(name)}: bool = False`;
  const choices = option.choices?.map((choice) => `"${choice}"`).join(", ");
  const type = choices ? `Literal[${choices}]` : TYPES[kindOf(name, option)];
  return `${keywordOf(name)}: ${option.isRequired ? type : `Optional[${type}] = None`}`;
}

function descriptionOf([name, { describe, fallback, choices, mayBeBare }]: [string, Option]): string {
  const shown = choices ? `"${fallback}"` : fallback;
  const text = (DESCRIPTIONS[name] ?? describe)
    .replace(/: (all, or those given as: )?ID,ID or a file of ids$/, mayBeBare ? ': "all", or ids' : "")
    .replace(/\. Repeatable$/, ". One, or a list")
    .replace(/--([a-z][a-z-]*)/g, (_, flag: string) => `\`${flag.replaceAll("-", "_")}\``)
    .replaceAll("\\", "\\\\");
  return `${keywordOf(name)}: ${text}.${fallback === undefined ? "" : ` The default is ${shown}.`}`;
}

/** Lines of at most `WIDTH`, of which the later ones begin with `margin`. */
function wrapped(start: string, pieces: readonly string[], margin: string): string {
  const lines = [start + pieces[0]];
  for (const piece of pieces.slice(1)) {
    if (`${lines.at(-1)} ${piece}`.length > WIDTH) lines.push(margin + piece);
    else lines[lines.length - 1] += ` ${piece}`;
  }
  return lines.join("\n");
}

function functionOf(command: Command): string {
  const { name, summary } = command;
  const shape = COBRAPY_SHAPES[name];
  const { places = [], keywords = [], gives = "DataFrame" } = shape ?? {};
  const options = Object.entries(servedOptions(command));
  const required = options.filter(([, { isRequired }]) => isRequired).map(parameterOf);
  const others = [
    ...options.map(parameterOf),
    "processes: Optional[int] = None",
    "progress: Progress = True",
  ];
  const parameters = [...required, ...places, "*", ...keywords, ...others, "**unknown: NoReturn"].filter(
    (parameter, place, all) =>
      all.findIndex((other) => other.split(":")[0] === parameter.split(":")[0]) === place,
  );
  const kinds = options.map(([key, option]) => `${keywordOf(key)}="${kindOf(key, option)}",`);
  const margin = " ".repeat(8);
  return `
def ${keywordOf(name)}(
${parameters.map((parameter) => `    ${parameter},`).join("\n")}
) -> ${gives}:
    """${summary}, as \`me ${name}\` gives it.
${shape ? "\n    It also takes the arguments of COBRApy's counterpart, and has its kind of result.\n" : ""}
    Args:
${options.map((option) => wrapped(margin, descriptionOf(option).split(" "), `${margin}    `)).join("\n")}
        processes: COBRApy's word for \`threads\`.
        progress: False for no bar, or a function to call with each report.
    """
    request = Request(
${wrapped(margin, [`"${name}",`, "locals(),", ...kinds], margin)}
    )
    return ${shape ? `cobrapy_shapes.${name}(request)` : "table_of(request.send())"}
`;
}

const names = ANALYSIS_COMMANDS.map(({ name }) => `    "${keywordOf(name)}",\n`).join("");
writeGenerated(
  "python/me_toolbox/commands_generated.py",
  [HEADER, `__all__ = [\n${names}]\n`, ...ANALYSIS_COMMANDS.map(functionOf)].join("\n"),
);
