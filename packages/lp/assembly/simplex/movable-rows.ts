import { Bytes, Integers, newBytes, newIntegers, swap } from "../arrays";
import { Matrix } from "../matrix";
import { NEGLIGIBLE, negated } from "../numbers/precision";
import { addLine, clear, findNonzeros, Vector } from "../vector";

/** A product is listed as it grows while it has fewer terms than this share of its length. */
const SPARSE_PRODUCT = 0.3;

/**
 * The matrix by rows, with the entries of the variables that may enter the basis first in each row,
 * up to `end`. A row of the tableau needs no others.
 */
@unmanaged
export class MovableRows {
  private readonly end: Integers;
  private readonly movable: Bytes;
  /** The place here of each entry of the matrix, and the reverse, so that no long row is searched. */
  private readonly placeOfEntry: Integers;
  private readonly entryOfPlace: Integers;

  constructor(
    private readonly matrix: Matrix,
    private readonly transposed: Matrix,
  ) {
    this.end = newIntegers(matrix.rowCount);
    this.movable = newBytes(matrix.columnCount);
    this.placeOfEntry = newIntegers(matrix.capacity);
    this.entryOfPlace = newIntegers(matrix.capacity);
  }

  /** Fills `transposed` from the matrix as it stands, with no variable movable. */
  load(): void {
    const matrix = this.matrix;
    const transposed = this.transposed;
    const entryCount = matrix.entryCount;
    const start = transposed.start;
    start.fillBytes(0, matrix.rowCount + 1);
    this.movable.fillBytes(0, matrix.columnCount);
    for (let entry = 0; entry < entryCount; entry++) start[matrix.index[entry] + 1] += 1;
    for (let row = 0; row < matrix.rowCount; row++) start[row + 1] += start[row];
    this.end.copyFrom(start, matrix.rowCount);
    for (let variable = 0; variable < matrix.columnCount; variable++) {
      for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
        const place = this.end[matrix.index[entry]];
        this.end[matrix.index[entry]] = place + 1;
        transposed.index[place] = variable;
        transposed.value[place] = matrix.value[entry];
        this.placeOfEntry[entry] = place;
        this.entryOfPlace[place] = entry;
      }
    }
    this.end.copyFrom(start, matrix.rowCount);
  }

  setMovable(variable: i32, movable: bool): void {
    if (this.movable[variable] === <u8>movable) return;
    this.movable[variable] = <u8>movable;
    const matrix = this.matrix;
    for (let entry = matrix.start[variable], last = matrix.start[variable + 1]; entry < last; entry++) {
      const row = matrix.index[entry];
      const border = this.end[row] - <i32>!movable;
      this.end[row] = border + <i32>movable;
      const place = this.placeOfEntry[entry];
      swap(this.transposed.index, place, border);
      this.transposed.value.swap(place, border);
      swap(this.placeOfEntry, entry, this.entryOfPlace[border]);
      swap(this.entryOfPlace, place, border);
    }
  }

  /** `result = weights' A`, for the movable variables. */
  combine(weights: Vector, result: Vector): void {
    const start = this.transposed.start;
    const end = this.end;
    const index = this.transposed.index;
    const entries = this.transposed.value;
    const value = result.value;
    let terms = 0;
    for (let listed = 0; listed < weights.count; listed++) {
      terms += end[weights.index[listed]] - start[weights.index[listed]];
    }
    const sparse = terms < SPARSE_PRODUCT * result.length;
    clear(result);
    for (let listed = 0; listed < weights.count; listed++) {
      const row = weights.index[listed];
      if (sparse) {
        addLine(result, weights.value[row], index, entries, start[row], end[row]);
        continue;
      }
      const factor = negated(weights.value[row]);
      for (let entry = start[row], last = end[row]; entry < last; entry++) {
        value.subtract(index[entry], factor, entries[entry]);
      }
    }
    if (!sparse) findNonzeros(result, NEGLIGIBLE);
  }
}
