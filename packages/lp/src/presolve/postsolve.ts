/** Undoes the reductions on a basis. Its duals go along, since their signs say which bound or row holds. */
import { AT_LOWER, AT_UPPER, BASIC } from "../basis.js";
import type { Address } from "../kernels/compiled.js";
import type { Heap } from "../kernels/heap.js";
import { QuadArray } from "../quad/quad-array.js";
import type { Outcome } from "../simplex/context.js";
import type { Tableau } from "../simplex/tableau.js";

export interface Presolved {
  readonly heap: Heap;
  readonly workspace: Address;
  /** The columns and rows of the original. */
  readonly variableCount: number;
  /** The original number of each variable that remains. */
  readonly originals: readonly number[];
}

export interface Restored {
  /** For each original column, then each row. */
  readonly status: Uint8Array;
  readonly outcome: Outcome;
}

const sideFor = (reducedCost: number): number => (reducedCost < 0 ? AT_UPPER : AT_LOWER);

export function postsolve(
  { heap, workspace, variableCount, originals }: Presolved,
  tableau: Tableau,
  outcome: Outcome,
): Restored {
  const isProof = outcome.kind === "infeasible";
  const status = heap.bytes(variableCount).fill(BASIC);
  const weights = heap.doubles(variableCount);
  const scaled = isProof ? proofWeights(tableau, outcome.variable, outcome.sign) : reducedCosts(tableau);
  for (let variable = 0; variable < originals.length; variable++) {
    const original = originals[variable];
    weights[original] = scaled[variable] / tableau.form.variableScale[variable];
    // Equal bounds may have come from different rows, and the sign tells which of them holds.
    const eitherSide = tableau.status[variable] !== BASIC && tableau.isFixed(variable);
    const bySign = eitherSide || (isProof && scaled[variable] !== 0);
    status[original] = bySign ? sideFor(scaled[variable]) : tableau.status[variable];
  }
  heap.code.postsolve(workspace, status.byteOffset, weights.byteOffset, isProof ? 0 : 1);
  if (isProof) return { status, outcome: completeProof(status, weights) };
  // A ray of the reduced problem is none of the whole, so the simplex must find it again.
  return { status, outcome: outcome.kind === "unbounded" ? { kind: "stalled" } : outcome };
}

function reducedCosts(tableau: Tableau): Float64Array {
  tableau.computeDual();
  return tableau.reducedCost.hi.map((reducedCost) => reducedCost / tableau.form.costScale);
}

/** The tableau row of the variable that cannot reach its bound, with that variable's weight as `sign`. */
function proofWeights(tableau: Tableau, variable: number, sign: number): Float64Array {
  const { form, kernels, status } = tableau;
  const negated = QuadArray.zeros(form.variableCount);
  const sizes = new Float64Array(form.variableCount);
  tableau.computeInverseRow(tableau.basic.indexOf(variable));
  kernels.subtractTransposedProduct(negated, form.matrix, tableau.inverseRow, sizes);
  return negated.hi.map((entry, other) => {
    if (status[other] === BASIC) return other === variable ? sign : 0;
    return Math.abs(entry) > 100 * kernels.negligible * sizes[other] ? -sign * entry : 0;
  });
}

/** A proof leaves the basis one short. Any variable with a weight completes it, and its row is the proof. */
function completeProof(status: Uint8Array, weights: Float64Array): Outcome {
  let variable = 0;
  for (let other = 1; other < weights.length; other++) {
    if (Math.abs(weights[other]) > Math.abs(weights[variable])) variable = other;
  }
  status[variable] = BASIC;
  return { kind: "infeasible", variable, sign: Math.sign(weights[variable]) };
}
