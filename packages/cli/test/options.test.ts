import { describe, expect, it } from "vitest";
import { parseCommandLine } from "../src/command-line/parse.js";
import { COMMANDS } from "../src/commands/index.js";
import { parseBounds } from "../src/options/bounds.js";

const parse = (line) => parseCommandLine(line.split(" "), COMMANDS);

describe("the command line", () => {
  it("keeps ids and numbers as the text that was typed", () => {
    const { args } = parse("fba 007 --objective 0123 --delete 1e3 --delete 3.10 --mu 0.10000000000000000001");
    expect(args).toMatchObject({
      model: "007",
      objective: "0123",
      delete: ["1e3", "3.10"],
      mu: "0.10000000000000000001",
    });
  });

  it("takes one word for each --bound, so that the model may come last", () => {
    expect(parse("fba --bound A=-1: --minimize m.json").args).toMatchObject({
      model: "m.json",
      bound: ["A=-1:"],
      minimize: true,
    });
  });

  it("takes options before the command", () => {
    expect(parse("--quiet --digits 3 fba m.json").args).toMatchObject({
      model: "m.json",
      quiet: true,
      digits: 3,
    });
  });

  it("takes - as a file", () => {
    expect(parse("fba - -o -").args).toMatchObject({ model: "-", out: "-" });
    expect(parse("merge a - b").args.parts).toEqual(["a", "-", "b"]);
  });

  it.each([
    ["fab m", /Did you mean fba/],
    ["model.json", /Name a command first/],
    ["knockout --genes m", /me knockout <model>, and then the options/],
    ["fba", /missing: me fba <model>/],
    ["fba m n", /Unknown argument: n/],
    ["fba m -- n", /nothing may follow --/],
    ["fba m --shard 1/2", /Unknown argument: shard/],
    ["fba m --digits 33", /--digits must be at most 32/],
    ["fba m --digits 2.5", /--digits must be a whole number/],
    ["fba m --threads 0", /--threads must be at least 1/],
    ["fba m --time-limit soon", /--time-limit must be a number/],
    ["fba m --mu 0x10", /--mu must be a number/],
    ["fba m --precision single", /"quad", "double"/],
    ["fba m --out a --out b", /--out is given more than once/],
    ["fba m --out=", /out/],
    ["fba m --minimize=yes", /--minimize takes no value/],
    ["compare m --shard 0/2", /from 1 to N/],
    ["compare m --shard 3/2", /from 1 to N/],
    ["compare m --shard 2", /from 1 to N/],
  ])("refuses `me %s`", (line, message) => {
    expect(() => parse(line)).toThrow(message);
  });
});

describe("--bound", () => {
  it.each([
    ["EX_glc(e)=-10:1000", "EX_glc(e)", -10, 1000],
    ["a=b:c/d-e=:5", "a=b:c/d-e", undefined, 5],
    ["123=-inf:", "123", -Infinity, undefined],
    ["A=0.10000000000000000001:1e3", "A", "0.10000000000000000001", 1000],
  ])("reads %s", (word, id, lower, upper) => {
    expect([...parseBounds([word])]).toEqual([[id, { lower, upper }]]);
  });

  it("joins the changes to one reaction, the later side winning", () => {
    expect(parseBounds(["A=1:2", "A=:3"]).get("A")).toEqual({ lower: 1, upper: 3 });
  });

  it.each(["A", "A=5", "A=:", "=1:2", "A=1:2:3", "A=nan:", "A=1,5:2"])("refuses %s", (word) => {
    expect(() => parseBounds([word])).toThrow(`--bound ${word}:`);
  });
});
