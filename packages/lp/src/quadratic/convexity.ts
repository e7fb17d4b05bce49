/** Whether a symmetric matrix is positive semidefinite, by a Cholesky factorisation that keeps only its pivots. */
import type { SparseMatrix } from "../linear-program.js";

/** Added to a diagonal of ones. An eigenvalue no more negative than this is taken for the rounding of the data. */
const SHIFT = 1e-9;
/** The rest is eliminated as a full matrix once its shortest line has this share of entries. */
const DENSE_SHARE = 0.05;

/** `sign` is -1 to ask the same of the negated matrix. */
export function isSemidefinite({ columnCount, start, index, value }: SparseMatrix, sign = 1): boolean {
  const units = new Float64Array(columnCount);
  const lines = new Map<number, Map<number, number>>();
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (index[entry] === column) units[column] = Math.sqrt(sign * value.hi[entry]);
    }
  }
  for (let column = 0; column < columnCount; column++) {
    const line = new Map<number, number>();
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (value.hi[entry] === 0) continue;
      const scaled = (sign * value.hi[entry]) / (units[column] * units[index[entry]]);
      if (!Number.isFinite(scaled)) return false;
      line.set(index[entry], scaled + (index[entry] === column ? SHIFT : 0));
    }
    if (line.size > 1) lines.set(column, line);
  }
  return eliminateSparse(lines) && eliminateDense(lines);
}

/** The shortest lines go first, which keeps the fill low. */
function eliminateSparse(lines: Map<number, Map<number, number>>): boolean {
  for (
    let longest = 2;
    lines.size > 0 && longest <= DENSE_SHARE * lines.size;
    longest = Math.ceil(1.2 * longest)
  ) {
    for (const [column, line] of lines) {
      if (line.size > longest) continue;
      const pivot = line.get(column) ?? 0;
      if (!(pivot > 0)) return false;
      lines.delete(column);
      line.delete(column);
      for (const [row, entry] of line) {
        const target = lines.get(row) as Map<number, number>;
        target.delete(column);
        for (const [other, value] of line)
          target.set(other, (target.get(other) ?? 0) - (entry * value) / pivot);
      }
    }
  }
  return true;
}

function eliminateDense(lines: ReadonlyMap<number, ReadonlyMap<number, number>>): boolean {
  const columns = [...lines.keys()];
  const factor: Float64Array[] = [];
  for (const [place, column] of columns.entries()) {
    const row = new Float64Array(place + 1);
    factor.push(row);
    for (let other = 0; other <= place; other++) {
      const earlier = factor[other];
      let sum = lines.get(column)?.get(columns[other]) ?? 0;
      for (let term = 0; term < other; term++) sum -= row[term] * earlier[term];
      row[other] = other < place ? sum / earlier[other] : Math.sqrt(sum);
    }
    if (!(row[place] > 0)) return false;
  }
  return true;
}
