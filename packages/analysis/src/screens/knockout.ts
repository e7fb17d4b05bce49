import type { Quad, Status } from "@me/lp";
import type { Model } from "@me/model";
import { withDeadline, worstStatus } from "../outcomes.js";
import {
  deletionAt,
  deletionCount,
  type KnockoutOptions,
  planKnockouts,
  wildTypeOf,
} from "./knockout-plan.js";
import { type KnockoutRow, KnockoutScreen } from "./knockout-screen.js";

export interface KnockoutResult {
  /** The wild type's if it has no optimum, and then there are no rows. Otherwise the worst of the rows. */
  readonly status: Status;
  readonly wildType: Quad | null;
  readonly rows: readonly KnockoutRow[];
}

/** Growth after each deletion of a gene or a reaction, or of two. */
export function knockout(model: Model, options: KnockoutOptions = {}): KnockoutResult {
  const limited = withDeadline(options);
  const plan = planKnockouts(model, limited);
  const { status, growth: wildType } = wildTypeOf(plan);
  if (status !== "optimal") return { status, wildType, rows: [] };
  const screen = new KnockoutScreen(plan, limited);
  const rows = Array.from({ length: deletionCount(plan) }, (_, number): KnockoutRow => {
    return limited.signal?.aborted
      ? { ids: deletionAt(plan, number), growth: null, status: "limit" }
      : screen.row(number);
  });
  return { status: worstStatus(rows), wildType, rows };
}
