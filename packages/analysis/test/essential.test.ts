import { readFileSync } from "node:fs";
import { readModel, withBounds, withoutGenes, withSense } from "@me/model";
import { describe, expect, it } from "vitest";
import {
  fba,
  findBlocked,
  findEssential,
  findGrowthRate,
  fva,
  knockout,
  scoreEssential,
} from "../src/index.js";
import { behavioursIn } from "../src/solving/starvation/powers.js";
import { toyModel } from "./toy-model.js";

const verdicts = ({ rows }) =>
  Object.fromEntries(rows.map(({ ids, essential }) => [ids.join("+"), essential]));
const ME = { growth_symbol: "mu" };

/**
 * Two tRNA genes serve one codon and one serves another. The enzyme needs a cofactor, whose two forms turn into each
 * other, so no dead end shows that it needs the synthase.
 */
const cell = await toyModel(
  [
    ["EX_food", { food: -1 }, -10, 0],
    [
      "transcription_operon",
      { food: -1, RNA_twinA: 1, RNA_twinB: 1, RNA_lone: 1, RNA_enzyme: 1, RNA_synthase: 1 },
      0,
      1000,
    ],
    ...["twinA", "twinB", "lone", "enzyme", "synthase"].map((id) => [
      `DM_RNA_${id}`,
      { [`RNA_${id}`]: -1 },
      0,
      1000,
    ]),
    ["charging_twinA", { RNA_twinA: "-mu/1000", first: 1 }, 0, 1000],
    ["charging_twinB", { RNA_twinB: "-mu/1000", first: 1 }, 0, 1000],
    ["charging_lone", { RNA_lone: "-mu/1000", second: 1 }, 0, 1000],
    ["translation_enzyme", { first: -1, second: -1, RNA_enzyme: "-0.001*(mu + 1)/mu", enzyme: 1 }, 0, 1000],
    ["translation_synthase", { first: -1, RNA_synthase: "-mu/1000", synthase: 1 }, 0, 1000],
    ["translation_dummy", { first: -1 }, 0, 1000],
    ["SYNTHESIS", { food: -1, synthase: "-mu/100", oxidised: 1 }, 0, 1000],
    ["REDOX_FWD", { oxidised: -1, reduced: 1 }, 0, 1000],
    ["REDOX_REV", { oxidised: 1, reduced: -1 }, 0, 1000],
    ["BUILD", { food: -1, enzyme: "-mu/100", reduced: "-1e-9*mu", biomass: 1 }, 0, 1000],
    ["biomass_dilution", { biomass: -1 }, "mu", "mu"],
  ],
  ME,
);
const EXPECTED = { twinA: false, twinB: false, lone: true, enzyme: true, synthase: true };

describe("the genes of an ME model", () => {
  it.each([0.1, undefined])("are all screened, RNA genes too, at the rate %s", (mu) => {
    expect(verdicts(findEssential(cell, { mu }))).toEqual(EXPECTED);
    const dead = knockout(cell, { mu }).rows.filter(({ status }) => status === "infeasible");
    expect(dead.flatMap(({ ids }) => ids).sort()).toEqual(["enzyme", "lone", "synthase"]);
  });

  it("are lethal in pairs where they stand in for each other", () => {
    const pairs = findEssential(cell, { mu: 0.1, genes: ["twinA", "twinB"], pairs: true });
    expect(verdicts(pairs)).toEqual({ "twinA+twinB": true, twinA: false, twinB: false });
  });

  it("leave their operon transcribed, and the filler protein can still be deleted", () => {
    const closed = withoutGenes(cell, ["lone", "dummy"]).reactions.filter(
      ({ upperBound }) => upperBound === 0,
    );
    expect(closed.map(({ id }) => id)).toEqual(["EX_food", "charging_lone", "translation_dummy"]);
  });
});

