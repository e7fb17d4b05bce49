import type { Limits, Quad, SolverOptions, Status } from "@me/lp";
import type { Mutants, Outcome } from "../../solving/mutants/of-program.js";
import { isForced } from "../../solving/network-solver.js";
import { PreparedModel } from "../../solving/prepared-model.js";
import { deletionAt, type KnockoutPlan, lostColumns } from "../knockout-plan.js";
import type { ScreenSubject } from "../screen.js";

export interface KnockoutRow {
  readonly ids: readonly string[];
  /** The optimum, or an ME model's largest rate unless `mu` is given. Null if there is none or it is not known. */
  readonly growth: Quad | null;
  readonly status: Status;
  /** Only where an ME model's rate is sought. False if "cannot grow" rests on the rates tried, or the row is undecided. */
  readonly proved?: boolean;
}

export interface KnockoutResult extends ScreenSubject {
  /** The wild type's if it has no optimum, and then there are no rows. Otherwise the worst of the rows. */
  readonly status: Status;
  readonly wildType: Quad | null;
  readonly rows: readonly KnockoutRow[];
}

export function pendingRow(plan: KnockoutPlan, number: number): KnockoutRow {
  return {
    ids: deletionAt(plan, number),
    growth: null,
    status: "limit",
    ...(plan.searchesRate && { proved: false }),
  };
}

/** An outcome, and the columns that were closed for it. */
interface Mutant extends Outcome {
  readonly closed: readonly number[];
}

/** One thread's deletions. It solves only where no answer so far carries over. */
export class KnockoutScreen {
  /** Whoever made the screen may dispose of it. */
  readonly prepared: PreparedModel;
  private readonly mutants: Mutants;
  private readonly wildType: Mutant;
  private readonly singles = new Map<string, Mutant>();
  private readonly solved = new Map<string, Outcome>();

  constructor(
    private readonly plan: KnockoutPlan,
    options: SolverOptions & Limits,
    /** Whether an ME model's mutant that lives may go without its `growth`. */
    verdictOnly = false,
  ) {
    this.prepared = new PreparedModel(plan.model, options, plan.baseline);
    this.mutants = this.prepared.mutants(verdictOnly);
    this.wildType = { ...this.mutants.wildType, closed: [] };
  }

  row(number: number): KnockoutRow {
    const ids = deletionAt(this.plan, number);
    const singles = ids.map((id) => this.single(id));
    const { growth, status, isAssumed } =
      ids.length === 1 ? singles[0] : this.outcome(this.closedBy(ids), singles);
    const isDecided = status !== "limit" && status !== "uncertified";
    return { ids, growth, status, ...(this.plan.searchesRate && { proved: isDecided && !isAssumed }) };
  }

  private single(id: string): Mutant {
    let mutant = this.singles.get(id);
    if (mutant === undefined) {
      const closed = this.closedBy([id]);
      mutant = { ...this.outcome(closed, [this.wildType], true), closed };
      this.singles.set(id, mutant);
    }
    return mutant;
  }

  /** In one spelling for all deletions that have the same effect. */
  private closedBy(ids: readonly string[]): number[] {
    const closed = this.mutants.standIns(lostColumns(this.plan, ids));
    return [...new Set(closed)].sort((a, b) => a - b);
  }

  private outcome(closed: readonly number[], parents: readonly Mutant[], keepsSupport = false): Outcome {
    const parent = parents.find((candidate) => this.carriesOver(candidate, closed));
    if (parent) return parent;
    const key = closed.join();
    const outcome = this.solved.get(key) ?? this.mutants.without(closed);
    this.solved.set(key, keepsSupport ? outcome : { ...outcome, support: undefined });
    return outcome;
  }

  /** Closing more only takes points away: what was infeasible stays so, and an optimum that survives is still one. */
  private carriesOver({ status, support, closed: before }: Mutant, closed: readonly number[]): boolean {
    const isHarmless = (column: number): boolean =>
      !isForced(this.plan.baseline.program, column) && (status === "infeasible" || support?.[column] === 0);
    return closed.every((column) => isHarmless(column) || before.includes(column));
  }
}
