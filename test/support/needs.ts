/** What some tests need from outside the checkout. Without it they are skipped, with the reason. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, it } from "vitest";
import { ROOT } from "../../scripts/setup/paths.js";

const IS_WINDOWS = process.platform === "win32";

// Each Python that a test or a page of the manual starts finds this checkout's package.
process.env.PYTHONPATH = [join(ROOT, "python"), process.env.PYTHONPATH].filter(Boolean).join(delimiter);

/** Debian's Python modules belong to its own interpreter, which need not be the first on the path. */
export const PYTHON =
  process.env.ME_TEST_PYTHON ||
  (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : findProgram("python3")) ||
  "python";

export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const ending = IS_WINDOWS ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

export function findChromium() {
  return process.env.ME_TEST_CHROMIUM || findProgram("chromium", "chromium-browser", "google-chrome");
}

function pythonHas(module) {
  const probe = `import importlib.util, sys; sys.exit(importlib.util.find_spec("${module}") is None)`;
  return spawnSync(PYTHON, ["-c", probe]).status === 0;
}

const NEEDS = {
  unix: ["Unix's signals and links, and bash", () => !IS_WINDOWS && findProgram("bash")],
  data: ["ME_TEST_DATA", () => process.env.ME_TEST_DATA],
  checker: ["ME_TEST_CHECKER and Python", () => process.env.ME_TEST_CHECKER && pythonHas("fractions")],
  cobra: ["COBRApy", () => pythonHas("cobra")],
  sympy: ["SymPy", () => pythonHas("sympy")],
  libsbml: ["libSBML for Python", () => pythonHas("libsbml")],
  scipy: ["SciPy", () => pythonHas("scipy")],
  h5py: ["h5py", () => pythonHas("h5py")],
  wheel: ["pip, wheel and venv for Python", () => ["pip", "wheel", "ensurepip"].every(pythonHas)],
  openpyxl: ["openpyxl", () => pythonHas("openpyxl")],
  snakemake: ["Snakemake on Unix", () => !IS_WINDOWS && findProgram("snakemake")],
  chromium: ["Chromium", findChromium],
  packaging: ["ME_TEST_PACKAGING=1", () => process.env.ME_TEST_PACKAGING],
};

const found = new Map();

export function has(need) {
  if (!found.has(need)) found.set(need, Boolean(NEEDS[need][1]()));
  return found.get(need);
}

/** Under ME_TEST_NO_SKIPS a missing need fails, so that CI cannot pass by skipping. */
function needing(define, needs, title, body, ...rest) {
  const missing = [needs].flat().filter((need) => !has(need));
  if (missing.length === 0) return define(title, body, ...rest);
  const reason = `needs ${missing.map((need) => NEEDS[need][0]).join(", ")}`;
  return it(title, (context) => {
    if (process.env.ME_TEST_NO_SKIPS) throw new Error(`This test ${reason}.`);
    context.skip(reason);
  });
}

/** `describe`, given one need or a list. Without them its body does not run, so it may read the data. */
export function describeWith(needs, title, body) {
  return needing(describe, needs, title, body);
}

export function itWith(needs, title, body, timeout) {
  return needing(it, needs, title, body, timeout);
}
