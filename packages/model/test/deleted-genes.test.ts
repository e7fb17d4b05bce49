import { expect, it } from "vitest";
import {
  deletedGenes,
  type Model,
  reactionsLostWith,
  readModel,
  withoutGenes,
  writeModel,
} from "../src/index.js";
import { read } from "./support/reading.js";

function strain(genes: readonly object[]): string {
  const reaction = (id: string, rule: string): object => ({
    id,
    metabolites: { a: 1 },
    lower_bound: 0,
    upper_bound: 10,
    gene_reaction_rule: rule,
  });
  const reactions = [reaction("either", "g1 or g2"), reaction("only", "g1")];
  return JSON.stringify({ metabolites: [{ id: "a" }], reactions, genes });
}

const upperBounds = ({ reactions }: Model): unknown[] => reactions.map(({ upperBound }) => upperBound);

it.each(["json", "yaml"] as const)("a mutant saved as %s remembers its deleted genes", async (format) => {
  const { model } = await read(strain([{ id: "g1", name: "first" }, { id: "g2" }]));
  const written = await writeModel(withoutGenes(model, ["g1"]), format);
  const bytes = "text" in written ? new TextEncoder().encode(written.text) : written.bytes;
  const saved = await readModel(bytes, { skipAnnotations: true, onWarning: expect.unreachable });
  expect(saved.genes).toEqual([{ id: "g1", name: "first", deleted: true }, { id: "g2" }]);
  expect([upperBounds(saved), reactionsLostWith(saved, ["g2"])]).toEqual([[10, 0], [0]]);
});

it("leaves open the reactions of a gene that is only marked, as COBRApy does", async () => {
  const { model } = await read(
    strain([
      { id: "g1", functional: false },
      { id: "g2", functional: true },
    ]),
  );
  expect([[...deletedGenes(model)], upperBounds(model)]).toEqual([["g1"], [10, 10]]);
  expect(upperBounds(withoutGenes(model, ["g2"]))).toEqual([0, 10]);
});

it("refuses a mark that is neither true nor false", async () => {
  await expect(read(strain([{ id: "g1", functional: "no" }]))).rejects.toThrow(
    'Gene "g1": functional must be true or false, not "no".',
  );
});
