/**
 * What the rows of a network say about its columns before any LP is solved. Each deduction follows from one
 * row of the original data, so it holds at every feasible point, whatever the objective.
 */

import { type LinearProgram, Quad } from "@me/lp";
import { GATHERED_ERROR, OPERATION_ERROR } from "./tolerances.js";

/** A sum is known to its error, so a term up to this many times that may be lost in it. */
const TRACE_OVER_ERROR = 2;

/** Columns that move as one: each flux is its ratio times the lump's. */
export interface Lump {
  readonly members: number[];
  mayRise: boolean;
  mayFall: boolean;
}

/** A lump's coefficient in a row, with a bound on its rounding error. */
export interface Term {
  readonly lump: Lump;
  coefficient: Quad;
  error: number;
}

export class Lumps {
  /** Undefined for a column that is always zero. */
  readonly lumpOf: (Lump | undefined)[] = [];
  readonly ratio: Quad[] = [];
  private readonly ratioError: Float64Array;
  /** For each row, the column and the place in the matrix of each entry. */
  private readonly rowColumns: number[][];
  private readonly rowPlaces: number[][];
  /** The rows to examine; a Set keeps its order, and grows while it is read. */
  private readonly agenda: Set<number>;

  constructor(private readonly program: LinearProgram) {
    const { columnCount, start, index, value } = program.matrix;
    this.ratioError = new Float64Array(columnCount);
    this.rowColumns = program.rowNames.map(() => []);
    this.rowPlaces = program.rowNames.map(() => []);
    for (let column = 0; column < columnCount; column++) {
      const mayRise = program.columnUpper.hi[column] > 0;
      const mayFall = program.columnLower.hi[column] < 0;
      this.lumpOf.push(mayRise || mayFall ? { members: [column], mayRise, mayFall } : undefined);
      this.ratio.push(Quad.ONE);
      for (let place = start[column]; place < start[column + 1]; place++) {
        if (value.hi[place] === 0) continue;
        this.rowColumns[index[place]].push(column);
        this.rowPlaces[index[place]].push(place);
      }
    }
    this.agenda = new Set(program.rowNames.keys());
    for (const row of this.agenda) {
      this.agenda.delete(row);
      this.examine(row);
    }
  }

  /** The row in terms of the lumps, without the terms that cancel. */
  termsOf(row: number): Term[] {
    return this.sumsOf(row).flatMap((sum) => this.uncancelled(row, sum));
  }

  /** Where large terms cancel, one that lay below their rounding is still there. */
  private uncancelled(row: number, sum: Term): Term[] {
    if (Math.abs(sum.coefficient.hi) > sum.error) return [sum];
    const rest = this.sumsOf(row, TRACE_OVER_ERROR * sum.error).find(({ lump }) => lump === sum.lump);
    return rest ? this.uncancelled(row, rest) : [];
  }

  /** Of the terms below `ceiling`, by lump. */
  private sumsOf(row: number, ceiling = Infinity): Term[] {
    const terms = new Map<Lump, Term>();
    const columns = this.rowColumns[row];
    for (let entry = 0; entry < columns.length; entry++) {
      const column = columns[entry];
      const lump = this.lumpOf[column];
      if (lump === undefined) continue;
      const coefficient = this.program.matrix.value.get(this.rowPlaces[row][entry]).times(this.ratio[column]);
      if (Math.abs(coefficient.hi) >= ceiling) continue;
      const error = Math.abs(coefficient.hi) * (this.ratioError[column] + OPERATION_ERROR);
      const term = terms.get(lump);
      if (term === undefined) {
        terms.set(lump, { lump, coefficient, error });
      } else {
        term.coefficient = term.coefficient.plus(coefficient);
        term.error += error + Math.abs(term.coefficient.hi) * OPERATION_ERROR;
      }
    }
    return [...terms.values()];
  }

  private examine(row: number): void {
    const atLeastZero = this.program.rowLower.hi[row] >= 0;
    const atMostZero = this.program.rowUpper.hi[row] <= 0;
    if (!atLeastZero && !atMostZero) return;
    const terms = this.termsOf(row);
    if (atLeastZero && atMostZero && terms.length === 2 && this.tie(terms[0], terms[1])) return;
    if (atLeastZero) this.deduceSigns(terms, 1);
    if (atMostZero) this.deduceSigns(terms, -1);
  }

  /** Where `sign * sum >= 0`, a term can be negative only if another can be positive: a dead end has none. */
  private deduceSigns(terms: readonly Term[], sign: number): void {
    const rises = ({ coefficient }: Term): boolean => sign * coefficient.hi > 0;
    const sources = terms.filter((term) => (rises(term) ? term.lump.mayRise : term.lump.mayFall));
    if (sources.length > 1) return;
    for (const term of sources.length === 0 ? terms : sources) {
      this.forbid(term.lump, rises(term) ? "mayFall" : "mayRise");
    }
  }

  private forbid(lump: Lump, direction: "mayRise" | "mayFall"): void {
    if (!lump[direction]) return;
    lump[direction] = false;
    for (const column of lump.members) {
      if (!lump.mayRise && !lump.mayFall) this.lumpOf[column] = undefined;
      this.revisit(column);
    }
  }

  /** `a x + b y = 0` makes y a multiple of x. False if that is so rough that a sum mistaken for zero could matter. */
  private tie(first: Term, second: Term): boolean {
    const [kept, added] =
      first.lump.members.length < second.lump.members.length ? [second, first] : [first, second];
    const error = relativeError(kept) + relativeError(added) + OPERATION_ERROR;
    if (added.lump.members.some((column) => this.ratioError[column] + error > GATHERED_ERROR)) return false;
    const factor = kept.coefficient.dividedBy(added.coefficient).negated();
    for (const column of added.lump.members) {
      this.lumpOf[column] = kept.lump;
      this.ratio[column] = this.ratio[column].times(factor);
      this.ratioError[column] += error;
      kept.lump.members.push(column);
      this.revisit(column);
    }
    if (!added.lump.mayRise) this.forbid(kept.lump, factor.hi > 0 ? "mayRise" : "mayFall");
    if (!added.lump.mayFall) this.forbid(kept.lump, factor.hi > 0 ? "mayFall" : "mayRise");
    return true;
  }

  private revisit(column: number): void {
    const { start, index } = this.program.matrix;
    for (let place = start[column]; place < start[column + 1]; place++) this.agenda.add(index[place]);
  }
}

function relativeError({ coefficient, error }: Term): number {
  return error / Math.abs(coefficient.hi);
}
