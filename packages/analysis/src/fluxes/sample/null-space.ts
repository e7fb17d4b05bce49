/** The directions in which a steady state can move, by sparse elimination in Quad, where the rank is not in doubt. */

import { Quad, type SparseMatrix } from "@me/lp";
import { DOUBLE_FORMULA_ERROR, RESOLUTION } from "../../solving/tolerances.js";

/** A pivot must reach this share of the largest entry in its row. */
const PIVOT_SHARE = 0.1;

type Row = Map<number, Quad>;

/**
 * For each of `columns`, measured in its own `widths`, its change along each direction. Each direction moves one
 * independent column.
 */
export function nullSpace(
  matrix: SparseMatrix,
  columns: readonly number[],
  widths: Float64Array,
): Float64Array[] {
  const rows: Row[] = Array.from({ length: matrix.rowCount }, () => new Map());
  const rowsOf = columns.map((column, place) => {
    const touched = new Set<Row>();
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (matrix.value.hi[entry] === 0) continue;
      touched.add(
        rows[matrix.index[entry]].set(place, matrix.value.get(entry).times(new Quad(widths[column], 0))),
      );
    }
    return touched;
  });
  const pivots = eliminate(new Set(rows), rowsOf);
  const dependent = new Set(pivots.map(([place]) => place));
  const dimension = columns.length - pivots.length;
  const changes = columns.map(() => new Float64Array(dimension));
  for (let place = 0, direction = 0; place < columns.length; place++) {
    if (!dependent.has(place)) changes[place][direction++] = 1;
  }
  for (const [place, row] of pivots.reverse()) {
    const sizes = new Float64Array(dimension);
    for (const [other, { hi }] of row) {
      for (let direction = 0; direction < dimension; direction++) {
        changes[place][direction] -= hi * changes[other][direction];
        sizes[direction] += Math.abs(hi * changes[other][direction]);
      }
    }
    changes[place] = changes[place].map((change, direction) =>
      Math.abs(change) > DOUBLE_FORMULA_ERROR * sizes[direction] ? change : 0,
    );
  }
  return changes;
}

/** Each pivot's column, and the rest of its row divided by it. The shortest row goes first. */
function eliminate(open: Set<Row>, rowsOf: readonly Set<Row>[]): [place: number, row: Row][] {
  const pivots: [number, Row][] = [];
  while (open.size > 0) {
    const row = [...open].reduce((shortest, other) => (other.size < shortest.size ? other : shortest));
    open.delete(row);
    if (row.size === 0) continue;
    const largest = [...row.values()].reduce((most, { hi }) => Math.max(most, Math.abs(hi)), 0);
    const [place, pivot] = [...row]
      .filter(([, { hi }]) => Math.abs(hi) >= PIVOT_SHARE * largest)
      .reduce((best, other) => (rowsOf[other[0]].size < rowsOf[best[0]].size ? other : best));
    for (const [other, value] of row) {
      rowsOf[other].delete(row);
      row.set(other, value.dividedBy(pivot));
    }
    row.delete(place);
    for (const target of rowsOf[place]) {
      const factor = target.get(place) ?? Quad.ZERO;
      target.delete(place);
      for (const [other, value] of row) {
        const term = factor.times(value);
        const sum = (target.get(other) ?? Quad.ZERO).minus(term);
        if (Math.abs(sum.hi) > RESOLUTION.quad * Math.abs(term.hi)) rowsOf[other].add(target.set(other, sum));
        else if (target.delete(other)) rowsOf[other].delete(target);
      }
    }
    pivots.push([place, row]);
  }
  return pivots;
}
