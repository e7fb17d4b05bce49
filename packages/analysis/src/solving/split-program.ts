/** An objective with kinks, such as a sum of absolute values, as an LP with no new row. */
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type Basis,
  type LinearProgram,
  ProgramBuilder,
  Quad,
  type QuadArray,
  type Solution,
} from "@me/lp";

/** Each unit of flux beyond `at`, upward if `way` is 1, costs 1. Each unit short of it costs `shortfall`. */
export interface Kink {
  readonly column: number;
  readonly at: Quad;
  readonly way: 1 | -1;
  readonly shortfall: number;
}

/** A column runs as far as its kink, and a twin carries what goes beyond. The cost is minimised. */
export class SplitProgram {
  readonly program: LinearProgram;
  /** By column. They follow all other columns. */
  readonly twins = new Map<number, number>();
  /** The basis and the magnitudes of `start`. */
  readonly basis: Basis;
  readonly typical: QuadArray;

  constructor(whole: LinearProgram, kinks: readonly Kink[], start: Solution) {
    const { matrix } = whole;
    const builder = new ProgramBuilder(whole);
    const statuses = [...start.basis.columns];
    for (const { column, at, way, shortfall } of kinks) {
      const ordered = (near: Quad, far: Quad): [Quad, Quad] => (way > 0 ? [near, far] : [far, near]);
      const [near, far] = ordered(whole.columnLower.get(column), whole.columnUpper.get(column));
      const isBeyond = (flux: Quad): boolean => way * flux.compare(at) > 0;
      const fallsShort = way * near.compare(at) < 0;
      builder.setCost(column, fallsShort ? -way * shortfall : way);
      if (!fallsShort || !isBeyond(far)) continue;
      builder.setColumnBounds(column, ...ordered(near, at));
      const twin = builder.addColumn(
        `${whole.columnNames[column]} beyond`,
        way,
        ...ordered(Quad.ZERO, far.minus(at)),
      );
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        builder.addEntry(matrix.index[entry], twin, matrix.value.get(entry));
      }
      this.twins.set(column, twin);
      const [inner, outer] = way > 0 ? [AT_LOWER, AT_UPPER] : [AT_UPPER, AT_LOWER];
      const flux = start.primal.get(column);
      statuses[twin] = isBeyond(flux) ? statuses[column] : inner;
      if (isBeyond(flux)) statuses[column] = outer;
      else if (statuses[column] !== BASIC && at.hi === 0) statuses[column] = flux.hi === 0 ? outer : inner;
    }
    this.program = builder.build({ sense: "minimize", offset: 0 });
    this.basis = { columns: Uint8Array.from(statuses), rows: start.basis.rows };
    this.typical = start.primal.select([...start.primal.hi.keys(), ...this.twins.keys()]);
  }

  /** The fluxes that a point of this LP stands for. */
  fluxes(primal: QuadArray): QuadArray {
    const fluxes = primal.slice(0, primal.length - this.twins.size);
    for (const [column, twin] of this.twins) fluxes.set(column, fluxes.get(column).plus(primal.get(twin)));
    return fluxes;
  }
}
