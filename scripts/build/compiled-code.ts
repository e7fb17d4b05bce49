/** Runs the common commands once, and keeps what V8 compiled for them, which spares each later start the work. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST, ROOT } from "../setup/paths.js";

const MODEL = join(ROOT, "models/ecoli-central.json");
/** Each run starts from the code of those before it, and adds its own. */
const RUNS: readonly (readonly string[])[] = [
  ["fba", MODEL],
  ["convert", MODEL, "model.mps"],
  ["solve", "model.mps", "--format", "json"],
  ["fva", MODEL, "--threads=1", "--format", "csv"],
  ["growth", join(ROOT, "models/small-me.json")],
];

export function saveCompiledCode(): void {
  rmSync(join(DIST, "compiled"), { recursive: true, force: true });
  const folder = mkdtempSync(join(tmpdir(), "me-build-"));
  const saver = join(folder, "save.cjs");
  writeFileSync(saver, `process.on("exit", require(${JSON.stringify(join(DIST, "loader.cjs"))}).saveCode);`);
  for (const words of RUNS) {
    // The command works without the saved code, so a run that fails does not fail the build.
    spawnSync(process.execPath, ["--require", saver, join(DIST, "me.js"), ...words], { cwd: folder });
  }
  rmSync(folder, { recursive: true });
}
