import type { Model } from "./core/model.js";
import { Warnings } from "./core/warnings.js";
import { writeJson } from "./json/write.js";
import type { WorkbookCell } from "./workbook/write.js";

export type ModelFormat = "json" | "sbml" | "yaml" | "mat";

export interface WrittenModel {
  readonly text: string;
  /** What the format cannot hold, or holds in a way that other tools do not read. */
  readonly warnings: readonly string[];
}

export interface WrittenBytes {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

/** A model as COBRA JSON, as SBML Level 3 with fbc 2, as YAML, or as a MAT file. Each keeps the optimum. */
export function writeModel(model: Model, format: "json" | "sbml" | "yaml"): Promise<WrittenModel>;
export function writeModel(model: Model, format: "mat"): Promise<WrittenBytes>;
export function writeModel(model: Model, format: ModelFormat): Promise<WrittenModel | WrittenBytes>;
export async function writeModel(model: Model, format: ModelFormat): Promise<WrittenModel | WrittenBytes> {
  if (format === "sbml") return (await import("./sbml/write.js")).writeSbml(model);
  if (format === "mat") return (await import("./mat/write.js")).writeMat(model);
  const text = format === "yaml" ? (await import("./yaml/write.js")).writeYaml(model) : writeJson(model);
  return { text, warnings: unreadByCobraPy(model) };
}

/** A table as the bytes of an .xlsx file. A string stays text, whatever it looks like; a Quad becomes a double. */
export async function writeWorkbook(
  columns: readonly string[],
  rows: Iterable<readonly WorkbookCell[]>,
): Promise<Uint8Array> {
  return (await import("./workbook/write.js")).workbookOf(columns, rows);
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
