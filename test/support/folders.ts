import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { DIST, ROOT } from "../../scripts/setup/paths.js";

export const ECOLI = join(ROOT, "models/ecoli-central.json");

function createFolder(files, whenDone) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "me-test-")));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder that holds `files`, given as `{ name: content }`, until the present test ends. */
export function temporaryFolder(files = {}) {
  return createFolder(files, onTestFinished);
}

/** The same for a whole file or `describe` block. Call it outside any test or hook. */
export function suiteFolder(files = {}) {
  return createFolder(files, afterAll);
}

/** Copies the bundled models into `folder`, where the examples expect them, and returns it. */
export function withModels(folder) {
  cpSync(join(ROOT, "models"), join(folder, "models"), { recursive: true });
  return folder;
}

/** Makes the present build importable as `me-toolbox` from `folder`. */
export function linkPackage(folder) {
  const installed = join(folder, "node_modules/me-toolbox");
  mkdirSync(installed, { recursive: true });
  cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  // Windows lets anyone make a junction, but not a link. Other systems ignore the word.
  symlinkSync(DIST, join(installed, "dist"), "junction");
}
