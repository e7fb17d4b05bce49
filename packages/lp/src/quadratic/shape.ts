/** What a Hessian must be, and the directions in which it is flat. */
import type { Limits } from "../options.js";
import { ProgramBuilder } from "../program-builder.js";
import type { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import { solve } from "../solver.js";
import type { QuadraticProgram } from "./quadratic-program.js";

export function checkHessian({ hessian, matrix: { columnCount } }: QuadraticProgram): void {
  const { start, index, value } = hessian;
  if (hessian.rowCount !== columnCount || hessian.columnCount !== columnCount) {
    throw new RangeError(`The Hessian must have ${columnCount} rows and columns`);
  }
  const unmatched = new Map<number, Quad>();
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      if (!Number.isFinite(value.hi[entry]))
        throw new RangeError(`The Hessian must be finite, not ${value.hi[entry]}`);
      if (row === column || value.hi[entry] === 0) continue;
      const place = Math.min(row, column) * columnCount + Math.max(row, column);
      if (unmatched.get(place)?.compare(value.get(entry)) === 0) unmatched.delete(place);
      else unmatched.set(place, value.get(entry));
    }
  }
  for (const place of unmatched.keys()) {
    throw new RangeError(
      `The Hessian is not symmetric at (${Math.floor(place / columnCount)}, ${place % columnCount})`,
    );
  }
}

/** A convex objective falls for ever only along a ray with H r = 0, which makes the question an LP. */
export function findFlatRay(program: QuadraticProgram, { timeLimit, signal }: Limits): QuadArray | undefined {
  const { start, index, value, columnCount } = program.hessian;
  const builder = new ProgramBuilder(program);
  const receding = (lower: QuadArray, upper: QuadArray, line: number): [number, number] => [
    Number.isFinite(lower.hi[line]) ? 0 : -Infinity,
    Number.isFinite(upper.hi[line]) ? 0 : Infinity,
  ];
  for (let row = 0; row < program.rowLower.length; row++) {
    builder.setRowBounds(row, ...receding(program.rowLower, program.rowUpper, row));
  }
  for (let column = 0; column < columnCount; column++) {
    builder.setColumnBounds(column, ...receding(program.columnLower, program.columnUpper, column));
    const row = builder.addRow("", 0, 0);
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      builder.addEntry(row, index[entry], value.get(entry));
  }
  return solve(builder.build(), { timeLimit, signal }).ray;
}
