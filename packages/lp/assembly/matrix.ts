import { Integers } from "./arrays";
import { Reals } from "./numbers/reals";

/** By columns: column k holds entries `start[k]` up to `start[k + 1]`. */
@unmanaged
export class Matrix {
  constructor(
    readonly rowCount: i32,
    readonly columnCount: i32,
    /** How many entries there is room for. */
    readonly capacity: i32,
    readonly start: Integers,
    readonly index: Integers,
    readonly value: Reals,
  ) {}

  get entryCount(): i32 {
    return this.start[this.columnCount];
  }
}

export function newMatrix(
  rowCount: i32,
  columnCount: i32,
  capacity: i32,
  start: Integers,
  index: Integers,
  value: Reals,
): Matrix {
  return new Matrix(rowCount, columnCount, capacity, start, index, value);
}
