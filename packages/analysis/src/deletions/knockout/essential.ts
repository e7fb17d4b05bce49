/** Which deletions stop growth, and how that agrees with what was measured. */
import type { Status } from "@me/lp";
import type { KnockoutPlan } from "../knockout-plan.js";
import type { ScreenSubject } from "../screen.js";
import type { KnockoutRow } from "./knockout-screen.js";

export interface EssentialRow {
  readonly ids: readonly string[];
  /** Whether the mutant is infeasible or its optimum is exactly 0, or a growth below that. Null if the status is `limit` or `uncertified`. */
  readonly essential: boolean | null;
  readonly status: Status;
  /** As in a row of `knockout`. */
  readonly proved?: boolean;
}

export interface EssentialResult extends ScreenSubject {
  /** The wild type's if it has no optimum, and then there are no rows. Otherwise the worst of the rows. */
  readonly status: Status;
  readonly rows: readonly EssentialRow[];
}

/** Over the single deletions that have both a verdict and a measurement. */
export interface Agreement {
  /** How many are essential in both the model and the experiment, in neither, and in only one. */
  readonly both: number;
  readonly neither: number;
  readonly modelOnly: number;
  readonly observedOnly: number;
  /** Matthews's correlation coefficient, from -1 to 1. Null if one side gives a single answer to all. */
  readonly mcc: number | null;
  readonly disagreements: { readonly modelOnly: readonly string[]; readonly observedOnly: readonly string[] };
}

export function verdictOf(
  { ids, growth, ...rest }: KnockoutRow,
  { objectiveKind }: KnockoutPlan,
): EssentialRow {
  const { status } = rest;
  if (status === "limit" || status === "uncertified") return { ids, essential: null, ...rest };
  const isStopped = growth !== null && (objectiveKind === "growth" ? growth.hi <= 0 : growth.hi === 0);
  return { ids, essential: status === "infeasible" || isStopped, ...rest };
}

/** `observed` says of each measured gene or reaction whether it is essential. */
export function scoreEssential(
  rows: readonly Pick<EssentialRow, "ids" | "essential">[],
  observed: ReadonlyMap<string, boolean>,
): Agreement {
  const where = (inModel: boolean, measured: boolean): string[] =>
    rows
      .filter(
        ({ ids, essential }) =>
          ids.length === 1 && essential === inModel && observed.get(ids[0]) === measured,
      )
      .map(({ ids }) => ids[0]);
  const disagreements = { modelOnly: where(true, false), observedOnly: where(false, true) };
  const [both, neither] = [where(true, true).length, where(false, false).length];
  const [modelOnly, observedOnly] = [disagreements.modelOnly.length, disagreements.observedOnly.length];
  const spread =
    (both + modelOnly) * (both + observedOnly) * (neither + modelOnly) * (neither + observedOnly);
  const mcc = spread === 0 ? null : (both * neither - modelOnly * observedOnly) / Math.sqrt(spread);
  return { both, neither, modelOnly, observedOnly, mcc, disagreements };
}
