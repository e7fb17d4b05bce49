/** The command and both forms of the library give the same rows, whether or not they are stopped. */
import { describe, expect, it } from "vitest";
import { linkPackage, me, outputOf, suiteFolder, withModels } from "./support/index.js";

const cwd = withModels(suiteFolder());
linkPackage(cwd);

const [ECOLI, CELL] = ["models/ecoli-central.json", "models/small-me.json"];
const GENES = ["b0118", "b1276", "b2779"];
const REACTIONS = ["PGI", "SUCD", "CS"];
const CASES = [
  ["info", ECOLI, {}],
  ["show", ECOLI, { term: "PGI" }],
  ["consistency", ECOLI, {}],
  ["blocked", ECOLI, {}],
  ["fba", ECOLI, { parsimonious: true }],
  ["fba", CELL, {}],
  ["fba", CELL, { mu: 1, precision: "double" }],
  ["fva", ECOLI, { fraction: 0.9, reactions: REACTIONS }],
  ["fva", ECOLI, { loopless: true, reactions: REACTIONS }],
  ["fva", CELL, { fraction: 0.5 }],
  ["sample", ECOLI, { count: 8, reactions: REACTIONS }],
  ["limits", CELL, {}],
  ["diagnose", CELL, { mu: 5 }],
  ["knockout", ECOLI, { genes: GENES, pairs: true }],
  ["knockout", ECOLI, { genes: GENES, essential: true }],
  ["knockout", ECOLI, { genes: GENES, nearest: "moma" }],
  ["knockout", CELL, { genes: "all" }],
  ["lethals", ECOLI, { genes: GENES, order: 2 }],
  ["medium", ECOLI, { growth: 0.1 }],
  ["sweep", ECOLI, { vary: ["EX_o2_e.lb=-20,0,2000"], track: ["EX_ac_e"] }],
  ["sweep", CELL, { vary: ["mu=0.5,5"] }],
  ["robustness", ECOLI, { round: 3 }],
];

function wordsOf({ term, ...options }) {
  const words = Object.entries(options).map(([name, value]) =>
    value === true || value === "all" ? `--${name}` : `--${name}=${value}`,
  );
  return term ? [term, ...words] : words;
}

/** The tables of the synchronous function and of the one on workers. */
async function fromLibrary(name, path, options) {
  const script = `
    import * as me from "me-toolbox";
    const [model, options] = [await me.loadModel("${path}"), { ...${JSON.stringify(options)}, onWarning() {} }];
    const results = [await me.${name}(model, options), await me.${name}Async(model, options)];
    console.log(JSON.stringify(results.map((result) => me.toCsv(result, { digits: 9 }))));`;
  return JSON.parse(await outputOf(process.execPath, ["--input-type=module", "-e", script], { cwd }));
}

describe.concurrent.each([
  ["to its end", {}, []],
  ["stopped at once", { timeLimit: 1e-9 }, ["--time-limit", "1e-9"]],
])("an analysis run %s", (_, stop, stopWords) => {
  it.each(CASES)("gives one table: %s %s %j", async (name, path, options) => {
    const words = [name, path, ...wordsOf(options), ...stopWords, "--format", "csv", "--digits", "9"];
    const { stdout } = await me(words, { cwd });
    expect(stdout).toMatch(/^\w.*\n/);
    // The command warns that a last point is no answer. A script's table has no place for that, and leaves it out.
    const table = name === "fba" && stop.timeLimit ? stdout.replace(/\n.*/s, "\n") : stdout;
    expect(await fromLibrary(name, path, { ...options, ...stop })).toEqual([table, table]);
  });
});
