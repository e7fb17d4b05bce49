import { describe, expect, it } from "vitest";
import {
  addMetabolites,
  addReactions,
  removeMetabolites,
  removeReactions,
  withBoundsFrom,
  withCouplings,
} from "../src/index.js";
import { programOf, read } from "./support/reading.js";
import { FBC2, TOY } from "./support/samples.js";

const { model } = await read(FBC2);
const lastOf = (edited) => programOf(edited).columns.at(-1);

describe("addReactions", () => {
  it.each([
    ["N: a + 2 b --> ", 0, 1000, { a: -1, b: -2 }],
    ["N:a<=>(0.5) b", -1000, 1000, { a: -1, b: 0.5 }],
    ["N: 1/4 a <-- 1e+2 b", -1000, 0, { a: -0.25, b: 100 }],
    ["N: 0.1 a + b → 0.3 a + b", 0, 1000, { a: 0.2 }],
    [{ id: "N", metabolites: { a: "2.0" }, upperBound: 5 }, 0, 5, { a: 2 }],
  ])("adds %j", (reaction, lower, upper, terms) => {
    expect(lastOf(addReactions(model, [reaction]))).toEqual(["N", lower, upper, 0, terms]);
    expect(programOf(model)).toEqual(TOY);
  });

  it("adds a new metabolite, and says so", () => {
    const warnings = [];
    const { metabolites } = addReactions(model, ["N: a --> 13dpg_c"], (message) => warnings.push(message));
    expect([metabolites.at(-1), warnings]).toEqual([
      { id: "13dpg_c", compartment: "c" },
      [expect.stringContaining("13dpg_c")],
    ]);
  });

  it.each([
    ["a --> b", "Write a reaction as"],
    ["turn: a --> b", "already"],
    ["N: a b", "one arrow"],
    ["N: a --> b --> a", "one arrow"],
    ["N: a+b -->", "Put a +"],
    ["N: a + --> b", "no metabolite"],
    ["N: -2 a --> b", "must be positive"],
    ["N: a --> a", "changes no metabolite"],
  ])("refuses %j", (text, message) => {
    expect(() => addReactions(model, [text])).toThrow(message);
  });
});

it("removes reactions from constraints too, and metabolites from reactions", () => {
  const coupled = withCouplings(model, [{ id: "cap", reactions: { turn: 1, grow: 2 }, upperBound: 3 }]);
  expect(programOf(removeMetabolites(removeReactions(coupled, ["grow"]), ["a"]))).toMatchObject({
    rows: [["b", 0, 0]],
    columns: [
      ["EX_a", -10, 0, 0, {}],
      ["turn", 0, Infinity, 0, { b: 0.5 }],
    ],
    constraints: [["cap", -Infinity, 3, { turn: 1 }]],
  });
  expect(() => removeReactions(model, ["grw"])).toThrow('Did you mean "grow"');
  expect(() => addMetabolites(model, [{ id: "a" }])).toThrow("Two metabolites");
});

describe("a table of bounds", () => {
  it.each(["reaction,lower,upper\ngrow,,2.5", "ID;UB\ngrow;2,5", "grow\t0\t2.5"])(
    "reads %j",
    async (text) => {
      expect(lastOf(await withBoundsFrom(model, text, { onWarning() {} })).slice(0, 3)).toEqual([
        "grow",
        0,
        2.5,
      ]);
    },
  );

  it.each([
    ["reaction,lower,upper\ngrw,0,1", /Line 2: .*no reaction "grw"/],
    ["reaction,lower,upper\ngrow,0,1\ngrow,0,2", /Line 3: .*twice/],
    ["reaction,lower,upper", /no bounds/],
    ["<!DOCTYPE html><html>", /web page/],
  ])("refuses %j", async (text, message) => {
    await expect(withBoundsFrom(model, text)).rejects.toThrow(message);
  });
});
