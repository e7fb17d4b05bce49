import type { KnockoutOptions } from "@me/analysis";
import { InputError } from "@me/lp";
import type { Model } from "@me/model";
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
  return reactions === undefined
    ? { genes: (await readIds("--genes", genes, model, "gene", session)) ?? "all" }
    : { reactions: (await readIds("--reactions", reactions, model, "reaction", session)) ?? "all" };
}
