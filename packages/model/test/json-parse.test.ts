import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CarefulParser } from "../src/json/careful-parser.js";
import { parseJson } from "../src/json/parse.js";

const SEEDED = { seed: 20170118, numRuns: 300 };

describe("parseJson", () => {
  it.each([
    ["0.10000000000000001", "0.10000000000000001"],
    ["1.234567890123456789012345", "1.234567890123456789012345"],
    ["-9007199254740993", "-9007199254740993"],
    ["9.007199254740993E15", "9.007199254740993E15"],
    ["1e-400", "1e-400"],
    ["4e-324", "4e-324"],
    ["1e999", "1e999"],
    ["0.30000000000000004", 0.30000000000000004],
    ["1000.00000000000000000000", 1000],
    ["1e-100", 1e-100],
    ["Infinity", Infinity],
    ["-Infinity", -Infinity],
    ["NaN", Number.NaN],
  ])("reads %s without loss", (text, expected) => {
    expect(parseJson(`{"a":${text}}`)).toEqual({ a: expected });
    expect(parseJson(`[\n ${text}, 1]`)).toEqual([expected, 1]);
    expect(parseJson(`[1, ${text}]`)).toEqual([1, expected]);
  });

  it("leaves strings alone that look like numbers or keys", () => {
    const document = { a: "x: 0.10000000000000001, Infinity", b: '"c": 1', c: ":", d: "\\" };
    expect(parseJson(JSON.stringify(document))).toEqual(document);
  });

  it("names a repeated key, its owner and its place", () => {
    const text = '{"id": "PFK",\n "metabolites": {"atp": -1, "atp": -2}}';
    expect(() => parseJson(text)).toThrow('Line 2, column 29: the key "atp" appears twice in "PFK".');
  });

  it.each(['{"a": 1, "\\u0061": 2}', '{"a" : {"b": 1}, "a"\n: 2}', '{"__proto__": 1, "__proto__": 2}'])(
    "finds the repeated key in %j",
    (text) => expect(() => parseJson(text)).toThrow("appears twice"),
  );

  it.each([
    ['{"a": 1,}', 'Line 1, column 9: not valid JSON: expected a key in double quotes but found "}"'],
    ["{'a': 1}", "expected a key in double quotes"],
    ['{"a": 1\n"b": 2}', 'Line 2, column 1: not valid JSON: expected "," or "}"'],
    ['{"a": None}', 'expected a value but found "None}"'],
    ['{"a": "x\ny"}', "a string holds a line break"],
    ["{} {}", "expected the end of the file"],
  ])("places the fault in %j", (text, message) => expect(() => parseJson(text)).toThrow(message));

  it("says that a file is cut short wherever it is cut", () => {
    const text = '{"a": [1.5e-3, "t\\"x", true, null, -Infinity, NaN], "b": {"c": false}}';
    for (let end = 1; end < text.length; end++)
      expect(() => parseJson(text.slice(0, end))).toThrow("cut short");
  });

  it("refuses deep nesting without running out of stack", () => {
    expect(() => parseJson("[".repeat(100_000) + "]".repeat(100_000))).toThrow("levels of nesting");
  });
});

describe("CarefulParser", () => {
  it("agrees with JSON.parse on strict JSON", () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 5, stringUnit: "binary" }), fc.nat(2), (value, indent) => {
        const text = JSON.stringify(value, null, indent);
        expect(JSON.stringify(new CarefulParser(text).parse())).toBe(JSON.stringify(JSON.parse(text)));
      }),
      SEEDED,
    );
  });
});
