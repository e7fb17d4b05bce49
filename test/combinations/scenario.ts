/** A random model with one edit, and the way to run the command on it. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { ME, meJson, outputOf, suiteFolder } from "../support/index.js";
import { cobraJsonOf, seededRandom } from "./models.js";
import { grows, optimumOf } from "./oracle.js";

const MOST_DRAWS = 100;

/** A draw counts only if the edited model grows, and the edit changes its optimum. */
function draw(modelOf, edit, seed) {
  const random = seededRandom(seed);
  for (let count = 0; count < MOST_DRAWS; count++) {
    const original = modelOf(random);
    const edited = edit(original, random);
    if (grows(edited.model) && Math.abs(optimumOf(edited.model) - optimumOf(original)) > 0.01)
      return { original, ...edited };
  }
  throw new Error("The edit never leaves a growing model with another optimum.");
}

/**
 * For the enclosing `describe`. `model` has the edit written in, `original` lacks it, and `stored` is what the command's
 * file holds. `run` gives a command's JSON, and `write` saves a file for it.
 */
export function useScenario(modelOf, edit, seed) {
  const { original, model, words, files, savedAs } = draw(modelOf, edit, seed);
  const cwd = suiteFolder({ "model.json": cobraJsonOf(original), ...files });
  if (savedAs)
    beforeAll(() => outputOf(process.execPath, [ME, "convert", "model.json", savedAs, ...words], { cwd }));
  const input = savedAs ? [savedAs] : ["model.json", ...words];
  return {
    model,
    original,
    stored: savedAs ? model : original,
    run: ([command, ...options]) => meJson([command, ...input, ...options], { cwd }),
    write(name, content) {
      writeFileSync(join(cwd, name), content);
      return name;
    },
  };
}
