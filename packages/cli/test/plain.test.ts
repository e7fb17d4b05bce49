import { expect, it } from "vitest";
import { parseCommandLine } from "../src/command-line/parse.js";
import { plainInvocation } from "../src/command-line/plain.js";
import { COMMANDS } from "../src/commands/index.js";

it("reads each plain example of the help as yargs does", () => {
  const lines = COMMANDS.flatMap(({ examples }) => examples.map(([line]) => line.split(" ").slice(1)));
  const plain = lines.filter((words) => plainInvocation(words, COMMANDS));
  expect(plain.length).toBeGreaterThan(20);
  for (const words of plain)
    expect(plainInvocation(words, COMMANDS)).toEqual(parseCommandLine(words, COMMANDS));
});

it.each([
  "fba",
  "fba m.json --help",
  "fba m.json --bogus",
  "fba m.json other.json",
  "fba m.json --format xml",
  "fba m.json --format",
  "fba m.json --quiet false",
  "fba m.json --mu 1 --mu 2",
  "fba m.json --model other.json",
  "fba - --quiet",
  "convert a.json",
])("leaves `%s` to yargs", (line) => {
  expect(plainInvocation(line.split(" "), COMMANDS)).toBeUndefined();
});
