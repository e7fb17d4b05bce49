import { InputError } from "@me/lp";
import type { Result } from "../result.js";
import { presentBlocked } from "./blocked.js";
import { presentGapfill, presentMedium } from "./choices.js";
import { presentComparisons } from "./compare.js";
import { presentDetails, presentMatches } from "./details.js";
import { presentDiagnosis } from "./diagnosis.js";
import { presentEssential } from "./essential.js";
import { presentExpression } from "./expression.js";
import { presentFluxes, presentGrowth, presentSolution } from "./fluxes.js";
import { presentRanges } from "./fva.js";
import { presentKnockouts } from "./knockout.js";
import { presentLethals } from "./lethals.js";
import { presentLimits } from "./limits.js";
import { presentNearest } from "./nearest.js";
import { isRecord, presentPlainly } from "./plain.js";
import { presentSamples } from "./sample.js";
import { presentEnvelope, presentSweep } from "./sweep.js";

type Presenter = (result: never) => Result;

/** Results are plain data, so each kind is known by a key of its own, or by one of its rows. */
const BY_KEY: Readonly<Record<string, Presenter>> = {
  samples: presentSamples,
  fills: presentGapfill,
  media: presentMedium,
  order: presentLethals,
  distance: presentNearest,
  proteinGroups: presentExpression,
  remedies: presentDiagnosis,
  ranges: presentRanges,
  wildType: presentKnockouts,
  undecided: presentBlocked,
  shadowPrices: presentFluxes,
  trials: presentGrowth,
  primal: presentSolution,
};
const BY_KEY_OF_ROW: Readonly<Record<string, Presenter>> = {
  quadStatus: presentComparisons,
  at: presentEnvelope,
  elasticity: presentLimits,
  field: presentMatches,
  essential: presentEssential,
};

/** Any result of the library, or any list of rows, in the one shape that the writers take. */
export function present(given: object): Result {
  if (typeof given !== "object" || given === null) throw new InputError(`${given} is not a result.`);
  if ("then" in given) throw new InputError("This result is not finished; await it first.");
  const data = Symbol.iterator in given ? { rows: [...(given as Iterable<unknown>)].map(asRow) } : given;
  const rows: unknown[] = "rows" in data && Array.isArray(data.rows) ? data.rows : [];
  const [row] = rows;
  if (isRecord(row) && "point" in row && "fluxes" in row) return presentSweep(rows as never);
  if ("kind" in data && "reactions" in data) return presentDetails(data as never);
  const find = (presenters: typeof BY_KEY, record: unknown): Presenter | undefined =>
    Object.entries(presenters).find(([key]) => isRecord(record) && key in record)?.[1];
  return (find(BY_KEY, data) ?? find(BY_KEY_OF_ROW, row) ?? presentPlainly)(data as never);
}

/** The entries of a `Map`, or single values, make rows too. */
function asRow(item: unknown): unknown {
  if (isRecord(item)) return item;
  return Array.isArray(item) && item.length === 2 ? { id: item[0], value: item[1] } : { value: item };
}
