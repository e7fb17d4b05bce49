import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { CORNER_MPS, chainModel } from "./small-problems.js";
import { ECOLI, itWith, ME, me, meJson, ROOT, run, suiteFolder, temporaryFolder } from "./support/index.js";

const ecoli = readFileSync(ECOLI, "utf8");
const cwd = suiteFolder({
  "ecoli.json": ecoli,
  "copy.json": ecoli,
  "chain.json": chainModel(),
  "richer.json": chainModel({ limit: 2 }),
  "corner.mps": CORNER_MPS,
  "ids.txt": "EX_a\ngrowth\n",
  "reversed.txt": "growth\nEX_a\n",
});

async function shard(line, part, out, expectedCode = 0) {
  const { code, stderr } = await me([...line.split(" "), "--shard", part, "--out", out], { cwd });
  expect(code, stderr).toBe(expectedCode);
  return out;
}

describe("me merge", () => {
  it.each([
    "fva ecoli.json --fraction 0.9",
    "knockout ecoli.json --genes",
    "knockout ecoli.json --reactions PGI,PFK,CS --pairs",
    "sweep ecoli.json --vary EX_glc__D_e.lb=-10:0:5",
    "compare chain.json corner.mps",
  ])("gives the result of `%s`", async (line) => {
    const parts = await Promise.all(
      [3, 1, 2].map((index) => shard(`${line} --digits 3`, `${index}/3`, `${index}.json`)),
    );
    const [single, merged] = await Promise.all(
      [line.split(" "), ["merge", ...parts]].map((words) => meJson([...words, "--digits", 22], { cwd })),
    );
    expect(single.rows.length).toBeGreaterThan(1);
    expect({ ...merged, seconds: 0 }).toEqual({ ...single, seconds: 0 });
  });

  it("keeps every Quad digit, and minds neither the paths nor the threads", async () => {
    const parts = await Promise.all([
      shard("fva ecoli.json --reactions PGI,CS --threads 1", "1/2", "here.json"),
      shard("fva copy.json --reactions PGI,CS --time-limit 999", "2/2", "there.json"),
    ]);
    const { rows } = await meJson(["merge", ...parts], { cwd, exact: true });
    const { fluxes } = await meJson(["fba", "ecoli.json"], { cwd, exact: true });
    expect(rows[1].maximum).toMatchDigits(fluxes.CS, 26);
  });

  describe("refusals", () => {
    beforeAll(async () => {
      const line = "fva chain.json --reactions ids.txt";
      await Promise.all([
        shard(line, "1/2", "first"),
        shard(line, "2/2", "second"),
        shard(line, "2/3", "third"),
        shard(`${line} --time-limit 0`, "2/2", "late", 4),
        shard(`${line} --fraction 0.5`, "2/2", "half"),
        shard(`${line} --precision double`, "2/2", "double"),
        shard("fva richer.json --reactions ids.txt", "2/2", "richer"),
        shard("fva chain.json --reactions reversed.txt", "2/2", "reversed"),
        shard("compare chain.json corner.mps", "1/2", "compared"),
        shard("compare chain.json corner.mps --time-limit 0", "2/2", "stopped", 4),
      ]);
      const second = readFileSync(join(cwd, "second"), "utf8");
      writeFileSync(join(cwd, "cut"), second.slice(0, -20));
      writeFileSync(join(cwd, "edited"), second.replaceAll("0.333", "0.444"));
      writeFileSync(join(cwd, "future"), second.replace('"version": 1', '"version": 2'));
    });

    it.each([
      ["first", /missing shards: 2\/2/],
      ["first second second", /shard 2\/2 is given twice/],
      ["first third", /different splits/],
      ["first late", /late .*(unfinished|not the whole)/],
      ["compared stopped", /stopped is unfinished/],
      ["first half", /--fraction is "1" and "0.5"/],
      ["first double", /--precision/],
      ["first richer", /different models/],
      ["first reversed", /different lists of ids/],
      ["second compared", /different commands/],
      ["first cut", /cut is not the whole/],
      ["first edited", /edited was changed/],
      ["first future", /version 2/],
      ["first chain.json", /chain.json is not the whole/],
    ])("refuses `%s`", async (parts, message) => {
      const { code, stdout, stderr } = await me(["merge", ...parts.split(" ")], { cwd });
      expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
      expect(stderr).toMatch(message);
    });
  });

  it("is not left with a part that it cannot read", async () => {
    const { code, stderr } = await me(["fva", "chain.json", "--shard", "1/2", "--out", "part.csv"], { cwd });
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining("written as JSON") });
  });
});

/** Loaded into every job. The first attempt at shard 2 is killed just before its result takes its name. */
const KILLER = `
  const fs = require("node:fs");
  if (process.argv.includes("2/3") && !fs.existsSync("killed")) {
    fs.writeFileSync("killed", "");
    fs.renameSync = () => process.kill(process.pid, "SIGKILL");
    require("node:module").syncBuiltinESMExports();
  }
`;

itWith("snakemake", "the workflow retries a killed shard and gives the table of a single run", async () => {
  const folder = temporaryFolder({ "killer.cjs": KILLER, "a model.json": ecoli });
  const config = {
    me: `'${process.execPath}' --require ./killer.cjs '${ME}'`,
    model: "a model.json",
    changes: "--bound EX_o2_e=-10:",
    options: "--fraction 0.9",
    shards: 3,
  };
  writeFileSync(join(folder, "config.json"), JSON.stringify(config));
  const words = [
    "--snakefile",
    join(ROOT, "workflow", "Snakefile"),
    "--configfile",
    "config.json",
    "--cores",
    2,
  ];
  const { code, stderr } = await run("snakemake", words, { cwd: folder, env: { XDG_CACHE_HOME: folder } });
  expect(code, stderr).toBe(0);
  expect(stderr.match(/Trying to restart job/g)).toHaveLength(1);
  const single = await me(["fva", ECOLI, ...`${config.changes} ${config.options} --format csv`.split(" ")]);
  expect(single.stdout).toMatch(/^reaction,minimum/);
  expect(readFileSync(join(folder, "results", "fva.csv"), "utf8")).toBe(single.stdout);
});
