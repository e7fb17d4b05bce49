/** The updates of steepest edge (Forrest and Goldfarb 1992). Weights need only high parts. */
import { Bytes, Doubles, larger } from "../arrays";
import { real } from "../numbers/precision";
import { clear, Vector } from "../vector";
import { Tableau } from "./tableau";

const SMALLEST_DUAL_WEIGHT = 1e-4;
const SMALLEST_PRIMAL_WEIGHT = 1e-6;

export function copyInverseRow(tableau: Tableau, products: Vector): void {
  const source = tableau.inverseRow.value.hi;
  const index = tableau.inverseRow.index;
  const count = tableau.inverseRow.count;
  const target = products.value;
  clear(products);
  products.index.copyFrom(index, count);
  products.count = count;
  for (let entry = 0; entry < count; entry++) target[index[entry]] = real(source[index[entry]]);
}

/** Before a pivot: w_i += k (k w_p - 2 t_i), with k = column_i / column_p, and t = B^-1 inverseRow in `products`. */
export function updateDualWeights(tableau: Tableau, weights: Doubles, products: Vector, position: i32): void {
  const entries = tableau.column.value.hi;
  const index = tableau.column.index;
  const solved = products.value.hi;
  const inversePivot = 1 / entries[position];
  const pivotWeight = weights[position];
  for (let entry = 0, count = tableau.column.count; entry < count; entry++) {
    const other = index[entry];
    const ratio = entries[other] * inversePivot;
    weights[other] = larger(
      SMALLEST_DUAL_WEIGHT,
      weights[other] + ratio * (ratio * pivotWeight - 2 * solved[other]),
    );
  }
  weights[position] = larger(SMALLEST_DUAL_WEIGHT, pivotWeight * inversePivot * inversePivot);
}

/** Copies the part of the tableau's `column` that lies in the reference set. */
export function projectColumn(tableau: Tableau, inReference: Bytes, products: Vector): void {
  const column = tableau.column;
  clear(products);
  for (let entry = 0; entry < column.count; entry++) {
    const position = column.index[entry];
    if (inReference[tableau.basic[position]] !== 0) products.push(position, real(column.value.hi[position]));
  }
}

/**
 * Before a pivot: w_j += k (k w_q - 2 a_j't), where k = row_j / row_q, `exact` is w_q, and `products` holds t,
 * which solves B't = column over the reference set.
 */
export function updatePrimalWeights(
  tableau: Tableau,
  weights: Doubles,
  inReference: Bytes,
  products: Vector,
  entering: i32,
  position: i32,
  exact: f64,
): void {
  const start = tableau.matrix.start;
  const index = tableau.matrix.index;
  const entries = tableau.matrix.value.hi;
  const row = tableau.row;
  const solved = products.value.hi;
  const inversePivot = 1 / tableau.column.value.hi[position];
  const enteringShare = <f64>inReference[entering];
  for (let listed = 0; listed < row.count; listed++) {
    const variable = row.index[listed];
    const ratio = row.value.hi[variable] * inversePivot;
    let product = 0.0;
    for (let entry = start[variable], last = start[variable + 1]; entry < last; entry++) {
      product += entries[entry] * solved[index[entry]];
    }
    const least = <f64>inReference[variable] + enteringShare * ratio * ratio + SMALLEST_PRIMAL_WEIGHT;
    weights[variable] = larger(least, weights[variable] + ratio * (ratio * exact - 2 * product));
  }
  weights[tableau.basic[position]] = exact * inversePivot * inversePivot + SMALLEST_PRIMAL_WEIGHT;
}
