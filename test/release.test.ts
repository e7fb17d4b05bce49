/** What worked with version 0.1.0 still does. That version wrote the fixtures, and its manual gave the examples. */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../packages/cli/src/commands/index.js";
import { COMMON_OPTIONS } from "../packages/cli/src/options/common.js";
import { commandsOf, PAGES, readPage } from "./docs/pages.js";
import { furnish, runBlock } from "./docs/workshop.js";
import { itWith, ME, meJson, outputOf, ROOT, suiteFolder, TSC } from "./support/index.js";

const FIXTURES = join(ROOT, "test/fixtures/release-0.1.0");
const stored = (name) => readFileSync(join(FIXTURES, name), "utf8");
const released = JSON.parse(stored("interface.json"));

const place = furnish(suiteFolder());
const { cwd } = place;
cpSync(FIXTURES, cwd, { recursive: true });
const me = (line) => outputOf(process.execPath, [ME, ...line.split(" ")], place);
const json = (line) => meJson(line.split(" "), place);

describe("the interface", () => {
  it("has every export and method", async () => {
    const script = `
      for (const [entry, names] of Object.entries(${JSON.stringify(released.exports)})) {
        const module = await import(entry);
        for (const name of names.split(" ")) {
          const path = name.split("."), last = path.pop();
          if (!(last in path.reduce((owner, key) => owner?.[key] ?? {}, module))) console.log(entry, name);
        }
      }`;
    expect(await outputOf(process.execPath, ["--input-type=module", "-e", script], place)).toBe("");
  });

  it("has every type", async () => {
    const entry = JSON.stringify(join(ROOT, "src/node/index.js"));
    writeFileSync(
      join(cwd, "types.mts"),
      `export type { ${released.types.replaceAll(" ", ", ")} } from ${entry};`,
    );
    const compilerOptions = { typeRoots: [join(ROOT, "node_modules/@types")] };
    const project = {
      extends: join(ROOT, "tsconfig.json"),
      compilerOptions,
      include: ["types.mts", join(ROOT, "packages/*/src/**/*.d.ts")],
    };
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify(project));
    expect(await outputOf(process.execPath, [TSC], place)).toBe("");
  });

  it.each(Object.entries(released.options))("has every option of me %s", (name, options) => {
    const command = COMMANDS.find((candidate) => candidate.name === name);
    expect(Object.keys({ ...command.options, ...COMMON_OPTIONS })).toEqual(
      expect.arrayContaining(options.split(" ")),
    );
  });
});

describe("stored files", () => {
  it.each(["fva", "knockout", "sweep", "compare"])("merges the shards of %s", async (name) => {
    expect(await me(`merge ${name}-1.json ${name}-2.json --format csv --digits 12`)).toBe(
      stored(`${name}.csv`),
    );
  });

  it.each([
    ["fva", "models/ecoli-central.json --reactions PGI,PFK,CS --fraction 0.9"],
    ["sweep", "small-me.json --vary EX_food.lb=-1,-2,-5"],
  ])("merges an old shard of %s with a new one", async (name, words) => {
    await me(`${name} ${words} --shard 2/2 --out new.json`);
    // One optimum ends in a 5 at its 13th digit, so either rounding of it is right.
    const rounded = (text) => text.replace(/\d\.\d{11}e-\d+/g, (number) => Number(number).toPrecision(10));
    const merged = await me(`merge ${name}-1.json new.json --format csv --digits 12`);
    expect(rounded(merged)).toBe(rounded(stored(`${name}.csv`)));
  });

  it("starts from a basis without a pivot", async () => {
    const { steps, warnings } = await json("fba models/ecoli-central.json --basis-in ecoli.bas");
    expect([steps[0].iterations, warnings]).toEqual([0, []]);
  });

  it("reads a model in each format, with its basis", async () => {
    const { mu, warnings } = await json("growth small-me.json --basis-in small-me.bas");
    expect([mu, warnings]).toEqual([(await json("growth models/small-me.json")).mu, []]);
    const { objective } = await json("fba small-me.json --mu 1");
    for (const file of ["at-rate.xml", "at-rate.mps"]) {
      expect(Math.abs((await json(`solve ${file}`)).objective)).toBeCloseTo(Math.abs(objective), 12);
    }
  });

  it("reads a result of `me info` as a medium", async () => {
    const { objective } = await json("fba models/ecoli-central.json --medium medium.json");
    expect(objective).toMatchDigits("1.09484173", 8);
  });
});

/** A script must print what it did. A command must end as it did: its layout and its counts of work may change. */
describe.each(Object.entries(JSON.parse(stored("examples.json"))))("the examples of %s", (page, blocks) => {
  const workshop = furnish(suiteFolder());
  itWith("unix", "run, here or as part of today's manual", async () => {
    const today = (PAGES.includes(page) ? readPage(page).blocks : []).map((block) => JSON.stringify(block));
    if (blocks.every((block) => today.includes(JSON.stringify(block)))) return;
    let script = "";
    for (const [index, block] of blocks.entries()) {
      const { language, options, text } = block;
      if (language === "console") {
        const lines = commandsOf(text).map(({ command }) => `$ ${command}`);
        await runBlock({ ...block, text: lines.join("\n") }, workshop);
      } else if (language === "js" && !options.file) {
        script = options.continue ? `${script}\n${text}` : text;
        // A script that goes on is run once, whole.
        if (!blocks[index + 1]?.options.continue) await runBlock({ ...block, text: script }, workshop);
      } else await runBlock(block, workshop);
    }
  });
});
