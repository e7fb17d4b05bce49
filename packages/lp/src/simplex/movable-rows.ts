import type { PackedLines } from "../kernels/kernels.js";
import type { SparseMatrix } from "../linear-program.js";
import { swapEntries } from "../lu/lines.js";
import { QuadArray } from "../quad/quad-array.js";

/**
 * The matrix by rows, with the entries of the variables that may enter the basis first in each row,
 * from `start` up to `end`. A row of the tableau needs no others.
 */
export class MovableRows implements PackedLines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly index: Int32Array;
  readonly value: QuadArray;
  /** All the entries, as the columns of the transposed matrix. */
  readonly transposed: SparseMatrix;
  private readonly movable: Uint8Array;
  /** The place here of each entry of the matrix, and the reverse, so that no long row is searched. */
  private readonly placeOfEntry: Int32Array;
  private readonly entryOfPlace: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly wide: boolean,
  ) {
    const { rowCount, columnCount, start, index } = matrix;
    const entryCount = start[columnCount];
    this.start = new Int32Array(rowCount + 1);
    this.index = new Int32Array(entryCount);
    this.value = QuadArray.zeros(entryCount);
    this.movable = new Uint8Array(columnCount);
    this.placeOfEntry = new Int32Array(entryCount);
    this.entryOfPlace = new Int32Array(entryCount);
    for (let entry = 0; entry < entryCount; entry++) this.start[index[entry] + 1]++;
    for (let row = 0; row < rowCount; row++) this.start[row + 1] += this.start[row];
    this.end = this.start.slice();
    const next = this.start.slice();
    for (let variable = 0; variable < columnCount; variable++) {
      for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
        const place = next[index[entry]]++;
        this.index[place] = variable;

        this.placeOfEntry[entry] = place;
        this.entryOfPlace[place] = entry;
      }
    }
    this.transposed = {
      rowCount: columnCount,
      columnCount: rowCount,
      start: this.start,
      index: this.index,
      value: this.value,
    };
    this.loadValues();
  }

  loadValues(): void {
    const { placeOfEntry, value, wide } = this;
    const { hi, lo } = this.matrix.value;
    for (let entry = 0; entry < placeOfEntry.length; entry++) {
      value.hi[placeOfEntry[entry]] = hi[entry];
      if (wide) value.lo[placeOfEntry[entry]] = lo[entry];
    }
  }

  setMovable(variable: number, movable: boolean): void {
    if (this.movable[variable] === Number(movable)) return;
    this.movable[variable] = Number(movable);
    const { end, placeOfEntry, entryOfPlace } = this;
    const { start, index } = this.matrix;
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      const border = movable ? end[index[entry]]++ : --end[index[entry]];
      const place = placeOfEntry[entry];
      const displaced = entryOfPlace[border];
      swapEntries(this.index, this.value, place, border, this.wide);
      placeOfEntry[displaced] = place;
      entryOfPlace[place] = displaced;
      placeOfEntry[entry] = border;
      entryOfPlace[border] = entry;
    }
  }
}
