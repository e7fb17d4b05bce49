import { Quad } from "@me/lp";
import { cellText, counted, jsonText, printable, summaryText } from "@me/report";
import { delimitedText } from "@me/report/text/delimited";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countText } from "../src/system/progress.js";

const third = Quad.ONE.dividedBy(Quad.from(3));

describe("numbers", () => {
  it.each([
    [third, undefined, "0.3333333333333333"],
    [third, 32, `0.${"3".repeat(32)}`],
    [third, 3, "0.333"],
    [Quad.from("-1250"), 32, "-1250"],
    [Quad.from("7e-21"), 32, "7e-21"],
    [0.1, 32, "0.1"],
    [123456, 2, "123456"],
    [-0, undefined, "0"],
    [Quad.from(-Infinity), 32, "-inf"],
    [Number.NaN, 6, ""],
  ])("writes %s to %s digits as %s", (value, digits, text) => {
    expect(cellText(value, digits)).toBe(text);
  });

  it("counts things", () => {
    expect([1, 1367, 1e6].map((count) => counted(count, "gene"))).toEqual([
      "1 gene",
      "1,367 genes",
      "1,000,000 genes",
    ]);
  });
});

describe("JSON", () => {
  it("keeps the order of ids that an object would reorder or swallow", () => {
    const fluxes = new Map(["b", "10", "__proto__", "2"].map((id, index) => [id, index]));
    expect(jsonText({ fluxes }).replace(/\s/g, "")).toBe('{"fluxes":{"b":0,"10":1,"__proto__":2,"2":3}}');
  });

  it("writes infinities as text and unknowns as null, and leaves out what is undefined", () => {
    const fields = {
      low: -Infinity,
      high: Quad.from(Infinity),
      none: null,
      bad: Number.NaN,
      gone: undefined,
    };
    expect(JSON.parse(jsonText(fields))).toStrictEqual({ low: "-inf", high: "inf", none: null, bad: null });
  });

  it("reads back as the same text and the same doubles, with nothing for a terminal to obey", () => {
    const text = fc.string({ unit: "binary" });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    fc.assert(
      fc.property(text, number, (id, value) => {
        const written = jsonText({ rows: [[id, value]] });
        expect(JSON.parse(written)).toEqual({ rows: [[id, value]] });
        expect(written.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
      }),
      { seed: 1 },
    );
  });
});

describe("CSV and TSV", () => {
  it("keeps formulas text and negative numbers numbers", () => {
    const row = ["=1+1", "+a", "-5", "@b", " =c", ["-d", "e"], -5, Quad.from("-0.5"), null];
    expect(delimitedText([row], "csv")).toBe("'=1+1,'+a,'-5,'@b,' =c,'-d e,-5,-0.5,\n");
  });

  it("quotes whatever could begin a new cell", () => {
    expect(delimitedText([["a,b", 'c"d', "e;=f"]], "csv")).toBe('"a,b","c""d","e;=f"\n');
    expect(delimitedText([["a,b", "c\td"]], "tsv")).toBe("a,b\tc\\u0009d\n");
  });
});

describe("text for a person", () => {
  it("aligns names to the left and numbers to the right", () => {
    const rows = [
      ["PGI", third],
      ["ATPM", -10],
    ];
    const sections = [
      { facts: [["Growth", third, "per hour"]] },
      { lines: [] },
      { title: "Fluxes", table: { columns: ["id", "flux"], rows } },
    ];
    expect(summaryText(sections).split("\n")).toEqual([
      "Growth  0.3333333333 per hour",
      "",
      "Fluxes",
      "  id        flux",
      "  PGI   0.333333",
      "  ATPM       -10",
      "",
    ]);
  });

  it("spells out control characters and leaves other letters alone", () => {
    expect(printable("β\x1b[2J\x9b\r\u202e")).toBe("β\\u001b[2J\\u009b\\u000d\\u202e");
  });

  it("tells the time left from the pace so far", () => {
    expect(countText(25, 100, "genes", 10)).toBe("[#####---------------] 25/100 genes, about 30 s left");
    expect(countText(1, 100, "genes", 10)).toMatch(/about 17 min left$/);
    expect(countText(0, 100, "genes", 10)).toMatch(/0\/100 genes$/);
  });
});
