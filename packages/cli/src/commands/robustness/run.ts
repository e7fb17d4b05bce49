import { type FluxChange, type Robustness, robustness } from "@me/analysis";
import type { Quad, Solution } from "@me/lp";
import { counted, errorText, type Fact, type Result, rowsOf, type Section, type Table } from "@me/report";
import { loadModelAtRate, warnIfAimless } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import { modelFact } from "../shared/model-summary.js";
import { warnUnlessSolved } from "../shared/solution-report.js";
import type { ROBUSTNESS_OPTIONS } from "./definition.js";

/** In each table of the summary; the other formats hold all fluxes. */
const MOST_LISTED = 5;

export async function run(args: Arguments<typeof ROBUSTNESS_OPTIONS>, session: Session): Promise<Result> {
  const { mu, round, perturb, seed } = args;
  if (seed !== undefined && perturb === undefined) throw new UsageError("--seed needs --perturb");
  const model = await loadModelAtRate(args, session);
  warnIfAimless(model, args.model, session);
  const found = robustness(model, {
    ...session.solverOptions,
    ...session.limits(),
    mu,
    round,
    perturb,
    seed,
  });
  const { original, changed, change, changedNumbers, threshold, fluxes } = found;
  warnUnlessSolved(original, session);
  warnUnlessSolved(changed, session);
  if (changedNumbers === 0)
    session.warn("no number changed, so the problems are the same; try fewer digits with --round");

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
    fields: {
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
      { facts: [modelFact(model), ...factsOf(found, moved)] },
      fluxSection("Fluxes that moved most", moved),
      fluxSection("Smallest fluxes", smallest),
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
  const columns = ["reaction", "flux", "changedFlux", "relativeDifference"] as const;
  return { columns, rows: fluxes.map((flux) => columns.map((column) => flux[column])) };
}

function fluxSection(title: string, fluxes: readonly FluxChange[]): Section {
  return fluxes.length > 0 ? { title, table: fluxTable(fluxes.slice(0, MOST_LISTED)) } : {};
}
