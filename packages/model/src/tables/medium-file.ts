/** A medium as a file: a table as a spreadsheet or another tool saves it, or JSON. */
import { InputError } from "@me/lp";
import { describeSupplies, findSupplies } from "../biology/exchanges.js";
import { indexById, unknownId } from "../core/lookup.js";
import type { Model, Value } from "../core/model.js";
import { negated, parseValue } from "../core/value.js";
import { listSome } from "../core/warnings.js";
import { withMedium } from "../edits/medium.js";
import { parseJson } from "../json/parse.js";
import { exchangeFinder } from "./exchange-names.js";
import { type MediumList, readMediumTable } from "./medium-table.js";
import { atLine } from "./table.js";

const MOST_REPORTED = 100;

/** A copy of the model on the medium in this text, or on the one of this name. Errors do not name the file. */
export function withMediumFile(
  model: Model,
  text: string,
  onWarning: (message: string) => void,
  name?: string,
): Model {
  const findExchange = exchangeFinder(model);
  const find = (id: string): string[] => (indexById(model.reactions).has(id) ? [id] : findExchange(id));
  const list = /^\s*[{[]/.test(text)
    ? readMediumJson(text, name)
    : readMediumTable(text, name, (id) => find(id).length > 0, onWarning);
  if (list.entries.length === 0) onWarning("The medium lists nothing, so all uptake is closed");
  const limits = limitsOf(asLimits(list, onWarning), model, find, onWarning);
  for (const line of describeSupplies(findSupplies(model))) onWarning(line);
  return withMedium(model, limits);
}

/** An object of limits by id, as COBRApy's `model.medium`; or the result of `me info`, which holds one. */
function readMediumJson(text: string, name: string | undefined): MediumList {
  const json = parseJson(text);
  const inner = Object.hasOwn(Object(json), name ?? "medium") ? Object(json)[name ?? "medium"] : undefined;
  const isNested = typeof inner === "object" && inner !== null;
  if (name !== undefined && !isNested) throw new InputError(`The file has no medium "${name}".`);
  const limits = isNested ? inner : json;
  if (Array.isArray(limits)) throw new InputError('A medium in JSON is an object, such as {"EX_o2_e": 20}.');
  const entries = Object.entries(Object(limits)).map(([id, given]) => {
    const limit =
      typeof given === "number" || typeof given === "string" ? parseValue(String(given)) : undefined;
    if (limit === undefined) throw new InputError(`The uptake limit of "${id}" is not a number.`);
    return { id, limit };
  });
  return { entries };
}

/** Numbers that are all negative are lower bounds. With both signs, nothing tells which are meant as uptake. */
function asLimits(list: MediumList, onWarning: (message: string) => void): MediumList {
  const [negative, positive] = [-1, 1].map((sign) =>
    list.entries.find(({ limit }) => sign * Number(limit) > 0),
  );
  if (positive && (negative || list.holdsBounds)) {
    const odd = list.holdsBounds || !negative ? positive : negative;
    atLine(odd, () => {
      throw new InputError(
        `"${odd.id}" is ${odd.limit}. A medium gives limits that are all positive, or lower bounds that are all negative.`,
      );
    });
  }
  if (!negative) return list;
  if (!list.holdsBounds)
    onWarning("No number is positive, so they were taken as lower bounds on the exchanges");
  const entries = list.entries.map((entry) => ({ ...entry, limit: entry.limit && negated(entry.limit) }));
  return { ...list, entries, holdsBounds: true };
}

function limitsOf(
  { entries, isShared, holdsBounds }: MediumList,
  model: Model,
  find: (id: string) => string[],
  onWarning: (message: string) => void,
): Map<string, Value> {
  const isRespelled = (id: string): boolean =>
    /^(?:Diet_)?EX_/.test(id) && find(id).some((found) => found !== id);
  // Without its header, a file of MICOM or VMH still shows itself by its ids.
  const mayLack = isShared || entries.some(({ id }) => isRespelled(id) && (holdsBounds || /_m$/.test(id)));
  const medium = new Map<string, Value>();
  const matches: string[] = [];
  const lacking: string[] = [];
  const add = (id: string, limit: Value | undefined): void => {
    if (id === "") throw new InputError("The limit has no reaction.");
    const found = find(id);
    if (found.length > 1)
      throw new InputError(`"${id}" may mean ${found.slice(0, 5).join(" or ")}. Give the reaction's id.`);
    if (found.length === 0 && !mayLack) throw unknownId("reaction", id, model.reactions);
    if (limit === undefined) throw new InputError(`"${id}" has no uptake limit.`);
    const [reaction] = found;
    if (reaction === undefined) return void lacking.push(id);
    if (medium.has(reaction) && !(mayLack && medium.get(reaction) === limit)) {
      throw new InputError(`"${reaction}" is listed twice${reaction === id ? "" : `, here as "${id}"`}.`);
    }
    if (reaction !== id) matches.push(`${id} as ${reaction}`);
    medium.set(reaction, limit);
  };
  for (const entry of entries) atLine(entry, () => add(entry.id, entry.limit));
  if (lacking.length > 0 && medium.size === 0) {
    throw new InputError(`The model has an exchange for nothing in the medium: ${listSome(lacking)}.`);
  }
  const report = (message: string, items: readonly string[]): void => {
    if (items.length > 0) onWarning(`${message} (${items.length}): ${listSome(items, MOST_REPORTED)}`);
  };
  report("Rows that are no reaction's id were matched to exchanges", matches);
  report("Compounds for which the model has no exchange were left out", lacking);
  return medium;
}
