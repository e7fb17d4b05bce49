/** Tries sets of choices on one scenario, in its reduced network. */
import {
  checkFarkas,
  checkOptimality,
  type Limits,
  type LinearProgram,
  type Quad,
  type QuadArray,
  Solver,
  type SolverOptions,
} from "@me/lp";
import { ALWAYS_ZERO, reduceNetwork } from "../reduction.js";
import { withoutObjective } from "../regions.js";
import type { Scenario } from "./gates.js";
import { Undecided } from "./undecided.js";

/** A flag for each choice: 1 if it is made. */
export type Choices = Uint8Array;

/** The choices that a point needs; or else more choices than were tried, with which there is still no point. */
export type Verdict = { used: number[]; failing?: undefined } | { used?: undefined; failing: Choices };

/** The gates on one side of a lump, the tightest first. */
interface Ladder {
  readonly lump: number;
  readonly side: number;
  readonly rungs: { choice: number; bound: Quad }[];
  /** The lump's own bound, beyond the last rung. */
  readonly end: Quad;
  /** The first rung that is shut in the solver. */
  level: number;
}

/** The share of a proof's margin that may go to opening gates. */
const SPARE_MARGIN = 0.999;
/** A weight that is this share of the largest multiplier is probably rounding error. The proof is checked again. */
const NOISE = { quad: 1e-27, double: 1e-11 };
const MOST_POINTS = 3000;

export class GatedNetwork {
  /** The choices without which there is no point, whatever else is chosen. */
  readonly forced: number[] = [];
  readonly ladders: Ladder[];
  /** Its bounds follow those in the solver. */
  private readonly program: LinearProgram;
  private readonly solver: Solver;
  /** The lumps whose bounds have yet to reach the solver. */
  private readonly changed = new Set<number>();
  /** What each point so far needs. */
  private readonly points: number[][] = [];

  constructor(
    { program, gates, start }: Scenario,
    private readonly options: SolverOptions & Limits,
  ) {
    const reduction = reduceNetwork(withoutObjective(program), start.basis);
    const { lumpOf, ratio, leaders, basis } = reduction;
    this.program = reduction.program;
    const ladders = new Map<number, Ladder>();
    for (const { choice, column, side: way, bound: given } of gates) {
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
      const ladder = ladders.get(key) ?? { lump, side, rungs: [], end, level: 0 };
      ladder.level = ladder.rungs.push({ choice, bound });
      ladders.set(key, ladder);
    }
    this.ladders = [...ladders.values()];
    for (const { rungs, side } of this.ladders) {
      rungs.sort((a, b) => side * a.bound.compare(b.bound) || a.choice - b.choice);
    }
    this.solver = new Solver(this.program, { ...options, basis, typical: start.primal.select(leaders) });
  }

  test(made: Choices): Verdict {
    if (this.options.signal?.aborted) throw new Undecided("limit");
    const known = this.points.findLast((used) => used.every((choice) => made[choice]));
    if (known) return { used: known };
    const crossed = this.apply(made);
    if (crossed >= 0)
      return {
        failing: this.keeping(made, ({ lump, level, rungs }) => (lump === crossed ? level : rungs.length)),
      };
    const { status, primal, farkas } = this.solver.solve(this.options);
    if (status === "infeasible")
      return { failing: farkas ? this.widened(made, farkas, primal) : made.slice() };
    if (status !== "optimal") throw new Undecided(status);
    const used = new Set(this.forced);
    for (const { lump, side, rungs, level } of this.ladders) {
      for (let rung = 0; rung < level && side * primal.get(lump).compare(rungs[rung].bound) > 0; rung++) {
        used.add(rungs[rung].choice);
      }
    }
    if (this.points.push([...used]) > MOST_POINTS) this.points.shift();
    return { used: [...used] };
  }

  /** The choices whose gates set the bounds. Unless one of them is made, no point can be gained. */
  binding(made: Choices): number[] {
    const choices = new Set<number>();
    for (const { rungs } of this.ladders) {
      const shut = rungs.find(({ choice }) => !made[choice]);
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

  /** Sets the bounds. Returns a lump whose bounds then cross, or -1. */
  private apply(made: Choices): number {
    const { changed, program } = this;
    for (const ladder of this.ladders) {
      const level = levelOf(ladder, made);
      if (level === ladder.level) continue;
      ladder.level = level;
      this.boundsOn(ladder.side).set(ladder.lump, boundAt(ladder, level));
      changed.add(ladder.lump);
    }
    for (const lump of changed) {
      const [lower, upper] = [program.columnLower.get(lump), program.columnUpper.get(lump)];
      if (lower.compare(upper) > 0) return lump;
      this.solver.setColumnBounds(lump, lower, upper);
      changed.delete(lump);
    }
    return -1;
  }

  /** Opens every gate on which the proof does not lean, and those for which its margin can pay. */
  private widened(made: Choices, farkas: QuadArray, primal: QuadArray): Choices {
    const { program, options } = this;
    const weights = checkOptimality(program, primal, farkas).reducedCosts.hi;
    const unit = farkas.hi.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    const noise = NOISE[options.precision ?? "quad"] * unit;
    const leanedOn = this.ladders.filter(
      ({ lump, side, level, rungs }) => level < rungs.length && -side * weights[lump] > noise,
    );
    const loss = (ladder: Ladder, level: number): number =>
      Math.abs(weights[ladder.lump] * (boundAt(ladder, level + 1).hi - boundAt(ladder, level).hi));
    let spare = SPARE_MARGIN * unit * checkFarkas(program, farkas).margin;
    const levels = new Map<Ladder, number>();
    for (const ladder of leanedOn.sort((a, b) => loss(a, a.level) - loss(b, b.level) || 0)) {
      let { level } = ladder;
      for (; level < ladder.rungs.length && loss(ladder, level) < spare; level++)
        spare -= loss(ladder, level);
      levels.set(ladder, level);
    }
    const wider = this.keeping(made, (ladder) => levels.get(ladder) ?? ladder.rungs.length);
    const opened = {
      ...program,
      columnLower: program.columnLower.slice(),
      columnUpper: program.columnUpper.slice(),
    };
    for (const ladder of this.ladders) {
      this.boundsOn(ladder.side, opened).set(ladder.lump, boundAt(ladder, levelOf(ladder, wider)));
    }
    return options.precision === "double" || checkFarkas(opened, farkas).proven ? wider : made.slice();
  }

  /** All choices but those that are not made, from a level of each ladder on. */
  private keeping(made: Choices, from: (ladder: Ladder) => number): Choices {
    const wider = new Uint8Array(made.length).fill(1);
    for (const ladder of this.ladders) {
      for (let rung = from(ladder); rung < ladder.rungs.length; rung++) {
        const { choice } = ladder.rungs[rung];
        wider[choice] = made[choice];
      }
    }
    return wider;
  }
}

function levelOf({ rungs }: Ladder, made: Choices): number {
  let level = 0;
  while (level < rungs.length && made[rungs[level].choice]) level++;
  return level;
}

function boundAt({ rungs, end }: Ladder, level: number): Quad {
  return level < rungs.length ? rungs[level].bound : end;
}
