/** The asynchronous analyses of the built library, on real workers. The synchronous ones give the answers. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { slowMps } from "./small-problems.js";
import { useChromium } from "./support/browser.js";
import {
  DIST,
  describeWith,
  ECOLI,
  linkPackage,
  outputOf,
  suiteFolder,
  withModels,
} from "./support/index.js";

const cwd = withModels(suiteFolder({ "slow.mps": slowMps() }));
linkPackage(cwd);

/** Runs the body of a function, and gives what it returns. The process must end by itself, and warn of nothing. */
async function inScript(body) {
  const script = `
    import * as me from "me-toolbox";
    import { readFileSync } from "node:fs";
    console.warn = console.log;
    const model = await me.loadModel("models/ecoli-central.json");
    const csv = (result) => me.toCsv(result, { digits: 15 });
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  return JSON.parse(await outputOf(process.execPath, ["--input-type=module", "-e", script], { cwd }));
}

describe.concurrent("in Node", () => {
  it("gives the results of the synchronous functions", async () => {
    const pairs = await inScript(`
      const cell = await me.loadModel("models/small-me.json");
      const starved = me.withBounds(model, "EX_glc__D_e", { lower: 0 });
      const pairs = [];
      for (const [name, subject, options] of [
        ["fva", model, { fraction: me.Quad.from("0.9") }], ["knockout", model, {}], ["knockout", cell, {}],
        ["findBlocked", me.withBounds(model, "EX_o2_e", { lower: 0 }), {}], ["fva", starved, {}], ["knockout", starved, {}],
      ]) {
        const results = [me[name](subject, options), await me[name + "Async"](subject, { ...options, threads: 2 })];
        pairs.push(results.map((result) => result.status + csv(result)));
      }
      return pairs;`);
    for (const [expected, found] of pairs) expect(found).toBe(expected);
    expect(pairs.map(([text]) => text.split("\n").length > 2)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it("sweeps with a closure that adds and removes reactions, and with a rate for each point", async () => {
    const pairs = await inScript(`
      const id = "DM_glu";
      const edit = (given, lowerBound) => ({ ...given, reactions: lowerBound === 0 ? given.reactions.slice(1) : [
        ...given.reactions, { id, metabolites: new Map([["glu__L_c", -1]]), lowerBound, upperBound: 99, objectiveCoefficient: 0 },
      ] });
      const cell = await me.loadModel("models/small-me.json");
      const calls = [[model, [1, 0, 2, 50, 3], edit, { track: ["BIOMASS"] }], [cell, [0.5, 1, 9], (m) => m, { mu: (p) => p }]];
      return Promise.all(calls.map(async (call) => [csv(me.sweep(...call)), csv(await me.sweepAsync(...call))]));`);
    for (const [expected, found] of pairs) expect(found).toBe(expected);
    expect(pairs[0][0]).toMatch(/\n1,optimal,.*\n50,infeasible/s);
  });

  it("yields each row once, reports progress, and cuts shards", async () => {
    const { seen, last, whole, parts } = await inScript(`
      let last;
      const run = me.fvaAsync(model, { onProgress: (progress) => { last = progress; } });
      const seen = [];
      for await (const { reaction, minimum } of run) if (minimum instanceof me.Quad) seen.push(reaction);
      const parts = await Promise.all([1, 2].map((index) => me.fvaAsync(model, { shard: { index, count: 2 } })));
      const ids = ({ ranges }) => ranges.map(({ reaction }) => reaction);
      return { seen, last, whole: ids(await run), parts: parts.flatMap(ids) };`);
    expect(seen.toSorted()).toEqual(whole.toSorted());
    expect(parts).toEqual(whole);
    expect(last).toMatchObject({ done: 95, total: 95, unit: "reactions" });
  });

  it("brings in a second worker during a long LP, and stops both at a signal or a break", async () => {
    const found = await inScript(`
      const slow = me.readMps(readFileSync("slow.mps", "utf8")).program;
      const controller = new AbortController();
      // The model is reached only by a second worker, since the first is held by the slow LP.
      const run = me.comparePrecisionsAsync([slow, model], { threads: 2, signal: controller.signal });
      for await (const _ of run) controller.abort();
      const left = me.comparePrecisionsAsync([model, slow], { threads: 1 });
      for await (const _ of left) break;
      const statuses = ({ status, rows }) => [status, ...rows.map((row) => row.quadStatus)];
      return [statuses(await run), statuses(await left), (await me.knockoutAsync(model, { timeLimit: 0 })).status];`);
    expect(found).toEqual([["limit", "limit", "optimal"], ["limit", "optimal", "limit"], "limit"]);
  });

  it("rejects bad input, also from a worker, and works alone if no worker starts", async () => {
    const { errors, warnings, status } = await inScript(`
      const runs = [
        async () => { for await (const _ of me.fvaAsync(model, { reactions: ["PKF"] })); },
        () => me.fvaAsync(model, { threads: 0 }),
        () => me.fvaAsync(model, { shard: { index: 0, count: 2 } }),
        () => me.sweepAsync(model, [1], (given) => me.withBounds(given, "nothing", {})),
      ];
      const errors = await Promise.all(runs.map((run) => run().catch((e) => e instanceof me.InputError && e.message)));
      const warnings = [];
      const startWorker = () => { throw new Error("no threads here"); };
      const { status } = await me.fvaAsync(model, { startWorker, onWarning: (text) => warnings.push(text) });
      return { errors, warnings, status };`);
    expect(errors).toEqual([/PKF/, /threads/, /shard/, /nothing/].map((part) => expect.stringMatching(part)));
    expect([status, ...warnings]).toEqual(["optimal", "a worker thread could not start: no threads here"]);
  });
});

/** A worker made from a blob, which starts the library's workers from another. */
const APPLICATION = `
  import { fva, fvaAsync, knockoutAsync, readModel, sweep, sweepAsync, toCsv, toHtml, withBounds } from "me-toolbox";

  onmessage = async ({ data: { text, script } }) => {
    const url = URL.createObjectURL(new Blob([script]));
    const warnings = [];
    let started = 0;
    const options = { threads: 2, startWorker: () => (started++, new Worker(url)), onWarning: (text) => warnings.push(text) };
    const model = await readModel(text);
    const csv = (result) => toCsv(result, { digits: 15 });
    const ranges = await fvaAsync(model, { ...options, fraction: 0.9 });
    const call = [model, [0, 3, 6, 9, 12, 15], (given, uptake) => withBounds(given, "EX_o2_e", { lower: -uptake })];
    const stopped = knockoutAsync(model, { ...options, pairs: true });
    for await (const _ of stopped) break;
    postMessage({
      sharesMemory: typeof SharedArrayBuffer !== "undefined",
      found: csv(ranges) + csv(await sweepAsync(...call, options)),
      expected: csv(fva(model, { fraction: 0.9 })) + csv(sweep(...call)),
      stopped: (await stopped).status,
      page: await toHtml(ranges),
      warnings,
      started,
    });
  };
`;

describeWith("chromium", "in a page from a file", () => {
  const open = useChromium();

  it("solves on workers without shared memory, and writes a report", async () => {
    const { outputFiles } = await build({
      stdin: { contents: APPLICATION, resolveDir: cwd },
      platform: "browser",
      bundle: true,
      minify: true,
      write: false,
      logLevel: "error",
    });
    writeFileSync(join(cwd, "page.html"), "<!doctype html><title>page</title>");
    const page = await open(pathToFileURL(join(cwd, "page.html")).href);
    const data = {
      text: readFileSync(ECOLI, "utf8"),
      script: readFileSync(join(DIST, "lib/worker.js"), "utf8"),
    };
    const answer = await page.evaluate(
      ([application, data]) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([application])));
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(event.message);
          worker.postMessage(data);
        }),
      [outputFiles[0].text, data],
    );
    expect(answer).toMatchObject({
      sharesMemory: false,
      found: answer.expected,
      stopped: "limit",
      warnings: [],
    });
    expect(answer.started).toBeGreaterThanOrEqual(3);
    await page.setContent(answer.page);
    await page.fill("#filter", "PFK");
    expect(await page.textContent("#count")).toMatch(/^1 of/);
    expect(await page.textContent("figure svg title")).toBe("Flux ranges at 90% of the optimum");
  });
});
