/** The names that COBRAme and coralME give (Lloyd et al. 2018). */

import type { Model, Reaction } from "../core/model.js";
import type { Biology, Part, Process, Protein, Yield } from "./description.js";

const PART = /^(.+?)_(FWD|REV)_(.+)$/s;
const TRANSLATION = "translation_";
const TRANSCRIPTION = "transcription_";
const RNA = "RNA_";
const COMPONENT = "_biomass";
/** The reactions that form, modify and move a complex. */
const ASSEMBLY = /^(formation|translocation)_|_lipid_modification_/;
const MACHINERY: readonly (readonly [RegExp, Process])[] = [
  [/^(translation|charging)_/, "Translation"],
  [/^transcription_/, "Transcription"],
  [/^translocation_|_lipid_modification_/, "Translocation"],
  [/^DNA_replication/, "Replication"],
];

/** It stays so when it is fixed at a growth rate. */
export function isOfCobrame({ reactions }: Model): boolean {
  return reactions.some(({ id }) => id.startsWith(TRANSLATION) || id.startsWith(TRANSCRIPTION));
}

/** What an id such as `PGI_FWD_CPLX0-7877` says. */
export function metabolicPart(id: string): Part | undefined {
  const [, reaction, direction, enzyme] = PART.exec(id) ?? [];
  return reaction === undefined ? undefined : { reaction, sign: direction === "FWD" ? 1 : -1, enzyme };
}

export function cobrameBiology({ reactions }: Model): Biology {
  const parts = new Map<string, Part>();
  const netReactions = new Map<string, Map<number, 1 | -1>>();
  for (const [column, { id }] of reactions.entries()) {
    const part = metabolicPart(id);
    if (!part) continue;
    parts.set(id, part);
    netReactions.set(part.reaction, (netReactions.get(part.reaction) ?? new Map()).set(column, part.sign));
  }
  const proteins = reactions.filter(({ id }) => id.startsWith(TRANSLATION)).map(proteinOf);
  const transcripts = reactions.filter(({ id }) => id.startsWith(TRANSCRIPTION)).flatMap(transcriptsOf);
  return {
    parts,
    netReactions,
    proteins,
    unmodelledGene: "dummy",
    transcripts,
    components: reactions.filter(({ id }) => id.endsWith("_to_biomass")).flatMap(componentsOf),
    usesOfGenes: () => usesOfGenes(reactions, transcripts),
    genesOf: subunitsOf(reactions, proteins),
    processOf: (reaction) => (parts.has(reaction.id) ? "Metabolism" : processOf(reaction)),
    kindOf,
  };
}

function proteinOf(reaction: Reaction): Protein {
  const { id, metabolites } = reaction;
  const mass = metabolites.get("protein_biomass") ?? metabolites.get("biomass");
  return { gene: id.slice(TRANSLATION.length), reaction, mass };
}

function transcriptsOf(reaction: Reaction): Yield[] {
  return [...reaction.metabolites]
    .filter(([id, copies]) => id.startsWith(RNA) && !id.endsWith(COMPONENT) && Number(copies) > 0)
    .map(([id, amount]) => ({ name: id.slice(RNA.length), reaction, amount }));
}

function componentsOf(reaction: Reaction): Yield[] {
  return [...reaction.metabolites]
    .filter(([id]) => id.endsWith(COMPONENT))
    .map(([id, amount]) => ({ name: id.slice(0, -COMPONENT.length), reaction, amount }));
}

function processOf({ id, metabolites }: Reaction): Process | undefined {
  const isBoundary = metabolites.size === 1 && !/^DM_RNA_|biomass/.test(id);
  return isBoundary || id === "ATPM" ? "Metabolism" : MACHINERY.find(([pattern]) => pattern.test(id))?.[1];
}

function kindOf(id: string): ReturnType<Biology["kindOf"]> {
  if (id.endsWith("biomass")) return "tally";
  if (/^(protein|RNA|generic|CPLX)_|_mod_/.test(id)) return "macromolecule";
  return /_[a-z]$/.test(id) ? "compound" : undefined;
}

/** What uses each gene's RNA. Its transcription and its demand stay open, for the other genes of its operon. */
function usesOfGenes(
  reactions: readonly Reaction[],
  transcripts: readonly Yield[],
): Map<string, Set<number>> {
  const uses = new Map<string, Set<number>>();
  for (const [column, { id }] of reactions.entries()) {
    if (id.startsWith(TRANSLATION)) uses.set(id.slice(TRANSLATION.length), new Set([column]));
  }
  for (const { name } of transcripts) if (!uses.has(name)) uses.set(name, new Set());
  for (const [column, { id, metabolites }] of reactions.entries()) {
    if (id.startsWith(TRANSCRIPTION) || id.startsWith("DM_")) continue;
    for (const metabolite of metabolites.keys()) {
      if (metabolite.startsWith(RNA)) uses.get(metabolite.slice(RNA.length))?.add(column);
    }
  }
  return uses;
}

function subunitsOf(reactions: readonly Reaction[], proteins: readonly Protein[]): Biology["genesOf"] {
  const known = new Map<string, readonly string[]>(proteins.map(({ gene }) => [`protein_${gene}`, [gene]]));
  let makers: ReadonlyMap<string, Reaction> | undefined;
  return function genesOf(id: string): readonly string[] {
    makers ??= makersOf(reactions);
    if (!known.has(id)) {
      // This ends a circle of complexes.
      known.set(id, []);
      const parts = [...(makers.get(id)?.metabolites ?? [])].filter(([, value]) => Number(value) < 0);
      known.set(id, [...new Set(parts.flatMap(([part]) => genesOf(part)))]);
    }
    return known.get(id) ?? [];
  };
}

function makersOf(reactions: readonly Reaction[]): Map<string, Reaction> {
  const makers = new Map<string, Reaction>();
  for (const reaction of reactions.filter(({ id }) => ASSEMBLY.test(id))) {
    for (const [id, value] of reaction.metabolites) {
      const isComplex = kindOf(id) !== "compound" && kindOf(id) !== "tally";
      if (Number(value) > 0 && isComplex && !makers.has(id)) makers.set(id, reaction);
    }
  }
  return makers;
}
