import { spawnSync } from "node:child_process";
import { closeSync, linkSync, lstatSync, openSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { chainModel } from "./small-problems.js";
import {
  describeWith,
  ECOLI,
  itWith,
  ME,
  me,
  outputOf,
  PYTHON,
  run,
  startMe,
  temporaryFolder,
} from "./support/index.js";

const read = (...parts) => readFileSync(join(...parts), "utf8");

describe("output", () => {
  it.each([
    ["--out r.csv", "r.csv", /^reaction,flux,reducedCost\nEX_a,-1,-0.3333333333333333\n/],
    ["--out r.TSV --digits 3", "r.TSV", /^reaction\tflux\treducedCost\nEX_a\t-1\t-0.333\n/],
    ["--out r.json", "r.json", /^\{\n {2}"status": "optimal"/],
    ["--out r.txt", "r.txt", /^Model /],
    ["--out r.csv --format json", "r.csv", /^\{/],
  ])("follows `%s`", async (options, file, content) => {
    const cwd = temporaryFolder({ "m.json": chainModel() });
    const outcome = await me(["fba", "m.json", ...options.split(" ")], { cwd });
    expect(outcome).toMatchObject({ code: 0, stdout: "", stderr: "" });
    expect(read(cwd, file)).toMatch(content);
    expect(readdirSync(cwd).sort()).toEqual(["m.json", file]);
  });

  itWith("unix", "never replaces an input, by any name", async () => {
    const cwd = temporaryFolder({ "m.json": chainModel(), "b.bas": "NAME\nENDATA\n" });
    symlinkSync("m.json", join(cwd, "soft.json"));
    linkSync(join(cwd, "m.json"), join(cwd, "hard.json"));
    for (const line of [
      "fba m.json --out ./m.json",
      "fba m.json --out soft.json",
      "fba m.json --basis-out hard.json",
      "fba m.json --basis-in b.bas --out b.bas",
      "compare . --out m.json",
    ]) {
      const { code, stderr } = await me(line.split(" "), { cwd });
      expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/it is an input/) });
    }
    expect(read(cwd, "m.json")).toBe(chainModel());
  });

  it("never replaces the file that is its standard input", () => {
    const cwd = temporaryFolder({ "m.json": chainModel() });
    const input = openSync(join(cwd, "m.json"), "r");
    const words = [ME, "fba", "-", "--out", "m.json"];
    const { status, stderr } = spawnSync(process.execPath, words, { cwd, stdio: [input], encoding: "utf8" });
    closeSync(input);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/it is an input/)]);
    expect(read(cwd, "m.json")).toBe(chainModel());
  });

  it.each([
    ["--out nowhere/r.csv", /its folder does not exist/],
    ["--out .", /it is a folder/],
    ["--out r --basis-out ./r", /both name/],
  ])("finds `%s` wrong before it reads the model", async (options, message) => {
    const cwd = temporaryFolder();
    const { code, stderr } = await me(["fba", "missing.json", ...options.split(" ")], { cwd });
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
    expect(readdirSync(cwd)).toEqual([]);
  });

  it("leaves an earlier result alone when the run fails", async () => {
    const cwd = temporaryFolder({ "m.json": "{", "r.csv": "earlier" });
    for (const command of ["fba", "compare"]) {
      expect((await me([command, "m.json", "--out", "r.csv"], { cwd })).code).toBe(2);
    }
    expect(read(cwd, "r.csv")).toBe("earlier");
    expect(readdirSync(cwd).sort()).toEqual(["m.json", "r.csv"]);
  });

  itWith("unix", "writes through a link", async () => {
    const cwd = temporaryFolder({ "m.json": chainModel(), "target.csv": "earlier" });
    symlinkSync("target.csv", join(cwd, "link.csv"));
    await me(["fba", "m.json", "--out", "link.csv"], { cwd });
    expect(lstatSync(join(cwd, "link.csv")).isSymbolicLink()).toBe(true);
    expect(read(cwd, "target.csv")).toMatch(/^reaction,/);
  });

  itWith("unix", "makes the missing target of a link", async () => {
    const cwd = temporaryFolder({ "m.json": chainModel() });
    symlinkSync("target.csv", join(cwd, "link.csv"));
    await me(["fba", "m.json", "--out", "link.csv"], { cwd });
    expect(read(cwd, "target.csv")).toMatch(/^reaction,/);
  });

  it.each(["fba", "compare"])("ends %s quietly when its reader has gone", async (command) => {
    const { child, finished } = startMe([command, ECOLI]);
    child.stdout.destroy();
    expect(await finished).toMatchObject({ code: 0, stderr: "" });
  });

  it("lets no control character from a file reach the terminal", async () => {
    const cwd = temporaryFolder({ "m.json": chainModel({ uptake: "EX_\x1b[2J\x9b\x07" }) });
    for (const line of ["info", "fba", "fba --format csv", "fba --format json", "fba --objective EX_[2J"]) {
      const { stdout, stderr } = await me([...line.split(" "), "m.json"], { cwd });
      expect(stdout + stderr).toContain("EX_\\u001b[2J");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
  });
});

