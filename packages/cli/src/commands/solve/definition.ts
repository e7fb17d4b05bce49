import { defineCommand } from "../../command-line/command.js";
import { positional } from "../../options/kinds.js";
import { PROCEDURE_OPTIONS } from "../../options/procedure.js";
import { BASIS_OPTIONS, PROGRAM_EDIT_OPTIONS } from "../../options/shared.js";

export const SOLVE_OPTIONS = {
  file: positional("An MPS file, fixed or free, gzipped or not; - for standard input"),
  ...PROGRAM_EDIT_OPTIONS,
  ...PROCEDURE_OPTIONS,
  ...BASIS_OPTIONS,
};

export const solve = defineCommand({
  name: "solve",
  summary: "Solve any linear program in MPS, or quadratic one in QPS",
  options: SOLVE_OPTIONS,
  examples: [
    ["me convert models/ecoli-central.json core.mps", "Make an LP to try"],
    ["me solve core.mps --basis-out core.bas", "Solve it, and keep the basis"],
    ["me solve core.mps --basis-in core.bas --format json --digits 32", "Start warm; write every digit"],
  ],
  load: () => import("./run.js"),
});
