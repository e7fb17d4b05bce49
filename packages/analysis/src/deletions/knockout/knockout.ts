import type { Quad, Status } from "@me/lp";
import type { Model, ObjectiveKind } from "@me/model";
import { withDeadline, worstStatus } from "../../solving/outcomes.js";
import {
  deletionCount,
  type KnockoutOptions,
  type KnockoutPlan,
  planKnockouts,
  wildTypeOf,
} from "../knockout-plan.js";
import { type KnockoutRow, KnockoutScreen, pendingRow } from "./knockout-screen.js";

/** What the rows of a screen are about. */
export interface ScreenSubject {
  readonly objectiveKind: ObjectiveKind;
  /** The growth rate of an ME model, if it was fixed. */
  readonly mu?: Quad;
}

export interface KnockoutResult extends ScreenSubject {
  /** The wild type's if it has no optimum, and then there are no rows. Otherwise the worst of the rows. */
  readonly status: Status;
  readonly wildType: Quad | null;
  readonly rows: readonly KnockoutRow[];
}

export function subjectOf({ objectiveKind, searchesRate, baseline }: KnockoutPlan): ScreenSubject {
  return { objectiveKind, ...(baseline.mu && !searchesRate && { mu: baseline.mu }) };
}

/** Growth after each deletion of a gene or a reaction, or of two. */
export function knockout(model: Model, options: KnockoutOptions = {}): KnockoutResult {
  const limited = withDeadline(options);
  const plan = planKnockouts(model, limited);
  const { status, growth: wildType } = wildTypeOf(plan);
  if (status !== "optimal") return { status, wildType, ...subjectOf(plan), rows: [] };
  const screen = new KnockoutScreen(plan, limited);
  const rows = Array.from({ length: deletionCount(plan) }, (_, number) =>
    limited.signal?.aborted ? pendingRow(plan, number) : screen.row(number),
  );
  return { status: worstStatus(rows), wildType, ...subjectOf(plan), rows };
}
