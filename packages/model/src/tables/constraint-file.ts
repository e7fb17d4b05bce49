/** A file of coupling constraints: a table as a spreadsheet saves it, or JSON. */
import { InputError } from "@me/lp";
import { getReaction } from "../core/lookup.js";
import type { Model } from "../core/model.js";
import { listSome } from "../core/warnings.js";
import { checkDocument } from "../json/check.js";
import { toCoupling } from "../json/coupling.js";
import { parseJson } from "../json/parse.js";
import { type Coupling, withCouplings } from "../me/coupling.js";
import { loadParser } from "../me/expressions.js";
import { readCouplingTable } from "./coupling-table.js";

/** A copy of the model with the constraints in this text added. Errors do not name the file. */
export async function withConstraintFile(
  model: Model,
  text: string,
  onWarning: (message: string) => void,
): Promise<Model> {
  const isJson = /^\s*[{[]/.test(text);
  const couplings = isJson ? readCouplingJson(text) : readCouplingTable(text, model, onWarning);
  if (couplings.length === 0) throw new InputError("The file holds no constraints.");
  if (/\bmu/.test(text)) await loadParser();
  const coupled = withCouplings(model, couplings);
  const reversible = new Set(couplings.flatMap(takenAsForward).filter((id) => mayRunBackward(model, id)));
  if (reversible.size > 0) {
    onWarning(
      `Ratios and enzyme coupling are meant for fluxes that cannot be negative, but these can: ${listSome([...reversible])}`,
    );
  }
  return coupled;
}

/** A list of constraints, or an object that has one under `constraints`, as a model file does. */
function readCouplingJson(text: string): Coupling[] {
  const json = parseJson(text);
  const constraints = Array.isArray(json) ? json : Object(json).constraints;
  if (!Array.isArray(constraints)) throw new InputError('The file has no list of "constraints".');
  return checkDocument({ reactions: [], metabolites: [], constraints }).constraints?.map(toCoupling) ?? [];
}

function takenAsForward(coupling: Coupling): string[] {
  if ("ratio" in coupling) return [coupling.ratio[1]];
  if (!("enzyme" in coupling)) return [];
  return coupling.keff instanceof Map ? [...coupling.keff.keys()] : Object.keys(coupling.keff);
}

function mayRunBackward(model: Model, id: string): boolean {
  return Number(getReaction(model, id).lowerBound) < 0;
}