describeWith("unix", "a file that the shell has opened", () => {
  const shell = (cwd, line) =>
    run("bash", ["-c", `me() { "${process.execPath}" "${ME}" "$@"; }; ${line}`], { cwd });

  it.each([
    ["me fba m.json --format csv --out /dev/stdout", "reaction,flux"],
    ["me fva m.json --format csv --out /dev/stdout --resume --quiet", "reaction,minimum"],
    ["me fba m.json --format csv --out /dev/stderr 2>&1 >/dev/null", "reaction,flux"],
    ["me fba m.json --format csv --out /dev/fd/7 7>&1 >/dev/null", "reaction,flux"],
    ["ln -s /dev/fd/7 a; ln -s a b.csv; me fba m.json --out b.csv 7>&1 >/dev/null", "reaction,flux"],
    ["me fba m.json --format csv --out log", "reaction,flux"],
    ["me fba m.json --out /dev/null --basis-out /dev/stdout", "NAME"],
    ["me convert m.json /dev/stdout --to mps", "ROWS"],
    ...(process.platform === "linux"
      ? [["me fba m.json --format csv --out /proc/self/fd/7 7>&1 >/dev/null", "reaction,flux"]]
      : []),
  ])("is added to by `%s`", async (line, content) => {
    for (const redirection of [">>", ">"]) {
      const cwd = temporaryFolder({ "m.json": chainModel() });
      await shell(cwd, `{ echo before; ${line}; echo after; } ${redirection} log`);
      expect(read(cwd, "log")).toMatch(new RegExp(`^before\\n.*${content}.*\\nafter\\n$`, "s"));
    }
  });

  it.each([
    ["me fba m.json --out /dev/stdin < log", "not open for writing"],
    ["me fba m.json --out /dev/fd/200", "not open for writing"],
    ["me fba m.json --out /dev/stdout >> m.json", "it is an input"],
    ["ln -s a a; me fba m.json --out a", "in a circle"],
  ])("is refused in `%s`", async (line, message) => {
    const cwd = temporaryFolder({ "m.json": chainModel(), log: "before" });
    expect(await shell(cwd, line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect([read(cwd, "log"), read(cwd, "m.json")]).toEqual(["before", chainModel()]);
  });
});

itWith("openpyxl", "writes a workbook in which ids are text and numbers are numbers", async () => {
  const reactions = [
    { id: "1E5", metabolites: { a: 1 }, lower_bound: 0, upper_bound: 2.5 },
    { id: "=A1", metabolites: { a: -1 }, lower_bound: 0, upper_bound: 9, objective_coefficient: 1 },
  ];
  const cwd = temporaryFolder({ "m.json": JSON.stringify({ metabolites: [{ id: "a" }], reactions }) });
  expect((await me(["fva", "m.json", "--fraction", 0, "--out", "r.xlsx"], { cwd })).code).toBe(0);
  const script = `import openpyxl
for row in openpyxl.load_workbook("r.xlsx").active: print(*(f"{c.data_type}:{c.value}" for c in row[:3]))`;
  expect(await outputOf(PYTHON, ["-c", script], { cwd })).toBe(
    "s:reaction s:minimum s:maximum\ns:1E5 n:0 n:2.5\ns:=A1 n:0 n:2.5\n",
  );
});
