/**
 * Threshold Markowitz pivoting: among entries within a factor of the largest in their column, take one
 * with a small (row count - 1) * (column count - 1), looking at the shortest lines first (Zlatev 1980).
 */
import { larger } from "../arrays";
import { NEGLIGIBLE } from "../numbers/precision";
import { Nucleus } from "./nucleus";

/** The search ends after this many lines once it has a pivot. */
const LINES_SEARCHED = 4;

@unmanaged
export class MarkowitzSearch {
  row: i32 = -1;
  position: i32 = -1;
  private merit: f64 = 0;

  constructor(private readonly nucleus: Nucleus) {}

  /** Sets `row` and `position`. False if no entry left is fit to be a pivot. */
  find(largestMultiplier: f64): bool {
    const columnLists = this.nucleus.columnLists;
    const rowLists = this.nucleus.rowLists;
    const order = this.nucleus.order;
    this.merit = Infinity;
    let searched = 0;
    for (let count = 1; count <= order.size - order.count; count++) {
      const unbeatable = <f64>(count - 1) * (count - 1);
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

  private searchColumn(position: i32, largestMultiplier: f64): void {
    const nucleus = this.nucleus;
    const columns = nucleus.columns;
    const threshold = larger(nucleus.largestIn(position) / largestMultiplier, NEGLIGIBLE);
    const others = <f64>(nucleus.columnLists.count[position] - 1);
    for (let entry = nucleus.firstActive(position), last = columns.end[position]; entry < last; entry++) {
      const row = columns.index[entry];
      const merit = others * (nucleus.rowLists.count[row] - 1);
      if (merit < this.merit && abs(columns.value.hi[entry]) >= threshold) this.keep(row, position, merit);
    }
  }

  /** A row whose best entries are unstable is passed over until it changes, since finding them takes long. */
  private searchRow(row: i32, largestMultiplier: f64): void {
    const nucleus = this.nucleus;
    const rows = nucleus.rows;
    const others = <f64>(nucleus.rowLists.count[row] - 1);
    const meritBefore = this.merit;
    let hasRefused = false;
    for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
      const position = rows.index[entry];
      if (nucleus.order.slotOfPosition[position] >= 0) {
        rows.end[row] -= 1;
        rows.index[entry] = rows.index[rows.end[row]];
        entry--;
        continue;
      }
      const merit = others * (nucleus.columnLists.count[position] - 1);
      if (merit >= this.merit) continue;
      const magnitude = abs(nucleus.columns.value.hi[nucleus.find(row, position)]);
      // A row with one entry changes no other entry, so large multipliers do no harm.
      const stable = others === 0 || magnitude * largestMultiplier >= nucleus.largestIn(position);
      if (stable && magnitude >= NEGLIGIBLE) this.keep(row, position, merit);
      else hasRefused = true;
    }
    if (hasRefused && this.merit === meritBefore) nucleus.rowLists.park(row);
  }

  private keep(row: i32, position: i32, merit: f64): void {
    this.row = row;
    this.position = position;
    this.merit = merit;
  }
}
