/** The arrays of src/simplex/tableau.ts, and its loops over them. */
import { AT_LOWER, AT_UPPER, AT_ZERO, allowedStatus, BASIC } from "../../src/basis";
import { Bytes, Integers, larger } from "../arrays";
import { Matrix } from "../matrix";
import { gap, Real, real } from "../numbers/precision";
import { Reals } from "../numbers/reals";
import { addLine, clear, Vector } from "../vector";
import { MovableRows } from "./movable-rows";

@unmanaged
export class Tableau {
  constructor(
    readonly matrix: Matrix,
    readonly rows: MovableRows,
    readonly status: Bytes,
    readonly basic: Integers,
    readonly lower: Reals,
    readonly upper: Reals,
    readonly value: Reals,
    readonly reducedCost: Reals,
    readonly column: Vector,
    readonly inverseRow: Vector,
    readonly row: Vector,
  ) {}

  /** `result += weight * (the variable's column of the matrix)`. */
  addColumn(result: Vector, weight: Real, variable: i32): void {
    const matrix = this.matrix;
    addLine(result, weight, matrix.index, matrix.value, matrix.start[variable], matrix.start[variable + 1]);
  }

  /** The distance between a variable's bounds. */
  width(variable: i32): f64 {
    return gap(this.upper[variable], this.lower[variable]);
  }

  /** How far a variable can rise or fall within its bounds. */
  room(variable: i32, rising: bool): f64 {
    const toBound = gap(select(this.upper, this.lower, rising)[variable], this.value[variable]);
    return toBound * (2 * <i32>rising - 1);
  }
}

export function newTableau(
  matrix: Matrix,
  transposed: Matrix,
  status: Bytes,
  basic: Integers,
  lower: Reals,
  upper: Reals,
  value: Reals,
  reducedCost: Reals,
  column: Vector,
  inverseRow: Vector,
  row: Vector,
): Tableau {
  const rows = new MovableRows(matrix, transposed);
  return new Tableau(matrix, rows, status, basic, lower, upper, value, reducedCost, column, inverseRow, row);
}

export function reloadRows(tableau: Tableau): void {
  tableau.rows.load();
}

export function place(tableau: Tableau, variable: i32, wanted: i32): void {
  const status = <u8>allowedStatus(wanted, tableau.lower.hi[variable], tableau.upper.hi[variable]);
  tableau.status[variable] = status;
  tableau.rows.setMovable(variable, status !== BASIC && tableau.width(variable) !== 0);
  if (status === BASIC) return;
  const bound = status === AT_LOWER ? tableau.lower : tableau.upper;
  tableau.value[variable] = status === AT_ZERO ? real(0) : bound[variable];
}

export function placeAll(tableau: Tableau): void {
  for (let variable = 0; variable < tableau.matrix.columnCount; variable++) {
    place(tableau, variable, tableau.status[variable]);
  }
}

/** Before new bounds: a flux that was held at zero stays there if its bounds open. */
export function releaseZeros(tableau: Tableau): void {
  for (let variable = 0; variable < tableau.matrix.columnCount; variable++) {
    const isHeld = tableau.lower.hi[variable] === 0 && tableau.upper.hi[variable] === 0;
    if (isHeld && tableau.status[variable] !== BASIC) tableau.status[variable] = <u8>AT_ZERO;
  }
}

/** How far a variable lies outside its bounds; negative inside. */
export function primalViolation(tableau: Tableau, variable: i32): f64 {
  const value = tableau.value[variable];
  return larger(gap(tableau.lower[variable], value), gap(value, tableau.upper[variable]));
}

/** How fast the objective falls as a nonbasic variable moves the better way; at most 0 if it cannot. */
export function dualViolation(tableau: Tableau, variable: i32): f64 {
  const reducedCost = tableau.reducedCost.hi[variable];
  const status = <i32>tableau.status[variable];
  // Signs and statuses come in no order, so they are multiplied in rather than branched on.
  const mayMove = <i32>(status !== BASIC) & <i32>(tableau.width(variable) !== 0);
  const mayRise = mayMove & <i32>(status !== AT_UPPER);
  const mayFall = mayMove & <i32>(status !== AT_LOWER);
  return larger(-reducedCost * mayRise, reducedCost * mayFall);
}

/** The first variable from `variable` on whose reduced cost is wrong by more than `tolerance`, or -1. */
export function nextDualInfeasible(tableau: Tableau, variable: i32, tolerance: f64): i32 {
  for (; variable < tableau.matrix.columnCount; variable++) {
    if (dualViolation(tableau, variable) > tolerance) return variable;
  }
  return -1;
}

/** The first position from `position` on whose variable is out of bounds by more than `tolerance`, or -1. */
export function nextPrimalInfeasible(tableau: Tableau, position: i32, tolerance: f64): i32 {
  for (; position < tableau.matrix.rowCount; position++) {
    if (primalViolation(tableau, tableau.basic[position]) > tolerance) return position;
  }
  return -1;
}

/** Sets `column` to a variable's column of the matrix. */
export function loadColumn(tableau: Tableau, variable: i32): void {
  clear(tableau.column);
  tableau.addColumn(tableau.column, real(1), variable);
}

export function computeRow(tableau: Tableau): void {
  tableau.rows.combine(tableau.inverseRow, tableau.row);
}
