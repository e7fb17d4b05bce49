/**
 * The cheapest sets of choices that give every scenario a point, by combinatorial Benders cuts (Codato and
 * Fischetti 2006). Each Farkas proof names a core: choices of which one at least must be made. The cheapest way
 * to meet all cores so far bounds the cost from below, and is the answer once it has a point.
 */

import type { Limits, SolverOptions, Status } from "@me/lp";
import { DOUBLE_SUM_ERROR } from "../tolerances.js";
import { Covering, type Highs } from "./covering.js";
import { type Choices, GatedNetwork } from "./gated-network.js";
import type { Scenario } from "./gates.js";
import { Undecided } from "./undecided.js";

export interface CheapestSet {
  /** `infeasible` if there is no further set. */
  readonly status: Status;
  /** The best set found, in rising order. */
  readonly chosen?: readonly number[];
  /** No set that is still to come costs less. */
  readonly bound: number;
}

export class CheapestSets {
  private readonly networks: GatedNetwork[];
  private readonly covering: Covering;
  /** In how many cores each choice is. */
  private readonly popularity: Int32Array;
  private readonly given = new Set<string>();
  private best?: readonly number[];
  private bound = 0;

  /** Costs are positive. */
  constructor(
    highs: Highs,
    scenarios: readonly Scenario[],
    private readonly costs: readonly number[],
    private readonly options: SolverOptions & Limits,
  ) {
    this.networks = scenarios.map((scenario) => new GatedNetwork(scenario, options));
    this.covering = new Covering(highs, costs, prerequisitesOf(this.networks));
    this.popularity = new Int32Array(costs.length);
    for (const choice of this.networks.flatMap(({ forced }) => forced)) this.covering.addCore([choice]);
  }

  /** The cheapest set that holds none of those before it. `known` is one that works, to be bettered. */
  next(known?: readonly number[]): CheapestSet {
    this.best = known;
    let status: Status;
    try {
      status = this.search();
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      status = error.status;
    }
    const chosen = this.best?.toSorted((a, b) => a - b);
    if (chosen) {
      this.given.add(chosen.join());
      this.covering.exclude(chosen);
    }
    return { status, chosen, bound: this.bound };
  }

  costOf(chosen: readonly number[]): number {
    return chosen.reduce((sum, choice) => sum + this.costs[choice], 0);
  }

  dispose(): void {
    for (const network of this.networks) network.dispose();
  }

  private search(): Status {
    const isProved = (): boolean =>
      this.best !== undefined && this.costOf(this.best) <= this.bound * (1 + DOUBLE_SUM_ERROR);
    if (this.best) this.offer(this.best);
    while (!isProved()) {
      const cover = this.covering.solve(this.bound, this.options);
      if (cover === undefined && this.best) throw new Undecided("uncertified");
      if (cover === undefined) return "infeasible";
      this.bound = this.costOf(cover);
      // Greedy covers go on for as long as they teach new cores.
      for (
        let tried = cover, known = -1;
        !isProved() && known < this.covering.coreCount;
        tried = this.covering.greedy()
      ) {
        known = this.covering.coreCount;
        this.offer(this.completed(tried));
      }
    }
    return "optimal";
  }

  /** Adds choices until every scenario has a point, and learns a core at each step. */
  private completed(cover: readonly number[]): number[] {
    const { costs, popularity } = this;
    const made = this.flagsOf(cover);
    const used = new Set<number>();
    for (const network of this.networks) {
      let verdict = network.test(made);
      while (verdict.failing) {
        const core = smallestCore(network, verdict.failing);
        if (core.length === 0) throw new Undecided("uncertified");
        this.covering.addCore(core);
        for (const choice of core) popularity[choice]++;
        const merit = (choice: number): number => popularity[choice] / costs[choice];
        const pick = core.reduce((best, choice) => (merit(choice) > merit(best) ? choice : best));
        for (const choice of this.covering.withPrerequisites([pick])) made[choice] = 1;
        verdict = network.test(made);
      }
      for (const choice of verdict.used) used.add(choice);
    }
    return [...used];
  }

  /** Takes from a set that works all that it can spare, and keeps it if it is the best. */
  private offer(working: readonly number[]): void {
    const { costs, popularity } = this;
    let kept = working;
    const keepIfBest = (): void => {
      const isNew = !this.given.has(kept.toSorted((a, b) => a - b).join());
      if (isNew && (!this.best || this.isBetter(kept, this.best))) this.best = kept;
    };
    for (const spared of working.toSorted((a, b) => popularity[a] / costs[a] - popularity[b] / costs[b])) {
      // Until it is minimal, it may hold an earlier set.
      if (this.given.size === 0) keepIfBest();
      if (kept.includes(spared)) kept = this.usedOf(kept.filter((choice) => choice !== spared)) ?? kept;
    }
    keepIfBest();
  }

  /** By the members in which they differ, since a small cost may be lost in the sum of the others. */
  private isBetter(one: readonly number[], other: readonly number[]): boolean {
    const beyond = (set: readonly number[], rest: readonly number[]): number =>
      this.costOf(set.filter((choice) => !rest.includes(choice)));
    return beyond(one, other) < beyond(other, one);
  }

  private usedOf(chosen: readonly number[]): number[] | undefined {
    const made = this.flagsOf(chosen);
    const used: number[] = [];
    for (const network of this.networks) {
      const verdict = network.forced.every((choice) => made[choice]) ? network.test(made) : undefined;
      if (!verdict?.used) return undefined;
      used.push(...verdict.used);
    }
    return [...new Set(used)];
  }

  private flagsOf(chosen: readonly number[]): Choices {
    const made = new Uint8Array(this.costs.length);
    for (const choice of chosen) made[choice] = 1;
    return made;
  }
}

/** Makes every further choice that leaves the scenario without a point. What remains is a minimal core. */
function smallestCore(network: GatedNetwork, failing: Choices): number[] {
  const needed = new Set<number>();
  for (let made = failing; ; ) {
    const core = network.binding(made);
    const tried = core.find((choice) => !needed.has(choice));
    if (tried === undefined) return core;
    const wider = network.test(made.with(tried, 1)).failing;
    if (wider) made = wider;
    else needed.add(tried);
  }
}

/** For each choice, those without which it gains nothing: each of its gates stands behind one of theirs. */
function prerequisitesOf(networks: readonly GatedNetwork[]): Map<number, number[]> {
  const prerequisites = new Map<number, number[]>();
  for (const { side, gates } of networks.flatMap(({ gatedBounds }) => gatedBounds)) {
    for (const { choice, bound } of gates) {
      const before = gates
        .filter((gate) => gate.choice !== choice && side * gate.bound.compare(bound) <= 0)
        .map((gate) => gate.choice);
      prerequisites.set(
        choice,
        prerequisites.get(choice)?.filter((other) => before.includes(other)) ?? before,
      );
    }
  }
  for (const choice of networks.flatMap(({ forced }) => forced)) prerequisites.delete(choice);
  return prerequisites;
}
