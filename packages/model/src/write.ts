import type { Model } from "./core/model.js";
import { Warnings } from "./core/warnings.js";
import { writeJson } from "./json/write.js";

export interface WrittenModel {
  readonly text: string;
  /** What the format cannot hold, or holds in a way that other tools do not read. */
  readonly warnings: readonly string[];
}

/** A model as COBRA JSON, or as SBML Level 3 with fbc 2. Both read back as the same LP. */
export async function writeModel(model: Model, format: "json" | "sbml"): Promise<WrittenModel> {
  if (format === "sbml") return (await import("./sbml/write.js")).writeSbml(model);
  return { text: writeJson(model), warnings: unreadByCobraPy(model) };
}

/** These go into keys that only we read, so COBRApy would solve another LP without a word. */
function unreadByCobraPy({ sense, constraints, metabolites, growthSymbol }: Model): string[] {
  const warnings = new Warnings();
  const remedy = growthSymbol === undefined ? " (SBML would keep it)" : "";
  if (growthSymbol !== undefined) warnings.add("COBRApy cannot load expressions in the growth rate");
  if (sense === "minimize") warnings.add(`COBRApy will not read that the objective is minimised${remedy}`);
  for (const { id } of constraints) warnings.add(`COBRApy will not read the constraints`, id);
  for (const { id, balance } of metabolites) {
    if (balance)
      warnings.add("COBRApy will hold at zero the metabolites that have other right-hand sides", id);
  }
  return warnings.messages();
}
