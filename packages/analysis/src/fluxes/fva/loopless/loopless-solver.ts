/**
 * The optimum over fluxes with no internal cycle. Where an LP's answer holds a cycle, one member at least must stop
 * running that way, which gives a branch for each. The best branch goes first, so the first answer without a
 * cycle is the optimum. The LPs are those of the reduced network, and that answer is checked on the whole.
 */
import { type Basis, Quad, type QuadArray, type Status } from "@me/lp";
import { NetworkSolver } from "../../../solving/network-solver.js";
import { ALWAYS_ZERO, type Reduction, reduceNetwork } from "../../../solving/reduction.js";
import type { Region } from "../../../solving/regions.js";
import { Undecided } from "../../../solving/sets/undecided.js";
import { resolutionOf } from "../../../solving/tolerances.js";
import type { SolveOptions } from "../../../solving/warm-solver.js";
import { CycleFinder, type Cycles } from "./cycles.js";

export interface LooplessOptimum {
  readonly status: Status;
  /** Infinite if unbounded, and null if there is none or it is not known. */
  readonly value: Quad | null;
}

/** A lump may not run the way of this sign. */
type Ban = readonly [lump: number, sign: number];

type Costs = readonly (readonly [lump: number, cost: Quad])[];

interface Branch {
  readonly bans: readonly Ban[];
  /** Its parent's value and basis, until it is solved. */
  readonly value: Quad;
  readonly basis?: Basis;
  /** Once it is solved: its point, and the way that each column of the cone runs. */
  readonly answer?: { readonly point: QuadArray; readonly signs: readonly number[] };
}

const INFINITY = Quad.from(Infinity);

export class LooplessSolver {
  private readonly reduction: Reduction;
  private readonly solver: NetworkSolver;
  private readonly finder: CycleFinder;

  constructor(
    { program, basis }: Region,
    private readonly cycles: Cycles,
    private readonly options: SolveOptions,
  ) {
    this.reduction = reduceNetwork(program, basis);
    // Without reports a point keeps its last refinement, and the search on iJO1366 takes up to 40% more pivots.
    this.solver = new NetworkSolver(this.reduction, { ...options, reportSteps: true });
    this.finder = new CycleFinder(cycles.cone, options);
  }

  maximize(weights: readonly (readonly [column: number, weight: Quad])[]): LooplessOptimum {
    const { lumpOf, ratio } = this.reduction;
    const costs = new Map<number, Quad>();
    for (const [column, weight] of weights) {
      const lump = lumpOf[column];
      if (lump !== ALWAYS_ZERO)
        costs.set(lump, weight.times(ratio.get(column)).plus(costs.get(lump) ?? Quad.ZERO));
    }
    try {
      const { columns, anchors } = this.cycles;
      const aims = weights.map(([column]) => columns.indexOf(column)).filter((place) => place >= 0);
      return this.search([...new Set([...aims, ...anchors])], [...costs]);
    } catch (error) {
      if (error instanceof Undecided) return { status: error.status, value: null };
      throw error;
    }
  }

  /** Only cycles through these places count. The others can be taken out without changing the optimum. */
  private search(places: readonly number[], costs: Costs): LooplessOptimum {
    const { lumpOf, ratio } = this.reduction;
    const open: Branch[] = [{ bans: [], value: INFINITY }];
    while (open.length > 0) {
      if (this.options.signal?.aborted) throw new Undecided("limit");
      const [branch] = open.splice(this.bestOf(open), 1);
      const { bans, value, basis, answer } = branch;
      if (!answer) {
        open.push(...this.solved(branch, costs));
        continue;
      }
      const cycle = this.finder.through(places, answer.signs);
      if (!cycle) {
        if (!this.solver.holdsOnOriginal(answer.point)) throw new Undecided("uncertified");
        return { status: value.hi === Infinity ? "unbounded" : "optimal", value };
      }
      const stops = new Map<number, number>();
      for (const place of cycle) {
        const column = this.cycles.columns[place];
        stops.set(lumpOf[column], answer.signs[place] * Math.sign(ratio.hi[column]));
      }
      // The branches do not overlap: in each, the members before the one that stops keep their way.
      const kept: Ban[] = [];
      for (const [lump, sign] of stops) {
        const stopsAim = costs.length === 1 && costs[0][0] === lump && sign * costs[0][1].hi > 0;
        open.push({ bans: [...bans, ...kept, [lump, sign]], value: stopsAim ? Quad.ZERO : value, basis });
        kept.push([lump, -sign]);
      }
    }
    return { status: "infeasible", value: null };
  }

  /** Of those that only rounding parts from the best, the newest. */
  private bestOf(open: readonly Branch[]): number {
    const best = open.reduce((most, { value }) => (value.compare(most) > 0 ? value : most), open[0].value);
    if (best.hi === Infinity) return open.findLastIndex(({ value }) => value.hi === Infinity);
    const tie = resolutionOf(this.options) * Math.abs(best.hi);
    return open.findLastIndex(({ value }) => best.minus(value).hi <= tie);
  }

  /** Empty if the branch has no point. */
  private solved({ bans, basis: start }: Branch, costs: Costs): Branch[] {
    const { program, lumpOf, ratio } = this.reduction;
    const [lower, upper] = [program.columnLower.slice(), program.columnUpper.slice()];
    for (const [lump, sign] of bans) {
      const [near, far] = sign > 0 ? [lower, upper] : [upper, lower];
      if (sign * near.hi[lump] > 0) return [];
      if (sign * far.hi[lump] > 0) far.set(lump, Quad.ZERO);
    }
    const bounds = bans.map(([lump]) => [lump, lower.get(lump), upper.get(lump)] as const);
    const solution = this.solver.solveReduced({ costs, bounds, basis: start });
    const { status, objective, primal: point, ray, basis } = solution;
    if (status === "infeasible") return [];
    if (status !== "optimal" && status !== "unbounded") throw new Undecided(status);
    const signs = this.cycles.columns.map((column) => {
      const lump = lumpOf[column];
      if (lump === ALWAYS_ZERO) return 0;
      const isAllowed = (flux: number): boolean => flux * (flux > 0 ? upper : lower).hi[lump] > 0;
      // Far along a ray, its own signs prevail.
      const flux = [ray?.hi[lump] ?? 0, point.hi[lump]].find(isAllowed) ?? 0;
      return Math.sign(flux) * Math.sign(ratio.hi[column]);
    });
    return [{ bans, value: ray ? INFINITY : objective, basis, answer: { point, signs } }];
  }
}
