/** One LP's solution, as the fields and the summary that `solve` and `fba` share. */
import type {
  ExactSolution,
  LinearProgram,
  Precision,
  Quad,
  QuadArray,
  Sense,
  Solution,
  StepReport,
} from "@me/lp";
import {
  byName,
  type Fact,
  type Fields,
  type Result,
  type Section,
  type Setting,
  type Table,
} from "../result.js";
import { errorText } from "../text/cells.js";

/** The names of an LP, and its sense if that is known. */
export type Named = Pick<LinearProgram, "columnNames" | "rowNames"> & { readonly sense?: Sense };

/** Table 5 of Ma et al. (2017) prints objectives to 11 digits. */
const STEP_DIGITS = 11;

/** An infeasible problem has no objective, and an unbounded one no finite objective. */
export function objectiveOf(
  { sense }: Pick<Named, "sense">,
  { status, objective }: Solution,
): Quad | number | null {
  if (status === "infeasible") return null;
  if (status === "unbounded") return sense ? (sense === "maximize" ? Infinity : -Infinity) : null;
  return objective;
}

/** The keys that come first in JSON. `primal` and `dual` name the two vectors. */
export function solutionFields(
  program: Named,
  solution: ExactSolution,
  { primal, dual } = { primal: "primal", dual: "dual" },
): Fields {
  const { status, pinf, dinf, error, seconds, steps, farkas, ray } = solution;
  const byColumn = (values: QuadArray): Map<string, Quad> => byName(program.columnNames, values);
  const byRow = (values: QuadArray): Map<string, Quad> => byName(program.rowNames, values);
  const hasPrices = status !== "infeasible" && status !== "unbounded";
  return {
    status,
    objective: objectiveOf(program, solution),
    exactObjective: solution.exactObjective,
    pinf,
    dinf,
    error,
    seconds,
    steps: steps.map((step) => ({ ...step })),
    [primal]: status === "infeasible" ? undefined : byColumn(solution.primal),
    [dual]: hasPrices ? byRow(solution.dual) : undefined,
    reducedCosts: hasPrices ? byColumn(solution.reducedCosts) : undefined,
    farkas: farkas && byRow(farkas),
    ray: ray && byColumn(ray),
  };
}

/** A row for each column of the LP, or none where the numbers would mean nothing. */
export function solutionTable(
  program: Named,
  { status, primal, reducedCosts }: Solution,
  columns: readonly [name: string, value: string],
): Table {
  const names = status === "infeasible" || status === "unbounded" ? [] : program.columnNames;
  return {
    columns: [...columns, "reducedCost"],
    rows: names.map((name, index) => [name, primal.get(index), reducedCosts.get(index)]),
  };
}

/** Keeps a point that is not known to be optimal from being read as the answer. */
export function qualified([label, ...value]: Fact, { status }: Solution): Fact[] {
  if (status === "infeasible") return [];
  return [[status === "limit" || status === "uncertified" ? "Last point" : label, ...value]];
}

export function exactFacts({ exactObjective }: ExactSolution): Fact[] {
  return exactObjective === undefined ? [] : [["Exactly", exactObjective]];
}

export function accuracyFact({ status, error, steps }: Solution, precision?: Precision): Fact {
  if (steps.at(-1)?.step === "exact") return ["Accuracy", "proved in rational arithmetic"];
  const isQuad = precision !== "double";
  const method = isQuad ? "certified in Quad" : "Double only, not certified";
  if (status === "infeasible" || status === "unbounded") return ["Accuracy", method];
  return ["Accuracy", `${status === "optimal" ? method : "not certified"}; error ${errorText(error)}`];
}

export function stopReasonOf({ stopReason = "a limit was reached" }: Setting): string {
  return stopReason;
}

/** A CSV file of fluxes has no place for the status, so whatever is not an answer is also a warning. */
export function warningsOf(solution: Solution, setting: Setting): string[] {
  const { status, error } = solution;
  if (status === "limit")
    return [`${stopReasonOf(setting)}: the values are those of the last point, which is not proved optimal`];
  if (status !== "uncertified") return [];
  const fault = solution.doubt
    ? "rests on a term too small for Quad to check"
    : `failed its check (error ${errorText(error)})`;
  return [`the answer ${fault} and may be wrong`];
}

/** A bare solution holds no names, so its columns are numbered from 0. */
export function presentSolution(solution: Solution): Result {
  const { status, pinf, dinf, error, seconds, primal, reducedCosts } = solution;
  const rows = Array.from(primal.hi, (_, column) => [column, primal.get(column), reducedCosts.get(column)]);
  const objective = objectiveOf({}, solution);
  const facts = { status, objective, pinf, dinf, error, seconds };
  return {
    status,
    fields: { ...facts, primal: objective ? rows.map(([, value]) => value) : undefined },
    table: { columns: ["column", "value", "reducedCost"], rows: status === "optimal" ? rows : [] },
    summary: [{ facts: Object.entries(facts) }],
  };
}

function logarithmText(value: number): string {
  return value === 0 ? "-" : String(Math.round(Math.log10(value)) || 0);
}

/** The steps as in Table 5 of the paper, where a dash stands for no infeasibility at all. */
export function stepsSection({ steps }: { readonly steps: readonly StepReport[] }, digits?: number): Section {
  const rows = steps.map(({ step, iterations, seconds, objective, pinf, dinf }) => [
    step,
    iterations,
    seconds.toFixed(3).padStart("seconds".length),
    digits === undefined ? Number(objective).toExponential(STEP_DIGITS - 1) : objective,
    logarithmText(pinf).padStart("log10 Pinf".length),
    logarithmText(dinf).padStart("log10 Dinf".length),
  ]);
  const columns = ["step", "iterations", "seconds", "objective", "log10 Pinf", "log10 Dinf"];
  return { title: "Steps", table: { columns, rows } };
}
