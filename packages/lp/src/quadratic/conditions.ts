/**
 * The optimality conditions of a quadratic program, as the rows of an LP without costs:
 *
 *   s = A x,   z = H x - A'y + c.
 *
 * Each x has its z as a partner, and each s its y. One of each pair is basic. Where the first rests on a bound, the
 * second must have that bound's sign, and otherwise it is zero. An x that is basic here is one of the basic or
 * superbasic variables of Murtagh and Saunders (1978), and one sparse LU stands for their basis and reduced Hessian.
 */
import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../basis.js";
import type { LinearProgram } from "../linear-program.js";
import { ProgramBuilder } from "../program-builder.js";
import { Quad } from "../quad/quad.js";
import { QuadArray } from "../quad/quad-array.js";
import { scalingFor } from "../simplex/magnitudes.js";
import { nearestPowerOfTwo, type Scaling } from "../simplex/scaling.js";
import type { QuadraticProgram } from "./quadratic-program.js";

/** The columns are x, y, one that is fixed at 1 and holds c, and an empty one for Lemke's method. Then come s and z. */
export class Conditions {
  readonly artificial: number;
  /** The variables x and then s. */
  readonly primals: Int32Array;
  /** -1 for the two columns that have none. */
  readonly partner: Int32Array;
  readonly isMultiplier: Uint8Array;
  private readonly system: LinearProgram;

  constructor(program: QuadraticProgram) {
    const { rowCount, columnCount } = program.matrix;
    const firstRow = columnCount + rowCount + 2;
    this.artificial = firstRow - 1;
    this.primals = Int32Array.from({ length: columnCount + rowCount }, (_, line) =>
      line < columnCount ? line : firstRow + line - columnCount,
    );
    this.partner = new Int32Array(firstRow + rowCount + columnCount).fill(-1);
    this.isMultiplier = new Uint8Array(this.partner.length);
    for (const [line, primal] of this.primals.entries()) {
      const multiplier = line < columnCount ? firstRow + rowCount + line : line;
      this.partner[primal] = multiplier;
      this.partner[multiplier] = primal;
      this.isMultiplier[multiplier] = 1;
    }
    this.system = systemOf(program);
  }

  /** With the bounds of `program`, and those of the multipliers as `status` asks; without it they are zero. */
  within(program: LinearProgram, status?: Uint8Array): LinearProgram {
    const { artificial, primals, partner } = this;
    const { columnCount } = program.matrix;
    const [lower, upper] = [QuadArray.zeros(partner.length), QuadArray.zeros(partner.length)];
    lower.hi[artificial - 1] = upper.hi[artificial - 1] = 1;
    for (const [line, primal] of primals.entries()) {
      const isColumn = line < columnCount;
      const least = isColumn ? program.columnLower.get(line) : program.rowLower.get(line - columnCount);
      const most = isColumn ? program.columnUpper.get(line) : program.rowUpper.get(line - columnCount);
      lower.set(primal, least);
      upper.set(primal, most);
      if (status) openMultiplier(lower, upper, partner[primal], status[primal], least.compare(most) === 0);
    }
    const columns = artificial + 1;
    return {
      ...this.system,
      columnLower: lower.slice(0, columns),
      columnUpper: upper.slice(0, columns),
      rowLower: lower.slice(columns),
      rowUpper: upper.slice(columns),
    };
  }

  /** A basis may have more basic variables than rows: the superbasics. That of an LP is never singular here. */
  statusOf({ columns, rows }: Basis): Uint8Array {
    const status = new Uint8Array(this.partner.length).fill(AT_LOWER);
    for (const [line, primal] of this.primals.entries()) {
      status[primal] = line < columns.length ? columns[line] : rows[line - columns.length];
      if (status[primal] !== BASIC) status[this.partner[primal]] = BASIC;
    }
    return status;
  }

  basisOf(status: Uint8Array, columnCount: number): Basis {
    const places = Uint8Array.from(this.primals, (primal) => status[primal]);
    return { columns: places.slice(0, columnCount), rows: places.slice(columnCount) };
  }
}

/**
 * For a multiscale program: the scaling that its LP would get for the `typical` point, on both A and A'. Otherwise
 * undefined, since the conditions' own entries then give a better one.
 */
export function multiscaleScaling(program: QuadraticProgram, typical?: QuadArray): Scaling | undefined {
  const { rows, columns, followsPoint } = typical
    ? scalingFor(program, typical.hi)
    : { rows: [], columns: [], followsPoint: false };
  if (!followsPoint) return undefined;
  const { start, index, value } = program.hessian;
  let largest = 0;
  for (let column = 0; column < columns.length; column++) {
    for (let entry = start[column]; entry < start[column + 1] && typical?.hi[column] !== 0; entry++) {
      largest = Math.max(largest, Math.abs(value.hi[entry]) * columns[column] * columns[index[entry]]);
    }
  }
  const weight = largest > 0 ? nearestPowerOfTwo(1 / largest) : 1;
  return {
    rows: Float64Array.from([...rows, ...columns.map((scale) => scale * weight)]),
    columns: Float64Array.from([...columns, ...rows.map((scale) => scale / weight), 1, 1]),
  };
}

/** Widens a multiplier's bounds, which come equal, to the side that its partner's place allows. */
export function openMultiplier(
  lower: QuadArray,
  upper: QuadArray,
  multiplier: number,
  place: number,
  isFixed: boolean,
): void {
  if (place === BASIC) return;
  if (isFixed || place === AT_LOWER) upper.set(multiplier, new Quad(Infinity, 0));
  if (isFixed || place === AT_UPPER) lower.set(multiplier, new Quad(-Infinity, 0));
}

/** Of the minimisation. */
function systemOf({ matrix, hessian, cost, sense }: QuadraticProgram): LinearProgram {
  const { rowCount, columnCount } = matrix;
  const signed = (value: Quad): Quad => (sense === "maximize" ? value.negated() : value);
  const builder = new ProgramBuilder();
  for (let row = 0; row < rowCount + columnCount; row++) builder.addRow("", 0, 0);
  for (let column = 0; column < columnCount + rowCount + 2; column++) builder.addColumn("", 0, 0, 0);
  for (let column = 0; column < columnCount; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      builder.addEntry(matrix.index[entry], column, matrix.value.get(entry));
      builder.addEntry(
        rowCount + column,
        columnCount + matrix.index[entry],
        matrix.value.get(entry).negated(),
      );
    }
    for (let entry = hessian.start[column]; entry < hessian.start[column + 1]; entry++) {
      builder.addEntry(rowCount + hessian.index[entry], column, signed(hessian.value.get(entry)));
    }
    if (cost.hi[column] !== 0)
      builder.addEntry(rowCount + column, columnCount + rowCount, signed(cost.get(column)));
  }
  return builder.build();
}
