/** The pivots of a factorisation. Slot k is the k-th pivot; a position is a column of the basis. */
export class PivotOrder {
  /** -1 for a row or position without a pivot yet. */
  readonly slotOfRow: Int32Array;
  readonly slotOfPosition: Int32Array;
  /** -1 for a slot without a row or position. */
  readonly rowOfSlot: Int32Array;
  readonly positionOfSlot: Int32Array;
  count = 0;

  constructor(
    readonly size: number,
    slots: number,
  ) {
    this.slotOfRow = new Int32Array(size);
    this.slotOfPosition = new Int32Array(size);
    this.rowOfSlot = new Int32Array(slots);
    this.positionOfSlot = new Int32Array(slots);
  }

  clear(): void {
    this.slotOfRow.fill(-1);
    this.slotOfPosition.fill(-1);
    this.rowOfSlot.fill(-1);
    this.positionOfSlot.fill(-1);
    this.count = 0;
  }

  add(row: number, position: number): void {
    const slot = this.count++;
    this.slotOfRow[row] = this.slotOfPosition[position] = slot;
    this.rowOfSlot[slot] = row;
    this.positionOfSlot[slot] = position;
  }

  /** Moves a position to a new last slot, and returns the slot that it left. */
  moveToEnd(position: number): number {
    const old = this.slotOfPosition[position];
    this.positionOfSlot[old] = -1;
    this.positionOfSlot[this.count] = position;
    this.slotOfPosition[position] = this.count++;
    return old;
  }
}
