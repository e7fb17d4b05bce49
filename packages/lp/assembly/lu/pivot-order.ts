import { Integers, newIntegers } from "../arrays";

/** The pivots of a factorisation. Slot k is the k-th pivot; a position is a column of the basis. */
@unmanaged
export class PivotOrder {
  /** -1 for a row or position without a pivot yet. */
  readonly slotOfRow: Integers;
  readonly slotOfPosition: Integers;
  /** -1 for a slot without a row or position. */
  readonly rowOfSlot: Integers;
  readonly positionOfSlot: Integers;
  count: i32 = 0;

  constructor(
    readonly size: i32,
    readonly slots: i32,
  ) {
    this.slotOfRow = newIntegers(size);
    this.slotOfPosition = newIntegers(size);
    this.rowOfSlot = newIntegers(slots);
    this.positionOfSlot = newIntegers(slots);
  }

  clear(): void {
    this.slotOfRow.fillBytes(255, this.size);
    this.slotOfPosition.fillBytes(255, this.size);
    this.rowOfSlot.fillBytes(255, this.slots);
    this.positionOfSlot.fillBytes(255, this.slots);
    this.count = 0;
  }

  add(row: i32, position: i32): void {
    const slot = this.count++;
    this.slotOfRow[row] = slot;
    this.slotOfPosition[position] = slot;
    this.rowOfSlot[slot] = row;
    this.positionOfSlot[slot] = position;
  }

  /** Moves a position to a new last slot, and returns the slot that it left. */
  moveToEnd(position: i32): i32 {
    const old = this.slotOfPosition[position];
    this.positionOfSlot[old] = -1;
    this.positionOfSlot[this.count] = position;
    this.slotOfPosition[position] = this.count++;
    return old;
  }
}
