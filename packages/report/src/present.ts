/** Any result of the library, or any list of rows, in the one shape that the writers take. */
import type { Labels } from "@me/analysis";
import { revive } from "@me/analysis/running/messages";
import { InputError, QuadArray, type Solution } from "@me/lp";
import { presentWith } from "./presenter.js";
import { PRESENTERS } from "./presenters.generated.js";
import type { Result, Setting } from "./result.js";
import { isRecord } from "./results/plain.js";
import { presentSolution } from "./results/solution.js";
import { analysisOf } from "./unlabelled.js";

export function present(given: object, setting?: Setting): Result {
  if (typeof given !== "object" || given === null) throw new InputError(`${given} is not a result.`);
  if ("then" in given) throw new InputError("This result is not finished; await it first.");
  if ("primal" in given && given.primal instanceof QuadArray) return presentSolution(given as Solution);
  const data = Symbol.iterator in given ? { rows: Array.from(given as Iterable<unknown>, asRow) } : given;
  const { analysis = analysisOf(data) ?? "" } = data as Partial<Labels>;
  if (!Object.hasOwn(PRESENTERS, analysis)) return presentWith(undefined, data, setting);
  // It may have come from another thread.
  return presentWith(PRESENTERS[analysis], { ...revive(data), analysis }, setting);
}

/** The entries of a `Map`, or single values, make rows too. */
function asRow(item: unknown): unknown {
  if (isRecord(item)) return item;
  return Array.isArray(item) && item.length === 2 ? { id: item[0], value: item[1] } : { value: item };
}
