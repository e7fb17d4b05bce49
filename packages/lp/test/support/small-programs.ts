import fc from "fast-check";
import { ProgramBuilder, readMps } from "../../src/index.js";

/** A free MPS file from its sections, with `;` between lines. */
export function mpsOf(sections) {
  const lines = Object.entries(sections).map(([name, data]) => `${name}\n ${data.replaceAll(";", "\n")}\n`);
  return `NAME small\n${lines.join("")}ENDATA\n`;
}

export const programOf = (sections) => readMps(mpsOf(sections)).program;

const decimals = fc.constantFrom(0, 0, 0, 1, -1, 2, 0.1, -0.3, 0.7, -12.5, 4321.5, -2500000);
const intervals = fc.constantFrom(
  [0, Infinity],
  [0, 0],
  [-1.5, 2],
  [-Infinity, 0.3],
  [-Infinity, Infinity],
  [1, 7],
);

/** Degenerate LPs of every status, with numbers that no double holds. */
export const smallPrograms = fc
  .record({
    rows: fc.array(intervals, { maxLength: 4 }),
    columns: fc.array(fc.tuple(decimals, intervals, fc.array(decimals, { minLength: 4, maxLength: 4 })), {
      minLength: 1,
      maxLength: 6,
    }),
    offset: decimals,
    sense: fc.constantFrom("minimize", "maximize"),
  })
  .map(({ rows, columns, ...heading }) => {
    const builder = new ProgramBuilder();
    for (const [row, bounds] of rows.entries()) builder.addRow(`r${row}`, ...bounds);
    for (const [column, [cost, bounds, entries]] of columns.entries()) {
      builder.addColumn(`x${column}`, cost, ...bounds, entries.slice(0, rows.length).entries());
    }
    return builder.build(heading);
  });
