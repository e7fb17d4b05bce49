import type { KnockoutOptions } from "@me/analysis";
import { InputError } from "@me/lp";
import { geneIds, listSome, type Model } from "@me/model";
import { inContext } from "../../input/in-context.js";
import { readText } from "../../input/read-input.js";
import type { Session } from "../../session/session.js";

/** The measurements of `--observed` that concern this model. */
export async function readObservedOption(
  file: string | undefined,
  model: Model,
  { reactions }: KnockoutOptions,
  session: Session,
): Promise<Map<string, boolean> | undefined> {
  if (file === undefined) return undefined;
  const text = await readText(file, session);
  const { readObserved } = await import("@me/model/tables");
  const observed = inContext(file, () =>
    readObserved(text, (message) => session.warn(`${file}: ${message}`)),
  );
  const [kind, known] = reactions
    ? ["reactions", new Set(model.reactions.map(({ id }) => id))]
    : ["genes", new Set(geneIds(model))];
  const unknown = [...observed.keys()].filter((id) => !known.has(id));
  if (unknown.length === observed.size) {
    throw new InputError(`${file}: none of its ids, such as "${unknown[0]}", is among the model's ${kind}`);
  }
  if (unknown.length > 0) {
    session.warn(
      `${file}: ${unknown.length} of its ${observed.size} ${kind} are not in the model: ${listSome(unknown)}`,
    );
  }
  return new Map([...observed].filter(([id]) => known.has(id)));
}
