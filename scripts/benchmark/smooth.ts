/** MOMA beside two QP solvers, and sampling beside COBRApy. Reading is not timed. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parsimoniousFba, toProgram } from "@me/analysis";
import { writeMps } from "@me/lp";
import { withoutReactions } from "@me/model";
import { loadModel } from "@me/model/node";
import { mixingOf } from "../../packages/analysis/src/fluxes/sample/mixing.js";
import { DIST, ROOT } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";
import { readUnzipped } from "../support/references.js";
import { loadHighs, runHighs } from "./netlib.js";
import { timeCommand } from "./processes.js";

const DELETED = "PGI";
const SAMPLES = 1000;
/** COBRApy's fixed fluxes wobble by rounding, and are no part of its mixing. */
const LEAST_SPAN = 1e-6;

function runJson<Answer>(program: string, words: readonly string[]): Answer | undefined {
  const { status, stdout } = spawnSync(program, words, { encoding: "utf8", maxBuffer: 2 ** 29 });
  return status === 0 ? JSON.parse(stdout.slice(stdout.indexOf("{"))) : undefined;
}

function peer<Answer>(...words: string[]): (Answer & { seconds: number }) | undefined {
  const python = process.env.ME_TEST_PYTHON ?? "/usr/bin/python3";
  return runJson(python, [join(ROOT, "scripts/benchmark/smooth_peers.py"), ...words]);
}

export async function benchmarkSmooth(data: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "me-benchmark-"));
  try {
    const files = ["e_coli_core", "iJO1366"].map((id) => [id, join(folder, `${id}.json`)]);
    for (const [id, file] of files)
      writeFileSync(file, await readUnzipped(join(data, "bigg", `${id}.json.gz`)));
    await timeMoma(files[1][1]);
    printHeader(
      ["Sampling"],
      ["Seconds", "Least effective size", "COBRApy", "Its least size", "Ratio a second"],
    );
    for (const [id, file] of files) timeSampling(id, file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function timeMoma(file: string): Promise<void> {
  const model = await loadModel(file);
  const program = toProgram(withoutReactions(model, [DELETED]));
  const cost = parsimoniousFba(model).solution.primal.negated();
  const squares = program.columnNames.map((id) => ` ${id} ${id} 1\n`).join("");
  const text = writeMps({ ...program, sense: "minimize", cost }).text.replace(
    /^ENDATA/m,
    `QUADOBJ\n${squares}ENDATA`,
  );
  const highs = runHighs(await loadHighs(), new TextEncoder().encode(text));
  const cvxopt = peer<{ status: string }>("moma", file, DELETED);
  const one = timeCommand(["fba", file, "--bound", `${DELETED}=0:0`, "--nearest", "moma"]);
  const all = timeCommand(["knockout", file, "--nearest", "moma"]);
  printHeader(["MOMA of iJO1366"], ["Process, s", "Analysis, s", "HiGHS", "CVXOPT"]);
  const peers = [highs.seconds.toFixed(2), cvxopt ? `${cvxopt.seconds.toFixed(2)} (${cvxopt.status})` : ""];
  printRow([`Without ${DELETED}`, one.seconds.toFixed(2), one.solving.toFixed(2), ...peers]);
  printRow(["Each gene", all.seconds.toFixed(1), all.solving.toFixed(1), "", ""]);
}

function timeSampling(id: string, file: string): void {
  const words = ["sample", file, "--count", String(SAMPLES), "--threads", "1", "--format", "json", "--quiet"];
  const ours = runJson<{ seconds: number; effectiveSize: number }>(process.execPath, [
    join(DIST, "me.js"),
    ...words,
  ]);
  if (!ours) throw new Error(`me ${words.join(" ")} failed`);
  const theirs = peer<{ fluxes: number[][] }>("sample", file, String(SAMPLES));
  const sizes = (theirs?.fluxes ?? [])
    .filter((values) => Math.max(...values) - Math.min(...values) > LEAST_SPAN)
    .map((values) => mixingOf([Float64Array.from(values)])?.effectiveSize ?? Infinity);
  const least = Math.min(...sizes);
  const beside = theirs
    ? [
        theirs.seconds.toFixed(1),
        least.toFixed(1),
        (((ours.effectiveSize / ours.seconds) * theirs.seconds) / least).toFixed(0),
      ]
    : ["", "", ""];
  printRow([id, ours.seconds.toFixed(2), ours.effectiveSize.toFixed(0), ...beside]);
}
