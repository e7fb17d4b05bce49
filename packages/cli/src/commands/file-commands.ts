/** The commands that run no analysis of a model. */
import { PROCEDURE_OPTIONS } from "@me/analysis/fluxes/fba/options";
import { choice, flag, list, positional, text } from "@me/analysis/running/options";
import { FEATURE_OPTIONS } from "../options/common.js";
import { EDIT_OPTIONS, PROGRAM_EDIT_OPTIONS } from "../options/edits.js";

const { basisIn, basisOut, plot } = FEATURE_OPTIONS;
const { medium, mediumName, bounds } = EDIT_OPTIONS;

export const convert = {
  name: "convert",
  question: "files",
  summary: "Write a model in another format",
  options: {
    input: positional(
      text("A model in COBRA JSON, SBML, YAML, MAT, .xlsx or MPS; - for standard input, or bigg:ID"),
    ),
    output: positional(
      text(
        "A name that ends in .json, .xml, .sbml, .yml, .mat or .mps, and then perhaps .gz; or -",
        "output",
      ),
    ),
    to: choice("The format to write, where OUTPUT does not tell it", ["json", "sbml", "yaml", "mat", "mps"]),
    lift: flag("Replace large coefficients by chains of small ones, for a solver in Double"),
    ...EDIT_OPTIONS,
  },
  examples: [
    ["me convert models/ecoli-central.json core.xml", "To SBML"],
    ["me convert core.xml anaerobic.json.gz --bound EX_o2_e=0:", "Save a changed model, gzipped"],
    ["me convert core.xml - --to mps", "Print its LP"],
  ],
} as const;

export const solve = {
  name: "solve",
  question: "files",
  summary: "Solve any linear program in MPS, or quadratic one in QPS",
  options: {
    file: positional(text("An MPS file, fixed or free, gzipped or not; - for standard input")),
    ...PROGRAM_EDIT_OPTIONS,
    ...PROCEDURE_OPTIONS,
    basisIn,
    basisOut,
  },
  examples: [
    ["me convert models/ecoli-central.json core.mps", "Make an LP to try"],
    ["me solve core.mps --basis-out core.bas", "Solve it, and keep the basis"],
    ["me solve core.mps --basis-in core.bas --format json --digits 32", "Start warm; write every digit"],
  ],
} as const;

export const merge = {
  name: "merge",
  question: "files",
  summary: "Join the results of --shard I/N runs",
  options: { parts: positional(list("The results of all the shards, in any order")), plot },
  examples: [
    ["me fva models/ecoli-central.json --shard 1/2 --out part1.json", "One half of the work"],
    ["me fva models/ecoli-central.json --shard 2/2 --out part2.json", "The other half, on any machine"],
    ["me merge part1.json part2.json --out ranges.csv", "The table that a single run gives"],
  ],
} as const;

export const explore = {
  name: "explore",
  question: "conditions",
  summary: "Write an interactive page, in which to change a model and watch the answer",
  // Only the changes that the page can list and undo.
  options: {
    model: {
      ...text("A model file, - for standard input, or bigg:ID. Without one, the page asks for it"),
      isPositional: true,
    },
    ...PROGRAM_EDIT_OPTIONS,
    medium,
    mediumName,
    bounds,
    delete: EDIT_OPTIONS.delete,
  },
  examples: [
    ["me explore models/ecoli-central.json --out ecoli.html", "A page that holds this model"],
    ["me explore --out explore.html", "A page on which to drop any model"],
  ],
} as const;
