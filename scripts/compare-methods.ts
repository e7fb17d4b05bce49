/**
 * Prints the table of docs/methods.md: correct digits and CPU time of each method, on LPs with known optima.
 *
 *     npx tsx scripts/compare-methods.ts FILE.mps[.gz]...
 *
 * The optimum of each file is read from the references.json in its folder.
 */
import { type LinearProgram, liftProgram, type Solution, solve, solveDrr, solveZoom } from "@me/lp";
import { printHeader, printMachine, printRow } from "./support/markdown.js";
import { correctDigits, nameOf, readProgram } from "./support/references.js";

const LIMITS = { timeLimit: 600 };

const METHODS: Readonly<Record<string, (program: LinearProgram) => Solution>> = {
  Double: (program) => solve(program, { ...LIMITS, precision: "double" }),
  "Double, lifted": (program) => solve(liftProgram(program), { ...LIMITS, precision: "double" }),
  DRR: (program) => solveDrr(program, LIMITS),
  Zoom: (program) => solveZoom(program, LIMITS),
  DQQ: (program) => solve(program, LIMITS),
};

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("usage: compare-methods.ts FILE.mps[.gz]...");
  process.exit(2);
}
printMachine();
printHeader(["LP", "Method", "Status"], ["Correct digits", "`error`", "Iterations", "CPU seconds"]);
for (const [position, path] of paths.entries()) {
  const program = await readProgram(path);
  // Otherwise the first method would pay for compiling the solver.
  if (position === 0) for (const method of Object.values(METHODS)) method(program);
  for (const [index, [name, method]] of Object.entries(METHODS).entries()) {
    const before = process.cpuUsage();
    const { status, objective, error, steps } = method(program);
    const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
    const iterations = steps.reduce((sum, step) => sum + step.iterations, 0);
    const label = index === 0 ? nameOf(path) : "";
    printRow([
      label,
      name,
      status,
      correctDigits(objective, path),
      error.toExponential(0),
      iterations,
      seconds,
    ]);
  }
}
