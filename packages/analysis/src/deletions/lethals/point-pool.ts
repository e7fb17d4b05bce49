/** Fluxes that are known to give growth. One that uses none of a set of columns shows that the set can go. */
export class PointPool {
  private count = 0;
  /** For each column, a bit for each point: set if the point uses it. */
  private readonly uses: number[][];

  constructor(columnCount: number) {
    this.uses = Array.from({ length: columnCount }, () => []);
  }

  /** Returns the number of the point. */
  add(support: Uint8Array): number {
    const [word, bit] = [this.count >> 5, 1 << (this.count & 31)];
    for (const [column, words] of this.uses.entries())
      words[word] = (words[word] ?? 0) | (support[column] ? bit : 0);
    return this.count++;
  }

  /** The first point that uses none of the columns, or -1. */
  survivor(columns: readonly number[]): number {
    for (let word = 0; word << 5 < this.count; word++) {
      let free = -1;
      for (let place = 0; place < columns.length; place++) free &= ~this.uses[columns[place]][word];
      if (free === 0) continue;
      const point = (word << 5) + 31 - Math.clz32(free & -free);
      return point < this.count ? point : -1;
    }
    return -1;
  }

  avoids(point: number, columns: readonly number[]): boolean {
    for (let place = 0; place < columns.length; place++) {
      if (this.uses[columns[place]][point >> 5] & (1 << (point & 31))) return false;
    }
    return true;
  }
}
