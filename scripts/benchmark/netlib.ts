/**
 * Our whole DQQ, in a fresh process for each problem, against HiGHS in Double in one warm process. Reading is not
 * timed on either side.
 */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Quad } from "@me/lp";
import { DIST } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";
import { correctDigits, nameOf, readUnzipped } from "../support/references.js";

const LEFT_OUT = /^qap1[25]/;
/** Only the problems that take this long get a row of their own. */
const LISTED_SECONDS = 0.5;
/** HiGHS solves these first, untimed, so that its code is compiled. */
const WARM_UP = ["25fv47", "80bau3b"];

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

function runOurs(path: string): Run & { readonly digits: number } {
  const words = [join(DIST, "me.js"), "solve", path, "--digits", "32", "--format", "json", "--quiet"];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (!stdout) throw new Error(`${path} gave no answer:\n${stderr}`);
  const { status, steps, seconds }: { status: string; steps: Run[]; seconds: number } = JSON.parse(stdout);
  // Parsing would round it to a double.
  const [, objective] = /"objective": ([^,]+)/.exec(stdout) ?? [];
  return {
    seconds,
    iterations: steps.reduce((sum, { iterations }) => sum + iterations, 0),
    digits: status === "optimal" ? correctDigits(Quad.from(objective), path) : 0,
  };
}

function printRuns(name: string, digits: number, ours: Run, peer: Run): void {
  const seconds = [ours.seconds, peer.seconds, ours.seconds / peer.seconds].map((value) => value.toFixed(2));
  printRow([name, digits, ours.iterations, peer.iterations, ...seconds]);
}

export async function benchmarkNetlib(data: string): Promise<void> {
  const highs = await loadHighs();
  const folder = join(data, "netlib");
  const files = readdirSync(folder).filter((file) => file.includes(".mps") && !LEFT_OUT.test(file));
  for (const name of WARM_UP) runHighs(highs, await readUnzipped(join(folder, `${name}.mps.gz`)));
  const totals: [Run, Run] = [
    { iterations: 0, seconds: 0 },
    { iterations: 0, seconds: 0 },
  ];
  let fewestDigits = Infinity;
  printHeader(["Netlib"], ["Correct digits", "Iterations", "HiGHS", "Seconds", "HiGHS", "Ours / HiGHS"]);
  for (const path of files.map((file) => join(folder, file))) {
    const { digits, ...ours } = runOurs(path);
    const peer = runHighs(highs, await readUnzipped(path));
    fewestDigits = Math.min(fewestDigits, digits);
    if (Math.max(ours.seconds, peer.seconds) >= LISTED_SECONDS) printRuns(nameOf(path), digits, ours, peer);
    for (const [side, run] of [ours, peer].entries()) {
      totals[side].iterations += run.iterations;
      totals[side].seconds += run.seconds;
    }
  }
  printRuns(`All ${files.length}`, fewestDigits, ...totals);
}
