/** Proofs that a model cannot grow at any rate, because a flux that it must carry needs what it cannot make. */
import type { Limits } from "@me/lp";
import type { Model } from "@me/model";
import { coneOf } from "./cone.js";
import { ConeSolver } from "./cone-solver.js";
import { DeadEnds } from "./dead-ends.js";
import { type SignedNetwork, signedNetwork } from "./signs.js";

export interface Starvation {
  /** The reaction, or the row, whose bounds ask for a flux that it cannot carry. */
  readonly needed: string;
  /** The proof holds at every rate above this one. */
  readonly above: number;
}

/** Keeps its work from one set of closed reactions to the next. */
export class StarvationSearch {
  private readonly network: SignedNetwork;
  private readonly deadEnds: DeadEnds;
  private cone?: ConeSolver;
  private ofWhole?: Starvation;

  constructor(private readonly model: Model) {
    this.network = signedNetwork(model);
    this.deadEnds = new DeadEnds(this.network);
  }

  /** By dead ends alone, which takes no LP. */
  bySigns(closed: readonly number[] = []): Starvation | undefined {
    return this.without(closed, () => undefined);
  }

  /** Undefined if there is no such proof, which does not mean that the model grows. */
  find(closed: readonly number[], limits: Limits): Starvation | undefined {
    // The whole model comes first, since its point is where each search for a mutant starts.
    if (!this.cone) {
      this.cone = new ConeSolver(coneOf(this.network), this.network, this.deadEnds);
      this.ofWhole = this.without([], () => this.cone?.settle(limits));
    }
    if (closed.length === 0 || (this.ofWhole && !this.liftsNeed(closed))) return this.ofWhole;
    return this.without(closed, () => this.cone?.settle(limits));
  }

  /** To close a forced reaction is to lift a need, and then what was shut for the whole model may open. */
  private liftsNeed(closed: readonly number[]): boolean {
    return closed.some((column) => this.network.columns[column].isForced);
  }

  /** `deepen` closes more, and returns the rate above which it may. */
  private without(closed: readonly number[], deepen: () => number | undefined): Starvation | undefined {
    const { deadEnds } = this;
    if (this.liftsNeed(closed)) return undefined;
    if (deadEnds.starved !== undefined) return { needed: this.nameOf(deadEnds.starved), above: 0 };
    const { mark } = deadEnds;
    deadEnds.close(closed);
    const above = (deadEnds.starved === undefined && deepen()) || 0;
    const { starved } = deadEnds;
    deadEnds.undo(mark);
    return starved === undefined ? undefined : { needed: this.nameOf(starved), above };
  }

  private nameOf(column: number): string {
    const { reactions, metabolites, constraints } = this.model;
    const [row] = this.network.columns[column].rows;
    return (reactions[column] ?? metabolites[row] ?? constraints[row - metabolites.length]).id;
  }
}
