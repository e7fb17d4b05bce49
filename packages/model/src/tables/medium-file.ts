/** A medium as a file: a table as a spreadsheet saves it, or JSON. */
import { InputError } from "@me/lp";
import { getReaction, indexById } from "../core/lookup.js";
import type { Model, Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import { withMedium } from "../edits/medium.js";
import { parseJson } from "../json/parse.js";
import { readTable } from "./table.js";

const COLUMNS = {
  reaction: ["reaction id", "exchange", "exchange reaction", "exchange id", "id", "rxn", "rxn id", "bigg id"],
  limit: [
    "uptake limit",
    "max uptake",
    "maximum uptake",
    "uptake",
    "uptake rate",
    "flux",
    "rate",
    "value",
    "bound",
  ],
};

/** A copy of the model on the medium in this text. Errors do not name the file. */
export function withMediumFile(model: Model, text: string, onWarning: (message: string) => void): Model {
  const medium = /^\s*[{[]/.test(text) ? readMediumJson(text) : readMediumTable(text, model, onWarning);
  if (medium.size === 0) onWarning("The medium lists nothing, so all uptake is closed");
  return withMedium(model, medium);
}

/** An object of limits by id, as COBRApy's `model.medium`; or the result of `me info`, which holds one. */
function readMediumJson(text: string): Map<string, Value> {
  const json = parseJson(text);
  const inner = Object(json).medium;
  const limits = typeof inner === "object" && inner !== null ? inner : json;
  if (Array.isArray(limits)) throw new InputError('A medium in JSON is an object, such as {"EX_o2_e": 20}.');
  const entries = Object.entries(Object(limits)).map(([id, given]): [string, Value] => {
    const limit =
      typeof given === "number" || typeof given === "string" ? parseValue(String(given)) : undefined;
    if (limit === undefined) throw new InputError(`The uptake limit of "${id}" is not a number.`);
    return [id, limit];
  });
  return new Map(entries);
}

function readMediumTable(
  text: string,
  model: Model,
  onWarning: (message: string) => void,
): Map<string, Value> {
  const isData = (cells: readonly string[]): boolean => indexById(model.reactions).has(cells[0]);
  const medium = new Map<string, Value>();
  for (const row of readTable(
    text,
    { columns: COLUMNS, required: ["reaction", "limit"], isData },
    onWarning,
  )) {
    const [id, limit] = [row.text("reaction"), row.number("limit")];
    // A heading between the rows, or a remark beside them, fills neither column.
    if (id === "" && limit === undefined) continue;
    try {
      if (id === "") throw new InputError("The limit has no reaction.");
      getReaction(model, id);
      if (limit === undefined) throw new InputError(`"${id}" has no uptake limit.`);
      if (medium.has(id)) throw new InputError(`"${id}" is listed twice.`);
      medium.set(id, limit);
    } catch (cause) {
      throw cause instanceof InputError
        ? new InputError(`Line ${row.line}: ${cause.message}`, { cause })
        : cause;
    }
  }
  return medium;
}
