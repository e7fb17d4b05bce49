/** The jobs of the page's worker, run here without a browser, against the command that the page shows for them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startNodeWorker } from "@me/analysis/running/node";
import { describe, expect, it } from "vitest";
import { commandLine, wordsOfJob } from "../packages/page/src/core/command.js";
import type { Edit } from "../packages/page/src/core/edits.js";
import type { Job } from "../packages/page/src/core/jobs.js";
import { servicesFor } from "../packages/page/src/worker/services.js";
import { DIST, me, ROOT } from "./support/index.js";

const [ECOLI, CELL] = ["models/ecoli-central.json", "models/small-me.json"];
const EDITS: Record<string, Edit[]> = {
  [ECOLI]: [
    { kind: "gene", id: "b4025" },
    { kind: "bound", id: "EX_o2_e", lower: -5 },
  ],
  [CELL]: [{ kind: "bound", id: "EX_food", lower: -2 }],
};
const CASES: [string, Job][] = [
  [ECOLI, { analysis: "fva", words: { fraction: "0.9" } }],
  [ECOLI, { analysis: "knockout", words: { genes: "all" } }],
  [ECOLI, { analysis: "sweep", words: { vary: "ATPM.ub=0:20:3", track: "EX_ac_e" } }],
  [CELL, { analysis: "fva", words: {} }],
  [CELL, { analysis: "knockout", words: { genes: "all" } }],
  [CELL, { analysis: "sweep", words: { vary: "EX_food.lb=-1:-5:3", track: "FERMENT" } }],
];

function servicesOf(name: string, aborted = false): ReturnType<typeof servicesFor> {
  const startWorker = () => startNodeWorker(pathToFileURL(join(DIST, "worker.js")));
  const file = new Blob([readFileSync(join(ROOT, name))]);
  return servicesFor({ name, file }, () => ({ threads: 1, signal: { aborted }, startWorker }));
}

describe.each([false, true])("stopped: %s", (isStopped) => {
  it.each(CASES)("gives the command's rows for %s and %j", async (name, job) => {
    const services = await servicesOf(name, isStopped);
    const { csv } = await services.run(EDITS[name], job);
    const [, ...words] = commandLine(wordsOfJob(job), name, (await services.read()).model, EDITS[name]).split(
      " ",
    );
    const limits = ["--threads", "1", ...(isStopped ? ["--time-limit", "0"] : [])];
    expect(csv).toBe((await me([...words, ...limits, "--format", "csv"], { cwd: ROOT })).stdout);
    expect(csv).toContain(isStopped ? "limit" : "optimal");
  });
});

it("checks a field as the definition does", async () => {
  const { run } = await servicesOf(ECOLI);
  await expect(run([], { analysis: "fva", words: { fraction: "2" } })).rejects.toThrow("fraction must be");
  await expect(run([], { analysis: "sweep", words: { vary: "PGX.lb=0:1:2" } })).rejects.toThrow("PGX");
});
