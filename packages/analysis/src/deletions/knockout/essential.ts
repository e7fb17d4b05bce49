/** Which deletions stop growth, and how that agrees with what was measured. */
import { InputError, type Status } from "@me/lp";
import type { Model } from "@me/model";
import { withDeadline, worstStatus } from "../../solving/outcomes.js";
import {
  deletionCount,
  type KnockoutOptions,
  type KnockoutPlan,
  planKnockouts,
  wildTypeOf,
} from "../knockout-plan.js";
import { type ScreenSubject, subjectOf } from "./knockout.js";
import { type KnockoutRow, KnockoutScreen, pendingRow } from "./knockout-screen.js";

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

/** Whether each deletion stops growth: on an ME model, at `mu` if that is given, and otherwise at every rate. */
export function findEssential(model: Model, options: KnockoutOptions = {}): EssentialResult {
  const limited = withDeadline(options);
  const plan = checkedGrowing(planKnockouts(model, limited));
  const { status } = wildTypeOf(plan);
  if (status !== "optimal") return { status, ...subjectOf(plan), rows: [] };
  const screen = new KnockoutScreen(plan, limited, true);
  const rows = Array.from({ length: deletionCount(plan) }, (_, number) =>
    verdictOf(limited.signal?.aborted ? pendingRow(plan, number) : screen.row(number), plan),
  );
  return { status: worstStatus(rows), ...subjectOf(plan), rows };
}

/** Refuses a model whose objective is not a growth that could be stopped. */
export function checkedGrowing(plan: KnockoutPlan): KnockoutPlan {
  const { status, growth } = wildTypeOf(plan);
  const isAtRate = subjectOf(plan).mu !== undefined;
  if (isAtRate || status !== "optimal") return plan;
  if (plan.objectiveKind === "none")
    throw new InputError("The model has no objective, so no deletion can stop it.");
  if (!plan.searchesRate && plan.model.sense === "minimize") {
    throw new InputError("The objective is minimised, so it is no growth that a deletion could stop.");
  }
  if (Number(growth) > 0) return plan;
  const finding = plan.objectiveKind === "growth" ? "The model grows at" : "The objective is";
  throw new InputError(`${finding} ${growth} before any deletion, so none can stop it.`);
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
