import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CORNER_MPS, slowMps } from "./small-problems.js";
import { describeWith, ECOLI, itWith, me, startMe, temporaryFolder } from "./support/index.js";

/** Loaded into a run. Its clock leaps, so that a quick table is saved as a long one is, and it dies half-way. */
const KILLER = `
  const now = performance.now.bind(performance);
  let leap = 0;
  performance.now = () => now() + leap;
  const fs = require("node:fs");
  const { writeSync } = fs;
  fs.writeSync = (descriptor, bytes, ...rest) => {
    if (/^-10,/.test(bytes)) process.kill(process.pid, "SIGKILL");
    if (/^-?\\d/.test(bytes)) leap += 1000;
    return writeSync(descriptor, bytes, ...rest);
  };
  require("node:module").syncBuiltinESMExports();
`;

describe("--resume", () => {
  const words = ["sweep", ECOLI, "--vary", "EX_o2_e.lb=0:-20:21", "--threads", 1, "--format", "csv"];

  it.each([[["--out", "t.csv"]], [[]]])(
    "gives the rows of an unbroken sweep after a kill, with %j",
    async (out) => {
      const cwd = temporaryFolder({ "killer.cjs": KILLER });
      const env = { ME_CACHE_DIR: join(cwd, "cache") };
      const again = (...more) => me([...words, ...out, ...more], { cwd, env });
      const killed = await me([...words, ...out], {
        cwd,
        env: { ...env, NODE_OPTIONS: "--require ./killer.cjs" },
      });
      // Windows reports a kill as the exit code 1.
      expect(killed.signal ?? killed.code).toBe(process.platform === "win32" ? 1 : "SIGKILL");

      const refused = await again("--resume", "--bound", "PGI=0:0");
      expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/cannot resume.*--bound/) });

      const { code, stdout, stderr } = await again("--resume");
      expect([code, stderr]).toEqual([0, "Resuming: 11 of 21 points are done.\n"]);
      expect(out.length > 0 ? readFileSync(join(cwd, "t.csv"), "utf8") : stdout).toBe(
        (await me(words)).stdout,
      );
      expect(readdirSync(cwd, { recursive: true }).filter((name) => /resume|partial/.test(name))).toEqual([]);
    },
  );

  itWith("unix", "leaves a live run its partial file", async () => {
    const cwd = temporaryFolder({ "pauser.cjs": KILLER.replace("SIGKILL", "SIGSTOP") });
    const all = [...words, "--out", "t.csv"];
    const { child, finished } = startMe(all, { cwd, env: { NODE_OPTIONS: "--require ./pauser.cjs" } });
    await expect.poll(() => readdirSync(cwd), { timeout: 60_000 }).toContain("t.csv.resume");
    expect((await me([...all, "--resume"], { cwd })).code).toBe(0);
    const waker = setInterval(() => child.kill("SIGCONT"), 50);
    expect(await finished.finally(() => clearInterval(waker))).toMatchObject({ code: 0 });
    expect(readdirSync(cwd).sort()).toEqual(["pauser.cjs", "t.csv"]);
  });

  it("keeps the saved rows whenever a reader may have left them unread", async () => {
    const cwd = temporaryFolder({ "killer.cjs": KILLER });
    const options = { cwd, env: { ME_CACHE_DIR: join(cwd, "cache") } };
    await me(words, { cwd, env: { ...options.env, NODE_OPTIONS: "--require ./killer.cjs" } });
    const { child, finished } = startMe([...words, "--resume"], options);
    child.stdout.destroy();
    await finished;
    expect((await me([...words, "--resume"], options)).stderr).toContain("11 of 21");
    expect((await me([...words, "--resume"], options)).stderr).toContain("21 of 21");
    expect((await me([...words, "--resume", "--bound", "PGI=0:0"], options)).code).toBe(0);
  });

  it.each([
    ["fva", "t.csv"],
    ["knockout", "t.xlsx"],
    ["lethals", "t.json"],
    ["blocked", "t.txt"],
  ])("leaves the finished table of %s alone when it is stopped", async (command, out) => {
    const cwd = temporaryFolder();
    const files = () => readdirSync(cwd).map((name) => readFileSync(join(cwd, name)));
    const all = [command, ECOLI, "--out", out, "--resume", ...(command === "fva" ? ["--plot", "t.svg"] : [])];
    expect((await me(all, { cwd })).code).toBe(0);
    const before = files();
    expect(await me([...all, "--time-limit", 0], { cwd })).toMatchObject({
      code: 4,
      stderr: expect.stringContaining(`${out} is left as it was`),
    });
    expect(files()).toEqual(before);
  });

  it("goes on after a time limit, but not with a changed file", async () => {
    const cwd = temporaryFolder({ "first.mps": CORNER_MPS, "slow.mps": slowMps() });
    const compare = (...more) => me(["compare", "first.mps", "slow.mps", "--out", "t.csv", ...more], { cwd });
    expect((await compare("--time-limit", 2, "--threads", 1)).stderr).toContain(
      "the same command with --resume",
    );
    expect((await compare("--time-limit", 0, "--resume")).code).toBe(4);
    expect(readFileSync(join(cwd, "t.csv"), "utf8")).toMatch(/\nfirst,optimal,.*\nslow,limit,/);
    writeFileSync(join(cwd, "first.mps"), `* changed\n${CORNER_MPS}`);
    expect(await compare("--resume")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("different models"),
    });
  });
});

/** Loaded into a run. It sends Ctrl-C, twice as npm does, as soon as the model is first opened. */
const INTERRUPTER = `
  const fs = require("node:fs");
  const { openSync } = fs;
  let signals = 0;
  fs.openSync = (path, ...rest) => {
    while (path === "slow.mps" && signals++ < 2) process.kill(process.pid, "SIGINT");
    return openSync(path, ...rest);
  };
  require("node:module").syncBuiltinESMExports();
`;

describeWith("unix", "a Ctrl-C before the first LP", () => {
  it.each(["solve", "fva", "compare"])("ends %s cleanly", async (command) => {
    const cwd = temporaryFolder({ "interrupter.cjs": INTERRUPTER, "slow.mps": slowMps() });
    const env = { NODE_OPTIONS: "--require ./interrupter.cjs" };
    const { code, stderr } = await me([command, "slow.mps", "--out", "t.csv"], { cwd, env });
    expect([code, stderr]).toEqual([4, expect.stringMatching(/^warning: interrupted/m)]);
    expect(readdirSync(cwd).filter((name) => name.endsWith(".partial"))).toEqual([]);
  });
});

it("uses nothing that Node deprecates", async () => {
  const env = { NODE_OPTIONS: "--pending-deprecation" };
  expect(await me(["fva", ECOLI], { env })).toMatchObject({ code: 0, stderr: "" });
});
