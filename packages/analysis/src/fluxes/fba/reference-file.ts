/** The fluxes in a result of `me fba`, as JSON or as a table. */
import { InputError } from "@me/lp";
import { indexById, isDecimal, listSome, type Model } from "@me/model";
import { readTable } from "@me/model/tables";

export function readReference(
  text: string,
  model: Model,
  warn: (message: string) => void,
): Map<string, string> {
  const reference = /^\s*[{[]/.test(text) ? fluxesOfJson(text) : fluxesOfTable(text, warn);
  const unknown = [...reference.keys()].filter((id) => !indexById(model.reactions).has(id));
  if (unknown.length > 0) warn(`the model lacks ${listSome(unknown)}`);
  return reference;
}

function fluxesOfJson(text: string): Map<string, string> {
  let result: { status?: unknown; fluxes?: unknown };
  try {
    JSON.parse(text);
    // As strings, numbers keep all their digits.
    result = JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi, (word) => (word[0] === '"' ? word : `"${word}"`)),
    );
  } catch (error) {
    throw new InputError(`This is not JSON: ${(error as Error).message}`);
  }
  const { status = "optimal", fluxes } = result;
  if (status !== "optimal") throw new InputError(`Its status is ${status}, so it can be no reference.`);
  if (typeof fluxes !== "object" || fluxes === null)
    throw new InputError('It has no "fluxes". Give a result of `me fba`.');
  return checked(Object.entries(fluxes));
}

function fluxesOfTable(text: string, onWarning: (message: string) => void): Map<string, string> {
  const columns = { reaction: ["id"], flux: ["fluxes"] };
  const rows = readTable(text, { columns, required: ["reaction", "flux"] }, onWarning);
  return checked(rows.map((row) => [row.text("reaction"), String(row.number("flux"))]));
}

function checked(entries: readonly (readonly [id: string, flux: unknown])[]): Map<string, string> {
  const fluxes = new Map<string, string>();
  for (const [id, flux] of entries) {
    if (typeof flux !== "string" || !isDecimal(flux))
      throw new InputError(`The flux of "${id}" is not a number.`);
    if (fluxes.has(id)) throw new InputError(`"${id}" is listed twice.`);
    fluxes.set(id, flux);
  }
  return fluxes;
}
