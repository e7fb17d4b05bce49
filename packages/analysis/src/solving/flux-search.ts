import type { Limits, SolverOptions, Status } from "@me/lp";
import { type LumpSolution, NetworkSolver, type Weights } from "./network-solver.js";
import { hasPoint } from "./outcomes.js";
import type { Reduction } from "./reduction.js";
import { resolutionOf } from "./tolerances.js";

/** Lumps that are held to so small a flux hardly compete for nutrients, so one LP moves most of them. */
const TRICKLE = 1e-3;

/** Looks for a flux through each lump, by pushing many at once for as long as that finds any. */
export class FluxSearch {
  private readonly solver: NetworkSolver;
  private readonly resolution: number;
  /** For each lump that is neither seen to carry flux nor proved blocked, the directions in which it might. */
  private readonly open = new Map<number, readonly number[]>();
  private readonly blocked = new Set<number>();
  private metLimit = false;

  constructor(
    reduction: Reduction,
    lumps: readonly number[],
    private readonly options: SolverOptions & Limits,
    private readonly onOpen?: (count: number) => void,
  ) {
    const { columnLower, columnUpper } = reduction.program;
    this.solver = new NetworkSolver(reduction, options);
    this.resolution = resolutionOf(options);
    for (const lump of lumps) {
      this.open.set(lump, [1, -1]);
      if (columnUpper.hi[lump] <= 0) this.ruleOut(lump, 1);
      if (columnLower.hi[lump] >= 0) this.ruleOut(lump, -1);
    }
  }

  isBlocked(lump: number): boolean {
    return this.blocked.has(lump);
  }

  isOpen(lump: number): boolean {
    return this.open.has(lump);
  }

  /** The trickles find most fluxes, but only a push without a cap can prove that there is none. */
  run(): Status {
    this.note(this.solver.maximize([]));
    for (const way of [1, -1]) this.whileFruitful(() => this.trickle(way));
    this.whileFruitful(() => this.push(this.oneWayLumps()));
    for (const [lump, ways] of [...this.open]) {
      for (const way of ways) if (this.isOpen(lump)) this.push([[lump, way]]);
    }
    if (this.open.size === 0) return "optimal";
    return this.metLimit || this.options.signal?.aborted ? "limit" : "uncertified";
  }

  private whileFruitful(step: () => void): void {
    let before = Infinity;
    while (this.open.size > 0 && this.open.size < before && !this.options.signal?.aborted) {
      before = this.open.size;
      step();
    }
  }

  /** Pushes every open lump a little, in this direction if it can go either way. */
  private trickle(way: number): void {
    const weights = Array.from(this.open, ([lump, ways]) => [lump, ways.length > 1 ? way : ways[0]] as const);
    this.note(this.solver.maximize(weights, TRICKLE));
  }

  private oneWayLumps(): Weights {
    return [...this.open].filter(([, ways]) => ways.length === 1).map(([lump, [way]]) => [lump, way]);
  }

  /** One lump, or many that cannot go the other way: if their sum cannot rise above zero, none can. */
  private push(weights: Weights): void {
    if (weights.length === 0 || this.options.signal?.aborted) return;
    const found = this.solver.maximize(weights);
    this.note(found);
    if (found.status === "optimal" && found.objective.hi <= 0) {
      for (const [lump, way] of weights) this.ruleOut(lump, way);
    } else if (hasPoint(found) && weights.length === 1) {
      // Even a flux below the resolution is real if it is the certified optimum.
      this.open.delete(weights[0][0]);
    }
  }

  private ruleOut(lump: number, way: number): void {
    const left = this.open.get(lump)?.filter((other) => other !== way);
    if (left === undefined) return;
    this.open.set(lump, left);
    if (left.length > 0) return;
    this.open.delete(lump);
    this.blocked.add(lump);
  }

  private note(found: LumpSolution): void {
    const { status, point, escapes } = found;
    this.metLimit ||= status === "limit";
    if (!hasPoint(found)) return;
    for (const lump of this.open.keys()) {
      if (escapes?.[lump] || Math.abs(point.hi[lump]) > this.resolution) this.open.delete(lump);
    }
    this.onOpen?.(this.open.size);
  }
}
