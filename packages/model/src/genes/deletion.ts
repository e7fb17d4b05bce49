import { biologyOf, isMeModel } from "../biology/biology.js";
import { indexById, unknownId } from "../core/lookup.js";
import type { Gene, Model } from "../core/model.js";
import { withBounds } from "../edits/bounds.js";
import { foldRule, type GeneRule, genesNamedIn, parseGeneRule } from "./rule.js";

/** A reaction, by its position in the model, and the genes that it needs. */
interface Dependence {
  readonly reaction: number;
  readonly rule: GeneRule;
}

type GeneIndex = ReadonlyMap<string, readonly Dependence[]>;

const indices = new WeakMap<Model, GeneIndex>();
const deletions = new WeakMap<readonly Gene[], ReadonlySet<string>>();

/** The genes that the model lists, then those that only a rule, a translation or a transcript names. */
export function geneIds(model: Model): string[] {
  // The stand-in for the proteins that a model leaves out can be deleted, but is no gene.
  const { unmodelledGene } = biologyOf(model);
  return [...geneIndex(model).keys()].filter((id) => id !== unmodelledGene || indexById(model.genes).has(id));
}

/** The same genes, with the names that the model has for them. */
export function allGenes(model: Model): Gene[] {
  const listed = indexById(model.genes);
  return geneIds(model).map((id) => model.genes[listed.get(id) ?? -1] ?? { id });
}

/** The genes that an edit or the file has deleted. */
export function deletedGenes(model: Model): ReadonlySet<string> {
  const known =
    deletions.get(model.genes) ?? new Set(model.genes.flatMap((gene) => (gene.deleted ? gene.id : [])));
  deletions.set(model.genes, known);
  return known;
}

/**
 * The positions, in rising order, of the reactions of these genes that cannot run without them and those
 * that are deleted already.
 */
export function reactionsLostWith(model: Model, genes: Iterable<string>): number[] {
  const index = geneIndex(model);
  const named = [...genes];
  const deleted = new Set([...named, ...deletedGenes(model)]);
  const lost = new Set<number>();
  for (const gene of named) {
    const dependences = index.get(gene);
    if (dependences === undefined) throw unknownId("gene", gene, allGenes(model));
    for (const { reaction, rule } of dependences) if (!holdsWithout(rule, deleted)) lost.add(reaction);
  }
  return [...lost].sort((a, b) => a - b);
}

/** The positions of the reactions that the gene has a part in, whether or not they can do without it. */
export function reactionsOfGene(model: Model, gene: string): number[] {
  return (geneIndex(model).get(gene) ?? []).map(({ reaction }) => reaction);
}

/** A copy of the model in which these genes are marked as deleted, and the reactions that need them are closed. */
export function withoutGenes(model: Model, ids: Iterable<string>): Model {
  const deleted = new Set(ids);
  const lost = reactionsLostWith(model, deleted).map((reaction) => model.reactions[reaction].id);
  const listed = indexById(model.genes);
  // Without a rule there is no isozyme, so an ME model's closed reactions say all.
  const isUnlistedInRule = (id: string): boolean =>
    !listed.has(id) && reactionsOfGene(model, id).some((reaction) => model.reactions[reaction].geneRule);
  const genes = [...model.genes, ...[...deleted].filter(isUnlistedInRule).map((id) => ({ id }))];
  return {
    ...withoutReactions(model, lost),
    genes: genes.map((gene) => (deleted.has(gene.id) ? { ...gene, deleted: true } : gene)),
  };
}

/** A copy of the model in which both bounds of these reactions are zero. */
export function withoutReactions(model: Model, ids: Iterable<string>): Model {
  return withBounds(model, new Map(Array.from(ids, (id) => [id, { lower: 0, upper: 0 }])));
}

function holdsWithout(rule: GeneRule, deleted: ReadonlySet<string>): boolean {
  const holds = foldRule(
    rule,
    (gene) => !deleted.has(gene),
    (operator, operands) => (operator === "and" ? !operands.includes(false) : operands.includes(true)),
  );
  return holds ?? true;
}

function geneIndex(model: Model): GeneIndex {
  const known = indices.get(model);
  if (known) return known;
  const index = new Map<string, Dependence[]>(model.genes.map(({ id }) => [id, []]));
  const dependencesOf = (gene: string): Dependence[] => {
    const dependences = index.get(gene) ?? [];
    index.set(gene, dependences);
    return dependences;
  };
  for (const [reaction, { geneRule = "" }] of model.reactions.entries()) {
    const rule = parseGeneRule(geneRule, indexById(model.genes));
    if (rule) for (const gene of rule.genes) dependencesOf(gene).push({ reaction, rule });
    else for (const gene of genesNamedIn(geneRule, indexById(model.genes))) dependencesOf(gene);
  }
  if (isMeModel(model)) {
    for (const [gene, reactions] of biologyOf(model).usesOfGenes()) {
      const rule = { genes: [gene], steps: [gene] };
      dependencesOf(gene).push(...Array.from(reactions, (reaction) => ({ reaction, rule })));
    }
  }
  indices.set(model, index);
  return index;
}
