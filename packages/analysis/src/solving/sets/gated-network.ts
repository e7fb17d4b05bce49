/** Tries sets of choices on one scenario, in its reduced network. */
import {
  checkFarkas,
  checkOptimality,
  type LinearProgram,
  largestMagnitude,
  type Quad,
  type QuadArray,
} from "@me/lp";
import { KnownPoints } from "../known-points.js";
import { ALWAYS_ZERO, reduceNetwork } from "../reduction.js";
import { withoutObjective } from "../regions.js";
import { LARGEST_NOISE } from "../tolerances.js";
import { boundsOf, type SolveOptions, WarmSolver } from "../warm-solver.js";
import type { Scenario } from "./gates.js";
import { Undecided } from "./undecided.js";

/** A flag for each choice: 1 if it is made. */
export type Choices = Uint8Array;

/** The choices that a point needs; or else more choices than were tried, with which there is still no point. */
export type Verdict = { used: number[]; failing?: undefined } | { used?: undefined; failing: Choices };

/** The gates on one side of a lump, the tightest first. */
interface GatedBound {
  readonly lump: number;
  readonly side: number;
  readonly gates: { choice: number; bound: Quad }[];
  /** The lump's own bound, beyond the last gate. */
  readonly end: Quad;
  /** The first gate that is shut in the solver. */
  level: number;
}

/** The share of a proof's margin that may go to opening gates. */
const SPARE_MARGIN = 0.999;
const MOST_POINTS = 3000;

export class GatedNetwork {
  /** The choices without which there is no point, whatever else is chosen. */
  readonly forced: number[] = [];
  readonly gatedBounds: GatedBound[];
  /** Its bounds follow those in the solver. */
  private readonly program: LinearProgram;
  private readonly solver: WarmSolver;
  /** The lumps whose bounds have yet to reach the solver. */
  private readonly changed = new Set<number>();
  /** What each point so far needs. */
  private readonly known = new KnownPoints<number[]>(MOST_POINTS);
  /** The choices that any of them has needed. */
  private readonly needed = new Set<number>();

  constructor(
    scenario: Scenario,
    private readonly options: SolveOptions,
  ) {
    const reduction = reduceNetwork(withoutObjective(scenario.program), scenario.start.basis);
    const { lumpOf, ratio, leaders, basis } = reduction;
    this.program = reduction.program;
    const gatedBounds = new Map<number, GatedBound>();
    for (const { choice, column, side: way, bound: given } of scenario.gates) {
      const lump = lumpOf[column];
      if (lump === ALWAYS_ZERO) {
        if (way * given.hi < 0) this.forced.push(choice);
        continue;
      }
      const side = way * Math.sign(ratio.hi[column]);
      const bound = given.dividedBy(ratio.get(column));
      const end = this.boundsOn(side).get(lump);
      if (side * end.compare(bound) <= 0) continue;
      const key = side * (lump + 1);
      const gated = gatedBounds.get(key) ?? { lump, side, gates: [], end, level: 0 };
      gated.level = gated.gates.push({ choice, bound });
      gatedBounds.set(key, gated);
    }
    this.gatedBounds = [...gatedBounds.values()];
    for (const { gates, side } of this.gatedBounds) {
      gates.sort((a, b) => side * a.bound.compare(b.bound) || a.choice - b.choice);
    }
    this.solver = new WarmSolver({ ...options, basis, typical: scenario.start.primal.select(leaders) });
  }

  test(made: Choices): Verdict {
    if (this.options.signal?.aborted) throw new Undecided("limit");
    const known = this.known.newestWithout([...this.needed].filter((choice) => !made[choice]));
    if (known >= 0) return { used: this.known.points[known] };
    const crossed = this.apply(made);
    if (crossed !== undefined)
      return {
        failing: this.keeping(made, ({ lump, level, gates }) => (lump === crossed ? level : gates.length)),
      };
    // The program has these bounds too, so they stay when the edit is undone.
    const bounds = Array.from(this.changed, (lump) => boundsOf(this.program, lump));
    this.changed.clear();
    const { status, primal, farkas } = this.solver.solve(this.program, { bounds });
    if (status === "infeasible")
      return { failing: farkas ? this.widened(made, farkas, primal) : made.slice() };
    if (status !== "optimal") throw new Undecided(status);
    const used = new Set(this.forced);
    for (const { lump, side, gates, level } of this.gatedBounds) {
      for (let gate = 0; gate < level && side * primal.get(lump).compare(gates[gate].bound) > 0; gate++) {
        used.add(gates[gate].choice);
      }
    }
    const support = new Uint8Array(made.length);
    for (const choice of used) {
      support[choice] = 1;
      this.needed.add(choice);
    }
    this.known.add(support, [...used]);
    return { used: [...used] };
  }

