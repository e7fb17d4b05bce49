import { productionEnvelope, sweep } from "@me/analysis";
import { withBounds, withCouplings } from "@me/model";
import { loadModel } from "@me/model/node";
import { describe, expect, it } from "vitest";
import { CHAIN, toyModel } from "./toy-model.js";

const small = await loadModel("models/small-me.json");
const chain = await toyModel(CHAIN);
const feeding = (id) => (model, food) => withBounds(model, id, { lower: -food });
const rounded = (value) => (value === null || value === undefined ? null : Number(value.hi.toFixed(8)));

describe("sweep", () => {
  it("follows a bound and tracks fluxes, past an infeasible point", () => {
    const needy = withBounds(chain, "GROW", { lower: 5 });
    const rows = [...sweep(needy, [3, 1, 6], feeding("EX_a_e"), { track: ["CONVERT"] })];
    expect(
      rows.map((row) => [row.point, row.status, rounded(row.objective), rounded(row.fluxes.get("CONVERT"))]),
    ).toEqual([
      [3, "optimal", 10, 1],
      [1, "infeasible", null, null],
      [6, "optimal", 20, 2],
    ]);
  });

  it("takes edits that change the matrix, or its size", () => {
    const cap = (model, weight) =>
      weight ? withCouplings(model, [{ id: "cap", reactions: { GROW: weight }, upperBound: 12 }]) : model;
    expect(Array.from(sweep(chain, [1, 4, 0, 2], cap), ({ objective }) => rounded(objective))).toEqual([
      12, 3, 33.33333333, 6,
    ]);
  });

  it("finds an ME model's rate at each point, down and up", () => {
    // While food is short, mu = food / 2 - 0.1.
    const rows = [...sweep(small, [10, 1, 0.1, 0.4, 1.4, 10], feeding("EX_food"))];
    expect(rows.map(({ mu }) => rounded(mu))).toEqual([1.19441848, 0.4, null, 0.1, 0.6, 1.19441848]);
    expect(rows[2].status).toBe("infeasible");
  });

  it("varies the growth rate itself, and makes a row of a rate that has no LP", () => {
    const model = withBounds(small, "EX_waste", { upper: "10/mu" });
    const rows = [...sweep(model, [0, 0.5, 1.5], (same) => same, { mu: (point) => point })];
    expect(rows.map(({ status }) => status)).toEqual(["uncertified", "optimal", "infeasible"]);
    expect(rows[0].fault).toContain('"EX_waste"');
    expect(rows[1].objective).toMatchDigits("0.2575", 28);
  });

  it("solves a point only when asked for it, and marks those after a stop", () => {
    const controller = new AbortController();
    const rows = sweep(chain, [1, 2, 3], feeding("EX_a_e"), { signal: controller.signal });
    expect(rows.next().value.status).toBe("optimal");
    controller.abort();
    expect(Array.from(rows, ({ status }) => status)).toEqual(["limit", "limit"]);
  });
});

describe("productionEnvelope", () => {
  const corners = ({ rows }) => rows.map(({ at, minimum, maximum }) => [at, minimum, maximum].map(rounded));

  it("gives both edges, from no growth to the most", async () => {
    // Growth makes one product for each 3 of food, and what is left can be turned into product.
    const model = await toyModel([
      ["EX_food", { food: -1 }, -10, 0],
      ["SPILL", { food: -1, product: 1 }, 0, 1000],
      ["EX_product", { product: -1 }, 0, 1000],
      ["GROW", { food: -3, product: 1 }, 0, 1000],
    ]);
    const envelope = productionEnvelope(model, "EX_product", { points: 3 });
    expect(envelope.status).toBe("optimal");
    expect(corners(envelope)).toEqual([
      [0, 0, 10],
      [1.66666667, 1.66666667, 6.66666667],
      [3.33333333, 3.33333333, 3.33333333],
    ]);
    expect(corners(productionEnvelope(model, "GROW", { along: "SPILL", points: 2 }))).toEqual([
      [0, 0, 3.33333333],
      [10, 0, 0],
    ]);
  });

  it("runs along an ME model's growth rate", () => {
    const envelope = productionEnvelope(withBounds(small, "EX_food", { lower: -1 }), "EX_waste", {
      points: 2,
    });
    // All food that does not become cell is waste: at least 2 (mu + 0.1) - mu, and at most 1 - mu.
    expect(corners(envelope)).toEqual([
      [0.2, 0.4, 0.8],
      [0.4, 0.6, 0.6],
    ]);
  });

  it("has no rows for an infeasible model, and refuses what it cannot do", () => {
    expect(productionEnvelope(withBounds(chain, "GROW", { lower: 99 }), "CONVERT")).toMatchObject({
      status: "infeasible",
      rows: [],
    });
    expect(() => productionEnvelope(chain, "CONVERT", { points: 1 })).toThrow("at least 2");
    expect(() => productionEnvelope(chain, "CONVER")).toThrow('Did you mean "CONVERT"');
    expect(() => productionEnvelope(small, "EX_waste", { along: "EX_food" })).toThrow(
      "both `along` and `mu`",
    );
  });
});
