import type { Address, Compiled } from "../kernels/compiled.js";
import type { SparseVector } from "../kernels/sparse-vector.js";
import type { Tableau } from "./tableau.js";

/** The infeasible positions or variables that pricing chooses among: see assembly/simplex/candidates.ts. */
export class Candidates {
  private readonly code: Compiled;
  private readonly address: Address;
  private tolerance = 0;

  constructor(tableau: Tableau, kind: "positions" | "variables") {
    this.code = tableau.code;
    this.address = this.code.newCandidates(tableau.address, Number(kind === "positions"));
  }

  /** Lists them anew. From here on, a violation counts only above `tolerance`. */
  list(tolerance: number): void {
    this.tolerance = tolerance;
    this.code.listViolations(this.address, tolerance);
  }

  note(index: number): void {
    this.code.noteViolation(this.address, index, this.tolerance);
  }

  noteAll(changes: SparseVector): void {
    this.code.noteViolations(this.address, changes.address, this.tolerance);
  }

  /** The one with the largest squared violation per weight, or -1 if nothing is violated. */
  best(weights: Float64Array): number {
    return this.code.bestCandidate(this.address, weights.byteOffset);
  }
}
