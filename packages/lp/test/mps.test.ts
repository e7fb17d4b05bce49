import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  InputError,
  looksLikeMps,
  ProgramBuilder,
  Quad,
  QuadArray,
  readMps,
  writeMps,
} from "../src/index.js";
import { mpsOf } from "./support/small-programs.js";

/** A free file of one row and one column, with sections replaced or added. */
function mps(sections = {}) {
  return mpsOf({ ROWS: "N cost; L r", COLUMNS: "x cost 1 r 2", ...sections });
}

const FIXED = `* A comment
NAME          WITH BLANKS
ROWS
 N  COST
 G  ROW 1
 E         2
COLUMNS
    X 2 1     COST             1.5D1   ROW 1              .25
                     2            3.   $ a comment
    $Y        ROW 1              -1.                                    00000010
RHS
              ROW 1               4.   COST                7.
BOUNDS
 UP           X 2 1               9.
 FR           $Y
ENDATA
`;

describe("reading", () => {
  test("integer markers around no column, in either layout", () => {
    const markers = ["INTORG", "INTEND"].map((kind) => `    MARKER    'MARKER'                 '${kind}'\n`);
    expect(readMps(FIXED.replace("COLUMNS\n", `COLUMNS\n${markers.join("")}`))).toEqual(readMps(FIXED));
    const COLUMNS = "M 'MARKER' 'INTORG'; M 'MARKER' 'INTEND'; x cost 1 r 2";
    expect(readMps(mps({ COLUMNS }))).toEqual(readMps(mps()));
  });

  test("the fixed layout, with blanks in names and no set names", () => {
    expect(readMps(FIXED).program).toMatchObject({
      name: "WITH BLANKS",
      rowNames: ["ROW 1", "2"],
      columnNames: ["X 2 1", "$Y"],
      offset: Quad.from(-7),
      cost: QuadArray.from([15, 0]),
      matrix: { index: Int32Array.of(0, 1, 0), value: QuadArray.from([0.25, 3, -1]) },
      rowLower: QuadArray.from([4, 0]),
      columnLower: QuadArray.from([0, -Infinity]),
      columnUpper: QuadArray.from([9, Infinity]),
    });
  });

  const plain = mps({ RHS: "set r 4", BOUNDS: "UP set x 3" });
  test.each([
    ["CRLF", plain.replaceAll("\n", "\r\n")],
    ["CR", plain.replaceAll("\n", "\r")],
    ["tabs", plain.replaceAll(" ", "\t")],
    ["a byte-order mark", `\uFEFF${plain}`],
    ["no set names", plain.replaceAll(" set", "")],
    ["no indents", plain.replaceAll("\n ", "\n")],
    ["lower case", plain.toLowerCase()],
    ["blank lines and stray spaces", plain.replaceAll("\n", "  \n\n")],
  ])("the free layout with %s", (_, text) => {
    expect(looksLikeMps(text)).toBe(true);
    expect(readMps(text)).toEqual(readMps(plain));
  });

  test.each([
    ["G", "2", 0.1, 2.1],
    ["G", "-2", 0.1, 2.1],
    ["L", "2", -1.9, 0.1],
    ["L", "-2", -1.9, 0.1],
    ["E", "0.2", 0.1, 0.3],
    ["E", "-0.3", -0.2, 0.1],
    ["E", "1e30", 0.1, Infinity],
  ])("a %s row at 0.1 with range %s", (type, range, lower, upper) => {
    const { program } = readMps(mps({ ROWS: `N cost; ${type} r`, RHS: "s r 0.1", RANGES: `s r ${range}` }));
    expect([program.rowLower.get(0), program.rowUpper.get(0)]).toEqual([lower, upper].map(Quad.from));
  });

  test.each([
    ["MI s x", -Infinity, Infinity, 0],
    ["MI s x; UP s x -1", -Infinity, -1, 0],
    ["UP s x 5; PL s x", 0, Infinity, 0],
    ["FR s x 0", -Infinity, Infinity, 0],
    ["FX s x -2", -2, -2, 0],
    ["UP s x -1; LO s x -3", -3, -1, 0],
    ["LO s x -Inf; UP s x 1e30", -Infinity, Infinity, 0],
    ["UP s x 9e29", 0, 9e29, 0],
    ["UP s x -1", -Infinity, -1, 1],
    ["UP s x 1; UP other x 2", 0, 1, 1],
  ])("bounds %s", (bounds, lower, upper, warningCount) => {
    const { program, warnings } = readMps(mps({ BOUNDS: bounds }));
    expect([program.columnLower.hi[0], program.columnUpper.hi[0]]).toEqual([lower, upper]);
    expect(warnings).toHaveLength(warningCount);
  });

  test.each(["OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE", "OBJSENSE\nMAX"])("%j maximises", (section) => {
    expect(readMps(mps().replace("ROWS", `${section}\nROWS`)).program.sense).toBe("maximize");
  });

  test("the first N row is the objective, unless OBJNAME says otherwise", () => {
    const text = mps({ ROWS: "N cost; N other; L r", COLUMNS: "x cost 1 other 5" });
    expect(readMps(text).program).toMatchObject({ rowNames: ["r"], cost: QuadArray.from([1]) });
    expect(readMps(text).warnings).toEqual(['The objective is "cost"; left out the N rows "other"']);
    expect(readMps(text.replace("ROWS", "OBJNAME other\nROWS")).program.cost.hi[0]).toBe(5);
  });

  test("the lines of a column may lie apart, and a name may serve a row and a column", () => {
    const { program } = readMps(mps({ COLUMNS: "r cost 1; __proto__ r 0; r r 2" }));
    expect(program.columnNames).toEqual(["r", "__proto__"]);
    expect([...program.matrix.value.hi]).toEqual([2, 0]);
  });

  test.each([
    ["", "the file is empty"],
    ['{"reactions": []}', "no MPS file"],
    ["NAME b\n XU x r\nENDATA", "line 2: expected ROWS; is this a basis file?"],
    [mps({ ROWS: "N cost; L r; G r" }), 'line 5: row "r" is declared twice'],
    [mps({ ROWS: "N cost; K r" }), 'line 4: "K" is no row type'],
    [mps({ COLUMNS: "x s 1" }), 'line 6: row "s" is not in ROWS'],
    [mps({ COLUMNS: "x r" }), "line 6: expected a column, then"],
    [mps({ COLUMNS: "x r 1,5" }), 'line 6: "1,5" is not a number'],
    [mps({ COLUMNS: "x r NaN" }), 'line 6: "NaN" is not a number'],
    [mps({ COLUMNS: "x r inf" }), 'line 6: "inf" is not finite'],
    [mps({ COLUMNS: "x r 1e-999" }), 'line 6: "1e-999" is too small'],
    [mps({ COLUMNS: "x r 1 r 2" }), 'line 6: column "x" has a second entry in row "r"'],
    [mps({ COLUMNS: "x r 1; y r 1; x r 2" }), 'line 8: column "x" has a second entry in row "r"'],
    [
      mps({ COLUMNS: "M 'MARKER' 'INTORG'; x r 1" }),
      'line 7: a marker declares integer variables, such as "x"',
    ],
    [mps({ COLUMNS: "M 'MARKER' 'SOSORG'; x r 1" }), "line 6: the marker 'SOSORG' is not known"],
    [mps({ BOUNDS: "BV s x" }), "line 8: bound type BV makes a variable binary"],
    [mps({ BOUNDS: "UP s x" }), 'line 8: the UP bound of column "x" has no number'],
    [mps({ BOUNDS: "UP s y 1" }), 'line 8: column "y" is not in COLUMNS'],
    [mps({ BOUNDS: "LO s x 2; UP s x 1" }), 'line 9: column "x" has lower bound 2 above upper bound 1'],
    [mps({ RHS: "s r -1e30" }), 'line 8: row "r" is required to be infinite'],
    [mps({ RHS: "s r 1 r 2" }), 'line 8: row "r" has a second right-hand side'],
    [mps({ QUADOBJ: "x x 1" }), "line 7: the file has a QUADOBJ section"],
    [mps({ OBJSENSE: "UP" }), 'line 8: expected MAX or MIN, not "UP"'],
    [FIXED.replace("9.", "9x"), 'line 14: "9x" is not a number'],
  ])("refuses file %#", (text, message) => {
    expect(() => readMps(text)).toThrow(InputError);
    expect(() => readMps(text)).toThrow(message);
  });

  test("refuses a file that is cut anywhere", () => {
    for (let length = 0; length < FIXED.length - 1; length++) {
      expect(() => readMps(FIXED.slice(0, length))).toThrow(InputError);
    }
  });

  test("a corrupted file is read or refused", () => {
    const junk = fc.constantFrom("", " ", "\n", "\t", "$", "*", "-", "e", "D", "1e999", "inf", "RHS", "\0");
    const texts = fc.constantFrom(FIXED, mps({ RHS: "s r 1 cost 2", RANGES: "s r 1", BOUNDS: "UP s x 1" }));
    const corrupt = fc.property(texts, fc.nat(), fc.nat(3), junk, (text, place, length, insert) => {
      const start = place % text.length;
      try {
        const { program } = readMps(text.slice(0, start) + insert + text.slice(start + length));
        return [...program.matrix.value.hi, program.offset.hi].every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(corrupt, { seed: 1, numRuns: 5000 });
  });
});

describe("writing", () => {
  const values = fc
    .tuple(fc.integer({ min: -99, max: 99 }), fc.constantFrom(1, 3, 10, 7e20, 1e-15))
    .map(([top, bottom]) => Quad.from(top).dividedBy(Quad.from(bottom)))
    .map(({ hi, lo }) => new Quad(hi + 0, lo + 0));
  const intervals = fc
    .tuple(values, values, fc.boolean(), fc.boolean(), fc.boolean())
    .map(([a, b, isFixed, hasLower, hasUpper]) => {
      const [lower, upper] = [a, isFixed ? a : b].sort((x, y) => x.compare(y));
      return [hasLower ? lower : -Infinity, hasUpper ? upper : Infinity];
    });
  const programs = fc
    .tuple(
      fc.array(intervals, { maxLength: 4 }),
      fc.array(fc.tuple(values, intervals, fc.array(values, { maxLength: 4 })), { maxLength: 4 }),
      fc.record({ offset: values, sense: fc.constantFrom("minimize", "maximize") }),
    )
    .map(([rows, columns, heading]) => {
      const builder = new ProgramBuilder();
      const names = ["OBJ", "RHS", "$", "*1"];
      for (const [row, bounds] of rows.entries()) builder.addRow(names[row], ...bounds);
      for (const [column, [cost, bounds, entries]] of columns.entries()) {
        builder.addColumn(names[column], cost, ...bounds, entries.slice(0, rows.length).entries());
      }
      return builder.build(heading);
    });

  test("any program reads back as the same Quad numbers", () => {
    const roundTrip = fc.property(programs, (program) => {
      expect(readMps(writeMps(program).text).program).toMatchObject(program);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 500 });
  });

  test("a decimal that is too long for Quad is written as it was read", () => {
    const long = `0.${"1".repeat(40)}`;
    const { program } = readMps(
      mps({ COLUMNS: `x r ${long}`, RHS: `s cost ${long}`, BOUNDS: `UP s x ${long}` }),
    );
    expect(writeMps(program).text.split(` ${long}\n`)).toHaveLength(4);
  });

  test("names with blanks keep the fixed layout", () => {
    const { program } = readMps(FIXED);
    const { text, warnings } = writeMps(program);
    expect(text).toContain("\n    X 2 1     ROW 1     0.25\n");
    expect([readMps(text).program, warnings]).toEqual([program, []]);
  });

  test("names that no layout holds are changed, with a warning", () => {
    const program = { ...readMps(FIXED).program, columnNames: ["a long name", "a_long_name"] };
    const { text, warnings } = writeMps(program);
    expect(readMps(text).program.columnNames).toEqual(["a_long_name_1", "a_long_name"]);
    expect(warnings).toEqual(['MPS names are distinct words, so changed "ROW 1", "a long name"']);
    expect(() => writeMps(program, { format: "fixed" })).toThrow("up to 8 characters");
  });

  test("the fixed layout never rounds", () => {
    const { program } = readMps(mps({ COLUMNS: "x r 0.1234567890123" }));
    expect(() => writeMps(program, { format: "fixed" })).toThrow("too many digits");
  });
});
