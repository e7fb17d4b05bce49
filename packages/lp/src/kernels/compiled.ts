/** The functions of assembly/index.ts, where each is described. An object is passed as its address. */
import { DOUBLE_BINARY, QUAD_BINARY } from "./binaries.generated.js";
import { compileBase64 } from "./binary.js";

export type Address = number;
export const NULL: Address = 0;

export interface Compiled {
  newBytes(length: number): Address;
  newIntegers(length: number): Address;
  newDoubles(length: number): Address;
  newReals(length: number): Address;
  newMatrix(
    rowCount: number,
    columnCount: number,
    capacity: number,
    start: Address,
    index: Address,
    value: Address,
  ): Address;

  newVector(length: number, value: Address, index: Address): Address;
  clear(vector: Address): void;
  findNonzeros(vector: Address, negligible: number): void;
  squaredNorm(vector: Address): number;
  subtractMultiple(
    target: Address,
    places: Address,
    vector: Address,
    factorHi: number,
    factorLo: number,
  ): void;

  newSide(count: number, lower: Address, upper: Address, removed: Address): Address;
  presolve(matrix: Address, cost: Address, rows: Address, columns: Address): Address;
  remainingEntries(workspace: Address): number;
  writeReduced(workspace: Address, reduced: Address): void;
  postsolve(workspace: Address, status: Address, prices: Address, costWeight: number): void;

  newLu(matrix: Address): Address;
  needsRefactorization(lu: Address): number;
  factorize(lu: Address, basic: Address, largestMultiplier: number, removed: Address): number;
  solve(lu: Address, first: Address, second: Address, forUpdate: number, negligible: number): void;
  solveTransposed(lu: Address, first: Address, second: Address, forUpdate: number, negligible: number): void;
  replaceColumn(lu: Address, position: number, pivotHi: number, pivotLo: number): void;

  newTableau(matrix: Address, transposed: Address, ...arraysAndVectors: Address[]): Address;
  reloadRows(tableau: Address): void;
  place(tableau: Address, variable: number, wanted: number): void;
  placeAll(tableau: Address): void;
  releaseZeros(tableau: Address): void;
  primalViolation(tableau: Address, variable: number): number;
  nextPrimalInfeasible(tableau: Address, position: number, tolerance: number): number;
  nextDualInfeasible(tableau: Address, variable: number, tolerance: number): number;
  loadColumn(tableau: Address, variable: number): void;
  computeRow(tableau: Address): void;

  newCandidates(tableau: Address, arePositions: number): Address;
  noteViolation(candidates: Address, index: number, tolerance: number): void;
  noteViolations(candidates: Address, changes: Address, tolerance: number): void;
  listViolations(candidates: Address, tolerance: number): void;
  bestCandidate(candidates: Address, weights: Address): number;

  newDualRatioTest(tableau: Address): Address;
  chooseEntering(
    test: Address,
    side: number,
    violation: number,
    smallestPivot: number,
    feasibility: number,
    optimality: number,
  ): number;
  remainingViolation(test: Address): number;
  flipBounds(test: Address, effect: Address): void;

  newPrimalRatioTest(tableau: Address): Address;
  chooseLeaving(
    test: Address,
    sign: number,
    ownRoom: number,
    smallestPivot: number,
    feasibility: number,
  ): number;

  copyInverseRow(tableau: Address, products: Address): void;
  updateDualWeights(tableau: Address, weights: Address, products: Address, position: number): void;
  projectColumn(tableau: Address, inReference: Address, products: Address): void;
  updatePrimalWeights(
    tableau: Address,
    weights: Address,
    inReference: Address,
    products: Address,
    entering: number,
    position: number,
    exact: number,
  ): void;
}

/** By whether they are in Quad. */
const modules = new Map<boolean, WebAssembly.Module>();

export function instantiate(wide: boolean, memory: WebAssembly.Memory): Compiled {
  let module = modules.get(wide);
  if (!module) {
    module = compileBase64(wide ? QUAD_BINARY : DOUBLE_BINARY);
    modules.set(wide, module);
  }
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Compiled;
}
