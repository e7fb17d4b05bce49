/** Whole-genome work on iJL1678b, through the built command. */
import { join } from "node:path";
import { printHeader, printRow } from "../support/markdown.js";
import { timeCommand } from "./processes.js";

const JOBS: readonly [title: string, command: string, ...options: string[]][] = [
  ["Essential genes at mu = 0.1", "knockout", "--mu", "0.1", "--essential"],
  ["Gene deletions at mu = 0.1", "knockout", "--mu", "0.1"],
  ["FVA at mu = 0.75", "fva", "--mu", "0.75"],
  ["MOMA without pgi at mu = 0.1", "fba", "--mu", "0.1", "--delete", "b4025", "--nearest", "moma"],
  ["No growth without glucose", "growth", "--bound", "EX_glc__D_e=0:"],
  ["No growth without hemB", "growth", "--delete", "b0369"],
  ["A growth rate for each deletion, in a tenth of the genes", "knockout", "--shard", "1/10"],
];

export function benchmarkMeScreens(data: string): void {
  printHeader(["iJL1678b"], ["Process, s", "Peak MB"]);
  for (const [title, command, ...options] of JOBS) {
    const { seconds, megabytes } = timeCommand([
      command,
      join(data, "me/iJL1678b.reduced.json.gz"),
      ...options,
    ]);
    printRow([title, seconds.toFixed(1), megabytes.toFixed(0)]);
  }
}
