/** What worked with version 0.1.0 still does. That version wrote the fixtures, and its manual gave the examples. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { furnish } from "./docs/workshop.js";
import { missingExports, testExamples, testOptions, typeErrors } from "./release/shared-checks.js";
import { ME, meJson, outputOf, ROOT, suiteFolder } from "./support/index.js";

const FIXTURES = join(ROOT, "test/fixtures/release-0.1.0");
const stored = (name) => readFileSync(join(FIXTURES, name), "utf8");
const released = JSON.parse(stored("interface.json"));

const place = furnish(suiteFolder());
const { cwd } = place;
cpSync(FIXTURES, cwd, { recursive: true });
const me = (line) => outputOf(process.execPath, [ME, ...line.split(" ")], place);
const json = (line) => meJson(line.split(" "), place);

describe.concurrent("the interface", () => {
  it("has every export and method", async () => {
    expect(await missingExports(released.exports, place)).toBe("");
  });

  it("has every type", async () => {
    expect(await typeErrors({ "me-toolbox": released.types }, place)).toBe("");
  });

  testOptions(released.options, place);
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

testExamples(JSON.parse(stored("examples.json")));
