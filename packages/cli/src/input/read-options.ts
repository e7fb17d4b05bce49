/** From the words of an analysis's options to what a script would give: lists of ids, and what files mean. */
import { trackableNames } from "@me/analysis/growth/tracked";
import type { Option, Options } from "@me/analysis/running/options";
import type { Model } from "@me/model";
import type { Session } from "../session/session.js";
import { readModelFrom } from "./load-model.js";
import { readIds } from "./read-ids.js";
import { useText } from "./read-input.js";

export async function readOptions(
  declared: Options,
  model: Model,
  session: Session,
): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(declared)) {
    const value = session.args[name];
    options[name] = typeof value === "string" ? await meaningOf(value, name, option, model, session) : value;
  }
  return options;
}

async function meaningOf(
  word: string,
  name: string,
  { kind, of, parse }: Option,
  model: Model,
  session: Session,
): Promise<unknown> {
  if (kind === "model")
    return readModelFrom(word, session, { balanceBoundary: session.args.balanceBoundary === true });
  if (kind === "ids") {
    const namesOf = of === "track" ? trackableNames : undefined;
    return (
      (await readIds(`--${name}`, word, model, of === "gene" ? of : "reaction", session, namesOf)) ?? "all"
    );
  }
  return parse ? useText(word, session, (text, warn) => parse(text, model, warn)) : word;
}
