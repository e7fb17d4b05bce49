import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { BOUNDARY_NOTE } from "../src/core/boundary.js";
import type { Described } from "../src/core/model.js";
import { scanJson } from "../src/json/scan.js";
import { type ReadOptions, readModel } from "../src/read.js";

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);
const reactionOf = (members: string): object | undefined =>
  Object(scanJson(encoded(`{"reactions": [{${members}}]}`), true)).reactions?.[0];

const MODEL = `{"id": "m", "notes": {"by": "us"}, "genes": [{"id": "g", "notes": {}}],
  "metabolites": [{"id": "a", "annotation": {"chebi": ["1", "2"], "kegg": "C}", "sbo": "SBO:0000247"}},
    {"id": "1", "charge": null, "notes": {"a": {"b": [], "c": "d"}, "n": 1, "e": "\\n"}}, {"id": "b"}],
  "reactions": [{"id": "R", "name": "\\"notes\\": {", "metabolites": {"a": -1, "b": "0.5"}, "lower_bound": -1,
    "upper_bound": 2.5e1, "notes":{"old":["r"]}, "annotation": {"SBO": "SBO:0000627", "ec": "1.1", "ed": "é"}}]}`;

/** The error, or else the warnings and the model with its terms in order. */
async function outcomeOf(bytes: number[], options: ReadOptions, isBare: boolean): Promise<unknown> {
  const warnings: string[] = [];
  const shown = (item: Described): unknown => (isBare ? { ...item, notes: null, annotation: null } : item);
  try {
    const onWarning = (message: string): number => warnings.push(message);
    const model = await readModel(Uint8Array.from(bytes), { ...options, onWarning });
    const { metabolites, reactions, genes, ...rest } = model;
    const order = reactions.map((reaction) => [...reaction.metabolites.keys()]);
    const terms = reactions.flatMap(({ annotation }) => annotation?.sbo ?? annotation?.SBO);
    return [warnings, rest, order, terms, [...metabolites, ...reactions, ...genes].map(shown)];
  } catch (error) {
    return String(error);
  }
}

describe("scanJson", () => {
  it("cuts annotations and notes down to what an analysis reads", () => {
    const notes = `"notes":\n{"c": "4", "${BOUNDARY_NOTE}": ["x"]}`;
    expect(reactionOf(`"annotation": {"a": ["1", "2"], "sbo": "S", "b": "3"}, ${notes}`)).toEqual({
      annotation: { sbo: "S" },
      notes: { [BOUNDARY_NOTE]: ["x"] },
    });
  });

  it("cuts nothing unless it is asked to", async () => {
    const read = async (options: ReadOptions) => (await readModel(encoded(MODEL), options)).metabolites[0];
    expect((await read({ skipAnnotations: true })).annotation).toBeUndefined();
    expect((await read({})).annotation).toEqual({ chebi: ["1", "2"], kegg: "C}", sbo: "SBO:0000247" });
  });

  it("gives the terms of a reaction as a map, and finds a repeat among many", () => {
    const terms = new Map(Array.from({ length: 10_000 }, (_, index) => [`m:${index}`, index]));
    const members = `"metabolites": ${JSON.stringify(Object.fromEntries(terms))}`;
    expect([...Object(reactionOf(members)).metabolites].join()).toBe([...terms].join());
    expect(reactionOf(members.replace('"m:9000"', '"m:7"'))).toBeUndefined();
  });

  it.each([2 ** 16 - 1, 2 ** 16, 2 ** 22])("reads %d bytes without growing its memory", (length) => {
    const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow");
    const name = "x".repeat(length - '{"reactions": [{"name": ""}]}'.length);
    expect(Object(reactionOf(`"name": "${name}"`)).name).toHaveLength(name.length);
    expect(grow).not.toHaveBeenCalled();
    grow.mockRestore();
  });

  it("takes a long number that a double holds", () => {
    expect(reactionOf('"a": 0.30000000000000004, "b": -1e-300')).toEqual({
      a: 0.30000000000000004,
      b: -1e-300,
    });
  });

  it.each([
    '"annotation": {"a": "1", "a": "2"}',
    '"annotation": {"a": "1", "\\u0061": "2"}',
    '"annotation": {"a": "1",}',
    '"annotation": {"a": ["1",]}',
    '"annotation": {"a": "1\n"}',
    '"annotation": {"a": "\\x"}',
    '"annotation": {"a": 01}',
    '"annotation": {"a": "1"',
    `"annotation": {"a": ${"[".repeat(200)}${"]".repeat(200)}}`,
    '"metabolites": ["a", 1]',
    '"metabolites": {"a", 1}',
    '"metabolites": {"a": null}',
    '"metabolites": {"a": 1, "2": 1}',
    '"metabolites": {"a": 0.12345678901234567891}',
    '"metabolites": {"a": 1e-999}',
    '"lower_bound": 9007199254740993',
    '"lower_bound": 1.5E400',
    '"lower_bound": -Infinity',
  ])("leaves %j to the full parser", (members) => expect(reactionOf(members)).toBeUndefined());

  it.each(["{}", '{"reactions": 1}', '{"reactions": [], "id": "cut'])("leaves the file %j to it", (text) => {
    expect(scanJson(encoded(text), true)).toBeUndefined();
  });

  it("hides no fault of its own", () => {
    const instance = vi.spyOn(WebAssembly, "Instance").mockImplementation(function trap() {
      throw new WebAssembly.RuntimeError("out of bounds");
    });
    expect(() => scanJson(encoded(MODEL), true)).toThrow("out of bounds");
    instance.mockRestore();
  });

  it.each([false, true])("changes no model and no message, whatever the damage (skipping: %s)", (skip) => {
    const words = ['"kegg": "x",', '"notes":{', '"1":2,', '"a":1,', "\xff"];
    const edit = fc.tuple(
      fc.nat(MODEL.length),
      fc.nat(2),
      fc.constantFrom("", ...'"\\{}[]:, \n\0a1', ...words),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 2 }), async (edits) => {
        // The first line is the brace alone, so a space before it moves no fault but keeps the scanner out.
        const rest = [...encoded(MODEL.slice(1))];
        for (const [at, count, text] of edits) rest.splice(at, count, ...Buffer.from(text, "latin1"));
        expect(await outcomeOf([...encoded("{    \n"), ...rest], { skipAnnotations: skip }, skip)).toEqual(
          await outcomeOf([...encoded(" {   \n"), ...rest], {}, skip),
        );
      }),
      { seed: 20170118, numRuns: 500 },
    );
  });
});
