export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "./basis.js";
export {
  certifiesOptimum,
  checkOptimality,
  type FeasibilityCheck,
  feasibilityChecker,
  largestMagnitude,
  type OptimalityCheck,
} from "./certificate.js";
export type { ExactSolution } from "./exact/exact-step.js";
export { InputError } from "./input-error.js";
export { compileBase64 } from "./kernels/binary.js";
export { Chains, liftProgram } from "./lift.js";
export { INFINITE_BOUND, type LinearProgram, type Sense, type SparseMatrix } from "./linear-program.js";
export { isLongDecimal, type Place, ProgramDecimals, type VectorName } from "./long-decimal.js";
export { readBasis, writeBasis } from "./mps/basis-file.js";
export { addExactly } from "./mps/bounds.js";
export { looksLikeMps, readMps, readQps } from "./mps/read.js";
export { writeMps } from "./mps/write.js";
export type {
  NonlinearOptions,
  NonlinearProgram,
  NonlinearSolution,
  SmoothConstraint,
  SmoothFunction,
} from "./nonlinear/nonlinear-program.js";
export { solveNonlinear } from "./nonlinear/solve-nonlinear.js";
export {
  DEFAULT_SETTINGS,
  type Limits,
  MINOS_SETTINGS,
  type Precision,
  type Progress,
  type Settings,
  type SolverOptions,
  type StepSettings,
} from "./options.js";
export { solveDrr } from "./procedures/drr.js";
export { type ExactOptions, solveExact } from "./procedures/exact.js";
export { solveZoom } from "./procedures/zoom.js";
export { ProgramBuilder } from "./program-builder.js";
export { checkFarkas, checkRay, type FarkasCheck, type RayCheck } from "./proofs.js";
export { Quad, type QuadLike } from "./quad/quad.js";
export { QuadArray } from "./quad/quad-array.js";
export {
  checkQuadratic,
  identityMatrix,
  type QuadraticProgram,
  type SymmetricEntry,
  symmetricMatrix,
} from "./quadratic/quadratic-program.js";
export { type QuadraticOptions, QuadraticSolver, solveQuadratic } from "./quadratic/quadratic-solver.js";
export { type NewColumn, type NewRow, restricted } from "./resize.js";
export type { Solution, Status, StepReport } from "./solution.js";
export { Solver, solve } from "./solver.js";
