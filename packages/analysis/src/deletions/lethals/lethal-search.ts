/**
 * Minimal lethal sets. As in Fast-SL (Pratapa et al. 2015), a deletion can kill only if it hits the fluxes by
 * which the mutant before it grew. Here it must also hit all other fluxes found so far, before it gets an LP.
 */
import type { Limits, SolverOptions, Status } from "@me/lp";
import { KnownPoints } from "../../solving/known-points.js";
import type { Mutants } from "../../solving/mutants/of-program.js";
import { isForced } from "../../solving/network-solver.js";
import { worstStatus } from "../../solving/outcomes.js";
import { PreparedModel } from "../../solving/prepared-model.js";
import { type KnockoutPlan, lostColumns, wildTypeOf } from "../knockout-plan.js";
import { LETHAL_SHARE } from "./share.js";

/** The number of a point by which a mutant grows, or why there is none. */
type Fate = number | "lethal" | "limit" | "uncertified";

export class LethalSearch {
  /** Whoever made the search may dispose of it. */
  readonly prepared: PreparedModel;
  private readonly mutants: Mutants;
  /** What each id closes by itself. */
  private readonly own: number[][];
  /** For each gene, those that may share a rule with it, so that together they close more. */
  private readonly partners: Set<number>[];
  /** To close a forced flux allows new points, so each set of those has a pool of its own. */
  private readonly pools = new Map<string, KnownPoints<null>>();
  private readonly pool: KnownPoints<null>;
  private readonly failures = new Map<string, Fate>();
  /** The closed columns of the mutants whose death rests only on the rates that were tried. */
  private readonly assumed = new Set<string>();
  private readonly singles: Fate[] = [];
  private readonly floor: number;

  constructor(
    private readonly plan: KnockoutPlan,
    private readonly order: number,
    private readonly options: SolverOptions & Limits,
  ) {
    this.prepared = new PreparedModel(plan.model, options, plan.baseline);
    this.mutants = this.prepared.mutants(true);
    this.floor = LETHAL_SHARE * Number(wildTypeOf(plan).growth);
    this.own = plan.ids.map((_, member) => this.closedByRules([member]));
    this.partners = partnersOf(plan);
    this.pool = this.poolOf([]);
    if (this.mutants.wildType.support) this.pool.add(this.mutants.wildType.support, null);
  }

  /** The minimal lethal sets whose first member is this one. Unless the status is `optimal`, there may be more. */
  from(first: number): { sets: number[][]; status: Status } {
    const sets: number[][] = [];
    const gaps: { status: Status }[] = [];
    const visit = (set: number[]): void => {
      const fate = this.fateOf(set);
      if (typeof fate === "number") return void (set.length < this.order && extend(set, fate));
      if (fate !== "lethal") gaps.push({ status: fate });
      else sets.push(set);
    };
    const extend = (set: number[], point: number): void => {
      const isLast = set.length + 1 === this.order && this.poolOf(this.closedBy(set)) === this.pool;
      const partners = new Set(set.flatMap((member) => [...this.partners[member]]));
      if (this.options.signal?.aborted) return void gaps.push({ status: "limit" });
      for (let next = set[set.length - 1] + 1; next < this.own.length; next++) {
        if (isLast && this.pool.avoids(point, this.own[next]) && !partners.has(next)) continue;
        this.singles[next] ??= this.fateOf([next]);
        if (this.singles[next] === "lethal") continue;
        const larger = [...set, next];
        if (isLast && this.isSurvived(larger)) continue;
        const parts = [
          this.singles[next],
          ...(set.length > 1 ? set.map((member) => this.fateOf([member, next])) : []),
        ];
        if (parts.includes("lethal")) continue;
        const unknown = parts.find((fate) => fate === "limit" || fate === "uncertified");
        if (unknown) gaps.push({ status: unknown });
        else visit(larger);
      }
    };
    visit([first]);
    return { sets, status: worstStatus(gaps) };
  }

  /** Of a set that `from` gave. */
  isProved(set: readonly number[]): boolean {
    return !this.assumed.has(distinct(this.closedBy(set)).join());
  }

  private isSurvived(set: readonly number[]): boolean {
    return this.pool.oldestWithout(this.closedBy(set)) >= 0;
  }

  private fateOf(set: readonly number[]): Fate {
    const closed = this.closedBy(set);
    const pool = this.poolOf(closed);
    const point = pool.oldestWithout(closed);
    if (point >= 0) return point;
    const columns = distinct(closed);
    const known = this.failures.get(columns.join());
    if (known) return known;
    if (this.options.signal?.aborted) return "limit";
    const { status, growth, support, isAssumed } = this.mutants.without(columns);
    if (isAssumed) this.assumed.add(columns.join());
    const isLethal =
      status === "infeasible" || (status === "optimal" && growth !== null && Number(growth) < this.floor);
    if (!isLethal && support) {
      for (const column of columns) support[column] = 0;
      return pool.add(support, null);
    }
    const fate = isLethal ? "lethal" : status === "limit" ? status : "uncertified";
    this.failures.set(columns.join(), fate);
    return fate;
  }

  private poolOf(closed: readonly number[]): KnownPoints<null> {
    const { program } = this.plan.baseline;
    const key = [...new Set(closed.filter((column) => isForced(program, column)))].sort().join();
    const pool = this.pools.get(key) ?? new KnownPoints();
    this.pools.set(key, pool);
    return pool;
  }

  private closedBy(set: readonly number[]): number[] {
    const closed: number[] = [];
    for (const member of set) {
      for (const other of set)
        if (other < member && this.partners[member].has(other)) return this.closedByRules(set);
      for (const column of this.own[member]) closed.push(column);
    }
    return closed;
  }

  private closedByRules(set: readonly number[]): number[] {
    const ids = set.map((member) => this.plan.ids[member]);
    return this.mutants.standIns(lostColumns(this.plan, ids));
  }
}

function distinct(columns: readonly number[]): number[] {
  return [...new Set(columns)].sort((a, b) => a - b);
}

function partnersOf({ model, kind, ids }: KnockoutPlan): Set<number>[] {
  const partners = ids.map(() => new Set<number>());
  if (kind === "reaction") return partners;
  for (const { geneRule } of model.reactions) {
    // To take one gene for another whose id holds it costs only time.
    const members = geneRule ? [...ids.keys()].filter((member) => geneRule.includes(ids[member])) : [];
    for (const member of members) for (const other of members) partners[member].add(other);
  }
  return partners;
}
