/** MOMA (Segrè et al. 2002): the least `sum (v - w)^2` from the reference w. The nearest fluxes are unique. */
import { feasibilityChecker, identityMatrix, Quad, type QuadArray, QuadraticSolver } from "@me/lp";
import type { NearestMethod } from "./method.js";

export const moma: NearestMethod = ({ program, start, reference }, options) => {
  const hessian = identityMatrix(reference.length);
  const solver = new QuadraticSolver(
    { ...program, sense: "minimize", offset: Quad.ZERO, cost: reference.negated(), hessian },
    { ...options, basis: start.basis, typical: start.primal },
  );
  const isReachable = feasibilityChecker(program)(reference).certified;
  return {
    without(columns, limits) {
      if (isReachable && columns.every((column) => reference.hi[column] === 0)) {
        return { status: "optimal", fluxes: reference, distance: Quad.ZERO };
      }
      // Two mutants differ more from each other than from the wild type, so each starts there.
      solver.setBasis(start.basis);
      for (const column of columns) solver.setColumnBounds(column, 0, 0);
      const { status, primal } = solver.solve(limits);
      for (const column of columns) {
        solver.setColumnBounds(column, program.columnLower.get(column), program.columnUpper.get(column));
      }
      if (status !== "optimal") return { status };
      return { status, fluxes: primal, distance: squaredDistance(primal, reference) };
    },
  };
};

function squaredDistance(fluxes: QuadArray, reference: QuadArray): Quad {
  let sum = Quad.ZERO;
  for (let column = 0; column < fluxes.length; column++) {
    const change = fluxes.get(column).minus(reference.get(column));
    sum = sum.plus(change.times(change));
  }
  return sum;
}
