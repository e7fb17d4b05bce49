/** The analyses that seek the least that makes a model grow. */
import { expect } from "vitest";
import { keyOf, near } from "./expectations.js";
import { cobraJsonOf, exchangesOf, reaction } from "./models.js";
import { grows, minimalSets, optimumOf, programOf, seeksRate, withEach, withReactions } from "./oracle.js";
import { solve, withColumn, withRow } from "./programs.js";

const SIDES = { lb: "lower", ub: "upper" };

const CANDIDATES = {
  UNSTRAND: reaction({ stranded_c: -1, new_c: 1 }),
  REFINE: reaction({ new_c: -1, a_c: 3, product_e: 2 }),
  RECYCLE: reaction({ waste_e: -1, a_c: 0.3 }),
  FIX: reaction({ sugar_c: -0.1, amino_c: 1 }),
  SPILL: reaction({ amino_c: -1, waste_e: 1 }),
};

function uptakesOf(model) {
  return exchangesOf(model).filter((id) => model.reactions[id].lower < 0);
}

function expectNeeded(items, works) {
  expect(minimalSets(items, works)).toEqual([items]);
}

/** On top of the edit, every uptake is closed, and one bound is tightened that does no harm. */
export async function diagnose({ model, stored, run }) {
  const uptakes = uptakesOf(model);
  const rate = seeksRate(model) ? { mu: 0.4 } : {};
  const closed = withEach({ ...model, ...rate }, uptakes, () => ({ lower: 0 }));
  const starved = withReactions(closed, { EX_waste: { upper: 900 } });
  const result = await run([
    "diagnose",
    ...uptakes.flatMap((id) => ["--bound", `${id}=0:`]),
    ...["--bound", "EX_waste=:900"],
    ...(rate.mu ? ["--mu", rate.mu] : []),
  ]);
  expect([result.grows, grows(starved)]).toEqual([false, false]);

  expect(result.verified).not.toEqual([]);
  for (const { uptakes: limits, growth } of result.verified) {
    const fed = (ids) => withEach(starved, ids, (id) => ({ lower: -limits[id] }));
    expectNeeded(Object.keys(limits), (ids) => grows(fed(ids)));
    expect(growth).toEqual(near(starved.mu ?? optimumOf(fed(Object.keys(limits)))));
  }

  const undo = (edited, { id, value, original }) => {
    const [name, suffix] = id.split(".");
    const side = SIDES[suffix];
    expect([value, original]).toEqual([starved, stored].map(({ reactions }) => near(reactions[name][side])));
    return withReactions(edited, { [name]: { [side]: original } });
  };
  const growsWithout = (edits) => grows(edits.reduce(undo, starved));
  // Those of an ME model are not narrowed down.
  if (model.hasExpression) expect(growsWithout(result.edits)).toBe(true);
  else expectNeeded(result.edits, growsWithout);
}

/** The program of a model that must reach `growth`. */
function reaching(model, growth) {
  if (model.hasExpression) return programOf(model, growth);
  return withRow(programOf(model), { [model.objective]: 1 }, growth, Infinity);
}

function withOnly(model, limits) {
  return withEach(model, uptakesOf(model), (id) => ({ lower: -(limits[id] ?? 0) }));
}

function modestGrowth(model) {
  return Number((0.6 * optimumOf(model)).toFixed(2));
}

export async function leastMedium({ model, run }) {
  const growth = modestGrowth(model);
  const { total, medium } = await run(["medium", "--growth", growth]);
  let program = reaching(model, growth);
  for (const id of uptakesOf(model))
    program = withRow(
      withColumn(program, `in_${id}`, 0, Infinity),
      { [id]: 1, [`in_${id}`]: 1 },
      0,
      Infinity,
    );
  const uptake = Object.fromEntries(uptakesOf(model).map((id) => [`in_${id}`, 1]));
  expect(total).toEqual(near(solve(program, uptake, "minimize").value));
  expect(solve(reaching(withOnly(model, medium), growth))).not.toBeNull();
}

export async function gapfill({ model, run, write }) {
  const candidates = Object.keys(CANDIDATES);
  const filledWith = (ids) => optimumOf(withEach(model, ids, (id) => CANDIDATES[id]));
  const growth = Number(((filledWith([]) + filledWith(candidates)) / 2).toFixed(3));
  const universe = write("universe.json", cobraJsonOf({ reactions: CANDIDATES }));
  const result = await run(["gapfill", "--from", universe, "--growth", growth]);
  const fills = minimalSets(candidates, (ids) => filledWith(ids) >= growth);
  const fewest = Math.min(...fills.map(({ length }) => length));
  const found = result.rows.map(({ reaction }) => reaction);
  expect(fewest).toBeGreaterThan(0);
  expect(fills.filter(({ length }) => length === fewest).map(keyOf)).toContain(keyOf(found));
  expect(result.growth).toEqual(near(filledWith(found)));
}
