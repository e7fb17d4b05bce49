/** Net fluxes, the proteome, limits and diagnoses, against sums, closed forms and finite differences. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { diagnose, findLimits } from "@me/analysis";
import { describe, expect, it } from "vitest";
import { CHAIN, toyModel } from "../packages/analysis/test/toy-model.js";
import { dataPath, describeWith, meJson } from "./support/index.js";

describe("small networks", () => {
  it("gives both sides where two uptakes limit growth at once", async () => {
    const model = await toyModel([
      ["EX_a_e", { a_e: -1 }, -2, 0],
      ["EX_b_e", { b_e: -1 }, -4, 0],
      ["GROW", { a_e: -1, b_e: -2 }, 0, 1000],
    ]);
    const sides = findLimits(model).rows.map((row) => [row.id, row.degenerate, row.below.hi, row.above.hi]);
    expect(sides.sort()).toEqual([
      ["EX_a_e.lb", true, 0, -1],
      ["EX_b_e.lb", true, 0, -0.5],
    ]);
  });

  it("traces a precursor to its dead end", async () => {
    const model = await toyModel([
      ...CHAIN.slice(0, 2),
      ["MAKE", { x_c: -1, y_c: 1 }, 0, 1000],
      ["GROW", { b_c: -1, y_c: -1 }, 0, 1000],
    ]);
    expect(diagnose(model)).toMatchObject({
      missing: ["y_c"],
      causes: [{ kind: "dead end", ids: ["x_c"] }],
      remedies: [],
    });
  });

  it("finds a cycle that makes ATP, and only where there is one", async () => {
    const words = ["diagnose", "models/ecoli-central.json"];
    expect((await meJson(words)).cycles).toEqual([]);
    const [cycle] = (await meJson([...words, "--bound", "ATPM=-1000:"])).cycles;
    expect(cycle).toEqual({ carrier: "atp_c", fluxes: { ATPM: -1 } });
  });
});

describeWith("data", "published models", () => {
  const syn3a = dataPath("me", "syn3a.coralme.json.gz");

  it("sums the raw fluxes of Syn3A into its net fluxes and proteome", async () => {
    const { fluxes, netFluxes, proteome } = await meJson(["growth", syn3a]);
    const [net, masses] = [{}, {}];
    for (const { id, reaction_type, metabolites } of JSON.parse(gunzipSync(readFileSync(syn3a))).reactions) {
      const { stoichiometric_data: name, reverse } = reaction_type.MetabolicReaction ?? {};
      if (name) net[name] = (net[name] ?? 0) + (reverse ? -fluxes[id] : fluxes[id]);
      if (reaction_type.TranslationReaction) masses[id.slice(12)] = metabolites.protein_biomass * fluxes[id];
    }
    const total = Object.values(masses).reduce((sum, mass) => sum + mass);
    expect(Object.keys(netFluxes)).toEqual(Object.keys(net));
    expect(Object.keys(proteome)).toEqual(Object.keys(masses));
    for (const name in net) expect(netFluxes[name]).toBeCloseTo(net[name], 10);
    for (const gene in masses) expect(proteome[gene]).toBeCloseTo(masses[gene] / total, 13);
  });

  it("matches finite differences of Syn3A's growth, on each side of a tie", async () => {
    const { rows } = await meJson(["limits", syn3a]);
    const { id, value, below, above } = rows.find(({ degenerate }) => degenerate);
    const step = value * 1e-5;
    const vary = `${id}=${value - step},${value},${value + step}`;
    const [less, same, more] = (await meJson(["sweep", syn3a, "--vary", vary, "--tolerance", "1e-15"])).rows;
    expect((same.mu - less.mu) / step / below).toBeCloseTo(1, 4);
    expect((more.mu - same.mu) / step / above).toBeCloseTo(1, 4);
  });

  it("names what iML1515 lacks without molybdate", async () => {
    const words = [dataPath("bigg", "iML1515.json.gz"), "--bound", "EX_mobd_e=0:"];
    expect(await meJson(["diagnose", ...words])).toMatchObject({
      missing: ["mobd_c"],
      remedies: [["EX_mobd_e"]],
    });
    expect((await meJson(["fba", ...words])).explanation.join()).toContain("cannot get mobd_c");
  });
});