  /** The choices whose gates set the bounds. Unless one of them is made, no point can be gained. */
  binding(made: Choices): number[] {
    const choices = new Set<number>();
    for (const { gates } of this.gatedBounds) {
      const shut = gates.find(({ choice }) => !made[choice]);
      if (shut) choices.add(shut.choice);
    }
    return [...choices];
  }

  dispose(): void {
    this.solver.dispose();
  }

  private boundsOn(side: number, { columnLower, columnUpper } = this.program): QuadArray {
    return side > 0 ? columnUpper : columnLower;
  }

  /** Sets the bounds. Returns a lump whose bounds then cross, if any. */
  private apply(made: Choices): number | undefined {
    const { changed, program } = this;
    for (const gated of this.gatedBounds) {
      const level = levelOf(gated, made);
      if (level === gated.level) continue;
      gated.level = level;
      this.boundsOn(gated.side).set(gated.lump, boundAt(gated, level));
      changed.add(gated.lump);
    }
    return [...changed].find(
      (lump) => program.columnLower.get(lump).compare(program.columnUpper.get(lump)) > 0,
    );
  }

  /** Opens every gate on which the proof does not lean, and those for which its margin can pay. */
  private widened(made: Choices, farkas: QuadArray, primal: QuadArray): Choices {
    const { program, options } = this;
    const weights = checkOptimality(program, primal, farkas).reducedCosts.hi;
    const unit = largestMagnitude(farkas);
    // A smaller weight is probably rounding error. The proof is checked again.
    const noise = LARGEST_NOISE[options.precision ?? "quad"] * unit;
    const leanedOn = this.gatedBounds.filter(
      ({ lump, side, level, gates }) => level < gates.length && -side * weights[lump] > noise,
    );
    const loss = (gated: GatedBound, level: number): number =>
      Math.abs(weights[gated.lump] * (boundAt(gated, level + 1).hi - boundAt(gated, level).hi));
    let spare = SPARE_MARGIN * unit * checkFarkas(program, farkas).margin;
    const levels = new Map<GatedBound, number>();
    for (const gated of leanedOn.sort((a, b) => loss(a, a.level) - loss(b, b.level) || 0)) {
      let { level } = gated;
      for (; level < gated.gates.length && loss(gated, level) < spare; level++) spare -= loss(gated, level);
      levels.set(gated, level);
    }
    const wider = this.keeping(made, (gated) => levels.get(gated) ?? gated.gates.length);
    const opened = {
      ...program,
      columnLower: program.columnLower.slice(),
      columnUpper: program.columnUpper.slice(),
    };
    for (const gated of this.gatedBounds) {
      this.boundsOn(gated.side, opened).set(gated.lump, boundAt(gated, levelOf(gated, wider)));
    }
    return options.precision === "double" || checkFarkas(opened, farkas).proven ? wider : made.slice();
  }

  /** All choices but those that are not made, from a level of each gated bound on. */
  private keeping(made: Choices, from: (gated: GatedBound) => number): Choices {
    const wider = new Uint8Array(made.length).fill(1);
    for (const gated of this.gatedBounds) {
      for (let gate = from(gated); gate < gated.gates.length; gate++) {
        const { choice } = gated.gates[gate];
        wider[choice] = made[choice];
      }
    }
    return wider;
  }
}

function levelOf({ gates }: GatedBound, made: Choices): number {
  let level = 0;
  while (level < gates.length && made[gates[level].choice]) level++;
  return level;
}

function boundAt({ gates, end }: GatedBound, level: number): Quad {
  return level < gates.length ? gates[level].bound : end;
}
