const BLOCK_SIZE = 32;

/** Feasible points, by the columns that they use. One that uses none of a set shows that the set can be closed. */
export class KnownPoints<Point> {
  /** The oldest first. A point's number is its place here, which lasts until some are forgotten. */
  readonly points: Point[] = [];
  /** For each 32 points and each column, a bit for each point: set if the point uses the column. */
  private readonly blocks: Int32Array[] = [];

  /** Beyond about `capacity` points, the oldest are forgotten. */
  constructor(private readonly capacity = Infinity) {}

  /** `support` has a 1 for each column that is used. Returns the number of the point. */
  add(support: Uint8Array, point: Point): number {
    const { points, blocks } = this;
    if (points.length >= this.capacity + BLOCK_SIZE) {
      blocks.shift();
      points.splice(0, BLOCK_SIZE);
    }
    const bit = points.length % BLOCK_SIZE;
    if (bit === 0) blocks.push(new Int32Array(support.length));
    const block = blocks[blocks.length - 1];
    for (let column = 0; column < support.length; column++) block[column] |= support[column] << bit;
    return points.push(point) - 1;
  }

  /** The number of the first point that uses none of the columns, or -1. */
  oldestWithout(columns: readonly number[]): number {
    for (let block = 0; block < this.blocks.length; block++) {
      const idle = this.idleIn(block, columns);
      if (idle !== 0) return BLOCK_SIZE * block + highestBit(idle & -idle);
    }
    return -1;
  }

  newestWithout(columns: readonly number[]): number {
    for (let block = this.blocks.length - 1; block >= 0; block--) {
      const idle = this.idleIn(block, columns);
      if (idle !== 0) return BLOCK_SIZE * block + highestBit(idle);
    }
    return -1;
  }

  avoids(number: number, columns: readonly number[]): boolean {
    return (this.idleIn(Math.floor(number / BLOCK_SIZE), columns) & (1 << (number % BLOCK_SIZE))) !== 0;
  }

  /** A bit for each point of the block that uses none of the columns. */
  private idleIn(block: number, columns: readonly number[]): number {
    const uses = this.blocks[block];
    const count = this.points.length - BLOCK_SIZE * block;
    let idle = count < BLOCK_SIZE ? ~(-1 << count) : -1;
    for (let place = 0; place < columns.length && idle !== 0; place++) idle &= ~uses[columns[place]];
    return idle;
  }
}

function highestBit(bits: number): number {
  return 31 - Math.clz32(bits);
}
