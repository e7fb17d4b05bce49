import type { KnockoutOptions } from "@me/analysis";
import { InputError } from "@me/lp";
import { deletedGenes, isZero, type Model, reactionsOfGene } from "@me/model";
import { readIds } from "../../input/read-ids.js";
import type { Session } from "../../session/session.js";

/** What `--genes` or `--reactions` names. */
export async function readDeleted(
  { genes, reactions }: { genes?: string; reactions?: string },
  model: Model,
  session: Session,
): Promise<Pick<KnockoutOptions, "genes" | "reactions">> {
  if (genes !== undefined && reactions !== undefined)
    throw new InputError("give --genes or --reactions, not both");
  const isOpen = (column: number): boolean =>
    !isZero(model.reactions[column].lowerBound) || !isZero(model.reactions[column].upperBound);
  const deleted = [...deletedGenes(model)].filter((gene) => reactionsOfGene(model, gene).some(isOpen));
  if (reactions === undefined && deleted.length > 0) session.subjects.push(deleted);
  return reactions === undefined
    ? { genes: (await readIds("--genes", genes, model, "gene", session)) ?? "all" }
    : { reactions: (await readIds("--reactions", reactions, model, "reaction", session)) ?? "all" };
}
