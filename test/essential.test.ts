import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dataPath, describeWith, me, meJson, ROOT, temporaryFolder } from "./support/index.js";

const SMALL = join(ROOT, "models/small-me.json");
const tableOf = (name) =>
  readFileSync(dataPath("expected", name), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

it("scores a screen against a table, whole, from shards and in a report", async () => {
  const cwd = temporaryFolder({
    "seen.csv": "Gene;Essential\nrib;yes\nenzA;E\nenzB;0\nspare;NA\nother;no\n",
  });
  const words = ["knockout", SMALL, "--mu", "0.1", "--essential", "--observed", "seen.csv"];
  const agreement = { both: 1, neither: 1, modelOnly: 0, observedOnly: 1, mcc: 0.5 };
  const whole = await meJson(words, { cwd });
  expect(whole.agreement).toMatchObject(agreement);
  expect(whole.rows[2]).toEqual({ ids: ["rib"], essential: true, status: "infeasible" });
  for (const part of [1, 2]) await me([...words, "--shard", `${part}/2`, "--out", `${part}.json`], { cwd });
  expect((await meJson(["merge", "1.json", "2.json"], { cwd })).agreement).toEqual(whole.agreement);
  const { stdout, stderr } = await me([...words, "--format", "html"], { cwd });
  expect(stdout).toMatch(/MCC<\/dt><dd>0\.500[\s\S]*experiment only \(1\)<\/h2>\s*<p>enzA[\s\S]*<svg/);
  expect(stderr).toContain("1 of its 4 genes are not in the model: other");
});

it.each([
  ["gene,essential\nrib,maybe\n", 'Line 2: "maybe" is neither true nor false'],
  ["gene,essential\nrib,true\nrib,false\n", 'Line 3: "rib" is listed as both'],
  ["gene,essential\nb0001,true\n", "none of its ids"],
])("refuses the measurements %j", async (text, message) => {
  const cwd = temporaryFolder({ "seen.csv": text });
  const { code, stderr } = await me(["knockout", SMALL, "--essential", "--observed", "seen.csv"], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describeWith("data", "published essentiality", () => {
  it("is that of every tenth gene of iJL1678b", async () => {
    const sample = tableOf("iJL1678b.essentiality.csv").filter((_, place) => place % 10 === 0);
    const genes = sample.map(([gene]) => gene).join();
    const model = dataPath("me", "iJL1678b.reduced.json.gz");
    const { rows } = await meJson(["knockout", model, "--genes", genes, "--mu", "0.1", "--essential"]);
    expect(rows.map(({ ids, essential }) => [ids[0], String(essential)])).toEqual(sample);
  });

  it("is that of COBRApy's deletions in iJO1366", async () => {
    const { rows } = await meJson(["knockout", dataPath("bigg", "iJO1366.json.gz"), "--essential"]);
    const dead = tableOf("iJO1366.single-gene-deletion.csv").filter(([, growth]) => !(Number(growth) > 1e-6));
    const found = rows.filter(({ essential }) => essential).map(({ ids }) => ids[0]);
    expect(found.sort()).toEqual(dead.map(([gene]) => gene).sort());
  });

  it("is decided for all 269 genes of Syn3A", async () => {
    const model = dataPath("me", "syn3a.coralme.json.gz");
    const { rows } = await meJson(["knockout", model, "--mu", "0.1", "--essential"]);
    expect(rows.filter(({ essential }) => essential !== null)).toHaveLength(269);
  });

  it("proves the reported chain of trace needs infeasible", async () => {
    const { status } = await meJson(["fba", dataPath("reported", "trace-chain.json")], { code: 3 });
    expect(status).toBe("infeasible");
  });
});
