/** A quadratic objective under linear constraints, and the check of its optimum. */
import { CERTIFIED_ERROR, Checker, dot, type OptimalityCheck } from "../certificate.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram, SparseMatrix } from "../linear-program.js";
import { ProgramBuilder } from "../program-builder.js";
import { Quad, type QuadLike } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";

/** Optimise `offset + cost'x + x'Hx / 2`. The Hessian H is symmetric, and holds both of its triangles. */
export interface QuadraticProgram extends LinearProgram {
  readonly hessian: SparseMatrix;
}

export type SymmetricEntry = readonly [row: number, column: number, value: QuadLike];

/** An entry off the diagonal is given once, and stands in both triangles. Entries in one place add up. */
export function symmetricMatrix(size: number, entries: Iterable<SymmetricEntry>): SparseMatrix {
  const builder = new ProgramBuilder();
  for (let line = 0; line < size; line++) {
    builder.addRow("", 0, 0);
    builder.addColumn("", 0, 0, 0);
  }
  for (const [row, column, value] of entries) {
    builder.addEntry(row, column, value);
    if (row !== column) builder.addEntry(column, row, value);
  }
  return builder.build().matrix;
}

export function identityMatrix(size: number): SparseMatrix {
  return symmetricMatrix(
    size,
    Array.from({ length: size }, (_, line) => [line, line, 1] as const),
  );
}

/** `matrix * x`, with the sum of the magnitudes of each row's terms. */
export function productOf(matrix: SparseMatrix, x: QuadArray): { values: QuadArray; sizes: Float64Array } {
  const values = QuadArray.zeros(matrix.rowCount);
  const sizes = new Float64Array(matrix.rowCount);
  QUAD_KERNELS.subtractProduct(values, matrix, x, sizes);
  return { values: values.negated(), sizes };
}

/** The conditions are those of the LP whose costs are the gradient, each held to its own terms. */
export function checkQuadratic(
  program: QuadraticProgram,
  primal: QuadArray,
  dual: QuadArray,
): OptimalityCheck & { readonly certified: boolean } {
  const curve = productOf(program.hessian, primal);
  const gradient = program.cost.slice();
  for (let column = 0; column < gradient.length; column++) {
    if (curve.sizes[column] > 0) gradient.set(column, gradient.get(column).plus(curve.values.get(column)));
  }
  const checker = new Checker(program);
  checker.multiplyPrimal(primal);
  const { sizes } = checker.multiplyDual(dual, gradient);
  for (let column = 0; column < sizes.length; column++) {
    sizes[column] += Math.abs(program.cost.hi[column]) + curve.sizes[column] - Math.abs(gradient.hi[column]);
  }
  const measures = checker.judge(primal, dual, CERTIFIED_ERROR);
  const objective = measures.objective.plus(
    dot(Quad.ZERO, primal, curve.values, QUAD_KERNELS).times(Quad.from(0.5)),
  );
  return { ...measures, objective, reducedCosts: checker.reducedCosts(), certified: checker.passes };
}
