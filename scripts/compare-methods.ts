/**
 * Prints the table of docs/methods.md: correct digits and CPU time of each method, on LPs with known optima.
 *
 *     npx tsx scripts/compare-methods.ts FILE.mps[.gz]...
 *
 * The optimum of each file is read from the references.json in its folder.
 */
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, dirname, join } from "node:path";
import {
  type LinearProgram,
  liftProgram,
  Quad,
  readMps,
  type Solution,
  solve,
  solveDrr,
  solveZoom,
} from "@me/lp";
import { unzipBytes } from "@me/model/node";

const LIMITS = { timeLimit: 600 };
/** No more can be told in Quad. */
const MOST_DIGITS = 30;

const METHODS: Readonly<Record<string, (program: LinearProgram) => Solution>> = {
  Double: (program) => solve(program, { ...LIMITS, precision: "double" }),
  "Double, lifted": (program) => solve(liftProgram(program), { ...LIMITS, precision: "double" }),
  DRR: (program) => solveDrr(program, LIMITS),
  Zoom: (program) => solveZoom(program, LIMITS),
  DQQ: (program) => solve(program, LIMITS),
};

function nameOf(path: string): string {
  return basename(path).replace(/\.mps(\.gz)?$/, "");
}

function optimumOf(path: string): Quad {
  const references: Record<string, { objective?: string } | undefined> = JSON.parse(
    readFileSync(join(dirname(path), "references.json"), "utf8"),
  );
  const objective = (references[basename(path)] ?? references[nameOf(path)])?.objective;
  if (objective === undefined) throw new Error(`references.json has no optimum for ${path}`);
  return Quad.from(objective);
}

function correctDigits(value: Quad, optimum: Quad): number {
  const error = Math.abs(value.minus(optimum).hi / (optimum.hi || 1));
  return Math.min(Math.max(Math.floor(-Math.log10(error)), 0), MOST_DIGITS);
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("usage: compare-methods.ts FILE.mps[.gz]...");
  process.exit(2);
}
console.log(`${cpus()[0].model}, Node ${process.versions.node}\n`);
printRow(["LP", "Method", "Status", "Correct digits", "`error`", "Iterations", "CPU seconds"]);
console.log("|---|---|---|--:|--:|--:|--:|");
for (const [position, path] of paths.entries()) {
  const optimum = optimumOf(path);
  const { program } = readMps(new TextDecoder().decode(await unzipBytes(readFileSync(path))));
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
      correctDigits(objective, optimum),
      error.toExponential(0),
      iterations,
      seconds,
    ]);
  }
}
