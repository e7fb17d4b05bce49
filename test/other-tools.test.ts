/** Files of other tools, with the optimum that COBRApy, an exact solver or the SBML Test Suite gives. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, it } from "vitest";
import { fba, getReaction, loadModel, type Reaction } from "../src/node/index.js";
import { dataPath, describeWith, ECOLI, me, meJson, temporaryFolder } from "./support/index.js";

it("adds reactions before it sets bounds from a table, and gives --bound the last word", async () => {
  const cwd = temporaryFolder({ "bounds.csv": "reaction,lower,upper\nMAKE,,3\nTAKE,0,1" });
  const words = [
    "--add",
    "MAKE: --> 2 new_c",
    "--add",
    "TAKE: new_c -->",
    "--bounds",
    "bounds.csv",
    "--bound",
    "TAKE=:7",
  ];
  expect((await meJson(["fba", ECOLI, ...words, "--objective", "TAKE"], { cwd })).objective).toBe(6);
});

describeWith("data", "the files of other tools", () => {
  const CORE = "bigg/e_coli_core.json.gz";
  const cwd = dataPath();

  it.each([
    [[CORE, "--medium", "reported/medium-as-bounds.tsv"], 0.6905920142, 9],
    [[CORE, "--medium", "reported/medium-vmh-ids.tsv"], 0.6905920142, 9],
    [[CORE, "--medium", "others/micom-medium.csv"], 0.8, 9],
    [["others/gapseq-ecoli.xml.gz", "--medium", "others/gapseq-medium.csv"], 0.56731768, 7],
    [["bigg/iML1515.json.gz", "--medium", "others/carveme-media.tsv", "--medium-name", "M9"], 0.53152371, 7],
    [["reported/boundary-with-exchange.xml"], 500, 12],
    [["reported/boundary-with-exchange.xml", "--balance-boundary"], 5, 12],
    [["reported/bar-in-gene-ids.xml", "--delete", "fig|100.1.peg.2"], 0, 12],
    [["reported/no-compartment.xlsx"], 10, 12],
    [["reported/comma-plus-rules.xlsx", "--delete", "g1"], 10, 12],
    [["reported/comma-plus-rules.xlsx", "--delete", "g4"], 0, 12],
    [["reported/raven-metid.xlsx"], 10, 12],
    [["reported/raven-modelid.xlsx"], 50, 12],
    [["reported/annotated-compartments.yml"], 10, 12],
    [["reported/constraint-named-as-species.xml"], 2, 12],
    [["reported/empty-integer-block.mps"], -10, 12],
  ])("%j give %d", async (words, optimum, digits) => {
    expect((await meJson(["fba", ...words], { cwd })).objective).toBeCloseTo(optimum, digits);
  });

  it("tells in `me info` that an exchange limits nothing", async () => {
    expect((await me(["info", "reported/boundary-with-exchange.xml"], { cwd })).stdout).toMatch(
      /limit nothing.*EX_s_e/,
    );
  });

  it.each(["json", "yml", "xml", "mat"])("remembers in .%s that an aconitase is deleted", async (ending) => {
    const saved = join(temporaryFolder(), `mutant.${ending}`);
    await meJson(["convert", CORE, saved, "--delete", "b0118"], { cwd });
    expect((await meJson(["fba", saved])).objective).toBeCloseTo(0.873921507, 9);
    expect((await meJson(["fba", saved, "--delete", "b1276"])).objective).toBeCloseTo(0, 12);
  });

  it("keeps the growth rate of a coralME model with parameters", async () => {
    const [source, saved] = [dataPath("reported/coralme-parameters.json"), join(temporaryFolder(), "a.yml")];
    await meJson(["convert", source, saved]);
    for (const name of [source, saved])
      expect((await meJson(["growth", name])).mu).toBeCloseTo(0.5542146895, 8);
  });

  it("reads the same stoichiometry in Human-GEM's workbook as in its MAT file", async () => {
    const [workbook, mat] = await Promise.all(
      ["xlsx", "mat"].map((ending) => loadModel(dataPath(`others/Human-GEM.${ending}`), { onWarning() {} })),
    );
    const differs = (reaction: Reaction): boolean =>
      !isDeepStrictEqual(reaction.metabolites, getReaction(workbook, reaction.id).metabolites);
    // The workbook rounds two reactions to five digits.
    expect(mat.reactions.filter(differs).map(({ id }) => id)).toEqual(["MAR04413", "MAR12140"]);
  });

  it("reads RAVEN's workbook", async () => {
    const { reactions, metabolites, genes } = await loadModel(dataPath("others/raven-smallYeast.xlsx"), {
      onWarning() {},
    });
    expect([reactions.length, metabolites.length, genes.length]).toEqual([53, 52, 61]);
    expect(Object.fromEntries(reactions.find(({ id }) => id === "ATPX").metabolites)).toEqual({
      ATP_c: -1,
      ADP_c: 1,
      PI_c: 1,
    });
  });

  it("keeps the optimum of yeast-GEM through every format", async () => {
    const folder = temporaryFolder();
    const chain = [
      dataPath("others/yeast-GEM.yml.gz"),
      ...["a.mat", "b.yml", "c.xml", "d.json", "e.mps"].map((name) => join(folder, name)),
    ];
    for (const [index, name] of chain.slice(1).entries()) await meJson(["convert", chain[index], name]);
    for (const name of [dataPath("others/yeast-GEM.mat"), chain.at(-1)])
      expect((await meJson(["fba", name])).objective).toBeCloseTo(0.08584393709, 11);
  });

  it.each(readdirSync(dataPath("sbml-suite")).filter((name) => name.endsWith(".xml")))(
    "passes %s",
    async (name) => {
      const path = dataPath("sbml-suite", name);
      const [ids, values] = readFileSync(path.replace(/sbml-l\dv\d\.xml$/, "results.csv"), "utf8")
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(","));
      const model = await loadModel(path, { onWarning() {} });
      const result = fba(model);
      if (values.some((value) => /nan/i.test(value))) return expect(result.status).toBe("infeasible");
      for (const [index, id] of ids.entries()) {
        const isFlux = model.reactions.some((reaction) => reaction.id === id.trim());
        expect(Number(isFlux ? result.fluxes.get(id.trim()) : result.objective), id).toBeCloseTo(
          Number(values[index]),
          4,
        );
      }
    },
  );
});
