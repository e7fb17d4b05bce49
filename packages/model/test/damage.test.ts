/** A damaged file is refused, or read as it was, or at least draws a warning. */
import { gzipSync } from "node:zlib";
import { InputError } from "@me/lp";
import { expect, it } from "vitest";
import { deletedGenes, geneIds, type Model, withCouplings, withoutGenes, writeModel } from "../src/index.js";
import { unzipBytes } from "../src/node.js";
import { programOf, read } from "./support/reading.js";
import { FBC2 } from "./support/samples.js";
import { workbook } from "./support/workbook-writer.js";

type Reading = { model: Model; warnings: string[] };

function factsOf(model: Model): unknown {
  const rules = model.reactions.map(({ geneRule }) => geneRule);
  return [programOf(model), rules, geneIds(model), deletedGenes(model)];
}

function unlessRefused(reading: Promise<Reading>): Promise<Reading | undefined> {
  return reading.catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));
}

const { model: toy } = await read(FBC2);
const SHEETS = {
  Sheet: [
    ["Abbreviation", "Reaction", "Lower bound", "Upper bound"],
    ["make", "-> 2 s", 1, 35],
  ],
};

it.each<[string, Uint8Array, (bytes: Uint8Array) => Promise<Reading>]>([
  ["a workbook", workbook(SHEETS), read],
  ["a workbook that is not compressed", workbook(SHEETS, 0), read],
  ["gzip", gzipSync(FBC2), read],
  ["gzip, through Node's zlib", gzipSync(FBC2), (bytes) => unzipBytes(bytes).then(read)],
  ["MAT", (await writeModel(toy, "mat")).bytes, read],
])("no flipped bit makes another model of %s", async (_, bytes, reader) => {
  const whole = factsOf((await reader(bytes)).model);
  for (let place = 0; place < bytes.length; place++) {
    const damaged = Uint8Array.from(bytes);
    damaged[place] ^= 1 << (place % 8);
    const reading = await unlessRefused(reader(damaged));
    if (reading) expect(factsOf(reading.model), `byte ${place}`).toEqual(whole);
  }
});

it("refuses a flood of empty cells before it parses them", async () => {
  const Sheet = `<row>${"<c/>".repeat(10_000)}</row>`.repeat(1000);
  await expect(read(workbook({ Sheet }, 0))).rejects.toThrow("more than 10000000 XML elements");
});

const ORDERED = `- metabolites:
  - !!omap
    - id: s
    - compartment: c
- reactions:
  - !!omap
    - id: make
    - metabolites: !!omap
      - s: 12
    - lower_bound: 0
    - upper_bound: 25
    - gene_reaction_rule: g1 or g22
  - !!omap
    - id: use
    - metabolites: !!omap
      - s: -1
    - lower_bound: 0
    - upper_bound: 1000
    - objective_coefficient: 1
- genes:
  - !!omap
    - id: g1
  - !!omap
    - id: g22
  - !!omap
    - id: idle
`;
const COMPARTMENTS = "- compartments: !!omap\n  - c: cytosol\n";
const FLAT = `id: toy
compartments:
  c: cytosol
metabolites:
- id: s
reactions:
- id: make
  metabolites:
    s: 12
  lower_bound: 0
  upper_bound: 25
  gene_reaction_rule: g1 or g22
- id: use
  metabolites:
    s: -1
  lower_bound: 0
  upper_bound: 1000
  objective_coefficient: 1
genes:
- id: g1
- id: g22
`;
const mutant = withCouplings(withoutGenes(toy, geneIds(toy).slice(-1)), [
  { id: "cap", reactions: { grow: 1 }, lowerBound: 0, upperBound: 1.25 },
]);
const CONSTRAINTS =
  "- constraints:\n  - !!omap\n    - reactions: {use: 1}\n    - lower_bound: 0\n    - upper_bound: 15\n";

it.each([
  ["COBRApy", `!!omap\n${ORDERED}- id: toy\n${COMPARTMENTS}- version: '1'\n`],
  ["RAVEN", `---\n!!omap\n- metaData:\n    id: toy\n${ORDERED}${COMPARTMENTS}`],
  ["RAVEN's later versions", FLAT],
  ["our own", (await writeModel(mutant, "yaml")).text],
  [
    "version 0.1.0",
    `---\n!!omap\n- version: "1"\n${COMPARTMENTS}${ORDERED.replace("- genes:", `${CONSTRAINTS}- genes:`).replace(/ {2}- !!omap\n.*idle\n/, "")}`,
  ],
])("no cut makes another model of YAML in silence, in the layout of %s", async (_, text) => {
  const whole = await read(text);
  expect(whole.warnings).toEqual([]);
  for (let length = 0; length < text.length; length++) {
    const reading = await unlessRefused(read(text.slice(0, length)));
    if (reading && !reading.warnings.join().includes("cut short"))
      expect(factsOf(reading.model), text.slice(0, length)).toEqual(factsOf(whole.model));
  }
});
