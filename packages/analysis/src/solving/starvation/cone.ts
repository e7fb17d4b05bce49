/**
 * One LP that has a point wherever the model has one at any growth rate.
 *
 * A column `a0 + mu a1 + ...` with the flux v becomes a piece for each power, with the fluxes v, mu v, ... as
 * unknowns of their own. Of its bounds only the signs are kept, so the points form a cone, and a flux that must be
 * above zero may as well be at least 1. No coefficient of the cone depends on the rate.
 */
import { type LinearProgram, ProgramBuilder, Quad } from "@me/lp";
import type { Behaviour } from "./powers.js";
import type { SignedColumn, SignedNetwork } from "./signs.js";

/**
 * Coefficients are rounded, so a piece in 1/mu, such as the decay of an mRNA, may return a trace more than it takes.
 * Above this rate the constant piece makes up for it, and each piece in 1/mu carries that share of it.
 */
export const SLOWEST_RATE = 1e-6;

export interface Cone {
  /** Its bounds are yet to be set. */
  readonly program: LinearProgram;
  /** The pieces of column j are those from `firstPiece[j]` up to `firstPiece[j + 1]`. */
  readonly firstPiece: Int32Array;
  readonly columnOf: readonly number[];
  /** Whether a piece has the sign of its column's flux. One that has not is free. */
  readonly isSigned: readonly boolean[];
  /** The cone holds the points of all rates above this one. */
  readonly from: number;
}

type Entries = [row: number, value: Quad][];

export function coneOf({ rowCount, columns }: SignedNetwork): Cone {
  const builder = new ProgramBuilder();
  for (let row = 0; row < rowCount; row++) builder.addRow("", 0, 0);
  const firstPiece = new Int32Array(columns.length + 1);
  const columnOf: number[] = [];
  const isSigned: boolean[] = [];
  const share = Quad.from(SLOWEST_RATE);
  let from = 0;
  for (const [number, column] of columns.entries()) {
    const pieces = piecesOf(column);
    const [inverse, steady] = [pieces.get(-1), pieces.get(0)];
    if (inverse && steady) {
      inverse.push(...steady.map(([row, value]): Entries[number] => [row, value.times(share)]));
      from = SLOWEST_RATE;
    }
    for (const [key, entries] of pieces) {
      builder.addColumn("", 0, 0, 0, entries);
      columnOf.push(number);
      isSigned.push(typeof key === "number" || !Number.isNaN(key.sign));
    }
    firstPiece[number + 1] = columnOf.length;
  }
  return { program: builder.build(), firstPiece, columnOf, isSigned, from };
}

/** By the power of the rate. An entry that is no sum of powers is a piece of its own. */
function piecesOf({ rows, entries, ways }: SignedColumn): Map<number | Behaviour, Entries> {
  const pieces = new Map<number | Behaviour, Entries>();
  const add = (key: number | Behaviour, row: number, value: Quad): void => {
    const piece = pieces.get(key);
    if (piece) piece.push([row, value]);
    else pieces.set(key, [[row, value]]);
  };
  for (let place = 0; ways !== 0 && place < rows.length; place++) {
    const entry = entries[place];
    if (entry.powers) entry.powers.forEach((value, power) => void add(power, rows[place], value));
    else add(entry, rows[place], Quad.from(entry.sign || 1));
  }
  return pieces;
}
