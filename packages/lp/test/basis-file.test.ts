import { expect, test } from "vitest";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, ProgramBuilder, readBasis, writeBasis } from "../src/index.js";

/** The last column is free; all else lies between -1 and 1. */
function programWith(columns = ["a", "b", "c", "d", "e", "f", "g"], rows = ["p", "q", "r", "s"]) {
  const builder = new ProgramBuilder();
  for (const name of rows) builder.addRow(name, -1, 1);
  for (const name of columns) builder.addColumn(name, 0, -1, 1);
  builder.setColumnBounds(columns.length - 1, -Infinity, Infinity);
  return builder.build({ name: "small" });
}

const BASIS = {
  columns: Uint8Array.of(BASIC, AT_UPPER, BASIC, AT_LOWER, AT_ZERO, BASIC, AT_ZERO),
  rows: Uint8Array.of(AT_UPPER, BASIC, AT_LOWER, AT_ZERO),
};
const STORED = "NAME          small\n XU a p\n UL b\n XL c r\n SB e\n XS f s\nENDATA\n";

test("writes and reads every place of a column or row", () => {
  expect(writeBasis(BASIS, programWith())).toBe(STORED);
  expect(readBasis(STORED, programWith())).toEqual({ basis: BASIS, warnings: [] });
});

test.each([
  ["short", ["a 1", "b 1", "c", "d", "e 1", "f", "g"]],
  ["long", ["a long name", "a_long_name", "a\tlong name", "d", "", "f", "g"]],
])("keeps %s names with blanks", (_, columns) => {
  const program = programWith(columns, ["p 1", "q", "r 1", "s"]);
  expect(readBasis(writeBasis(BASIS, program), program)).toEqual({ basis: BASIS, warnings: [] });
});

test("reads the values that other solvers add", () => {
  const text = "NAME  VALUES\n XU a         p         0.5\n UL b         _dummy_   1\n LL d\nENDATA";
  expect([...readBasis(text, programWith()).basis.columns.slice(0, 4)]).toEqual([
    BASIC,
    AT_UPPER,
    AT_LOWER,
    AT_LOWER,
  ]);
});

test("a variable whose bound has gone rests on one that it has", () => {
  const builder = new ProgramBuilder(programWith());
  builder.setColumnBounds(1, 0, Infinity);
  builder.setColumnBounds(3, -Infinity, 5);
  builder.setColumnBounds(4, -3, -2);
  const { columns } = readBasis(STORED, builder.build()).basis;
  expect([columns[1], columns[3], columns[4]]).toEqual([AT_LOWER, AT_UPPER, AT_UPPER]);
});

test("fits a reordered model that lacks a column, with a warning", () => {
  const { basis, warnings } = readBasis(STORED, programWith(["f", "e", "c", "b", "new"]));
  expect([...basis.columns]).toEqual([BASIC, AT_ZERO, BASIC, AT_UPPER, AT_ZERO]);
  expect([...basis.rows]).toEqual([BASIC, BASIC, AT_LOWER, AT_ZERO]);
  expect(warnings).toEqual([
    'Used only part of the basis; 1 of its 5 lines name what this problem lacks: "a"',
  ]);
});

test.each([
  ["", "the file is empty"],
  ["a,b\n1,2", "no basis file"],
  [STORED.replace("ENDATA", ""), "cut short"],
  ["NAME\nROWS\nENDATA", "line 2: this is an MPS problem"],
  ["NAME\n XU a\nENDATA", "line 2: XU needs a column and a row"],
  ["NAME\n ZZ a\nENDATA", "line 2: expected XU"],
  ["NAME\n XU a p\n XL a q\nENDATA", 'line 3: column "a" is basic already'],
  ["NAME\n XU a p\n XL b p\nENDATA", 'line 3: row "p" is named twice'],
  ["NAME\n XU x p\n UL y\n UL a\nENDATA", "the basis is of another problem"],
])("refuses %j", (text, message) => {
  expect(() => readBasis(text, programWith())).toThrow(message);
});
