import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tasksOfShard } from "@me/analysis/running/job";
import { Quad } from "@me/lp";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { parseCommandLine } from "../src/command-line/parse.js";
import { COMMANDS } from "../src/commands/index.js";
import { Session } from "../src/session/session.js";
import { decodeExactly, encodeExactly, encodeRow } from "../src/table/exact-json.js";
import { runTable } from "../src/table/run-table.js";

let folder = "";
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "me-table-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

const finished = (task, status = "optimal") => ({ task, row: [`r${task}`, task * task, status] });
const filesInFolder = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));

/** Runs a table of four rows into a CSV file. `solve` is given the means to interrupt the run. */
function run(solve, ...words) {
  const session = new Session(
    parseCommandLine(["compare", "m", "--quiet", "--out", join(folder, "t.csv"), ...words], COMMANDS),
  );
  const aborted = vi.spyOn(session.stop, "aborted", "get").mockReturnValue(false);
  const job = {
    columns: ["id", "value", "status"],
    count: 4,
    unit: "rows",
    pending: (task) => [`r${task}`, null, "limit"],
    solve: (tasks) => solve(() => aborted.mockReturnValue(true), tasks),
  };
  return runTable(job, session);
}

const table = () => readFileSync(join(folder, "t.csv"), "utf8");
const all = (_, tasks) => tasks.map((task) => finished(task));
const only = (task) =>
  function* (interrupt) {
    yield finished(task);
    interrupt();
  };

/** Resumes to the end, and gives the tasks that it had to solve. */
async function leftOver(...words) {
  const solve = vi.fn(all);
  await run(solve, "--resume", ...words);
  return solve.mock.calls[0][1];
}

