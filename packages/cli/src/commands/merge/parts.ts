/** Reads the parts of a table, and refuses any set of them that is not one whole. */
import { InputError } from "@me/lp";
import { listSome } from "@me/model";
import { differenceBetween } from "../../table/identity.js";
import { checksumOf, PART_VERSION, type PartHeader } from "../../table/shard.js";

export interface Part {
  readonly path: string;
  readonly header: PartHeader;
}

export function parsePart(path: string, text: string): Part {
  const header = headerOf(text);
  if (typeof header?.version !== "number") {
    throw new InputError(`${path} is not the whole JSON result of a --shard run`);
  }
  if (header.version !== PART_VERSION) {
    throw new InputError(
      `${path} is a shard of version ${header.version}, and this program reads version ${PART_VERSION}`,
    );
  }
  if (!header.options || header.checksum !== checksumOf(header)) {
    throw new InputError(`${path} was changed or damaged after it was written; run that shard again`);
  }
  return { path, header };
}

function headerOf(text: string): PartHeader | undefined {
  try {
    return JSON.parse(text).shard;
  } catch {
    return undefined;
  }
}

/** The parts in their order. */
export function checkParts(parts: readonly Part[]): Part[] {
  const byIndex = new Map<number, Part>();
  for (const part of parts) {
    const difference = mismatchOf(parts[0].header, part.header);
    if (difference) throw new InputError(`${parts[0].path} and ${part.path} ${difference}`);
    const { index, count, finished } = part.header;
    const twin = byIndex.get(index);
    if (twin) throw new InputError(`shard ${index}/${count} is given twice: ${twin.path} and ${part.path}`);
    if (!finished)
      throw new InputError(`${part.path} is unfinished; run shard ${index}/${count} again, with --resume`);
    byIndex.set(index, part);
  }
  const { count } = parts[0].header;
  if (parts.length < count) {
    const missing = Array.from({ length: count }, (_, place) => place + 1).filter(
      (index) => !byIndex.has(index),
    );
    throw new InputError(`missing shards: ${listSome(missing.map((index) => `${index}/${count}`))}`);
  }
  return parts.toSorted((one, other) => one.header.index - other.header.index);
}

function mismatchOf(one: PartHeader, other: PartHeader): string | undefined {
  if (one.command !== other.command || one.count === other.count) return differenceBetween(one, other);
  return `come from different splits: into ${one.count} and ${other.count} shards`;
}
