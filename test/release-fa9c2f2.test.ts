/** What worked with the release fa9c2f2 still does. That release wrote the fixtures, and its manual gave the examples. */
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { furnish } from "./docs/workshop.js";
import { differences } from "./release/differences.js";
import { observeCommand, observeLibrary, observeServer, runLine, tableOf } from "./release/observe.js";
import { missingExports, testExamples, testOptions, typeErrors } from "./release/shared-checks.js";
import { describeWith, outputOf, PYTHON, ROOT, suiteFolder } from "./support/index.js";

interface StoredTable {
  readonly line: string;
  /** How many rows its file for `--resume` holds, and how many there are. */
  readonly done: string;
  readonly csv: object;
  /** What `me merge` made of its shards. */
  readonly merged: object;
}

const FIXTURES = join(ROOT, "test/fixtures/release-fa9c2f2");
const stored = (name: string) => JSON.parse(readFileSync(join(FIXTURES, name), "utf8"));

const place = furnish(suiteFolder());
cpSync(FIXTURES, place.cwd, { recursive: true });

describe.concurrent("the interface", () => {
  const { exports, browserExports, types, options, files } = stored("interface.json");

  it("has every export and method, in Node and for a browser", async () => {
    expect(await missingExports(exports, place)).toBe("");
    expect(await missingExports(browserExports, place, ["--conditions=browser"])).toBe("");
  });

  it("has every type, and the calls of the library still fit them", async () => {
    expect(await typeErrors(types, place, ["library-calls.mjs"])).toBe("");
  });

  it("has the files that users name", () => {
    const installed = join(place.cwd, "node_modules/me-toolbox");
    expect(files.filter((file: string) => !existsSync(join(installed, file)))).toEqual([]);
  });

  testOptions(options, place);
});

/** The release did not name the edit that had stopped growth. That row now stands among the others. */
const GAINED_ROWS = /^diagnose .* --(bound EX_nh4_e|delete rib)/;

describe.concurrent("the command", () => {
  it.each(Object.entries(stored("commands.json")))("gives the result of me %s", async (line, released) => {
    const lost = differences(released, await observeCommand(line, place));
    expect(lost.filter((path) => !(GAINED_ROWS.test(line) && path.startsWith("/csv/columns/")))).toEqual([]);
  });
});

describe.concurrent.each(Object.entries<StoredTable>(stored("tables.json")))(
  "the table %s",
  (name, table) => {
    const stem = `tables/${name}`;

    it("merges from its shards", async () => {
      const { stdout, stderr } = await runLine(`merge ${stem}-1.json ${stem}-2.json --format json`, place);
      expect(differences(table.merged, JSON.parse(stdout || "null")), stderr).toEqual([]);
    });

    it("merges from an old shard and a new one", async () => {
      await runLine(`${table.line} --shard 2/2 --out ${stem}-new.json`, place);
      const { stdout, stderr } = await runLine(`merge ${stem}-1.json ${stem}-new.json --format csv`, place);
      expect(differences(table.csv, tableOf(stdout)), stderr).toEqual([]);
    });

    it("resumes", async () => {
      const { code, stderr } = await runLine(`${table.line} --out ${stem}.csv --resume`, place);
      expect([code, stderr]).toEqual([0, expect.stringContaining(table.done)]);
      const csv = readFileSync(join(place.cwd, `${stem}.csv`), "utf8");
      expect(differences(table.csv, tableOf(csv))).toEqual([]);
    });
  },
);

describe("the library", () => {
  let present: Record<string, unknown>;
  beforeAll(async () => {
    present = await observeLibrary(place);
  });

  it.each(Object.entries(stored("library.json")))("gives the result of %s", (name, released) => {
    expect(differences(released, present[name])).toEqual([]);
  });
});

it("answers as protocol 1 did", async () => {
  const { requests, answers } = stored("protocol.json");
  expect(differences(answers, await observeServer(requests, place))).toEqual([]);
});

describeWith(["cobra", "sympy"], "the Python package", () => {
  let present: Record<"signatures" | "calls", Record<string, unknown>>;
  beforeAll(async () => {
    await outputOf(PYTHON, [join(ROOT, "test/release/run_python_calls.py")], place);
    present = JSON.parse(readFileSync(join(place.cwd, "python-results.json"), "utf8"));
  });

  it.each(Object.keys(stored("signatures.json")))("takes the arguments of %s", (name) => {
    expect(present.signatures[name]).toBe("binds");
  });

  it.each(Object.entries(stored("python.json")))("gives the result of %s", (name, released) => {
    expect(differences(released, present.calls[name])).toEqual([]);
  });
});

testExamples(stored("examples.json"));

it.each([
  [{ a: 1 }, { a: 1 + 1e-12, b: 2 }, 0],
  [{ a: 1, b: null }, { a: 1.001 }, 2],
  [[1], [1, 2], 1],
  [{ length: 3, 2: "x 0.5" }, ["", "", "x 0.50000000001"], 0],
  [{ id: "b1" }, { id: "b2" }, 1],
  [{ seconds: 1, steps: [] }, { seconds: 2 }, 1],
  [tableOf("a,b\n1,2\n"), tableOf('a,c,b\n1,"x,y",2\n'), 0],
  [tableOf("a,b\n1,2\n"), tableOf("b,a\n2,1\n"), 1],
])("counts the losses from %j to %j as %i", (released, present, count) => {
  expect(differences(released, present)).toHaveLength(count);
});
