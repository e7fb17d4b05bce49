/** Sparse Gaussian elimination modulo a prime. Any nonzero is a safe pivot, so sparsity alone chooses. */
import type { IntegerColumn } from "./integer-form.js";

/** Below 2^26, so that a double holds the product of two residues, and a residue on top, exactly. */
export const PRIMES = [67108859, 67108837, 67108819] as const;

interface Line {
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** One elimination step: the rest of the pivot row, and the multiples of it taken from other rows. */
interface Pivot {
  readonly row: number;
  readonly position: number;
  readonly inverse: number;
  readonly upper: Line;
  readonly lower: Line;
}

const EMPTY: Line = { index: new Int32Array(0), value: new Float64Array(0) };

export class ModularLu {
  private readonly pivots: Pivot[] = [];
  /** What is still to be eliminated: the entries of each row, and the rows of each column. */
  private readonly rows: Map<number, number>[];
  private readonly columns: Set<number>[];
  private readonly openPositions: Set<number>;
  /** Rows and columns that had one entry when last touched. */
  private readonly singleRows: number[] = [];
  private readonly singleColumns: number[] = [];

  /** `checkLimits` is called now and then, and may throw. */
  constructor(
    matrix: readonly IntegerColumn[],
    readonly prime: number,
    checkLimits: () => void,
  ) {
    this.rows = matrix.map(() => new Map());
    this.columns = matrix.map(() => new Set());
    this.openPositions = new Set(matrix.keys());
    this.load(matrix);
    for (let pivot = this.choose(); pivot; pivot = this.choose()) {
      this.eliminate(...pivot);
      checkLimits();
    }
  }

  /** The columns without a pivot, each with a row that has none. Empty unless the matrix is singular. */
  deficiency(): [position: number, row: number][] {
    const openRows = new Set(this.rows.keys());
    for (const { row } of this.pivots) openRows.delete(row);
    const rows = [...openRows];
    return [...this.openPositions].map((position, at) => [position, rows[at]]);
  }

  /** `B^-1 right`, from rows to positions. Overwrites `right`. */
  solve(right: Float64Array): Float64Array {
    const { pivots } = this;
    const result = new Float64Array(right.length);
    for (const { row, lower } of pivots) this.scatter(right, lower, right[row]);
    for (let step = pivots.length - 1; step >= 0; step--) {
      const { row, position, inverse, upper } = pivots[step];
      result[position] = this.reduce(this.gather(right[row], upper, result) * inverse);
    }
    return result;
  }

  /** `B^-T right`, from positions to rows. Overwrites `right`. */
  solveTransposed(right: Float64Array): Float64Array {
    const { pivots } = this;
    const result = new Float64Array(right.length);
    for (const { row, position, inverse, upper } of pivots) {
      result[row] = this.reduce(right[position] * inverse);
      this.scatter(right, upper, result[row]);
    }
    for (let step = pivots.length - 1; step >= 0; step--) {
      const { row, lower } = pivots[step];
      result[row] = this.gather(result[row], lower, result);
    }
    return result;
  }

  /** The residue nearest to zero. It is several times as fast as `%`. */
  private reduce(value: number): number {
    return value - Math.floor(value / this.prime + 0.5) * this.prime;
  }

  private scatter(target: Float64Array, { index, value }: Line, factor: number): void {
    if (factor === 0) return;
    for (let entry = 0; entry < index.length; entry++) {
      target[index[entry]] = this.reduce(target[index[entry]] - value[entry] * factor);
    }
  }

  private gather(start: number, { index, value }: Line, vector: Float64Array): number {
    let sum = start;
    for (let entry = 0; entry < index.length; entry++)
      sum -= this.reduce(value[entry] * vector[index[entry]]);
    return this.reduce(sum);
  }

  private load(matrix: readonly IntegerColumn[]): void {
    const modulus = BigInt(this.prime);
    matrix.forEach(({ rows, values }, position) => {
      rows.forEach((row, entry) => {
        this.put(row, position, this.reduce(Number(values[entry] % modulus)));
      });
    });
    for (const line of matrix.keys()) {
      if (this.rows[line].size === 1) this.singleRows.push(line);
      if (this.columns[line].size === 1) this.singleColumns.push(line);
    }
  }

  private put(row: number, position: number, value: number): void {
    if (value === 0) {
      this.rows[row].delete(position);
      this.columns[position].delete(row);
    } else {
      this.rows[row].set(position, value);
      this.columns[position].add(row);
    }
  }

  /** A singleton if there is one; otherwise the shortest row in the shortest column. */
  private choose(): [row: number, position: number] | undefined {
    const { rows, columns, singleRows, singleColumns } = this;
    for (let position = singleColumns.pop(); position !== undefined; position = singleColumns.pop()) {
      if (columns[position].size === 1) return [[...columns[position]][0], position];
    }
    for (let row = singleRows.pop(); row !== undefined; row = singleRows.pop()) {
      if (rows[row].size === 1) return [row, [...rows[row].keys()][0]];
    }
    const position = shortest(this.openPositions, columns);
    return position < 0 ? undefined : [shortest(columns[position], rows), position];
  }

  private eliminate(row: number, position: number): void {
    const { rows, columns } = this;
    const inverse = this.invert(rows[row].get(position) ?? 0);
    this.put(row, position, 0);
    const upper = toLine(rows[row]);
    const multipliers = new Map<number, number>();
    for (const other of columns[position]) {
      const entries = rows[other];
      const multiplier = this.reduce((entries.get(position) ?? 0) * inverse);
      multipliers.set(other, multiplier);
      this.put(other, position, 0);
      for (let entry = 0; entry < upper.index.length; entry++) {
        const at = upper.index[entry];
        this.put(other, at, this.reduce((entries.get(at) ?? 0) - multiplier * upper.value[entry]));
      }
      if (entries.size === 1) this.singleRows.push(other);
    }
    for (const at of upper.index) {
      this.put(row, at, 0);
      if (columns[at].size === 1) this.singleColumns.push(at);
    }
    this.openPositions.delete(position);
    this.pivots.push({ row, position, inverse, upper, lower: toLine(multipliers) });
  }

  /** By Fermat's little theorem. */
  private invert(value: number): number {
    let inverse = 1;
    for (let exponent = this.prime - 2, power = value; exponent > 0; exponent >>= 1) {
      if (exponent & 1) inverse = this.reduce(inverse * power);
      power = this.reduce(power * power);
    }
    return inverse;
  }
}

/** The candidate whose line is shortest but not empty, or -1. */
function shortest(candidates: Iterable<number>, lines: readonly { readonly size: number }[]): number {
  let best = -1;
  for (const candidate of candidates) {
    const { size } = lines[candidate];
    if (size > 0 && (best < 0 || size < lines[best].size)) best = candidate;
  }
  return best;
}

function toLine(entries: ReadonlyMap<number, number>): Line {
  if (entries.size === 0) return EMPTY;
  return { index: Int32Array.from(entries.keys()), value: Float64Array.from(entries.values()) };
}
