import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readMps } from "@me/lp";
import { describe, expect, it } from "vitest";
import { CORNER_MPS, chainModel } from "./small-problems.js";
import {
  checkExactly,
  dataPath,
  describeWith,
  ECOLI,
  itWith,
  me,
  meJson,
  outputOf,
  PYTHON,
  parseExactly,
  references,
  temporaryFolder,
} from "./support/index.js";

const fileWith = (name, text) => join(temporaryFolder({ [name]: text }), name);

describe("--exact", () => {
  it("prints the optimum of an LP as a fraction", async () => {
    const { stdout } = await me(["solve", fileWith("corner.mps", CORNER_MPS), "--exact"]);
    expect(stdout).toMatch(/Exactly +11\/5\nAccuracy +proved in rational arithmetic/);
  });

  const LONG = `1.${"3".repeat(44)}1`;
  const THIRD = `1${"3".repeat(44)}1/3${"0".repeat(45)}`;

  it("uses every digit of a model, of an MPS file and of an option", async () => {
    const model = fileWith(
      "chain.json",
      chainModel().replace('"lower_bound": -1,', `"lower_bound": -${LONG},`),
    );
    const mps = fileWith(
      "third.mps",
      `NAME\nROWS\n N c\n E r\nCOLUMNS\n x c 1 r 3\nRHS\n s r ${LONG}\nENDATA\n`,
    );
    const option = ["fba", fileWith("plain.json", chainModel()), "--bound", `EX_a=-${LONG}:`];
    for (const words of [["fba", model], ["solve", mps], ["fba", mps], option]) {
      expect((await meJson([...words, "--exact"])).exactObjective, words.join(" ")).toBe(THIRD);
    }
  });

  it("proves infeasibility, with no fraction", async () => {
    const model = fileWith("chain.json", chainModel());
    const result = await meJson(["fba", model, "--bound", "growth=1:", "--exact"], { code: 3 });
    expect([result.status, result.exactObjective]).toEqual(["infeasible", undefined]);
  });

  it("solves an ME model at a fixed rate, and says what was rounded", async () => {
    const model = fileWith("me.json", chainModel().replace(": -3}", ': "-12*mu**2"}'));
    const { stdout, stderr } = await me(["fba", model, "--mu", "0.5", "--exact"]);
    expect(stdout).toMatch(/Exactly +1\/3\n/);
    expect(stderr).toContain("evaluated to 32 digits");
    expect((await me(["fba", model, "--exact"])).stderr).toContain("an ME model needs --mu");
  });

  it("does not go with Double", async () => {
    const { code, stderr } = await me(["fba", ECOLI, "--exact", "--precision", "double"]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("takes no --exact")]);
  });
});

it("a planted leak is found and named", async () => {
  const model = JSON.parse(readFileSync(ECOLI, "utf8"));
  expect(await meJson(["consistency", ECOLI])).toMatchObject({ consistent: true, imbalances: [] });
  delete model.reactions.find(({ id }) => id === "ENO").metabolites.h2o_c;
  const path = fileWith("leaky.json", JSON.stringify(model));
  const result = await meJson(["consistency", path]);
  expect(result).toMatchObject({
    consistent: false,
    massless: expect.arrayContaining(["h2o_c"]),
    imbalances: [{ reaction: "ENO", elements: { H: -2, O: -1 }, charge: 0 }],
  });
  expect(result.leak.fluxes).toHaveProperty("ENO");
  expect((await me(["consistency", path])).stdout).toMatch(/ENO +H -2, O -1/);
  expect((await meJson(["consistency", path, "--exclude", "ENO"])).consistent).toBe(true);
});

it("robustness reports both optima and the fluxes", async () => {
  const model = fileWith("chain.json", chainModel({ limit: 1.2345649 }));
  const result = await meJson(["robustness", model], { exact: true });
  expect(result.objective).toMatchDigits("12345649/30000000", 28);
  expect(result.changedObjective).toMatchDigits("0.41152", 28);
  expect(result.rows.find(({ reaction }) => reaction === "EX_a").changedFlux).toBe("-1.23456");
  expect((await me(["robustness", model, "--seed", "3"])).code).toBe(2);
});

