import { expect, it } from "vitest";
import { withBounds, withCouplings, withSense, writeModel } from "../src/index.js";
import { programOf, read } from "./support/reading.js";
import { FBC2, TOY } from "./support/samples.js";

const PLAIN = `id: toy
metabolites:
- {id: a, name: 1.10}
- id: b
reactions:
- {id: EX_a, metabolites: {a: -1.0}, lower_bound: -10, upper_bound: 0, notes: &shared {seen: true}}
- {id: turn, metabolites: {a: -2, b: 5e-1}, lower_bound: 0, upper_bound: .inf, gene_reaction_rule: 007, notes: *shared}
- {id: grow, metabolites: {b: -1}, lower_bound: 0, upper_bound: Inf, objective_coefficient: !!float 1}
`;

const reaction = (id, terms, lower, upper, more = "") => `    - !!omap
      - id: "${id}"
      - metabolites: !!omap${terms.map((term) => `\n          - ${term}`).join("")}
      - lower_bound: ${lower}
      - upper_bound: ${upper}${more}`;

const RAVEN = `---
!!omap
- metaData:
    id: "toy"
    version: "1.0"
- metabolites:
    - !!omap
      - id: "a"
      - smiles: "CC"
      - annotation: !!omap
    - !!omap
      - id: "b"
- reactions:
${reaction("EX_a", ["a: -1"], -10, 0)}
${reaction("turn", ["a: -2", "b: 0.5"], 0, "Inf", '\n      - eccodes: "1.1.1.1;1.1.1.2"\n      - subsystem:\n          - "Core"')}
${reaction("grow", ["b: -1"], 0, "Inf", "\n      - objective_coefficient: 1")}
- genes:
- compartments: !!omap
    - c: "cytosol"
`;

it("reads plain mappings, and keeps the spelling of what only looks like a number", async () => {
  const { model, warnings } = await read(PLAIN);
  expect([programOf(model), warnings]).toEqual([TOY, []]);
  expect([model.metabolites[0].name, model.reactions[1].geneRule]).toEqual(["1.10", "007"]);
});

it("reads RAVEN's ordered maps and its own keys", async () => {
  const { model, warnings } = await read(RAVEN);
  expect([programOf(model), warnings, model.id]).toEqual([TOY, [], "toy"]);
  expect(model.reactions[1]).toMatchObject({
    subsystem: "Core",
    annotation: { "ec-code": ["1.1.1.1", "1.1.1.2"] },
  });
});

it("reads the annotations that RAVEN puts among the compartments", async () => {
  const annotation = (term: string): string => `    - annotation: !!omap\n          - go: "${term}"\n`;
  const { model, warnings } = await read(
    `${RAVEN}${annotation("GO:1")}    - 2: "wall"\n${annotation("GO:2")}`,
  );
  expect([Object.fromEntries(model.compartments), warnings]).toEqual([{ c: "cytosol", 2: "wall" }, []]);
  expect(model.describedCompartments).toEqual([
    { id: "c", annotation: { go: "GO:1" } },
    { id: "2", annotation: { go: "GO:2" } },
  ]);
});

it("takes the texts that RAVEN does not escape", async () => {
  const { model, warnings } = await read(RAVEN.replace('"CC"', '"C/C=C\\C"').replace("Core", 'The "core"'));
  expect([model.metabolites[0].annotation.SMILES, model.reactions[1].subsystem]).toEqual([
    "C/C=C\\C",
    'The "core"',
  ]);
  expect(warnings).toEqual([expect.stringContaining("letter by letter")]);
});

it("warns of a file that stops between two reactions", async () => {
  const { warnings } = await read(RAVEN.slice(0, RAVEN.lastIndexOf("    - !!omap")));
  expect(warnings).toEqual([expect.stringContaining("cut short")]);
});

it("writes all that JSON holds", async () => {
  const { model: toy } = await read(FBC2.replace("A toy", "yes: 1e3 # \u2028\u0085"));
  const bounded = withBounds(withSense(toy, "minimize"), "grow", {
    lower: 1e-7,
    upper: "0.1000000000000000000001",
  });
  const model = withCouplings(bounded, [{ enzyme: "turn", keff: { grow: 3 } }]);
  const [yaml, json] = await Promise.all(["yaml", "json"].map((format) => writeModel(model, format)));
  expect(yaml.text).toContain("upper_bound: 0.1000000000000000000001\n");
  expect(await read(yaml.text)).toEqual(await read(json.text));
});

const laughs = Array.from(
  { length: 30 },
  (_, level) => `l${level + 1}: &l${level + 1} [*l${level}, *l${level}]`,
);

it.each([
  [PLAIN.replace("{a: -2,", "{a: -2, a: 1,"), /Line 7: .*duplicate/],
  [RAVEN.replace("b: 0.5", "a: 0.5"), /the key "a" is repeated/],
  [PLAIN.replace("-10", ".nan"), /"EX_a": the lower bound is NaN/],
  [`${PLAIN}x: !!python/object:os.system {}`, /Line 9: .*unknown/],
  [`${PLAIN}x: ${"[".repeat(5000)}`, /more than 100 levels/],
  [`${PLAIN}l0: &l0 [x]\n${laughs.join("\n")}`, /aliases/],
  [`${PLAIN}x: &x [*x]`, /alias/],
  [`${PLAIN}x: [${",".repeat(12_000_000)}]`, /which is the limit/],
])("refuses bad YAML (%#)", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
