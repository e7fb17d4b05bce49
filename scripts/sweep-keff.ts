/**
 * A sweep over something that is no bound: how fast must an enzyme be for a cell to prefer it?
 *
 *   npx tsx scripts/sweep-keff.ts > keff.csv
 *
 * The edit below replaces the rate constant of the fast enzyme in the small ME model. Each point then finds
 * the largest growth rate, starting warm from the last.
 */
import { fileURLToPath } from "node:url";
import { sweep } from "@me/analysis";
import type { Model } from "@me/model";
import { loadModel } from "@me/model/node";

const RATE_CONSTANTS = [0.5, 0.75, 1.25, 1.5, 2, 3, 4];
const TRACKED = ["FERMENT", "RESPIRE", "EX_food"];

function withRateConstant(model: Model, keff: number): Model {
  const reactions = model.reactions.map((reaction) => {
    if (reaction.id !== "FERMENT") return reaction;
    return {
      ...reaction,
      metabolites: new Map(reaction.metabolites).set("protein_enzA", `-(mu + 0.1)/${keff}`),
    };
  });
  return { ...model, reactions };
}

const model = await loadModel(fileURLToPath(new URL("../models/small-me.json", import.meta.url)));
console.log(["keff", "status", "mu", ...TRACKED].join());
for (const { point, status, mu, fluxes } of sweep(model, RATE_CONSTANTS, withRateConstant, {
  track: TRACKED,
})) {
  console.log([point, status, mu, ...TRACKED.map((id) => fluxes.get(id))].join());
}
