/**
 * Threshold Markowitz pivoting: among entries within a factor of the largest in their column, take one
 * with a small (row count - 1) * (column count - 1), looking at the shortest lines first (Zlatev 1980).
 */
import type { Nucleus } from "./nucleus.js";

/** The search ends after this many lines once it has a pivot. */
const LINES_SEARCHED = 4;

export class MarkowitzSearch {
  row = -1;
  position = -1;
  private merit = 0;

  constructor(
    private readonly nucleus: Nucleus,
    /** A pivot must exceed this magnitude. */
    private readonly smallestPivot: number,
  ) {}

  /** Sets `row` and `position`. False if no entry left is fit to be a pivot. */
  find(largestMultiplier: number): boolean {
    const { columnLists, rowLists, order } = this.nucleus;
    this.merit = Infinity;
    let searched = 0;
    for (let count = 1; count <= order.size - order.count; count++) {
      const unbeatable = (count - 1) * (count - 1);
      for (let position = columnLists.first[count]; position >= 0; position = columnLists.next[position]) {
        this.searchColumn(position, largestMultiplier);
        if (this.merit <= unbeatable || (++searched >= LINES_SEARCHED && this.merit < Infinity)) return true;
      }
      for (let row = rowLists.first[count]; row >= 0; row = rowLists.next[row]) {
        this.searchRow(row, largestMultiplier);
        if (this.merit <= unbeatable || (++searched >= LINES_SEARCHED && this.merit < Infinity)) return true;
      }
    }
    return this.merit < Infinity;
  }

  private searchColumn(position: number, largestMultiplier: number): void {
    const { nucleus } = this;
    const { index, value, end } = nucleus.columns;
    const threshold = Math.max(nucleus.largestIn(position) / largestMultiplier, this.smallestPivot);
    const others = nucleus.columnLists.count[position] - 1;
    for (let entry = nucleus.firstActive(position); entry < end[position]; entry++) {
      const merit = others * (nucleus.rowLists.count[index[entry]] - 1);
      if (merit < this.merit && Math.abs(value.hi[entry]) >= threshold)
        this.keep(index[entry], position, merit);
    }
  }

  private searchRow(row: number, largestMultiplier: number): void {
    const { nucleus } = this;
    const { start, end, index } = nucleus.rows;
    const others = nucleus.rowLists.count[row] - 1;
    for (let entry = start[row]; entry < end[row]; entry++) {
      const position = index[entry];
      if (nucleus.order.slotOfPosition[position] >= 0) {
        index[entry--] = index[--end[row]];
        continue;
      }
      const merit = others * (nucleus.columnLists.count[position] - 1);
      if (merit >= this.merit) continue;
      const magnitude = Math.abs(nucleus.columns.value.hi[nucleus.find(row, position)]);
      // A row with one entry changes no other entry, so large multipliers do no harm.
      const stable = others === 0 || magnitude * largestMultiplier >= nucleus.largestIn(position);
      if (stable && magnitude >= this.smallestPivot) this.keep(row, position, merit);
    }
  }

  private keep(row: number, position: number, merit: number): void {
    this.row = row;
    this.position = position;
    this.merit = merit;
  }
}
