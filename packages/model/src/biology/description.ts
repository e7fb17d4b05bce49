/** What a model's reactions and metabolites are, whichever tool named them. */
import type { Reaction, Value } from "../core/model.js";

/** One direction and one isozyme of a metabolic reaction. */
export interface Part {
  readonly reaction: string;
  readonly sign: 1 | -1;
  readonly enzyme: string;
}

/** The sign with which each reaction, by its position in the model, counts towards a net flux. */
export type FluxTerms = ReadonlyMap<number, 1 | -1>;

/** So much of the named thing for each unit of the reaction's flux. */
export interface Yield {
  readonly name: string;
  readonly reaction: Reaction;
  readonly amount: Value;
}

export interface Protein {
  readonly gene: string;
  /** The reaction that makes it. */
  readonly reaction: Reaction;
  /** In kDa, if the model weighs it. */
  readonly mass?: Value;
}

export type Process = "Metabolism" | "Translation" | "Transcription" | "Translocation" | "Replication";

export interface Biology {
  /** By the id of the reaction that is the part. */
  readonly parts: ReadonlyMap<string, Part>;
  /** The parts of each metabolic reaction. */
  readonly netReactions: ReadonlyMap<string, FluxTerms>;
  readonly proteins: readonly Protein[];
  /** The gene that stands for the proteins that the model leaves out. */
  readonly unmodelledGene?: string;
  /** Copies of RNA, by gene. */
  readonly transcripts: readonly Yield[];
  /** What biomass is made of, such as `protein` or `rRNA`. Each is used up, so its amount is negative. */
  readonly components: readonly Yield[];
  /** The positions of the reactions that need each gene, where no rule says so. */
  usesOfGenes(): ReadonlyMap<string, ReadonlySet<number>>;
  /** The genes of an enzyme's subunits. */
  genesOf(enzyme: string): readonly string[];
  processOf(reaction: Reaction): Process | undefined;
  /** A tally only counts mass. Undefined where the model does not tell. */
  kindOf(metabolite: string): "compound" | "macromolecule" | "tally" | undefined;
}
