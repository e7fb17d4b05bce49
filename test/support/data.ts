/** The public models and LPs with their independent answers, and the exact checker. */
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { outputOf } from "./command.js";
import { temporaryFolder } from "./folders.js";
import { PYTHON } from "./needs.js";

export function dataPath(...parts) {
  return resolve(process.env.ME_TEST_DATA ?? "ME_TEST_DATA", ...parts);
}

export function references(folder) {
  return JSON.parse(readFileSync(dataPath(folder, "references.json"), "utf8"));
}

/** Recomputes an answer's measures in rationals. `answer` is the output of `--format json --digits 32`. */
export async function checkExactly(problem, answer) {
  const path = join(temporaryFolder({ "answer.json": answer }), "answer.json");
  return JSON.parse(await outputOf(PYTHON, [process.env.ME_TEST_CHECKER, problem, path]));
}
