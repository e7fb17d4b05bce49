/** The screens of deletions. */
import { expect } from "vitest";
import { keyOf, near } from "./expectations.js";
import { genesOf } from "./models.js";
import { grows, minimalSets, optimumOf, subsetsOf, withoutGenes, withoutReactions } from "./oracle.js";

const LETHAL_SHARE = 0.01;

/** `rowOf` gives what the row of each set of up to `largest` ids must hold. */
function expectRows(rows, ids, largest, rowOf) {
  const [, ...sets] = subsetsOf(ids, largest);
  expect(rows).toHaveLength(sets.length);
  expect(Object.fromEntries(rows.map((row) => [keyOf(row.ids), row]))).toMatchObject(
    Object.fromEntries(sets.map((set) => [keyOf(set), rowOf(set)])),
  );
}

function outcomeOf(mutant) {
  const optimum = optimumOf(mutant);
  return { growth: near(optimum), status: optimum === null ? "infeasible" : "optimal" };
}

export async function geneKnockouts({ model, run }) {
  const { wildType, rows } = await run(["knockout"]);
  expect(wildType).toEqual(near(optimumOf(model)));
  expectRows(rows, genesOf(model), 1, (genes) => outcomeOf(withoutGenes(model, genes)));
}

export async function pairKnockouts({ model, run }) {
  const { rows } = await run(["knockout", "--pairs"]);
  expectRows(rows, genesOf(model), 2, (genes) => outcomeOf(withoutGenes(model, genes)));
}

export async function reactionKnockouts({ model, run }) {
  // The oracle's search for a rate needs the dilution, and the filler that keeps windows of growth wide.
  const reactions = Object.keys(model.reactions).filter(
    (id) => !["biomass_dilution", "translation_dummy"].includes(id),
  );
  const { rows } = await run(["knockout", "--reactions", reactions.join()]);
  expectRows(rows, reactions, 1, (ids) => outcomeOf(withoutReactions(model, ids)));
}

export async function essentialGenes({ model, run }) {
  const { rows } = await run(["knockout", "--essential"]);
  expectRows(rows, genesOf(model), 1, (genes) => ({ essential: !grows(withoutGenes(model, genes)) }));
}

export async function lethals({ model, run }) {
  const { rows } = await run(["lethals", "--order", 3]);
  const floor = model.mu === undefined ? LETHAL_SHARE * optimumOf(model) : -Infinity;
  const isLethal = (genes) => (optimumOf(withoutGenes(model, genes)) ?? -Infinity) <= floor;
  const expected = minimalSets(genesOf(model), isLethal, 3);
  expect(expected).not.toEqual([]);
  expect(rows.map(({ ids }) => keyOf(ids)).sort()).toEqual(expected.map(keyOf).sort());
}
