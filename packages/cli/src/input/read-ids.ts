import { InputError } from "@me/lp";
import { allGenes, fluxNames, indexById, type Model, unknownId } from "@me/model";
import type { Listener } from "../session/session.js";
import { statOf } from "../system/files.js";
import { useText } from "./read-input.js";

const FILE_NAME = /\.(txt|csv|tsv|list|xlsx|gz)$|^\.{0,2}\//i;

/** The distinct ids that an option gives as `ID,ID` or as a file. Undefined if it names none. */
export async function readIds(
  option: string,
  word: string | undefined,
  model: Model,
  kind: "reaction" | "gene",
  session: Listener,
  namesOf: (model: Model) => readonly { readonly id: string }[] = kind === "reaction" ? fluxNames : allGenes,
): Promise<string[] | undefined> {
  if (word === undefined || word === "") return undefined;
  const known = namesOf(model);
  const index = indexById(known);
  const listed = index.has(word)
    ? [word]
    : word
        .split(",")
        .map((id) => id.trim())
        .filter((id) => id !== "");
  if (listed.length === 0) throw new InputError(`${option} names no ${kind}`);
  const unknown = listed.find((id) => !index.has(id));
  if (unknown === undefined) return [...new Set(listed)];
  if (word !== "-" && !FILE_NAME.test(word) && !session.files?.has(word) && !statOf(word)) {
    throw new InputError(`${option}: ${unknownId(kind, unknown, known).message}`);
  }
  const { readIdList } = await import("@me/model/tables");
  return useText(word, session, (text, warn) => readIdList(text, kind, known, warn));
}
