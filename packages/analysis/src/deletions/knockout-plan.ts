/** Which deletions a screen makes, and in what order. */
import { InputError, type Quad, type Status } from "@me/lp";
import { geneIds, type Model, type ObjectiveKind, reactionIndex, reactionsLostWith } from "@me/model";
import { type Baseline, solveBaseline } from "../solving/baseline.js";
import { type FbaOptions, optimumKind, seeksRate } from "../solving/outcomes.js";

export interface KnockoutOptions extends FbaOptions {
  /** The genes to delete. With neither these nor `reactions`, all genes. */
  readonly genes?: readonly string[] | "all";
  readonly reactions?: readonly string[] | "all";
  /** Every two of them, followed by each alone. */
  readonly pairs?: boolean;
}

/** What is done once, before the deletions are shared out. */
export interface KnockoutPlan {
  readonly model: Model;
  readonly kind: "gene" | "reaction";
  readonly ids: readonly string[];
  readonly pairs: boolean;
  readonly baseline: Baseline;
  /** Whether growth is the largest rate of an ME model, and not the optimum of one LP. */
  readonly searchesRate: boolean;
  readonly objectiveKind: ObjectiveKind;
}

export function planKnockouts(model: Model, options: KnockoutOptions): KnockoutPlan {
  const { genes, reactions, pairs = false } = options;
  if (genes && reactions) throw new InputError("Delete genes or reactions, not both in one screen.");
  const kind = reactions ? "reaction" : "gene";
  const named = reactions ?? genes ?? "all";
  const all = (): string[] => (kind === "gene" ? geneIds(model) : model.reactions.map(({ id }) => id));
  const ids = named === "all" ? all() : [...new Set(named)];
  if (named === "all" && ids.length === 0) throw new InputError(`The model has no ${kind}s to delete.`);
  // An unknown id is refused before anything is solved.
  lostColumns({ model, kind }, ids);
  const searchesRate = seeksRate(model, options.mu);
  const objectiveKind = optimumKind(model, options.mu);
  return { model, kind, ids, pairs, searchesRate, objectiveKind, baseline: solveBaseline(model, options) };
}

/** The screen can begin only if the status is `optimal`. */
export function wildTypeOf({ baseline: { solution, largest } }: KnockoutPlan): {
  status: Status;
  growth: Quad | null;
} {
  if (largest?.mu) return { status: "optimal", growth: largest.mu };
  return { status: solution.status, growth: solution.status === "optimal" ? solution.objective : null };
}

export function deletionCount({ ids, pairs }: KnockoutPlan): number {
  return ids.length + (pairs ? pairsBefore(ids.length, ids.length) : 0);
}

/** The ids of a row of the table: (a, b), (a, c), (b, c) and so on, and then a, b, c. */
export function deletionAt(plan: KnockoutPlan, number: number): string[] {
  const { ids } = plan;
  const pairCount = deletionCount(plan) - ids.length;
  if (number >= pairCount) return [ids[number - pairCount]];
  const rowsFromEnd = Math.floor((Math.sqrt(8 * (pairCount - 1 - number) + 1) - 1) / 2);
  const first = ids.length - 2 - rowsFromEnd;
  return [ids[first], ids[first + 1 + number - pairsBefore(first, ids.length)]];
}

/** How many pairs begin with one of the `first` ids. */
function pairsBefore(first: number, count: number): number {
  return (first * (2 * count - first - 1)) / 2;
}

export function lostColumns(
  { model, kind }: Pick<KnockoutPlan, "model" | "kind">,
  ids: readonly string[],
): number[] {
  return kind === "gene" ? reactionsLostWith(model, ids) : ids.map((id) => reactionIndex(model, id));
}
