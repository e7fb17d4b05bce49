import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { matFile, sparse, struct } from "../packages/model/test/support/mat-writer.js";
import { FBC2, MAT_FIELDS, MPS } from "../packages/model/test/support/samples.js";
import { ECOLI, me, meJson, temporaryFolder } from "./support/index.js";

describe("me convert", () => {
  it("keeps the LP exactly through every format", async () => {
    const cwd = temporaryFolder();
    const names = [ECOLI, "a.xml.gz", "b.json", "c.mps", "d.sbml", "d.yml.gz", "d.mat", "e.mps"];
    for (const [index, name] of names.slice(1).entries())
      await meJson(["convert", names[index], name], { cwd });
    const direct = await me(["convert", ECOLI, "-", "--to", "mps"]);
    const lines = (text) => text.split("\n").sort();
    expect(lines(readFileSync(join(cwd, "e.mps"), "utf8"))).toEqual(lines(direct.stdout));
    expect(gunzipSync(readFileSync(join(cwd, "a.xml.gz"))).toString()).toMatch(/^<\?xml/);
    expect(direct.stderr).toMatch(/MPS holds only the LP.*names, genes, gene rules/);
  });

  it("carries the coupling rows of a MAT file into each format", async () => {
    const model = struct({ ...MAT_FIELDS, C: sparse([[0, 1, 0]]), d: 3, dsense: "L", ctrs: ["cap"] });
    const cwd = temporaryFolder({ "toy.mat": matFile({ model }, { compressed: true }) });
    for (const name of ["toy.json", "toy.xml", "toy.yml", "again.mat", "toy.mps"]) {
      const { warnings } = await meJson(["convert", "toy.mat", name], { cwd });
      expect(warnings.join()).toMatch(name === "toy.mps" ? /^$/ : /cap/);
      expect((await meJson(["fba", name], { cwd })).objective).toBe(1.5);
    }
  });

  it("keeps the constant term of an objective", async () => {
    const cwd = temporaryFolder({ "a.mps": MPS.replace("BOUNDS", "RHS\n set growth -4\nBOUNDS") });
    for (const name of ["b.mps", "b.xml"]) {
      await meJson(["convert", "a.mps", name], { cwd });
      expect((await meJson(["solve", name], { cwd })).objective).toBe(6.5);
    }
  });

  it("saves the changes that its options make", async () => {
    const cwd = temporaryFolder({ "a.xml": FBC2 });
    await meJson(["convert", "a.xml", "b.xml", "--bound", "grow=1:", "--minimize"], { cwd });
    expect((await meJson(["fba", "b.xml"], { cwd })).objective).toBe(1);
  });

  it("asks for the growth rate of an ME model, unless JSON is written", async () => {
    const json = (await me(["convert", "-", "-", "--to", "json"], { input: FBC2 })).stdout;
    const cwd = temporaryFolder({ "a.json": json.replace('"b": 0.5', '"b": "mu"') });
    expect(await me(["convert", "a.json", "b.xml"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--mu"),
    });
    await meJson(["convert", "a.json", "b.json"], { cwd });
    await meJson(["convert", "b.json", "b.xml", "--mu", "0.2"], { cwd });
    expect((await meJson(["fba", "b.xml"], { cwd })).objective).toBe(1);
  });

  it.each([
    [["a.xml", "./a.xml"], "it is an input"],
    [["a.xml", "b.xlsx"], "workbooks are only read"],
    [["a.xml", "b.txt"], "tells no format"],
    [["a.xml", "b.json", "--to", "mps"], "contradicts"],
    [["a.xml", "missing/b.json"], "folder does not exist"],
    [["a.xml", "-", "--to", "json", "--format", "json"], "cannot both"],
    [["cut.xml", "old.json"], "cut.xml: Line"],
  ])("refuses %j and touches no file", async (words, message) => {
    const cwd = temporaryFolder({ "a.xml": FBC2, "cut.xml": FBC2.slice(0, 900), "old.json": "old" });
    expect(await me(["convert", ...words], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
    expect(readdirSync(cwd).sort()).toEqual(["a.xml", "cut.xml", "old.json"]);
    expect(["a.xml", "old.json"].map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([FBC2, "old"]);
  });
});

describe("inputs", () => {
  it("are told by content, whatever their name", async () => {
    const cwd = temporaryFolder({
      "model.json": gzipSync(FBC2),
      "model.xml": matFile({ model: struct(MAT_FIELDS) }),
    });
    const { rows } = await meJson(["compare", "model.json", "model.xml"], { cwd });
    expect(rows.map(({ quadObjective }) => quadObjective)).toEqual([2.5, 2.5]);
  });

  it.each(["fba", "solve"])("come from standard input in %s", async (command) => {
    const input = gzipSync(Buffer.from(`\ufeff${MPS}`, "utf16le"));
    expect((await meJson([command, "-"], { input })).objective).toBe(2.5);
  });

  it("name standard input when it is at fault", async () => {
    expect((await me(["fba", "-"], { input: "" })).stderr).toContain("standard input: The file is empty");
    expect((await me(["fba", "-", "--constraints", "-"], { input: FBC2 })).stderr).toContain("only once");
  });

  it("past the limit on size are refused unread", async () => {
    const cwd = temporaryFolder({ "huge.json": "{" });
    truncateSync(join(cwd, "huge.json"), 500_000_001);
    expect(await me(["info", "huge.json"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("more than 500 MB"),
    });
  });
});
