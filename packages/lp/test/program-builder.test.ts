import { expect, test } from "vitest";
import { ProgramBuilder, Quad, QuadArray } from "../src/index.js";

function twoByTwo() {
  const builder = new ProgramBuilder();
  const first = builder.addRow("first", 0, 1e30);
  const x = builder.addColumn("x", 1, "-1e30", 4, [[first, 0.1]]);
  const y = builder.addColumn("y", 2, 0, Infinity);
  const second = builder.addRow("second", 3, 3, [[y, 5]]);
  builder.addEntry(second, x, 0);
  builder.addEntry(first, x, 0.1);
  return builder.build({ sense: "maximize", offset: Quad.ONE });
}

test("sorts entries by column, adds up repeats and keeps zeros", () => {
  const { matrix } = twoByTwo();
  expect([...matrix.start]).toEqual([0, 2, 3]);
  expect([...matrix.index]).toEqual([0, 1, 1]);
  expect(matrix.value).toEqual(QuadArray.from([0.2, 0, 5]));
});

test("a bound of 1e30 is infinite", () => {
  expect([...twoByTwo().rowUpper.hi]).toEqual([Infinity, 3]);
  expect([...twoByTwo().columnLower.hi]).toEqual([-Infinity, 0]);
});

test("extends a program without changing it", () => {
  const base = twoByTwo();
  const builder = new ProgramBuilder(base);
  builder.addRow("third", 0, 0, [[0, 7]]);
  builder.setCost(1, 9);
  const extended = builder.build();
  expect(base).toEqual(twoByTwo());
  expect(extended).toMatchObject({ sense: "maximize", offset: Quad.ONE, cost: QuadArray.from([1, 9]) });
  expect([...extended.matrix.index]).toEqual([0, 1, 2, 1]);
});

test("refuses an entry outside the matrix", () => {
  const builder = new ProgramBuilder(twoByTwo());
  expect(() => builder.addEntry(2, 0, 1)).toThrow("There is no row 2");
  expect(() => builder.addEntry(0, -1, 1)).toThrow("There is no column -1");
});
