/** The analyses that move a bound, and see what follows. */
import { expect } from "vitest";
import { near } from "./expectations.js";
import { optimumOf, programOf, seeksRate, withReactions } from "./oracle.js";
import { rangeOf, withRow, yieldRange } from "./programs.js";

const POINTS = 4;
/** For a difference quotient: far above the oracle's error, and too short to pass a kink. */
const STEP = 1e-3;
const SLOPE_DECIMALS = 3;
const LEAST_SLOPE = 1e-4;
const UNLIMITED = 1000;

export async function sweep({ model, run }) {
  const { substrate } = model.landmarks;
  const values = [0, -2.5, -20];
  const { rows } = await run(["sweep", "--vary", `${substrate}.lb=${values}`]);
  const expected = values.map((lower) => near(optimumOf(withReactions(model, { [substrate]: { lower } }))));
  expect(rows.map((row) => (seeksRate(model) ? row.mu : row.objective))).toEqual(expected);
}

/** The program at each point of the envelope's axis. */
function slicesOf(model, along) {
  const shares = Array.from({ length: POINTS }, (_, place) => place / (POINTS - 1));
  if (seeksRate(model)) {
    const largest = optimumOf(model);
    const rates = shares.map((_, place) => (largest * (place + 1)) / POINTS);
    return rates.map((at) => ({ at, program: programOf(model, at) }));
  }
  const [least, most] = rangeOf([programOf(model)], along);
  return shares
    .map((share) => least + share * (most - least))
    .map((at) => ({ at, program: withRow(programOf(model), { [along]: 1 }, at, at) }));
}

export async function envelope({ model, run }) {
  const { substrate } = model.landmarks;
  const product = model.objective === model.landmarks.product ? "EX_waste" : model.landmarks.product;
  const axis = model.mu === undefined ? [] : ["--along", model.objective];
  const { rows } = await run([
    "envelope",
    "--product",
    product,
    "--substrate",
    substrate,
    "--points",
    POINTS,
    ...axis,
  ]);
  const expected = slicesOf(model, model.objective).map(({ at, program }) =>
    [at, ...rangeOf([program], product), ...yieldRange(program, product, substrate)].map((value) =>
      near(value, 4),
    ),
  );
  expect(
    rows.map((row) => [row.growth ?? row.at, row.minimum, row.maximum, row.lowestYield, row.highestYield]),
  ).toEqual(expected);
}

/** The bounds of reactions and of constraints, each with the way to set it to another value. */
function boundsOf(model) {
  const ofReactions = Object.entries(model.reactions).map(([id, reaction]) => ({
    ...reaction,
    id,
    changed: (change) => withReactions(model, { [id]: change }),
  }));
  const ofConstraints = model.constraints.map((row, place) => ({
    ...row,
    changed: (change) => ({ ...model, constraints: model.constraints.with(place, { ...row, ...change }) }),
  }));
  return [...ofReactions, ...ofConstraints].flatMap(({ id, lower, upper, changed }) => [
    { id: `${id}.lb`, value: lower, setTo: (value) => changed({ lower: value }) },
    { id: `${id}.ub`, value: upper, setTo: (value) => changed({ upper: value }) },
  ]);
}

/** Each bound that has an effect must be listed, unless it is zero, and each that is listed must be right. */
export async function limits({ model, run }) {
  const { rows } = await run(["limits"]);
  const reported = Object.fromEntries(
    rows.filter(({ kind }) => kind === "bound").map((row) => [row.id, row]),
  );
  const optimum = optimumOf(model);
  const worst = model.sense === "maximize" ? -Infinity : Infinity;
  const expected = {};
  for (const { id, value, setTo } of boundsOf(model)) {
    const mayHold = value !== 0 && Math.abs(value) < UNLIMITED;
    if (!mayHold && !reported[id]) continue;
    const slopes = [-STEP, STEP].map((step) => ((optimumOf(setTo(value + step)) ?? worst) - optimum) / step);
    const [below, above] = slopes.map((slope) => near(slope, SLOPE_DECIMALS));
    if (slopes.some((slope) => Math.abs(slope) > LEAST_SLOPE))
      expected[id] = expect.objectContaining({ below, above });
  }
  expect(expected).not.toEqual({});
  expect(reported).toEqual(expected);
}
