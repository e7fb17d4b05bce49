/**
 * Prints Tables 2 to 5 of Ma et al. (2017) for the problems found in a data folder (see docs/paper.md).
 *
 *     npx tsx scripts/paper-tables.ts DATA [NAME...]
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type LinearProgram, liftProgram, type QuadArray, type Solution, solve } from "@me/lp";
import { printHeader, printMachine, printRow } from "./support/markdown.js";
import { correctDigits, readProgram } from "./support/references.js";

const PROBLEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "Tables 2 and 3: ME models": { me: "syn3a.mu0.5 bsubtilis.mu0.1 iJL1678b.mu0.75 GlcAerWT GlcAlift" },
  "Tables 4 and 5: the pilot and the problematic LPs": {
    netlib: "pilot4 pilot pilot87",
    meszaros: "de063155 de063157 de080285 gen1 gen2 gen4 l30 iprob",
  },
};

/** We lack the paper's lifted file, so it is made again from its source, whose optimum it keeps. */
const LIFTED_FROM: Readonly<Record<string, string | undefined>> = { GlcAlift: "GlcAerWT" };

interface Solved {
  readonly name: string;
  readonly path: string;
  readonly program: LinearProgram;
  readonly solution: Solution;
}

function largest({ hi }: QuadArray): string {
  return hi.reduce((most, value) => Math.max(most, Math.abs(value)), 0).toExponential(1);
}

/** As in the paper: the power of ten, or a dash for zero. */
function exponent(value: number): string {
  return value === 0 ? "-" : Math.round(Math.log10(value)).toFixed(0);
}

function printSizes(solved: readonly Solved[]): void {
  printHeader(
    ["Problem", "Status"],
    [
      "Rows",
      "Columns",
      "Entries",
      "Largest entry",
      "Largest value",
      "Largest dual",
      "Correct digits",
      "Seconds",
    ],
  );
  for (const { name, path, program, solution } of solved) {
    const { rowCount, columnCount, index, value } = program.matrix;
    const { status, primal, dual, objective, seconds } = solution;
    const optimum =
      status === "optimal" ? [largest(primal), largest(dual), correctDigits(objective, path)] : ["", "", ""];
    printRow([
      name,
      status,
      rowCount,
      columnCount,
      index.length,
      largest(value),
      ...optimum,
      seconds.toFixed(2),
    ]);
  }
}

function printSteps(solved: readonly Solved[]): void {
  printHeader(["Problem", "Step"], ["Iterations", "Seconds", "Objective", "Pinf", "Dinf"]);
  for (const { name, solution } of solved) {
    for (const [index, { step, iterations, seconds, objective, pinf, dinf }] of solution.steps.entries()) {
      const measures = [objective.hi.toExponential(10), exponent(pinf), exponent(dinf)];
      printRow([index === 0 ? name : "", step, iterations, seconds.toFixed(2), ...measures]);
    }
  }
}

const [data, ...chosen] = process.argv.slice(2);
if (data === undefined) {
  console.error("usage: paper-tables.ts DATA [NAME...]");
  process.exit(2);
}
printMachine();
for (const [title, folders] of Object.entries(PROBLEMS)) {
  const solved: Solved[] = [];
  for (const [folder, names] of Object.entries(folders)) {
    for (const name of names.split(" ").filter((name) => chosen.length === 0 || chosen.includes(name))) {
      const source = LIFTED_FROM[name];
      const path = join(data, folder, `${source ?? name}.mps.gz`);
      console.error(existsSync(path) ? `Solving ${name}` : `Skipping ${path}, which is missing`);
      if (!existsSync(path)) continue;
      const stored = await readProgram(path);
      const program = source ? liftProgram(stored) : stored;
      solved.push({ name, path, program, solution: solve(program) });
    }
  }
  if (solved.length === 0) continue;
  console.log(`\n### ${title}`);
  printSizes(solved);
  printSteps(solved);
}
