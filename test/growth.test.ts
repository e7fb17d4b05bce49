import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ECOLI, itWith, me, meJson, outputOf, ROOT, startMe, TSX, temporaryFolder } from "./support/index.js";

const SMALL = join(ROOT, "models/small-me.json");
const csvRows = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));

describe("me growth", () => {
  it("prints the certified bracket itself, whatever --digits says", async () => {
    // (18 + sqrt(318)) / 30 = 1.194418483337566...
    for (const format of ["table", "csv", "json"]) {
      const { stdout } = await me([
        "growth",
        SMALL,
        "--tolerance",
        "1e-15",
        "--digits",
        "3",
        "--format",
        format,
      ]);
      expect(stdout).toMatch(/1\.1944184833375665\b.*1\.194418483337567\b/s);
    }
    const codes = ["1.1944184833375665", "1.194418483337567"].map(
      async (mu) => (await me(["fba", SMALL, "--mu", mu])).code,
    );
    expect(await Promise.all(codes)).toEqual([0, 3]);
  });

  it("writes the keys of the interface, and fba finds the same rate", async () => {
    const expected = { status: "optimal", mu: 0.6272458295, infeasibleMu: 0.62724583 };
    const growth = await meJson(["growth", SMALL, "--delete", "enzA"]);
    expect(growth).toMatchObject({ ...expected, fluxes: { biomass_dilution: expected.mu, FERMENT: 0 } });
    expect(growth.pinf).toBeLessThan(1e-20);
    expect(await meJson(["fba", SMALL, "--delete", "enzA"])).toMatchObject({
      ...expected,
      solves: growth.solves,
    });
  });

  it("starts at the rate of a saved basis", async () => {
    const basis = join(temporaryFolder(), "start.bas");
    const cold = await meJson(["growth", SMALL, "--basis-out", basis]);
    const warm = await meJson(["growth", SMALL, "--basis-in", basis]);
    expect(warm.mu).toBe(cold.mu);
    expect(warm.solves).toBeLessThanOrEqual(3);
  });

  it.each(["growth", "fba"])("%s says what blocks a model that cannot grow", async (command) => {
    const { code, stdout } = await me([command, SMALL, "--bound", "EX_food=0:"]);
    expect(code).toBe(3);
    expect(stdout).toMatch(/cannot grow.*EX_food/s);
  });

  it("exits with 4 and what it knows at an upper end that is feasible, or at a time limit", async () => {
    const capped = await meJson(["growth", SMALL, "--max-mu", "1"], { code: 4 });
    expect(capped).toMatchObject({ status: "limit", mu: 1, infeasibleMu: null });
    expect(capped.warnings.join()).toContain("raise --max-mu");
    const stopped = await meJson(["growth", SMALL, "--time-limit", "0"], { code: 4 });
    expect(stopped).toMatchObject({ status: "limit", mu: null, infeasibleMu: null });
  });

  it("takes --constraints, on any model", async () => {
    const cwd = temporaryFolder({
      "ratio.csv": "reaction,per,lower,upper\nFERMENT,RESPIRE,0,0\n",
      "tie.csv": "reaction,lower,upper\nBIOMASS,mu,mu\n",
    });
    expect((await meJson(["growth", SMALL, "--constraints", "ratio.csv"], { cwd })).mu).toBe(0.6272458295);
    const { objective } = await meJson(["fba", ECOLI]);
    const { mu, infeasibleMu } = await meJson(["growth", ECOLI, "--constraints", "tie.csv"], { cwd });
    expect(mu).toBeLessThanOrEqual(objective);
    expect(infeasibleMu).toBeGreaterThan(objective);
  });

  it.each([
    [["growth", ECOLI], "`me fba` finds its growth"],
    [["growth", SMALL, "--mu", "1"], "use `me fba`"],
    [["growth", SMALL, "--tolerance", "1e-16"], "at least 1e-15"],
    [["growth", SMALL, "--min-mu", "2", "--max-mu", "1"], "is above the highest"],
    [["fba", SMALL, "--procedure", "zoom"], "needs --mu"],
    [["sweep", ECOLI], "give --vary"],
    [["sweep", ECOLI, "--vary", "EX_o2_e=0:1:3"], "ID.lb, ID.ub, ID.flux"],
    [["sweep", ECOLI, "--vary", "EX_02_e.lb=0:1:3"], 'Did you mean "EX_o2_e"'],
    [["sweep", ECOLI, "--vary", "EX_o2_e.lb=0:1:0.1"], "POINTS counts the points"],
    [["sweep", ECOLI, "--vary", "EX_o2_e.lb=1,,2"], '"" is not a number'],
    [["sweep", ECOLI, "--vary", "EX_o2_e.lb=inf"], "cannot be Infinity"],
    [["sweep", ECOLI, "--vary", "PGI.lb=1", "--vary", "PGI.flux=2"], "set the same thing"],
    [["sweep", ECOLI, "--vary", "mu=0.1"], "needs an ME model"],
    [["sweep", SMALL, "--vary", "mu=0.1", "--mu", "1"], "not both"],
    [["sweep", SMALL, "--vary", "mu=0.1", "--min-mu", "2", "--max-mu", "1"], "is above the highest"],
  ])("refuses case %# with exit code 2", async (words, message) => {
    const { code, stdout, stderr } = await me(words);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
  });
});