describe("a table of many LPs", () => {
  it("writes rows in order as soon as it can, under a temporary name", async () => {
    const { status } = await run(function* () {
      yield finished(1);
      expect(filesInFolder()).toEqual(["id,value,status\n"]);
      yield finished(0);
      expect(filesInFolder()).toEqual(["id,value,status\nr0,0,optimal\nr1,1,optimal\n"]);
      expect(readdirSync(folder)).not.toContain("t.csv");
      yield finished(3, "infeasible");
      yield { task: 2, row: null };
    });
    expect(status).toBe("optimal");
    expect(readdirSync(folder)).toEqual(["t.csv"]);
    expect(filesInFolder()).toEqual(["id,value,status\nr0,0,optimal\nr1,1,optimal\nr3,9,infeasible\n"]);
  });

  it("keeps the finished rows at a stop, and marks the rest", async () => {
    const { status } = await run(function* (interrupt) {
      yield finished(0);
      interrupt();
      yield finished(2);
    });
    expect(status).toBe("limit");
    expect(filesInFolder()[0]).toBe("id,value,status\nr0,0,optimal\nr1,,limit\nr2,4,optimal\nr3,,limit\n");
  });

  it("solves only the missing rows when resumed, however often it is stopped", async () => {
    const asked = [];
    const firstAndLast = function* (interrupt, tasks) {
      asked.push(tasks);
      yield finished(tasks[0]);
      interrupt();
      if (tasks.length > 1) yield { task: tasks[1], row: ["half done", 7, "limit"] };
      if (tasks.length > 2) yield finished(tasks.at(-1));
    };
    for (const _ of [1, 2, 3]) await run(firstAndLast, "--resume");
    expect(asked).toEqual([[0, 1, 2, 3], [1, 2], [2]]);
    expect(filesInFolder()).toEqual([
      "id,value,status\nr0,0,optimal\nr1,1,optimal\nr2,4,optimal\nr3,9,optimal\n",
    ]);
  });

  it("replaces an unfinished table at each stop, but never a finished one", async () => {
    await run((interrupt) => interrupt() && [], "--resume");
    for (const task of [0, 1]) await run(only(task), "--resume");
    expect(table()).toMatch(/r0,0,optimal\nr1,1,optimal\nr2,,limit/);
    await run(all, "--resume");
    const whole = table();
    for (const task of [0, 1]) await run(only(task), "--resume");
    expect(table()).toBe(whole);
    expect(await leftOver()).toEqual([2, 3]);
  });

  it("keeps apart the rows of different runs into one file", async () => {
    await run(only(0));
    await run(all, "--mu", "1");
    const whole = table();
    await run(only(1), "--resume");
    expect(table()).toBe(whole);
    await run(only(3), "--mu", "2");
    await expect(leftOver("--mu", "3")).rejects.toThrow(/cannot resume.*--mu/);
    expect(await leftOver()).toEqual([2, 3]);
    expect(await leftOver("--mu", "2")).toEqual([0, 1, 2]);
    expect(readdirSync(folder)).toEqual(["t.csv"]);
  });

  it("resumes from lines that have only rows and warnings", async () => {
    await run(only(0));
    const journal = join(folder, "t.csv.resume");
    const [header] = readFileSync(journal, "utf8").split("\n");
    const text = '{"rows":[[2,["r2",4,"optimal"]]],"warnings":[]}';
    const checksum = createHash("sha256").update(`${header}${text}`).digest("hex").slice(0, 16);
    writeFileSync(journal, `${header}\n${checksum} ${text}`);
    expect(await leftOver()).toEqual([0, 1, 3]);
  });

  it("solves again the rows of a damaged line, and loses none if --resume is forgotten", async () => {
    for (const task of [0, 1, 2]) await run(only(task));
    const journal = join(folder, "t.csv.resume");
    const damaged = readFileSync(journal, "utf8").replace('"r1",1', '"r1",5');
    writeFileSync(journal, damaged.slice(0, damaged.indexOf('"r2"')));
    await run(only(3));
    expect(await leftOver()).toEqual([1, 2]);
  });

  it.each([
    ['{"version":2}', /version 2/],
    ["null", /damaged/],
    ["", /damaged/],
  ])("refuses to resume from %j", async (text, message) => {
    writeFileSync(join(folder, "t.csv.resume"), text);
    await expect(run(() => [], "--resume")).rejects.toThrow(message);
  });

  it("takes all that workers finished before a stop", async () => {
    const { table } = await run(async function* (interrupt) {
      interrupt();
      yield* [3, 1].map((task) => finished(task));
    });
    expect(table.rows.map((row) => row[2])).toEqual(["limit", "optimal", "limit", "optimal"]);
  });

  it("is uncertified if one row is", async () => {
    const { status } = await run(() => [finished(0), finished(1), finished(2, "uncertified"), finished(3)]);
    expect(status).toBe("uncertified");
  });

  it("leaves only its journal when the work fails", async () => {
    const failing = run(function* () {
      yield finished(0);
      throw new Error("broken");
    });
    await expect(failing).rejects.toThrow("broken");
    expect(readdirSync(folder)).toEqual(["t.csv.resume"]);
  });
});

describe("shards", () => {
  it("hold every task once, in order, in blocks of nearly equal size", () => {
    fc.assert(
      fc.property(fc.nat(200), fc.integer({ min: 1, max: 40 }), (total, count) => {
        const blocks = Array.from({ length: count }, (_, place) =>
          tasksOfShard(total, { index: place + 1, count }),
        );
        expect(blocks.flat()).toEqual([...Array(total).keys()]);
        for (const block of blocks) expect(Math.abs(block.length - total / count)).toBeLessThan(1);
      }),
      { seed: 1 },
    );
  });

  it("store cells exactly", () => {
    const cells = [
      new Quad(1, 1e-200),
      Quad.from(-Infinity),
      Infinity,
      0.1,
      "inf",
      "12",
      null,
      ["a", "b"],
      new Map([
        ["2", Quad.ONE],
        ["1", 1],
      ]),
    ];
    expect(decodeExactly(encodeExactly(cells))).toStrictEqual(cells);
    const row = cells.slice(0, -1);
    expect(encodeRow(row)).toBe(encodeExactly(row));
  });
});
