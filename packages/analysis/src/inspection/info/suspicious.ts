import {
  BOUNDARY_NOTE,
  type Described,
  geneIds,
  isZero,
  listSome,
  type Model,
  type Reaction,
} from "@me/model";

/** What is legal in a model, but often a mistake. */
export function findSuspicious(model: Model): string[] {
  const { reactions, metabolites } = model;
  const aims = reactions.filter((reaction) => !isZero(reaction.objectiveCoefficient));
  const constrained = new Set(model.constraints.flatMap((constraint) => [...constraint.reactions.keys()]));
  const isEmpty = ({ id, metabolites }: Reaction): boolean => metabolites.size === 0 && !constrained.has(id);
  const empty = reactions.filter(isEmpty);
  const { unused, deadEnds } = findLooseEnds(model);
  // An ME model names its genes only through their translation reactions.
  const unlistedGenes = model.genes.length > 0 ? geneIds(model).slice(model.genes.length) : [];
  const findings: [string, readonly string[]][] = [
    ["Objective reactions that are fixed at zero", idsOf(aims.filter(isShut))],
    [
      "Exchanges of boundary species, whose bounds limit nothing, so that uptake is unlimited (--balance-boundary mends that on the file that marks them)",
      idsOf(empty.filter(lostItsSpecies)),
    ],
    ["Reactions without metabolites", idsOf(empty.filter((reaction) => !lostItsSpecies(reaction)))],
    ["Metabolites in no reaction", unused],
    ["Dead-end metabolites, which are never made or never used", deadEnds],
    ["Ids that differ only by case", [...caseTwins(reactions), ...caseTwins(metabolites)]],
    ["Genes that are missing from the list of genes", unlistedGenes],
  ];
  return [
    ...(aims.length === 0 ? ["The model has no objective."] : []),
    ...findings
      .filter(([, ids]) => ids.length > 0)
      .map(([what, ids]) => `${what} (${ids.length}): ${listSome(ids)}`),
  ];
}

function idsOf(items: readonly Described[]): string[] {
  return items.map(({ id }) => id);
}

function lostItsSpecies({ notes }: Reaction): boolean {
  return notes?.[BOUNDARY_NOTE] !== undefined;
}

function isShut({ lowerBound, upperBound }: Reaction): boolean {
  return isZero(lowerBound) && isZero(upperBound);
}

interface Usage {
  reactions: number;
  made: boolean;
  used: boolean;
}

/** Metabolites that are held at steady state, but through which the stoichiometry lets nothing flow. */
function findLooseEnds(model: Model): { unused: string[]; deadEnds: string[] } {
  const usages = new Map<string, Usage>();
  for (const { id, balance } of model.metabolites) {
    if (!balance) usages.set(id, { reactions: 0, made: false, used: false });
  }
  for (const { metabolites, lowerBound, upperBound } of model.reactions) {
    // An expression is NaN here, and so counts as either sign.
    const forward = !(Number(upperBound) <= 0);
    const backward = !(Number(lowerBound) >= 0);
    // The medium can open either direction of a boundary reaction.
    const isBoundary = metabolites.size === 1;
    for (const [id, value] of metabolites) {
      const usage = usages.get(id);
      const coefficient = Number(value);
      if (!usage || coefficient === 0) continue;
      const eitherWay = isBoundary || Number.isNaN(coefficient);
      usage.reactions++;
      usage.made ||= eitherWay || (coefficient > 0 ? forward : backward);
      usage.used ||= eitherWay || (coefficient > 0 ? backward : forward);
    }
  }
  const where = (test: (usage: Usage) => boolean): string[] =>
    [...usages].filter(([, usage]) => test(usage)).map(([id]) => id);
  return {
    unused: where(({ reactions }) => reactions === 0),
    deadEnds: where(({ reactions, made, used }) => reactions === 1 || (reactions > 1 && !(made && used))),
  };
}

function caseTwins(items: readonly Described[]): string[] {
  const spellings = new Map<string, string[]>();
  for (const { id } of items)
    spellings.set(id.toLowerCase(), [...(spellings.get(id.toLowerCase()) ?? []), id]);
  return [...spellings.values()].filter((ids) => ids.length > 1).map((ids) => ids.join(" / "));
}
