import type { FluxChange, Robustness } from "@me/analysis";
import type { Quad, Solution } from "@me/lp";
import type { Presenter } from "../presenter.js";
import { type Fact, listed, type Result, rowsOf, type Setting, type Table, tableOf } from "../result.js";
import { modelFacts } from "../results/model-summary.js";
import { presentPlainly } from "../results/plain.js";
import { warningsOf } from "../results/solution.js";
import { counted, errorText } from "../text/cells.js";

/** In each table of the summary; the other formats hold all fluxes. */
const MOST_LISTED = 5;

function present(found: Robustness, setting: Setting): Result {
  const { original, changed, change, changedNumbers, threshold, fluxes } = found;
  // Data that turn infeasible when changed are a finding, not a failure.
  const isUnknown = changed.status === "limit" || changed.status === "uncertified";
  const status = original.status === "optimal" && isUnknown ? changed.status : original.status;
  const moved = fluxes.filter(({ relativeDifference }) => relativeDifference > threshold);
  const smallest = fluxes
    .filter((flux) => !isSwitched(flux))
    .sort((a, b) => a.flux.abs().compare(b.flux.abs()));
  const table = fluxTable(fluxes);
  return {
    status,
    warnings: [original, changed].flatMap((solution) => warningsOf(solution, setting)),
    fields: {
      // A script's JSON also has the result as it is.
      ...(!setting.model && presentPlainly({ ...found }).fields),
      status,
      objective: optimumOf(original),
      changedStatus: changed.status,
      changedObjective: optimumOf(changed),
      relativeDifference: found.relativeDifference ?? null,
      ...change,
      changedNumbers,
      threshold,
      moved: moved.length,
      seconds: original.seconds + changed.seconds,
      rows: rowsOf(table),
    },
    table,
    summary: [
      { facts: [...modelFacts(setting.model), ...factsOf(found, moved)] },
      ...listed("Fluxes that moved most", fluxTable(moved.slice(0, MOST_LISTED))),
      ...listed("Smallest fluxes", fluxTable(smallest.slice(0, MOST_LISTED))),
    ],
  };
}

function optimumOf({ status, objective }: Solution): Quad | null {
  return status === "optimal" ? objective : null;
}

/** The paper counts these apart: they mark a choice among nearly equal optima. */
function isSwitched({ flux, changedFlux }: FluxChange): boolean {
  return flux.hi === 0 || changedFlux.hi === 0;
}

function factsOf(found: Robustness, moved: readonly FluxChange[]): Fact[] {
  const { original, changed, change, relativeDifference, threshold, fluxes } = found;
  const how =
    "round" in change
      ? `rounded to ${counted(change.round, "digit")}`
      : `moved by up to ${errorText(change.perturb)}, seed ${change.seed}`;
  const facts: Fact[] = [
    ["Change", `${counted(found.changedNumbers, "number")} ${how}`],
    ["Objective", optimumOf(original) ?? original.status],
    ["After the change", optimumOf(changed) ?? changed.status],
  ];
  if (relativeDifference === undefined) return facts;
  const switched = moved.filter(isSwitched).length;
  return [
    ...facts,
    ["Relative difference", errorText(relativeDifference)],
    [
      "Fluxes",
      `${moved.length} of the ${fluxes.length} in use moved by more than ${errorText(threshold)} relative` +
        (switched > 0 ? `, ${switched} of them to or from zero` : ""),
    ],
  ];
}

function fluxTable(fluxes: readonly FluxChange[]): Table {
  return tableOf(["reaction", "flux", "changedFlux", "relativeDifference"], fluxes);
}

export default { present } satisfies Presenter;
