/** From `--nearest` and `--reference` to the library's options. */
import type { NearestOptions } from "@me/analysis";
import { InputError } from "@me/lp";
import { indexById, listSome, type Model } from "@me/model";
import { readTable } from "@me/model/tables";
import { inContext } from "../../input/in-context.js";
import { editModel } from "../../input/load-model.js";
import { nameOf, readText } from "../../input/read-input.js";
import type { Arguments } from "../../options/arguments.js";
import { parseBounds } from "../../options/bounds.js";
import { isDecimal, UsageError } from "../../options/kinds.js";
import type { MODEL_OPTIONS } from "../../options/shared.js";
import type { Session } from "../../session/session.js";
import type { NEAREST_OPTIONS } from "./nearest-options.js";

export async function nearestOptions(
  args: Arguments<typeof MODEL_OPTIONS & typeof NEAREST_OPTIONS>,
  { model, original }: { model: Model; original: Model },
  session: Session,
): Promise<Pick<NearestOptions, "nearest" | "reference" | "wildType">> {
  const { nearest, reference: file } = args;
  if (nearest === undefined) throw new UsageError("--reference needs --nearest");
  if (file === undefined) {
    const bound = args.bound.filter((word) => !isDeletion(word));
    if (args.delete.length === 0 && bound.length === args.bound.length) return { nearest };
    return { nearest, wildType: await editModel(original, { ...args, delete: [], bound }, session) };
  }
  const text = await readText(file, session);
  const read = /^\s*[{[]/.test(text) ? fluxesOfJson : fluxesOfTable;
  const reference = inContext(nameOf(file), () =>
    read(text, (message) => session.warn(`${nameOf(file)}: ${message}`)),
  );
  const unknown = [...reference.keys()].filter((id) => !indexById(model.reactions).has(id));
  if (unknown.length > 0) session.warn(`${nameOf(file)}: the model lacks ${listSome(unknown)}`);
  session.subjects.push([...reference]);
  return { nearest, reference };
}

function isDeletion(word: string): boolean {
  return [...parseBounds([word]).values()].every(
    ({ lower, upper }) => Number(lower) === 0 && Number(upper) === 0,
  );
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
