import { describe, expect, it } from "vitest";
import { readModel, removeReactions, writeModel } from "../src/index.js";
import { programOf, read } from "./support/reading.js";
import { FBC2, LEVEL2, TOY } from "./support/samples.js";

describe("a formula for a bound", () => {
  const apply = (name, ...operands) =>
    `<apply><${name}/>${operands.map((item) => (typeof item === "number" ? `<cn>${item}</cn>` : item)).join("")}</apply>`;
  const TWICE = `<listOfFunctionDefinitions><functionDefinition id="twice"><math><lambda><bvar><ci>x</ci></bvar>
    ${apply("times", 2, "<ci>x</ci>")}</lambda></math></functionDefinition></listOfFunctionDefinitions>`;
  const uptakeBy = async (formula) => {
    const rules = `${TWICE}<listOfRules><assignmentRule variable="uptake"><math>${formula}</math></assignmentRule></listOfRules>`;
    return (await read(FBC2.replace("<listOfReactions>", `${rules}$&`))).model.reactions[0].lowerBound;
  };

  it.each([
    [apply("times", -0.1, 3), -0.3],
    [apply("times", -1, "<ci> none </ci>"), -Infinity],
    [apply("minus", apply("root", 16), apply("power", 2, 3)), -4],
    [apply("floor", apply("minus", apply("log", 1000))), -3],
    ["<apply><ci>twice</ci><cn>-4</cn></apply>", -8],
    [
      `<piecewise><piece><cn>-1</cn>${apply("gt", "<ci>zero</ci>", 0)}</piece><otherwise><cn>-2</cn></otherwise></piecewise>`,
      -2,
    ],
    [apply("divide", -1, 3), expect.stringMatching(/^-0\.3{30}/)],
  ])("is computed (%#)", async (formula, expected) => {
    expect(await uptakeBy(formula)).toEqual(expected);
  });

  it.each([
    ["<ci>R_grow</ci>", "no fixed value"],
    ["<csymbol>time</csymbol>", "no fixed value"],
    [apply("divide", 0, 0), "NaN"],
  ])("is refused as %s", async (formula, message) => {
    await expect(uptakeBy(formula)).rejects.toThrow(message);
  });
});

it.each([FBC2, LEVEL2])(
  "says that a boundary species empties its exchange, and can balance it (%#)",
  async (text) => {
    const open = text.replace('id="M_a"', '$& boundaryCondition="true"');
    const { model, warnings } = await read(open);
    expect(model.reactions[0].metabolites.size).toBe(0);
    expect(warnings.at(-1)).toMatch(/bounds limit nothing.*: EX_a$/);
    expect(programOf(await readModel(open, { balanceBoundary: true, onWarning() {} }))).toEqual(TOY);
  },
);

describe("from SBML to SBML", async () => {
  const NOTE = '<h1>Read <a href="https://example.org/?a=1&amp;b=2">this</a> &amp; that</h1>';
  const { model } = await read(
    FBC2.replaceAll("bqbiol:is", "bqbiol:hasPart")
      .replace("<p>Seen", `${NOTE}$&`)
      .replace(
        'g:name="Core"><g:listOfMembers>',
        'g:id="core" g:kind="classification" $&<g:member g:idRef="M_a"/><g:member g:idRef="G_g1"/>',
      ),
  );
  const written = async (edited) => (await writeModel(edited, "sbml")).text;

  it("keeps qualifiers, XHTML and groups", async () => {
    const text = await written(model);
    expect(text).toContain(NOTE);
    expect(text.match(/<bqbiol:\w+/g)).toEqual(["<bqbiol:hasPart"]);
    expect(text).toMatch(
      /id="core" groups:name="Core" groups:kind="classification">\s*<groups:listOfMembers>\s*<groups:member groups:idRef="M_a"/,
    );
    expect((await read(text)).model).toEqual(model);
  });

  it("lets edits overrule them", async () => {
    const edited = removeReactions(model, ["grow"]);
    const reactions = edited.reactions.with(1, {
      ...edited.reactions[1],
      subsystem: "Other",
      notes: { Confidence: "1" },
    });
    const text = await written({ ...edited, reactions });
    expect(text).not.toMatch(/idRef="R_grow"|Read/);
    expect((await read(text)).model.reactions[1]).toMatchObject({
      subsystem: "Other",
      notes: { Confidence: "1" },
    });
  });
});

it("writes to MAT the right-hand sides, the sense, and each range as two rows", async () => {
  const { model: toy } = await read(FBC2);
  const metabolites = toy.metabolites.with(1, {
    ...toy.metabolites[1],
    balance: { lowerBound: 1, upperBound: 2 },
  });
  const constraints = [
    { id: "cap", reactions: new Map([["turn", 2]]), lowerBound: -Infinity, upperBound: 3 },
  ];
  const { model, warnings } = await read(
    (await writeModel({ ...toy, sense: "minimize", metabolites, constraints }, "mat")).bytes,
  );
  expect([warnings, model.metabolites[0].name]).toEqual([[], "β-alanine"]);
  expect(programOf(model)).toEqual({
    ...TOY,
    sense: "minimize",
    rows: [
      ["a", 0, 0],
      ["b", 1, Infinity],
    ],
    constraints: [
      ["cap", -Infinity, 3, { turn: 2 }],
      ["b_upper", -Infinity, 2, { turn: 0.5, grow: -1 }],
    ],
  });
});
