/** The infeasible rows or columns that pricing chooses among, listed so that a pass skips the rest. */
export class Candidates {
  private readonly squares: Float64Array;
  private readonly list: Int32Array;
  private readonly listed: Uint8Array;
  private count = 0;

  constructor(size: number) {
    this.squares = new Float64Array(size);
    this.list = new Int32Array(size);
    this.listed = new Uint8Array(size);
  }

  /** Records a violation, which counts only above `tolerance`. */
  set(index: number, violation: number, tolerance: number): void {
    if (violation > tolerance) {
      this.squares[index] = violation * violation;
      if (this.listed[index] === 0) {
        this.listed[index] = 1;
        this.list[this.count++] = index;
      }
    } else {
      this.squares[index] = 0;
    }
  }

  /** The index with the largest squared violation per weight, or -1 if nothing is violated. */
  best(weights: Float64Array): number {
    const { squares, list, listed } = this;
    let { count } = this;
    let best = -1;
    let bestMerit = 0;
    for (let entry = 0; entry < count; entry++) {
      const index = list[entry];
      const square = squares[index];
      if (square === 0) {
        listed[index] = 0;
        list[entry--] = list[--count];
      } else if (square > bestMerit * weights[index] || best < 0) {
        best = index;
        bestMerit = square / weights[index];
      }
    }
    this.count = count;
    return best;
  }
}
