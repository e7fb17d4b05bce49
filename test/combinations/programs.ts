/** Linear programs as plain data, solved by HiGHS: `columns` has `[lower, upper]` by name, and `rows` have `terms`. */
import { createRequire } from "node:module";

const highs = await createRequire(import.meta.url)("highs")();
const SETTINGS = { output_flag: false, presolve: "off", primal_feasibility_tolerance: 1e-9 };

export function withRow(program, terms, lower, upper) {
  return { ...program, rows: [...program.rows, { terms, lower, upper }] };
}

export function withColumn(program, name, lower, upper) {
  return { ...program, columns: { ...program.columns, [name]: [lower, upper] } };
}

export function sumOf(terms, point) {
  return Object.entries(terms).reduce((sum, [name, weight]) => sum + weight * point[name], 0);
}

/** The optimal `value` and `point`, or null if there is no point. The value may be infinite. */
export function solve(program, terms = {}, sense = "maximize") {
  if (Object.values(program.columns).some(([lower, upper]) => lower > upper)) return null;
  const { Status, ObjectiveValue, Columns } = highs.solve(textOf(program, terms, sense), SETTINGS);
  if (Status === "Infeasible") return null;
  if (Status === "Unbounded") return { value: sense === "maximize" ? Infinity : -Infinity };
  if (Status !== "Optimal") throw new Error(`HiGHS ended with the status ${Status}.`);
  const point = Object.fromEntries(Object.entries(Columns).map(([name, { Primal }]) => [name, Primal]));
  return { value: ObjectiveValue, point };
}

/** The least and the most of a column over a union of programs. Both are null if it is empty. */
export function rangeOf(programs, name) {
  const ends = programs
    .flatMap((program) => ["minimize", "maximize"].map((sense) => solve(program, { [name]: 1 }, sense)))
    .filter(Boolean)
    .map(({ value }) => value);
  return ends.length === 0 ? [null, null] : [Math.min(...ends), Math.max(...ends)];
}

/** The least sum of the sizes of the changes from `reference`, which is 0 where it has no value. */
export function leastDistance(program, reference = {}) {
  let extended = program;
  const distance = {};
  for (const name of Object.keys(program.columns)) {
    const [gap, target] = [`gap_${name}`, reference[name] ?? 0];
    extended = withColumn(extended, gap, 0, Infinity);
    extended = withRow(extended, { [name]: 1, [gap]: 1 }, target, Infinity);
    extended = withRow(extended, { [name]: 1, [gap]: -1 }, -Infinity, target);
    distance[gap] = 1;
  }
  return solve(extended, distance, "minimize").value;
}

/** The range of `product` per unit of `substrate` taken up, with all fluxes scaled to that unit (Charnes and Cooper). */
export function yieldRange(program, product, substrate) {
  const rows = limitsOf(program).flatMap(({ terms, lower, upper }) => [
    ...(lower > -Infinity ? [{ terms: { ...terms, scale: -lower }, lower: 0, upper: Infinity }] : []),
    ...(upper < Infinity ? [{ terms: { ...terms, scale: -upper }, lower: -Infinity, upper: 0 }] : []),
  ]);
  const free = Object.fromEntries(Object.keys(program.columns).map((name) => [name, [-Infinity, Infinity]]));
  return rangeOf([{ rows, columns: { ...free, scale: [0, Infinity], [substrate]: [-1, -1] } }], product);
}

/** By how much a point misses its worst row or bound. */
export function violationOf(program, point) {
  const misses = limitsOf(program).map(({ terms, lower, upper }) =>
    Math.max(0, lower - sumOf(terms, point), sumOf(terms, point) - upper),
  );
  return Math.max(...misses);
}

/** The rows, and each column's bounds as a row. */
function limitsOf({ rows, columns }) {
  const bounds = Object.entries(columns).map(([name, [lower, upper]]) => ({
    terms: { [name]: 1 },
    lower,
    upper,
  }));
  return [...rows, ...bounds];
}

function textOf({ rows, columns }, objective, sense) {
  const signed = (value) => `${value < 0 ? "-" : "+"}${String(Math.abs(value)).replace("Infinity", "inf")}`;
  const sum = (terms) =>
    Object.entries(terms)
      .map(([name, weight]) => `${signed(weight)} ${name}`)
      .join(" ");
  const sides = ({ terms, lower, upper }) => [
    ...(lower > -Infinity ? [`${sum(terms)} >= ${signed(lower)}`] : []),
    ...(upper < Infinity ? [`${sum(terms)} <= ${signed(upper)}`] : []),
  ];
  return [
    sense,
    `objective: ${sum(objective)}`,
    "subject to",
    ...rows.flatMap(sides),
    "bounds",
    ...Object.entries(columns).map(
      ([name, [lower, upper]]) => `${signed(lower)} <= ${name} <= ${signed(upper)}`,
    ),
    "end",
  ].join("\n");
}
