/**
 * Reduces a proof of infeasibility to the few bounds that a person must look at.
 *
 * In a metabolic model even an irreducible infeasible set holds hundreds of zeros: steady states,
 * directions of reactions, closed uptakes. They are taken here as the fixed background, and the deletion
 * filter (Chinneck and Dravnieks 1991) runs on the other bounds alone, which takes a few warm solves.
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
import { findLocalProof } from "./local-proof.js";
import { type Bound, boundsInProof, excludesZero, finiteBounds, keyOf, rangesOf } from "./proof.js";

export interface Conflict {
  /** Bounds that cannot all hold, given the program's zero bounds. Those that force activity come first. */
  readonly bounds: readonly Bound[];
  /** The zero bounds, of columns and of rows, that the proof also uses. */
  readonly background: readonly Bound[];
  /** Whether each of `bounds` was shown to be needed. */
  readonly irreducible: boolean;
  readonly farkas: QuadArray;
}

export interface ConflictOptions extends Limits {
  /** Bounds that are to be named even if they are zero, such as those that a user has just changed. */
  readonly isSuspect?: (bound: Bound) => boolean;
  /** The basis that gave the proof, from which the search starts. */
  readonly basis?: Basis;
}

/** An explanation must not cost much more than the answer did. */
const MOST_TRIALS = 100;
const MOST_ITERATIONS = 20_000;

/** `farkas` must prove the program infeasible. A limit cuts the reduction short, but never the proof. */
export function findConflict(
  program: LinearProgram,
  farkas: QuadArray,
  options: ConflictOptions = {},
): Conflict {
  const { isSuspect = () => false } = options;
  const candidates = finiteBounds(program).filter((bound) => bound.value.hi !== 0 || isSuspect(bound));
  // The filter keeps what it tests last, so wide limits such as 1000 go first and suspects last.
  candidates.sort(
    (a, b) => Number(isSuspect(a)) - Number(isSuspect(b)) || Math.abs(b.value.hi) - Math.abs(a.value.hi),
  );
  const filter = new DeletionFilter(program, farkas, candidates, options);
  const irreducible = filter.run();
  const bounds = [...filter.kept].sort((a, b) => Number(excludesZero(b)) - Number(excludesZero(a)));
  const proof = findLocalProof(filter.relaxed, bounds, filter.farkas) ?? filter.farkas;
  const named = new Set(bounds.map(keyOf));
  const background = boundsInProof(filter.relaxed, proof).filter((bound) => !named.has(keyOf(bound)));
  return { bounds, background, irreducible, farkas: proof };
}

/** At every moment, `farkas` proves `relaxed` infeasible, and `relaxed` lacks each candidate not kept. */
class DeletionFilter {
  readonly kept: Set<Bound>;
  readonly relaxed: LinearProgram;
  private solver?: Solver;

  constructor(
    program: LinearProgram,
    public farkas: QuadArray,
    candidates: readonly Bound[],
    private readonly options: ConflictOptions,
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

  /** Drops each bound without which the rest still conflict. False if some could not be decided. */
  run(): boolean {
    const { signal, onProgress, timeLimit = Infinity, iterationLimit = MOST_ITERATIONS } = this.options;
    const deadline = performance.now() / 1000 + timeLimit;
    let iterationsLeft = iterationLimit;
    let trials = 0;
    let decided = true;
    this.dropUnused();
    for (const bound of this.kept) {
      if (excludesZero(bound) && [...this.kept].filter(excludesZero).length === 1) continue;
      const secondsLeft = deadline - performance.now() / 1000;
      if (++trials > MOST_TRIALS || iterationsLeft <= 0 || secondsLeft <= 0 || signal?.aborted) return false;
      this.relax(bound);
      const trial = this.solve({
        signal,
        onProgress,
        timeLimit: secondsLeft,
        iterationLimit: iterationsLeft,
      });
      for (const step of trial.steps) iterationsLeft -= step.iterations;
      if (trial.status === "infeasible" && trial.farkas) {
        this.kept.delete(bound);
        this.farkas = trial.farkas;
        this.dropUnused();
      } else {
        this.restore(bound);
        decided &&= trial.status === "optimal";
      }
    }
    return decided;
  }

  /** Bounds that the proof does not use need no trial. */
  private dropUnused(): void {
    const used = new Set(boundsInProof(this.relaxed, this.farkas).map(keyOf));
    const unused = [...this.kept].filter((bound) => !used.has(keyOf(bound)));
    for (const bound of unused) this.relax(bound);
    const { proven } = checkFarkas(this.relaxed, this.farkas);
    for (const bound of unused) {
      if (proven) this.kept.delete(bound);
      else this.restore(bound);
    }
  }

  private solve(limits: Limits): Solution {
    if (this.solver) this.solver.setProgram(this.relaxed);
    else this.solver = new Solver(this.relaxed, { basis: this.options.basis });
    return this.solver.solve(limits);
  }

  private relax({ kind, side, index }: Bound): void {
    rangesOf(this.relaxed, kind)[side].set(index, Quad.from(side === "lower" ? -Infinity : Infinity));
  }

  private restore({ kind, side, index, value }: Bound): void {
    rangesOf(this.relaxed, kind)[side].set(index, value);
  }
}
