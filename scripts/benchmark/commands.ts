/** The everyday jobs, through the built command. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printHeader, printRow } from "../support/markdown.js";
import { readUnzipped } from "../support/references.js";
import { findCobrapy, timeCommand } from "./processes.js";

const PEER_JOBS: readonly [title: string, job: string, ...options: string[]][] = [
  ["FBA", "fba"],
  ["FVA at 0.9", "fva", "--fraction", "0.9"],
  ["Gene deletions", "knockout", "--genes"],
  ["Blocked reactions", "blocked"],
];

const formatted = (seconds: number): string => seconds.toFixed(seconds < 10 ? 2 : 1);

/** iJO1366, from the same unzipped file, in ours and in COBRApy. */
export async function benchmarkPeers(data: string): Promise<void> {
  const cobrapy = findCobrapy();
  console.log(
    cobrapy ? `\nCOBRApy ${cobrapy.version}` : "\nCOBRApy is not installed, so its columns are empty.",
  );
  const folder = mkdtempSync(join(tmpdir(), "me-benchmark-"));
  const model = join(folder, "iJO1366.json");
  try {
    writeFileSync(model, await readUnzipped(join(data, "bigg/iJO1366.json.gz")));
    printHeader(
      ["iJO1366"],
      ["Process, s", "COBRApy", "Ratio", "Analysis, s", "COBRApy", "Ratio", "Peak MB", "COBRApy"],
    );
    for (const [title, job, ...options] of PEER_JOBS) {
      const ours = timeCommand([job, model, ...options]);
      const peer = cobrapy?.time(job, model);
      const beside = (key: "seconds" | "solving"): string[] =>
        peer
          ? [formatted(ours[key]), formatted(peer[key]), (peer[key] / ours[key]).toFixed(1)]
          : [formatted(ours[key]), "", ""];
      printRow([
        title,
        ...beside("seconds"),
        ...beside("solving"),
        ours.megabytes.toFixed(0),
        peer?.megabytes.toFixed(0) ?? "",
      ]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The jobs for which no peer is at hand. */
export async function benchmarkCommands(data: string): Promise<void> {
  const bigg = (id: string): string => join(data, "bigg", `${id}.json.gz`);
  const [syn3a, subtilis, coli] = ["syn3a.coralme", "bsubtilis.coralme", "iJL1678b.reduced"].map((id) =>
    join(data, "me", `${id}.json.gz`),
  );
  const paperModels = readFileSync(join(data, "bigg/paper78.txt"), "utf8").trim().split(/\s+/).map(bigg);
  const jobs: [title: string, words: string[], threads?: number][] = [
    ["Double against Quad, the paper's 78 models", ["compare", ...paperModels]],
    ["Double against Quad, the 83 UCSD models", ["compare", join(data, "ucsd")]],
    ["FVA at 0.9, iML1515", ["fva", bigg("iML1515"), "--fraction", "0.9"]],
    ["FVA at 0.9, Recon3D", ["fva", bigg("Recon3D"), "--fraction", "0.9"]],
    ["FVA at 0.9, Recon3D, two threads", ["fva", bigg("Recon3D"), "--fraction", "0.9"], 2],
    ["Growth rate, Syn3A", ["growth", syn3a]],
    ["Growth rate, B. subtilis", ["growth", subtilis]],
    ["Growth rate, iJL1678b", ["growth", coli]],
    ["Growth rate, iJL1678b, by bisection", ["growth", coli, "--method", "bisection"]],
    [
      "Growth rate at ten glucose uptakes, iJL1678b",
      ["sweep", coli, "--vary", "EX_glc__D_e.lb=-1:-10.473684210526315:10"],
    ],
    ["FVA at mu = 0.5, Syn3A", ["fva", syn3a, "--mu", "0.5"]],
    ["Exact optimum at mu = 0.1, B. subtilis", ["solve", join(data, "me/bsubtilis.mu0.1.mps.gz"), "--exact"]],
  ];
  printHeader(["Job"], ["Process, s", "Peak MB"]);
  for (const [title, words, threads] of jobs) {
    const { seconds, megabytes } = timeCommand(words, threads);
    printRow([title, formatted(seconds), megabytes.toFixed(0)]);
  }
}
