import { describe, expect, it } from "vitest";
import { readIdList, readTable } from "../src/tables/index.js";

const LAYOUT = {
  columns: { reaction: ["id"], limit: ["uptake limit"] },
  required: ["reaction", "limit"],
  isData: ([id]) => id.startsWith("EX_"),
};

function limitsIn(text, layout = LAYOUT, warnings = []) {
  const rows = readTable(text, layout, (message) => warnings.push(message));
  return rows.map((row) => [row.text("reaction"), row.number("limit")]);
}

describe("a table", () => {
  it.each([
    "reaction,limit\nEX_a,10\nEX_b,2.5",
    "reaction;limit\r\nEX_a;10\r\nEX_b;2,5\r\n",
    "reaction\tlimit\rEX_a\t10\rEX_b\t2,5",
    'reaction,limit\n"EX_a","10"\nEX_b,"2,5"',
    "sep=;\nreaction;limit\nEX_a;10\nEX_b;2,5",
    "M9; with glucose, aerobic\n\nReaction , Uptake_Limit (mmol/gDW/h)\n,\n EX_a , 10 \n\n\u00a0EX_b,2.5E0,\n",
    ',name,LIMIT,ID\n0,"A, the first",10,EX_a\n1,5\' end,2.5,EX_b',
    '# a "medium\nreaction,limit\nEX_a,10\n#EX_c,1\nreaction,limit\nEX_b,2.5',
    "EX_a,10\nEX_b,2.5",
    "EX_a   10\nEX_b   2,5",
  ])("is read from %j", (text) => {
    expect(limitsIn(text)).toEqual([
      ["EX_a", 10],
      ["EX_b", 2.5],
    ]);
  });

  it.each([
    ["−3", -3],
    ["Inf", Infinity],
    ["0,125", 0.125],
    ["1.000", 1],
    ["1.000,5", 1000.5],
    ["1,000.5", 1000.5],
    ["1,000,000", 1e6],
    ["1\u00a0000", 1000],
    ["0.10000000000000000001", "0.10000000000000000001"],
    ["", undefined],
  ])("reads the number %j", (text, value) => {
    expect(limitsIn(`reaction\tlimit\nEX_a\t${text}`)).toEqual([["EX_a", value]]);
  });

  it("lets a clear decimal comma, or semicolons, settle a doubtful one", () => {
    expect(limitsIn("id;limit\nEX_a;1,500\nEX_b;2,5")[0]).toEqual(["EX_a", 1.5]);
    expect(limitsIn("id;limit\nEX_a;1,125")).toEqual([["EX_a", 1.125]]);
  });

  it("takes off the apostrophe that keeps an id from being a formula", () => {
    expect(limitsIn("id,limit\n'=a,1\n'b,2")).toEqual([
      ["=a", 1],
      ["'b", 2],
    ]);
  });

  it("warns where it passes over an unknown header", () => {
    const warnings = [];
    expect(limitsIn("Stoff,Menge\nEX_a,1", LAYOUT, warnings)).toEqual([["EX_a", 1]]);
    expect(warnings).toEqual(["Line 1 is no known header, so the columns were taken as reaction, limit"]);
  });

  it("does not take a mistyped first row for a title", () => {
    expect(limitsIn("XE_a,1\nEX_b,2")).toEqual([
      ["XE_a", 1],
      ["EX_b", 2],
    ]);
  });

  it.each([
    ["id;limit\nEX_a;1,000", 'Line 2: the limit "1,000" may mean 1000 or 1'],
    ["id;limit\nEX_a;1.000\nEX_b;2,5", 'Line 2: the limit "1.000" may mean 1000 or 1'],
    ["id;limit\nEX_a;1.000", 'Line 2: the limit "1.000" may mean 1000 or 1'],
    ["id,limit\nEX_a,18,5", 'Line 2: "18,5" may be one number or two cells'],
    ["id,limit\r\n\r\nEX_a,ten", 'Line 3: the limit "ten" is not a number'],
    ["id,limit\nEX_a,NaN", "is not a number"],
    ["id,limit,Limit\nEX_a,1,2", "two columns are headed"],
    ["EX_a,1\nid,limit\nEX_b,2", "Line 1 holds data above the header"],
    ["id,lower,upper\nEX_a,1,2", 'No line is a header that has "reaction" and "limit"'],
    ['id,limit\n"EX_a,1\nEX_b,2', "A quotation mark after line 1 is never closed"],
    ["\n,\n", "empty"],
  ])("refuses %j", (text, message) => {
    expect(() => limitsIn(text)).toThrow(message);
  });

  it("refuses an unknown column only if strict", () => {
    expect(limitsIn("id,limit,uper\nEX_a,1,2")).toEqual([["EX_a", 1]]);
    expect(() => limitsIn("id,limit,uper\nEX_a,1,2", { ...LAYOUT, strict: true })).toThrow(
      'unknown column "uper"',
    );
  });
});

describe("a list of ids", () => {
  const known = ["PFK", "PGI", "CS", "a b", "-x", "__proto__", "12"].map((id) => ({ id }));
  const idsIn = (text, warnings = []) =>
    readIdList(text, "reaction", known, (message) => warnings.push(message));

  it.each([
    "PFK\nPGI\nPFK\n",
    "PFK, PGI",
    "PFK PGI",
    "PFK;\r\n\r\n PGI;",
    '"PFK"\n"PGI"',
    "Reaction ID\nPFK\nPGI",
    "Reactions of glycolysis\nID;name\nPFK;kinase, ATP\nPGI;CS",
    "name,reaction\nkinase,PFK\nisomerase,PGI",
    "PFK\tkinase\nPGI\tisomerase",
    "PFK # kinase\nPGI",
  ])("is read from %j", (text) => {
    expect(idsIn(text)).toEqual(["PFK", "PGI"]);
  });

  it("holds odd ids", () => {
    expect(idsIn("a b\n'-x\n__proto__\n12")).toEqual(["a b", "-x", "__proto__", "12"]);
  });

  it("warns of a title without a header", () => {
    const warnings = [];
    expect(idsIn("My favourites\nPFK", warnings)).toEqual(["PFK"]);
    expect(warnings).toEqual(["Line 1 names no reaction, and was taken as a title"]);
  });

  it.each([
    ["PFKK\nPGI", /Line 1: .*no reaction "PFKK".*PFK/],
    ["PFK,PGJ", /Line 1: .*no reaction "PGJ"/],
    ["reaction\nPFK\npgi", /Line 3: .*no reaction "pgi"/],
    ["reaction\n", /lists no reactions/],
  ])("refuses %j", (text, message) => {
    expect(() => idsIn(text)).toThrow(message);
  });
});
