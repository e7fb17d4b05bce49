/** One part of a table, as `--shard` stores it for `me merge`. docs/clusters.md describes the format. */
import type { Shard } from "@me/analysis/running/job";
import type { Result } from "@me/report";
import type { Session } from "../session/session.js";
import { encodeExactly } from "./exact-json.js";
import { digestOf, type Identity } from "./identity.js";
import type { SolvedTable } from "./table-result.js";

export const PART_VERSION = 1;

/** What a part says of itself, under the key `shard` of its JSON result. */
export type PartHeader = Identity & {
  readonly version: number;
  readonly index: number;
  readonly count: number;
  readonly finished: boolean;
  /** The exact table as JSON text, which neither `--digits` nor a tool that rewrites JSON can round. */
  readonly data: string;
  readonly checksum: string;
};

export type PartData = SolvedTable & { readonly warnings: readonly string[] };

export function checksumOf(header: PartHeader): string {
  const { version, command, index, count, finished, model, tasks, options, data } = header;
  const settings = Object.entries(options).sort();
  return digestOf(JSON.stringify([version, command, index, count, finished, model, tasks, settings, data]));
}

/** Adds to the result of one shard what `me merge` needs. */
export function asPart(
  result: Result,
  solved: SolvedTable,
  { command, ...identity }: Identity,
  shard: Shard,
  session: Session,
): Result {
  const header: PartHeader = {
    version: PART_VERSION,
    command,
    ...shard,
    finished: result.status !== "limit" && !session.refusedInput,
    ...identity,
    data: encodeExactly({ ...solved, warnings: session.warnings } satisfies PartData),
    checksum: "",
  };
  return { ...result, fields: { ...result.fields, shard: { ...header, checksum: checksumOf(header) } } };
}
