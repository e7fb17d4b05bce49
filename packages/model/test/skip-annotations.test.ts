import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { skipAnnotations } from "../src/json/skip-annotations.js";
import { readModel } from "../src/read.js";

const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);
const cut = (text: string): string => new TextDecoder().decode(skipAnnotations(encoded(text)));

const MODEL = `{"id": "m", "notes": {"by": "us"},
  "metabolites": [{"id": "a", "annotation": {"chebi": ["1", "2"], "kegg": "C}", "sbo": "SBO:0000247"}}],
  "reactions": [{"id": "R", "name": "\\"notes\\": {", "metabolites": {"a": -1}, "lower_bound": -1, "upper_bound": 2,
    "notes":{"old":["r"]}, "annotation": {"SBO": ["SBO:0000627"], "ec": "1.1", "ed": "é"}}]}`;

/** All that skipping must leave as it is: the error, or the warnings and the model but for its annotations. */
async function outcomeOf(bytes: Uint8Array, skip: boolean): Promise<unknown> {
  const warnings: string[] = [];
  const bare = ({ annotation, notes: _, ...rest }) => [rest, annotation?.sbo, annotation?.SBO];
  try {
    const { metabolites, reactions, genes, ...rest } = await readModel(bytes, {
      skipAnnotations: skip,
      onWarning: (message) => warnings.push(message),
    });
    return [warnings, [rest, ...metabolites, ...reactions, ...genes].map(bare)];
  } catch (error) {
    return String(error);
  }
}

describe("skipAnnotations", () => {
  it("keeps only the SBO term", () => {
    expect(cut('{"annotation": {"a": ["1", "2"], "sbo": "S", "b": "3"}, "notes":\n{"c": "4"}}')).toBe(
      '{"annotation": {"sbo": "S"}, "notes":\n{}}',
    );
  });

  it.each([
    '{"annotation": {"a": "1", "a": "2"}}',
    '{"annotation": {"a": "1", "\\u0061": "2"}}',
    '{"annotation": {"sbo": "1", "SBO": "2"}}',
    '{"annotation": {"a": "1",}}',
    '{"annotation": {"a": ["1",]}}',
    '{"annotation": {"a": "1\n"}}',
    '{"annotation": {"a": "é"}}',
    '{"annotation": {"a": 1}}',
    '{"annotation": {"a": "1"',
    '{"compartments": {"a": "1"}}',
    'notes: {"notes": {"a": "1"}}',
  ])("leaves %j to the parser", (text) => expect(cut(text)).toBe(text));

  it("is asked for by an option of readModel", async () => {
    const { metabolites } = await readModel(encoded(MODEL), { skipAnnotations: true });
    expect(metabolites[0].annotation).toEqual({ sbo: "SBO:0000247" });
  });

  it("changes no model and no message, whatever the damage to the file", async () => {
    const piece = fc.constantFrom("", ...'"\\{}[]:, \n\0a', '"kegg": "x",', '"notes":{', "\xff");
    const edit = fc.tuple(fc.nat(MODEL.length), fc.nat(2), piece);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 2 }), async (edits) => {
        const bytes = [...encoded(MODEL)];
        for (const [at, count, text] of edits) bytes.splice(at, count, ...Buffer.from(text, "latin1"));
        const file = Uint8Array.from(bytes);
        expect(await outcomeOf(file, true)).toEqual(await outcomeOf(file, false));
      }),
      { seed: 20170118, numRuns: 3000 },
    );
  });
});
