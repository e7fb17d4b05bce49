import { describe, expect, it } from "vitest";
import { biologyOf, compoundOf, objectiveKind, readModel } from "../src/index.js";

function modelOf(reactions, more = {}) {
  const ids = new Set(Object.values(reactions).flatMap(Object.keys));
  const [objective] = Object.keys(reactions);
  return readModel(
    JSON.stringify({
      id: "made",
      metabolites: [...ids].map((id) => ({ id, name: more.names?.[id] })),
      reactions: Object.entries(reactions).map(([id, metabolites]) => ({
        id,
        metabolites,
        lower_bound: 0,
        upper_bound: 10,
        objective_coefficient: Number(id === objective),
      })),
      growth_symbol: more.symbol,
    }),
  );
}

const EXPRESSED = {
  protein_biomass_to_biomass: { protein_biomass: -1, biomass: 1 },
  transcription_operon: { atp_c: -90, RNA_a: 1, RNA_b: 2, mRNA_biomass: 3 },
  translation_a: { RNA_a: "-mu/100", protein_a: 1, protein_biomass: 30 },
  translation_b: { RNA_b: "-mu/100", protein_b: 1, protein_biomass: 45 },
  formation_AB: { protein_a: -2, protein_b: -1, fe_c: -1, AB: 1 },
  PGI_FWD_AB: { g6p_c: -1, f6p_c: 1, AB: "-mu/65" },
  PGI_REV_AB: { g6p_c: 1, f6p_c: -1, AB: "-mu/65" },
  EX_g6p_c: { g6p_c: 1 },
};

describe("the biology of a model", () => {
  it("reads COBRAme's names", async () => {
    const model = await modelOf(EXPRESSED, { symbol: "mu" });
    const biology = biologyOf(model);
    expect(biology.parts.get("PGI_REV_AB")).toEqual({ reaction: "PGI", sign: -1, enzyme: "AB" });
    expect([...biology.netReactions.get("PGI")]).toEqual([
      [5, 1],
      [6, -1],
    ]);
    expect(biology.proteins.map(({ gene, mass }) => [gene, mass])).toEqual([
      ["a", 30],
      ["b", 45],
    ]);
    expect(biology.transcripts.map(({ name, amount }) => [name, amount])).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
    expect(biology.components.map(({ name }) => name)).toEqual(["protein"]);
    expect(biology.genesOf("AB")).toEqual(["a", "b"]);
    expect(model.reactions.map(biology.processOf)).toEqual([
      undefined,
      "Transcription",
      "Translation",
      "Translation",
      undefined,
      "Metabolism",
      "Metabolism",
      "Metabolism",
    ]);
  });

  it("reads nothing into the ids of a metabolic model", async () => {
    const biology = biologyOf(await modelOf({ PGI_FWD_AB: { a_c: -1, b_c: 1 } }));
    expect(biology.parts.size).toBe(0);
  });

  it.each([
    ["cpd11416_c0", undefined, "growth"],
    ["x_c", "Biomass", "growth"],
    ["etoh_e", "Ethanol", "other"],
  ])("takes a drain of %s (%s) for %s", async (id, name, kind) => {
    const model = await modelOf({ EX_out: { [id]: -1 } }, { names: { [id]: name } });
    expect(objectiveKind(model)).toBe(kind);
  });

  it.each([
    [{ id: "glc__D_e" }, "glc__d"],
    [{ id: "cpd00002_c0" }, "atp"],
    [{ id: "s_1277", name: "oxygen [extracellular]" }, "o2"],
    [{ id: "atpx_c" }, undefined],
  ])("knows %o as %s", (metabolite, compound) => {
    expect(compoundOf(metabolite)).toBe(compound);
  });
});
