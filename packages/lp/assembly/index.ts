/** What the WebAssembly module exports. src/kernels/compiled.ts declares the same to TypeScript. */
export { newBytes, newDoubles, newIntegers } from "./arrays";
export { factorize, needsRefactorization, newLu, replaceColumn, solve, solveTransposed } from "./lu/lu";
export { newMatrix } from "./matrix";
export { newReals } from "./numbers/reals";
export { postsolve, presolve, remainingEntries, writeReduced } from "./presolve/presolve";
export { newSide } from "./presolve/workspace";
export {
  bestCandidate,
  listViolations,
  newCandidates,
  noteViolation,
  noteViolations,
} from "./simplex/candidates";
export { chooseEntering, flipBounds, newDualRatioTest, remainingViolation } from "./simplex/dual-ratio-test";
export {
  copyInverseRow,
  projectColumn,
  updateDualWeights,
  updatePrimalWeights,
} from "./simplex/edge-weights";
export { chooseLeaving, newPrimalRatioTest } from "./simplex/primal-ratio-test";
export {
  computeRow,
  loadColumn,
  newTableau,
  nextDualInfeasible,
  nextPrimalInfeasible,
  place,
  placeAll,
  primalViolation,
  releaseZeros,
  reloadRows,
} from "./simplex/tableau";
export { clear, findNonzeros, newVector, squaredNorm, subtractMultiple } from "./vector";