describe("me sweep", () => {
  it("gives a row for each point, also where it is infeasible or its bounds cross", async () => {
    const { code, stdout } = await me([
      "sweep",
      SMALL,
      "--vary",
      "EX_food.lb=1:-1:3",
      "--track",
      "RESPIRE",
      "--format",
      "csv",
    ]);
    expect(code).toBe(0);
    expect(csvRows(stdout)).toEqual([
      ["EX_food.lb", "status", "objective", "mu", "RESPIRE"],
      ["1", "infeasible", "", "", ""],
      ["0", "infeasible", "", "", ""],
      ["-1", "optimal", "0.11", "0.4", "0.5"],
    ]);
  });

  it("runs a grid of mu and a bound", async () => {
    const { rows } = await meJson(["sweep", SMALL, "--vary", "mu=0.5,1", "--vary", "EX_food.lb=-10,-1.2"]);
    // With ample food the spare protein is mu - mu^2/4 - (mu + 0.1)^2/2, and without the fast enzyme twice that last term.
    expect(rows).toEqual([
      { mu: 0.5, "EX_food.lb": -10, status: "optimal", objective: 0.2575 },
      { mu: 0.5, "EX_food.lb": -1.2, status: "optimal", objective: 0.0775 },
      { mu: 1, "EX_food.lb": -10, status: "optimal", objective: 0.145 },
      { mu: 1, "EX_food.lb": -1.2, status: "infeasible", objective: null },
    ]);
  });

  it("agrees with cold solves on a metabolic model", async () => {
    const { rows } = await meJson(["sweep", ECOLI, "--vary", "EX_o2_e.lb=0:-18:4"]);
    for (const row of rows) {
      const cold = await meJson(["fba", ECOLI, "--bound", `EX_o2_e=${row["EX_o2_e.lb"]}:`]);
      expect(row.objective).toBe(cold.objective);
    }
    expect(new Set(rows.map(({ objective }) => objective)).size).toBe(4);
  });

  it("merges from shards into the single run's table", async () => {
    const cwd = temporaryFolder();
    const words = ["sweep", SMALL, "--vary", "EX_food.lb=0:-6:7"];
    for (const part of [1, 2]) await me([...words, "--shard", `${part}/2`, "--out", `${part}.json`], { cwd });
    expect((await meJson(["merge", "1.json", "2.json"], { cwd })).rows).toEqual((await meJson(words)).rows);
  });

  itWith("unix", "keeps the finished rows at Ctrl-C", async () => {
    const words = [
      "sweep",
      SMALL,
      "--vary",
      "EX_food.lb=-0.3:-1.4:50000",
      "--format",
      "csv",
      "--threads",
      "2",
    ];
    const { child, output, finished } = startMe(words);
    await expect.poll(() => output.stdout, { timeout: 120_000 }).toContain("optimal");
    child.kill("SIGINT");
    const { code, stdout } = await finished;
    const rows = csvRows(stdout).slice(1);
    expect([code, rows.length]).toEqual([4, 50000]);
    expect(new Set(rows.map(([, status]) => status))).toEqual(new Set(["optimal", "limit"]));
    for (const [food, , , mu] of rows.filter(([, status]) => status === "optimal")) {
      expect(Number(mu)).toBeCloseTo(-food / 2 - 0.1, 8);
    }
  });

  it("has a worked script", async () => {
    const rows = csvRows(await outputOf(process.execPath, [TSX, join(ROOT, "scripts/sweep-keff.ts")]));
    const rates = Object.fromEntries(rows.map(([keff, , mu]) => [keff, mu]));
    expect(rates).toMatchObject({ 0.5: "0.6272458295", 2: "1.194418483" });
  });
});