describe("a proof that a model cannot grow", () => {
  it.each([
    ["food", withBounds(cell, "EX_food", { lower: 0 })],
    ["a tRNA", withoutGenes(cell, ["lone"])],
    ["a cofactor that it can only recycle", withoutGenes(cell, ["synthase"])],
  ])("holds at every rate without %s", (_, model) => {
    const { status, starvation, solves } = findGrowthRate(model);
    expect([status, starvation?.needed, solves]).toEqual(["infeasible", "biomass_dilution", 1]);
    expect(starvation.above).toBeLessThanOrEqual(1e-6);
  });

  it("is not claimed where only the amount falls short, or where slower growth is possible", async () => {
    const hungry = await toyModel(
      [
        ["EX", { a: -1 }, -1, 0],
        ["UPKEEP", { a: -1 }, 2, 2],
        ["GROW", { a: -1 }, "mu", "mu"],
      ],
      ME,
    );
    expect(findGrowthRate(hungry)).toMatchObject({ status: "infeasible", starvation: undefined });
    const slow = findGrowthRate(withBounds(hungry, "EX", { lower: "-2.004" }));
    expect([slow.status, slow.mu.hi, slow.starvation]).toEqual(["optimal", 0.004, undefined]);
  });

  it("is not claimed where a coefficient changes its sign with the rate", async () => {
    const late = await toyModel(
      [
        ["MAKE", { a: "mu - 0.3" }, 0, 10],
        ["GROW", { a: -1 }, "mu", "mu"],
        ["CAP", { b: 1 }, 0, 1],
        ["USE", { b: -1 }, "mu", "mu"],
      ],
      ME,
    );
    expect(findGrowthRate(late).mu.hi).toBe(1);
  });

  it.each([
    ["-0.2*mu - 0.1*(mu + 0.4)/mu", -1],
    ["mu*(0.19 - 0.12*mu**3.9/(mu**3.9 + 0.11))", 1],
    ["mu*(0.11 - 0.12*mu**3.9/(mu**3.9 + 0.11))", Number.NaN],
    ["1 - mu/4", Number.NaN],
    ["(mu + 1)**-2", 1],
    ["(mu - 1)**0.5", Number.NaN],
    ["log(mu)", Number.NaN],
    ["mu - mu", 0],
  ])("knows the sign of %s at all rates to be %d", async (text, sign) => {
    const model = await toyModel([["R", { a: text }, 0, 1]], ME);
    expect(behavioursIn(model)(text).sign).toBe(sign);
  });
});

describe("a metabolic model", () => {
  it("has the essential genes that its knockouts show", async () => {
    const model = await readModel(readFileSync("models/ecoli-central.json"));
    const cold = (id) => fba(withoutGenes(model, [id]));
    for (const { ids, essential } of findEssential(model).rows) {
      const { status, objective } = cold(ids[0]);
      expect(essential).toBe(status === "infeasible" || objective.hi < 1e-12);
    }
    expect(() => findEssential(withSense(model, "minimize"))).toThrow("minimised");
  });

  it("keeps a flux of 1e-30 apart from none, in every screen", async () => {
    const trace = await toyModel([
      ["EX_a", { a: -1 }, -10, 0],
      ["MAIN", { a: -1, b: 1 }, 0, 1000],
      ["TRICKLE", { a: -1, b: 1 }, 0, "1e-30"],
      ["TRACE", { c: 1 }, 0, 1000],
      ["SHUT", { d: -1, b: 1 }, 0, 1000],
      ["GROW", { b: -1, c: "-1e-31" }, 0, 1000],
    ]);
    const ranges = Object.fromEntries(
      fva(trace).ranges.map((range) => [range.reaction, [range.minimum.hi, range.maximum.hi]]),
    );
    expect(ranges).toMatchObject({ TRACE: [1e-30, 1e-30], TRICKLE: [0, 1e-30], SHUT: [0, 0] });
    expect(findBlocked(trace).blocked).toEqual(["SHUT"]);
    const reactions = ["MAIN", "TRACE"];
    expect(knockout(trace, { reactions }).rows.map(({ growth }) => growth.hi)).toEqual([1e-30, 0]);
    expect(verdicts(findEssential(trace, { reactions }))).toEqual({ MAIN: false, TRACE: true });
  });
});

it("scores verdicts against measurements, leaving out what either lacks", () => {
  const rows = Object.entries({
    a: true,
    b: true,
    c: true,
    d: false,
    e: false,
    f: false,
    g: null,
    h: true,
  }).map(([id, essential]) => ({ ids: [id], essential }));
  const observed = new Map(
    Object.entries({ a: true, b: true, c: false, d: true, e: false, f: false, g: true }),
  );
  expect(scoreEssential(rows, observed)).toEqual({
    both: 2,
    neither: 2,
    modelOnly: 1,
    observedOnly: 1,
    mcc: 1 / 3,
    disagreements: { modelOnly: ["c"], observedOnly: ["d"] },
  });
  expect(scoreEssential(rows.slice(0, 2), observed).mcc).toBeNull();
});
