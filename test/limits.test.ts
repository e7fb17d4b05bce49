import { describe, expect, it, vi } from "vitest";
import { CORNER_MPS, slowMps } from "./small-problems.js";
import { ECOLI, itWith, ME, me, meJson, run, startMe, suiteFolder } from "./support/index.js";

const REMEDY = "--disable-wasm-trap-handler";

const cwd = suiteFolder({ "first.mps": CORNER_MPS, "slow.mps": slowMps(), "last.mps": CORNER_MPS });

/** Sends Ctrl-C once the progress line shows that an LP is under way. A terminal and npm each send one. */
async function interrupt(words) {
  const { child, output, finished } = startMe(words, { cwd });
  await vi.waitFor(() => expect(output.stderr).toMatch(/step D, \d+ iterations/), { timeout: 120_000 });
  const before = output.stdout;
  child.kill("SIGINT");
  child.kill("SIGINT");
  return { before, ...(await finished) };
}

describe.concurrent("a run that is cut short", () => {
  itWith("unix", "writes the last point of one LP at Ctrl-C", async () => {
    const { code, stdout, stderr } = await interrupt(["solve", "slow.mps"]);
    expect(code).toBe(4);
    expect(stdout).toMatch(/Status +limit\nLast point /);
    expect(stderr).toContain("warning: interrupted");
  });

  itWith("unix", "keeps the finished rows at Ctrl-C in the middle of an LP, and marks the rest", async () => {
    const files = ["first.mps", "slow.mps", "last.mps"];
    const { before, code, stdout, stderr } = await interrupt([
      "compare",
      ...files,
      "--format",
      "csv",
      "--threads",
      1,
    ]);
    expect(code).toBe(4);
    expect(before).toMatch(/\nfirst,optimal,.*\n$/);
    expect(stdout).toBe(`${before}slow,limit,,limit,,\nlast,limit,,limit,,\n`);
    expect(stderr).toMatch(/1\/3 files, about .* left[\s\S]*interrupted: 2 of 3 rows unfinished/);
  });

  it("ends an LP at the time limit", async () => {
    const result = await meJson(["solve", "slow.mps", "--time-limit", 1], { cwd, code: 4 });
    expect(result.status).toBe("limit");
    expect(result.warnings).toEqual([expect.stringContaining("time limit")]);
  });

  it("writes a whole table even with no time at all", async () => {
    const { code, stdout } = await me(["compare", "first.mps", "last.mps", "--time-limit", 0], { cwd });
    expect(code).toBe(4);
    expect(stdout).toMatch(/first +limit +limit\nlast +limit +limit\n/);
  });
});

describe.runIf(process.platform === "linux")("a limit on virtual memory", () => {
  const limitedTo = (kilobytes, words, env) =>
    run("sh", ["-c", `ulimit -v ${kilobytes} && exec "$@"`, "sh", process.execPath, ME, ...words], {
      cwd,
      env,
    });

  // Node 26 applies the remedy by itself.
  it.runIf(process.version.startsWith("v20."))("is refused with its remedy", async () => {
    expect(await limitedTo(4e6, ["solve", "first.mps"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`NODE_OPTIONS=${REMEDY}`),
    });
  });

  it.each([4e6, 8e6])("of %i kB leaves room to solve and to watch for Ctrl-C", async (kilobytes) => {
    const { code, stdout } = await limitedTo(kilobytes, ["fva", ECOLI, "--threads", 1], {
      NODE_OPTIONS: REMEDY,
    });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Optimum +1.0948/)]);
  });
});
