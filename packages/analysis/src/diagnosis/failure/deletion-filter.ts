/**
 * The deletion filter: lift one bound at a time, and leave it out if the rest still conflict.
 * A bound that forces a flux is lifted only as far as zero, so that its reaction keeps its direction.
 */
import {
  type Basis,
  checkFarkas,
  type Limits,
  type LinearProgram,
  Quad,
  QuadArray,
  type Solution,
  Solver,
} from "@me/lp";
import { type Bound, excludesZero, keyOf, rangesOf, termsOfProof } from "./proof.js";

export interface FilterOptions extends Limits {
  /** The basis that gave the proof, from which the trials start. */
  readonly basis?: Basis;
}

/**
 * An explanation must not cost much more than the answer did. Work is counted in iterations times matrix
 * entries, so that runs repeat; the clock only ends a search whose Quad pivots are unusually slow.
 */
const MOST_WORK = 2e8;
const MOST_TRIALS = 100;
const MOST_SECONDS = 20;

/** At every moment, `farkas` proves `relaxed` infeasible, and `relaxed` lacks each candidate not kept. */
export class DeletionFilter {
  readonly kept: Set<Bound>;
  readonly relaxed: LinearProgram;
  private solver?: Solver;

  constructor(
    program: LinearProgram,
    public farkas: QuadArray,
    candidates: readonly Bound[],
    private readonly options: FilterOptions,
  ) {
    this.kept = new Set(candidates);
    this.relaxed = {
      ...program,
      cost: QuadArray.zeros(program.cost.length),
      columnLower: program.columnLower.slice(),
      columnUpper: program.columnUpper.slice(),
      rowLower: program.rowLower.slice(),
      rowUpper: program.rowUpper.slice(),
    };
  }

  /** Tests the candidates in their order. False if some could not be decided. */
  run(): boolean {
    const { signal, onProgress, timeLimit = Infinity } = this.options;
    const deadline = performance.now() / 1000 + Math.min(timeLimit, MOST_SECONDS);
    let iterationsLeft =
      this.options.iterationLimit ?? Math.ceil(MOST_WORK / (1 + this.relaxed.matrix.index.length));
    let trials = 0;
    let decided = true;
    this.dropWithoutSolving();
    for (const bound of this.kept) {
      // Some bound must force a flux, or doing nothing would be feasible.
      if (excludesZero(bound) && [...this.kept].filter(excludesZero).length === 1) continue;
      const secondsLeft = deadline - performance.now() / 1000;
      if (++trials > MOST_TRIALS || iterationsLeft <= 0 || secondsLeft <= 0 || signal?.aborted) return false;
      const trial = this.tryWithout(bound, {
        signal,
        onProgress,
        timeLimit: secondsLeft,
        iterationLimit: iterationsLeft,
      });
      for (const step of trial.steps) iterationsLeft -= step.iterations;
      decided &&= trial.status === "optimal" || trial.status === "infeasible";
    }
    return decided;
  }

  private tryWithout(bound: Bound, limits: Limits): Solution {
    this.lift(bound);
    if (this.solver) this.solver.setProgram(this.relaxed);
    else this.solver = new Solver(this.relaxed, { basis: this.options.basis });
    const trial = this.solver.solve(limits);
    if (trial.status === "infeasible" && trial.farkas) {
      this.kept.delete(bound);
      this.farkas = trial.farkas;
      this.dropWithoutSolving();
    } else {
      this.restore(bound);
    }
    return trial;
  }

  /** The present proof needs no bound that it does not use, and can spare small shares of its margin. */
  private dropWithoutSolving(): void {
    const terms = termsOfProof(this.relaxed, this.farkas);
    const shares = new Map(terms.map((term) => [keyOf(term), term.share]));
    const shareOf = (bound: Bound): number => shares.get(keyOf(bound)) ?? 0;
    this.dropIfStillProven([...this.kept].filter((bound) => !shares.has(keyOf(bound))));
    let margin = terms.reduce((sum, { share }) => sum + share, 0);
    const spared: Bound[] = [];
    for (const bound of [...this.kept].filter(excludesZero).sort((a, b) => shareOf(a) - shareOf(b))) {
      // The last share equals the margin but for rounding, so each must leave a clear part of it.
      if (shareOf(bound) > 0.999 * margin) break;
      margin -= shareOf(bound);
      spared.push(bound);
    }
    this.dropIfStillProven(spared);
  }

  private dropIfStillProven(bounds: readonly Bound[]): void {
    for (const bound of bounds) this.lift(bound);
    const { proven } = checkFarkas(this.relaxed, this.farkas);
    for (const bound of bounds) {
      if (proven) this.kept.delete(bound);
      else this.restore(bound);
    }
  }

  private lift(bound: Bound): void {
    const loosest = bound.side === "lower" ? -Infinity : Infinity;
    this.restore({ ...bound, value: Quad.from(excludesZero(bound) ? 0 : loosest) });
  }

  private restore({ kind, side, index, value }: Bound): void {
    rangesOf(this.relaxed, kind)[side].set(index, value);
  }
}
