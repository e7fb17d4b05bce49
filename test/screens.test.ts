import { describe, expect, it } from "vitest";
import { chainModel } from "./small-problems.js";
import { ECOLI, me, meJson, suiteFolder } from "./support/index.js";

const MINIMAL = "reaction,limit\nEX_glc__D_e,10\nEX_nh4_e,1000\nEX_pi_e,1000\nEX_h2o_e,1000\nEX_h_e,1000\n";

const cwd = suiteFolder({
  "chain.json": chainModel({ limit: 3 }),
  "open.json": chainModel({ limit: 1e30 }),
  "aimless.json": chainModel({ limit: 1e30, objective: 0 }),
  "anaerobic.csv": MINIMAL,
  "negative.csv": "reaction,limit\nEX_glc__D_e,-10\nEX_o2_e,20\n",
  "ids.csv": "\uFEFFReaction;Remark\r\nPGI;first\r\n\r\nPFK;second\r\n",
});

describe.concurrent("me fva", () => {
  it("states the fraction, and writes the ranges in the order asked", async () => {
    const result = await meJson(["fva", "chain.json", "--fraction", 0.5, "--reactions", "growth,EX_a"], {
      cwd,
    });
    expect(result).toMatchObject({ status: "optimal", objective: 1, fraction: 0.5 });
    expect(result.rows).toEqual([
      { reaction: "growth", minimum: 0.5, maximum: 1, status: "optimal" },
      { reaction: "EX_a", minimum: -3, maximum: -1.5, status: "optimal" },
    ]);
  });

  it("writes an unbounded flux as inf", async () => {
    const { stdout, stderr } = await me(["fva", "aimless.json", "--format", "csv"], { cwd });
    expect(stdout).toBe("reaction,minimum,maximum,status\nEX_a,-inf,0,optimal\ngrowth,0,inf,optimal\n");
    expect(stderr).toContain("no objective");
  });

  it("takes its ids from a spreadsheet", async () => {
    const { rows } = await meJson(["fva", ECOLI, "--reactions", "ids.csv"], { cwd });
    expect(rows.map(({ reaction }) => reaction)).toEqual(["PGI", "PFK"]);
  });

  it("marks every row when there is no time", async () => {
    const { rows } = await meJson(["fva", ECOLI, "--reactions", "PGI", "--time-limit", 0], { code: 4 });
    expect(rows).toEqual([{ reaction: "PGI", minimum: null, maximum: null, status: "limit" }]);
  });
});

describe.concurrent("a screen that cannot begin", () => {
  it.each(["fva", "knockout", "blocked"])("%s explains an infeasible model", async (command) => {
    const result = await meJson([command, ECOLI, "--bound", "EX_glc__D_e=0:"], { code: 3 });
    expect(result).toMatchObject({ status: "infeasible", rows: [] });
    expect(result.explanation.join()).toContain("ATPM");
  });

  it("reports an unbounded objective, which only blocked can do without", async () => {
    expect((await meJson(["fva", "open.json"], { cwd, code: 3 })).status).toBe("unbounded");
    expect((await meJson(["blocked", "open.json"], { cwd })).rows).toEqual([]);
  });

  it.each([
    [["fva", "--reactions", "PGI,PKF"], /no reaction "PKF"\. Did you mean "PFK"/],
    [["fva", "--reactions", "missing.txt"], /cannot read missing\.txt/],
    [["fva", "--fraction", 90], /--fraction must be at most 1/],
    [["knockout", "--genes", "--reactions"], /not both/],
    [["fba", "--delete", "b40250"], /no gene "b40250"\. Did you mean "b4025"/],
    [["fba", "--medium", "negative.csv"], /negative\.csv: .*"EX_glc__D_e" is -10/],
    [["fba", "--parsimonious", "--exact"], /takes no --exact/],
  ])("refuses %j", async ([command, ...options], message) => {
    const { code, stderr } = await me([command, ECOLI, ...options], { cwd });
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });
});

describe.concurrent("deletions and media", () => {
  const growth = async (...options) => (await meJson(["fba", ECOLI, ...options], { cwd })).objective;

  it("closes a reaction only with both of its isozymes, by --delete and by knockout", async () => {
    const [wildType, closed] = await Promise.all([growth(), growth("--bound", "PFK=0:0")]);
    expect(closed).toBeLessThan(wildType);
    expect(await growth("--delete", "b3916", "--delete", "b1723")).toBe(closed);
    expect((await meJson(["knockout", ECOLI, "--genes", "b3916,b1723", "--pairs"])).rows).toEqual([
      { ids: ["b3916", "b1723"], growth: closed, status: "optimal" },
      { ids: ["b3916"], growth: wildType, status: "optimal" },
      { ids: ["b1723"], growth: wildType, status: "optimal" },
    ]);
  });

  it("closes the uptake that a medium leaves out, and lets --bound have the last word", async () => {
    expect(await growth("--medium", "anaerobic.csv")).toBe(await growth("--bound", "EX_o2_e=0:"));
    expect(await growth("--medium", "anaerobic.csv", "--bound", "EX_o2_e=-1000:")).toBe(await growth());
  });

  it.each(["csv", "tsv", "json"])("takes back the medium that me info writes as %s", async (format) => {
    await me(["info", ECOLI, "--bound", "EX_glc__D_e=-4.5:", "--out", `medium.${format}`], { cwd });
    expect(await growth("--medium", `medium.${format}`)).toBe(await growth("--bound", "EX_glc__D_e=-4.5:"));
  });

  it("labels growth and total flux apart", async () => {
    const { stdout } = await me(["fba", "chain.json", "--parsimonious"], { cwd });
    expect(stdout).toMatch(/Growth +1 .*\nTotal flux +4 /);
  });
});
