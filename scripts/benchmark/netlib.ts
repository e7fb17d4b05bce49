/** Our whole DQQ against HiGHS in Double, problem by problem in one process. Reading is not timed. */
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { solve } from "@me/lp";
import { printHeader, printRow } from "../support/markdown.js";
import { correctDigits, nameOf, readProgram, readUnzipped } from "../support/references.js";

const LEFT_OUT = /^qap1[25]/;
/** Only the problems that take this long get a row of their own. */
const LISTED_SECONDS = 0.5;

interface Run {
  iterations: number;
  seconds: number;
}

/** The part of the `highs` package that is used here. */
interface Highs {
  createModel(source: { format: "mps"; data: Uint8Array }): {
    readonly options: { set(options: Record<string, boolean>): void };
    readonly info: { get(name: string): number };
    run(): void;
    dispose(): void;
  };
}

export function loadHighs(): Promise<Highs> {
  return createRequire(import.meta.url)("highs")();
}

export function runHighs(highs: Highs, data: Uint8Array): Run {
  const model = highs.createModel({ format: "mps", data });
  model.options.set({ output_flag: false });
  const started = performance.now();
  model.run();
  const run = {
    seconds: (performance.now() - started) / 1000,
    iterations: model.info.get("simplex_iteration_count"),
  };
  model.dispose();
  return run;
}

function printRuns(name: string, digits: number, ours: Run, peer: Run): void {
  const seconds = [ours.seconds, peer.seconds, ours.seconds / peer.seconds].map((value) => value.toFixed(2));
  printRow([name, digits, ours.iterations, peer.iterations, ...seconds]);
}

export async function benchmarkNetlib(data: string): Promise<void> {
  const highs = await loadHighs();
  const folder = join(data, "netlib");
  const files = readdirSync(folder).filter((file) => file.includes(".mps") && !LEFT_OUT.test(file));
  const totals: [Run, Run] = [
    { iterations: 0, seconds: 0 },
    { iterations: 0, seconds: 0 },
  ];
  let fewestDigits = Infinity;
  printHeader(["Netlib"], ["Correct digits", "Iterations", "HiGHS", "Seconds", "HiGHS", "Ours / HiGHS"]);
  for (const path of files.map((file) => join(folder, file))) {
    const { status, objective, steps, seconds } = solve(await readProgram(path));
    const ours = { seconds, iterations: steps.reduce((sum, { iterations }) => sum + iterations, 0) };
    const peer = runHighs(highs, await readUnzipped(path));
    const digits = status === "optimal" ? correctDigits(objective, path) : 0;
    fewestDigits = Math.min(fewestDigits, digits);
    if (Math.max(ours.seconds, peer.seconds) >= LISTED_SECONDS) printRuns(nameOf(path), digits, ours, peer);
    for (const [side, run] of [ours, peer].entries()) {
      totals[side].iterations += run.iterations;
      totals[side].seconds += run.seconds;
    }
  }
  printRuns(`All ${files.length}`, fewestDigits, ...totals);
}
