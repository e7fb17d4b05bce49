/** Whatever happens to a file, reading it ends in a result or in an `InputError`. */
import { gzipSync } from "node:zlib";
import { InputError, readBasis, readMps } from "@me/lp";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText } from "../src/files/index.js";
import { writeModel } from "../src/index.js";
import { withConstraintFile } from "../src/tables/constraint-file.js";
import { readIdList } from "../src/tables/index.js";
import { column, matFile, sparse, struct } from "./support/mat-writer.js";
import { programOf, read } from "./support/reading.js";
import { FBC1, FBC2, LEVEL2, MAT_FIELDS, MPS } from "./support/samples.js";

const { model } = await read(FBC2);
const JSON_TEXT = (await writeModel(model, "json")).text;
const COUPLED = struct({
  ...MAT_FIELDS,
  ...{
    C: sparse([[0, 1, -4]]),
    d: 5,
    dsense: "L",
    ctrs: ["cap"],
    csense: "EL",
    b: column([0, 1]),
    osenseStr: "max",
  },
  ...{
    genes: ["g1"],
    rules: ["", "x(1)", ""],
    rxnMiriams: ["", struct({ name: ["pmid"], value: ["1"] }), ""],
  },
});

const MODELS = {
  JSON: JSON_TEXT,
  "ME JSON": JSON_TEXT.replace('"b": 0.5', '"b": "0.5*(mu + 1)/mu**2"'),
  "gzipped JSON": gzipSync(JSON_TEXT),
  "SBML with fbc 1": FBC1,
  "SBML with fbc 2": FBC2,
  "SBML Level 2": LEVEL2,
  "SBML in UTF-16": Buffer.from(`\ufeff${FBC2}`, "utf16le"),
  MAT: matFile({ model: COUPLED }),
  "compressed MAT": matFile({ model: COUPLED }, { compressed: true }),
  MPS: MPS.replace("BOUNDS", "RHS\n set a 1 growth 2\nRANGES\n set a 3\nBOUNDS"),
};

const ignore = () => {};
const TEXTS = {
  constraints: [
    "id,reaction,coefficient,per,enzyme,keff,lower,upper\ncap,turn,2,,,,,5\n,turn,,grow,,,1,2\n,turn,,,grow,65,,\n",
    (text) => withConstraintFile(model, text, ignore),
  ],
  "an id list": [
    'My list\nid;name\nturn;"a; b"\ngrow;c\n',
    (text) => readIdList(text, "reaction", model.reactions, ignore),
  ],
  "a basis": [
    "NAME toy\n XU turn a\n XL grow b\n UL EX_a\nENDATA\n",
    (text) => readBasis(text, readMps(MPS).program),
  ],
};

const INSERTS = [
  "NaN",
  "1e999999999",
  "1e-999",
  "-",
  '"',
  "<",
  "&",
  "\n",
  "\0",
  " ",
  ",",
  "{",
  "[",
  "null",
  "__proto__",
];
const edit = fc.record({
  kind: fc.constantFrom("set", "set", "remove", "repeat", "insert"),
  place: fc.noBias(fc.nat(1e6)),
  length: fc.integer({ min: 1, max: 60 }),
  byte: fc.oneof(fc.constantFrom(0, 1, 127, 255), fc.nat(255)),
  insert: fc.constantFrom(...INSERTS),
});

function damaged(bytes, { kind, place, length, byte, insert }) {
  const start = place % (bytes.length + 1);
  const [middle, end] = {
    set: [Buffer.of(byte), start + 1],
    remove: [Buffer.of(), start + length],
    repeat: [bytes.subarray(start, start + length), start],
    insert: [Buffer.from(insert), start],
  }[kind];
  return Buffer.concat([bytes.subarray(0, start), middle, bytes.subarray(end)]);
}

/** Undefined for a clear refusal. */
async function outcomeOf(open, bytes) {
  try {
    return await open(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object/);
    return undefined;
  }
}

function survives(sample, open) {
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    await outcomeOf(open, edits.reduce(damaged, Buffer.from(sample)));
  });
  return fc.assert(property, { seed: 5, numRuns: Number(process.env.ME_TEST_RUNS ?? 600) });
}

describe.each(Object.keys(MODELS))("%s", (format) => {
  const bytes = Buffer.from(MODELS[format]);

  it("is never taken for another model when it is cut", async () => {
    const whole = programOf((await read(bytes)).model);
    for (let length = 0; length < bytes.length; length += 3) {
      const outcome = await outcomeOf(read, bytes.subarray(0, length));
      if (outcome) expect(programOf(outcome.model)).toEqual(whole);
    }
  });

  it("survives corruption, and what is read of it can be written", () =>
    survives(bytes, async (source) => writeModel((await read(source)).model, "sbml")));
});

it.each(Object.keys(TEXTS))("%s survives corruption", async (kind) => {
  const [sample, open] = TEXTS[kind];
  expect(await open(sample)).toBeDefined();
  await survives(sample, (bytes) => open(decodeText(bytes, ignore)));
});
