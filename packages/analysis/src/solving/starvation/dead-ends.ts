/**
 * What closing some reactions shuts down, by signs alone: what nothing can make, nothing can use, and the reverse.
 * It does no arithmetic, so it holds at every growth rate.
 */
import { FALLS, RISES, type SignedNetwork } from "./signs.js";

/** The sides of a row: the terms that add to it, and those that take from it. */
const MAKES = 1;
const USES = 2;

export class DeadEnds {
  /** The directions that each column has left. */
  readonly ways: Uint8Array;
  /** A forced column that has none, if there is one: then no fluxes balance. */
  starved?: number;
  /** By `2 * row + side - 1`: the terms that can be on that side, as `2 * column + way - 1`, and how many still can. */
  private readonly terms: number[][];
  private readonly counts: Int32Array;
  private readonly trail: number[] = [];

  constructor(private readonly network: SignedNetwork) {
    const { rowCount, columns } = network;
    this.ways = Uint8Array.from(columns, ({ ways }) => ways);
    this.terms = Array.from({ length: 2 * rowCount }, () => []);
    for (const [column, { ways }] of columns.entries()) {
      for (const way of [RISES, FALLS]) {
        if (ways & way) this.forEachSide(column, way, (side) => this.terms[side].push(2 * column + way - 1));
      }
    }
    this.counts = Int32Array.from(this.terms, ({ length }) => length);
    const crossed = columns.findIndex(({ ways, isForced }) => isForced && ways === 0);
    if (crossed >= 0) this.starved = crossed;
    this.forbid(this.terms.flatMap((terms, side) => (terms.length === 0 ? this.terms[side ^ 1] : [])));
  }

  /** To hand to `undo`. */
  get mark(): number {
    return this.trail.length;
  }

  close(columns: readonly number[]): void {
    this.forbid(columns.flatMap((column) => [2 * column, 2 * column + 1]));
  }

  /** Reopens all that was shut since `mark`, which must be from before anything starved. */
  undo(mark: number): void {
    for (const term of this.trail.splice(mark)) {
      this.ways[term >> 1] |= (term & 1) + 1;
      this.forEachSide(term >> 1, (term & 1) + 1, (side) => this.counts[side]++);
    }
    this.starved = undefined;
  }

  private forbid(agenda: number[]): void {
    const { ways, counts } = this;
    for (let next = 0; next < agenda.length && this.starved === undefined; next++) {
      const column = agenda[next] >> 1;
      const way = (agenda[next] & 1) + 1;
      if ((ways[column] & way) === 0) continue;
      ways[column] ^= way;
      this.trail.push(agenda[next]);
      if (ways[column] === 0 && this.network.columns[column].isForced) this.starved = column;
      this.forEachSide(column, way, (side) => {
        if (--counts[side] === 0) for (const term of this.terms[side ^ 1]) agenda.push(term);
      });
    }
  }

  /** An entry of unknown sign is on both sides. */
  private forEachSide(column: number, way: number, visit: (side: number) => unknown): void {
    const { rows, entries } = this.network.columns[column];
    for (let place = 0; place < rows.length; place++) {
      const sign = way === RISES ? entries[place].sign : -entries[place].sign;
      if (!(sign < 0)) visit(2 * rows[place] + MAKES - 1);
      if (!(sign > 0)) visit(2 * rows[place] + USES - 1);
    }
  }
}
