/** The Python package against COBRApy with GLPK. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";

export function benchmarkPython(data: string): void {
  const python =
    process.env.ME_TEST_PYTHON || (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
  const words = [join(ROOT, "scripts/benchmark/python_binding.py"), join(data, "bigg/iJO1366.json.gz")];
  const env = { ...process.env, PYTHONPATH: join(ROOT, "python") };
  const { status, stdout, stderr } = spawnSync(python, words, { encoding: "utf8", env });
  if (status !== 0) throw new Error(`The Python benchmark needs COBRApy:\n${stderr}`);
  const rows: [job: string, ours: number, theirs: number][] = JSON.parse(stdout.slice(stdout.indexOf("[[")));
  printHeader(["iJO1366 from Python"], ["me_toolbox", "GLPK", "Ratio"]);
  for (const [job, ours, theirs] of rows) {
    printRow([job, ours.toFixed(2), theirs.toFixed(2), (theirs / ours).toFixed(1)]);
  }
}
