import * as analysis from "@me/analysis";
import { InputError, solve } from "@me/lp";
import { withBounds } from "@me/model";
import { loadModel } from "@me/model/node";
import { expect, it } from "vitest";
import { toCsv, toHtml, toJson, toSvg, toText, toTsv } from "../src/library.js";

const model = await loadModel("models/ecoli-central.json");
const cell = await loadModel("models/small-me.json");
const oxygen = (given, { uptake }) => withBounds(given, "EX_o2_e", { lower: -uptake });
const optimum = analysis.fba(model);
const program = analysis.toProgram(model);

it.each([
  ["fba", () => optimum, /^reaction,flux,reducedCost\n.*\nBIOMASS,1.095,0\n/s, "fluxes"],
  ["growth", () => analysis.findGrowthRate(cell), /^reaction,flux\n.*EX_food,/s, "fluxes"],
  [
    "fva",
    () => analysis.fva(model, { reactions: ["BIOMASS"] }),
    /\nBIOMASS,1.095,1.095,optimal\n$/,
    "Flux ranges",
  ],
  [
    "knockout",
    () => analysis.knockout(model, { reactions: ["BIOMASS"] }),
    /^ids,growth,status\nBIOMASS,0,optimal\n$/,
    "Single deletions",
  ],
  [
    "sweep",
    () => [...analysis.sweep(model, [{ uptake: 0 }, { uptake: 12 }], oxygen)],
    /^uptake,status,objective\n0,optimal,0.2099\n/,
    "Sweep of uptake",
  ],
  [
    "envelope",
    () => analysis.productionEnvelope(model, "EX_ac_e", { points: 3 }),
    /^at,minimum,maximum,status,minimumYield,maximumYield,lowestYield,highestYield\n0,0,/,
    "Production envelope",
  ],
  [
    "comparisons",
    () => analysis.comparePrecisionsAsync([model]),
    /\necoli_central,optimal,1.095,optimal,1.095,/,
    "Double",
  ],
  ["blocked", () => analysis.findBlocked(oxygen(model, { uptake: 0 })), /^reaction\n.*EX_o2_e\n/s],
  ["one comparison", () => analysis.comparePrecisions(program), /\nquad.objective,1.095\n/],
  ["solution", () => solve(program), /^column,value,reducedCost\n0,/],
  ["robustness", () => analysis.robustness(model), /^reaction,flux,changedFlux,relativeDifference\n/],
  ["consistency", () => analysis.checkConsistency(model), /\nconsistent,true\n/],
  [
    "exchanges",
    () => analysis.summarizeExchanges(model, optimum.fluxes),
    /\nuptake,EX_glc__D_e,glc__D_e,10\n/,
  ],
  ["a map", () => optimum.fluxes, /^id,value\n.*\nEX_glc__D_e,-10\n/s],
])("writes %s in every format", async (_, analyse, csv, title) => {
  const result = await analyse();
  expect(toCsv(result, { digits: 4 })).toMatch(csv);
  expect(toTsv(result)).toBe(toCsv(result).replaceAll(",", "\t"));
  expect(JSON.parse(toJson(result)).status).toBe(
    Array.isArray(result) || result.analysis === "robustness" ? "optimal" : result.status,
  );
  expect(toText(result)).not.toMatch(/^$|undefined|\[object/);
  const page = await toHtml(result, { title: "<T>" });
  expect(page).toContain("<h1>&#60;T&#62;</h1>");
  expect(page.includes("<figure>")).toBe(title !== undefined);
  if (title) expect(await toSvg(result)).toMatch(new RegExp(`<title>[^<]*${title}`));
  else await expect(toSvg(result)).rejects.toThrow(InputError);
});

it("shows no flux of an infeasible model, and calls no Double answer certified", async () => {
  const starved = analysis.fba(withBounds(model, "EX_glc__D_e", { lower: 0 }));
  expect(toCsv(starved)).toBe("reaction,flux,reducedCost\n");
  expect(JSON.parse(toJson(starved))).toMatchObject({ status: "infeasible", objective: null });
  expect(await toHtml(optimum, { precision: "double" })).not.toContain("Checked in Quad");
});

it("takes rows for what they are, whatever their keys", () => {
  expect(toCsv([{ at: 1, n: 1 }])).toBe("at,n\n1,1\n");
  expect(toCsv({ rows: [{ elasticity: 2, samples: 3 }] })).toBe("elasticity,samples\n2,3\n");
  expect(JSON.parse(toJson([{ id: "a", n: 1 }])).rows).toEqual([{ id: "a", n: 1 }]);
});

it("draws a result that a script has put together, or only its rows", async () => {
  const { ranges } = analysis.fva(model, { reactions: ["PGI"] });
  expect(await toSvg({ ranges, fraction: 1, status: "optimal" })).toContain("PGI");
  const { rows } = analysis.limits(model);
  expect(await toSvg(rows)).toContain("What limits");
  expect(toCsv(rows.map((row) => ({ ...row, note: "mine" })))).toContain(",mine\n");
});

it("writes a result that came from another thread, and knows its precision", async () => {
  const double = analysis.fba(model, { precision: "double" });
  expect(toCsv(structuredClone(double))).toBe(toCsv(double));
  expect(await toHtml(double, { precision: "quad" })).not.toContain("Checked in Quad");
});

it("refuses what is no finished result", () => {
  for (const wrong of [undefined, Promise.resolve(optimum)]) expect(() => toCsv(wrong)).toThrow(InputError);
  expect(() => toCsv(optimum, { digits: 40 })).toThrow(InputError);
});