describeWith("data", "on public problems", () => {
  const answers = references("me");
  const SYN3A = "syn3a.mu0.5.mps.gz";

  // scripts/check-exact.ts does all the models. iAF987 has 283 costs, and the optimum of RECON1 is 0.
  it.each([
    ["bigg", "iJO1366", "json"],
    ["bigg", "iAF987", "json"],
    ["bigg", "RECON1", "json"],
    ["ucsd", "iMM904", "xml"],
  ])("--exact gives the fraction of %s/%s", async (folder, id, extension) => {
    const { exactObjective } = await meJson(["fba", dataPath(folder, `${id}.${extension}.gz`), "--exact"]);
    expect(exactObjective).toBe(references(folder)[id].fraction);
  });

  for (const [folder, file, { objective }] of [
    ...["pilot4", "pilot", "pilot87"].map((id) => ["netlib", `${id}.mps.gz`, references("netlib")[id]]),
    ["me", SYN3A, answers[SYN3A]],
  ]) {
    itWith("checker", `zoom solves ${file}`, async () => {
      const path = dataPath(folder, file);
      const { code, stdout } = await me([
        "solve",
        path,
        "--procedure",
        "zoom",
        "--format",
        "json",
        "--digits",
        32,
      ]);
      expect(code).toBe(0);
      expect(parseExactly(stdout).objective).toMatchDigits(objective, 20);
      expect((await checkExactly(path, stdout)).error).toBeLessThanOrEqual(1e-20);
    });
  }

  it("DRR is right on Syn3A, or says that it fell short", async () => {
    const words = ["solve", dataPath("me", SYN3A), "--procedure", "drr", "--format", "json", "--digits", 32];
    const { code, stdout, stderr } = await me(words);
    const { status, objective } = parseExactly(stdout);
    expect(objective).toMatchDigits(answers[SYN3A].objective, status === "optimal" ? 20 : 4);
    expect([code, stderr.includes("fell short")]).toEqual(status === "optimal" ? [0, false] : [4, true]);
  });

  it.each([SYN3A, "iJL1678b.mu0.75.mps.gz"])("lifting keeps the optimum of %s", async (file) => {
    const lifted = join(temporaryFolder(), "lifted.mps");
    expect((await me(["convert", dataPath("me", file), lifted, "--lift"])).code).toBe(0);
    const largest = (text) =>
      readMps(text).program.matrix.value.hi.reduce((a, b) => Math.max(a, Math.abs(b)));
    expect(largest(gunzipSync(readFileSync(dataPath("me", file))).toString())).toBeGreaterThan(1000);
    expect(largest(readFileSync(lifted, "utf8"))).toBe(1000);
    expect((await meJson(["solve", lifted], { exact: true })).objective).toMatchDigits(
      answers[file].objective,
      20,
    );
  });

  it("e_coli_core is consistent", async () => {
    const result = await meJson(["consistency", dataPath("bigg", "e_coli_core.json.gz")]);
    expect(result).toMatchObject({ consistent: true, imbalances: [], withoutFormulas: [] });
  });

  itWith("cobra", "COBRApy finds the same unbalanced reactions", async () => {
    const path = dataPath("bigg", "iJN678.json.gz");
    const script = `import cobra, gzip, json, sys
model = cobra.io.from_json(gzip.open(sys.argv[1]).read())
print(json.dumps([r.id for r in model.reactions if any(abs(x) > 1e-9 for x in r.check_mass_balance().values())]))`;
    const theirs = JSON.parse((await outputOf(PYTHON, ["-c", script, path])).trim().split("\n").at(-1));
    const { imbalances, excluded } = await meJson(["consistency", path]);
    expect(imbalances).not.toEqual([]);
    expect(imbalances.map(({ reaction }) => reaction)).toEqual(theirs.filter((id) => !excluded.includes(id)));
  });
});
