/** One part of a table, as `--shard` stores it for `me merge`. docs/clusters.md describes the format. */
import { createHash } from "node:crypto";
import { Quad } from "@me/lp";
import type { Field, Result } from "@me/report";
import type { Shard } from "../options/table.js";
import type { Session } from "../session/session.js";
import type { TableJob } from "./job.js";
import type { SolvedTable } from "./table-result.js";

export const PART_VERSION = 1;

/** What a part says of itself, under the key `shard` of its JSON result. */
export type PartHeader = {
  readonly version: number;
  readonly command: string;
  readonly index: number;
  readonly count: number;
  readonly finished: boolean;
  /** Digests of the edited model and of the list of all tasks. */
  readonly model: string;
  readonly tasks: string;
  /** The options that bear on the answer, each as JSON text. */
  readonly options: Readonly<Record<string, string>>;
  /** The exact table as JSON text, which neither `--digits` nor a tool that rewrites JSON can round. */
  readonly data: string;
  readonly checksum: string;
};

export type PartData = SolvedTable & { readonly warnings: readonly string[] };

/** These change how a result is reached or shown, but not the result. */
const FREE_OPTIONS = new Set([
  "basisIn",
  "basisOut",
  "digits",
  "format",
  "out",
  "plot",
  "quiet",
  "shard",
  "threads",
  "timeLimit",
]);
/** These count through the model that they lead to. */
const SOURCE_OPTIONS = new Set(["model", "files"]);

/** Neighbours share a shard, since each starts warm from the one before. */
export function tasksOfShard(total: number, { index, count }: Shard = { index: 1, count: 1 }): number[] {
  const first = Math.floor(((index - 1) * total) / count);
  return Array.from({ length: Math.floor((index * total) / count) - first }, (_, offset) => first + offset);
}

/** JSON that loses nothing: both halves of a Quad, infinities, and the order of a Map. */
export function encodeExactly(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => {
    if (item instanceof Quad) return { $quad: [item.hi, item.lo] };
    if (item instanceof Map) return { $map: [...item] };
    return typeof item === "number" && !Number.isFinite(item) ? { $number: String(item) } : item;
  });
}

interface Tagged {
  readonly $quad?: [number, number];
  readonly $map?: [string, Field][];
  readonly $number?: string;
}

export function decodeExactly(text: string): unknown {
  return JSON.parse(text, (_, item: Tagged | null) => {
    if (item?.$quad) return new Quad(...item.$quad);
    if (item?.$map) return new Map(item.$map);
    return item?.$number ? Number(item.$number) : item;
  });
}

export function digestOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

export function checksumOf(header: PartHeader): string {
  const { version, command, index, count, finished, model, tasks, options, data } = header;
  const settings = Object.entries(options).sort();
  return digestOf(JSON.stringify([version, command, index, count, finished, model, tasks, settings, data]));
}

/** A file's path may differ between machines. Its content shows in the model or in the tasks. */
function optionsOf({ args, inputs }: Session): Record<string, string> {
  const entries = Object.entries(args)
    .filter(([name, value]) => value !== undefined && !FREE_OPTIONS.has(name) && !SOURCE_OPTIONS.has(name))
    .map(([name, value]) => [name, typeof value === "string" && inputs.has(value) ? "a file" : value])
    .map(([name, value]) => [name, JSON.stringify(value)]);
  return Object.fromEntries(entries);
}

function digestOfTasks(job: TableJob): string {
  const hash = createHash("sha256").update(encodeExactly(job.columns));
  for (let task = 0; task < job.count; task++) hash.update(encodeExactly(job.pending(task)));
  return hash.digest("hex");
}

/** Adds to the result of one shard what `me merge` needs. */
export function asPart(
  result: Result,
  solved: SolvedTable,
  job: TableJob,
  shard: Shard,
  session: Session,
): Result {
  const header: PartHeader = {
    version: PART_VERSION,
    command: session.command,
    ...shard,
    finished: result.status !== "limit" && !session.refusedInput,
    model: digestOf(encodeExactly(session.subjects)),
    tasks: digestOfTasks(job),
    options: optionsOf(session),
    data: encodeExactly({ ...solved, warnings: session.warnings } satisfies PartData),
    checksum: "",
  };
  return { ...result, fields: { ...result.fields, shard: { ...header, checksum: checksumOf(header) } } };
}
