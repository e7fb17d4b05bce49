/** What two runs must share for their rows to belong in one table, as shards or as a run and its resumption. */

import { createHash } from "node:crypto";
import type { Row } from "@me/report";
import { flagOf } from "../options/flag.js";
import type { Session } from "../session/session.js";
import { encodeExactly, encodeRow } from "./exact-json.js";
import type { TableJob } from "./job.js";

export type Identity = {
  readonly command: string;
  /** Digests of the edited model and of the list of all tasks. */
  readonly model: string;
  readonly tasks: string;
  /** The options that bear on the answer, each as JSON text. */
  readonly options: Readonly<Record<string, string>>;
};

/** These change how a result is reached or shown, but not the result. */
const FREE_OPTIONS = new Set([
  "basisIn",
  "basisOut",
  "digits",
  "format",
  "out",
  "plot",
  "quiet",
  "resume",
  "shard",
  "threads",
  "timeLimit",
]);
/** These count through the model that they lead to. */
const SOURCE_OPTIONS = new Set(["model", "files"]);
/** An option that was not given is the same as one that an earlier version did not have. */
const UNSET = new Set([undefined, "false", "[]"]);
/** Last columns that stored runs may lack. They tell no two tables apart. */
const OPTIONAL_COLUMNS = new Set(["proved", "unproved"]);
const CHARACTERS_PER_UPDATE = 1 << 16;

export function digestOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** A stored row, with its missing optional columns as unknown. */
export function completed(row: Row, columns: readonly string[], session: Session): Row {
  if (row.length === columns.length) return row;
  session.warn(
    "the rows in which `proved` is empty are from an earlier version, which took some ME mutants that grow for dead; solve those again",
  );
  return columns.map((_, place) => row[place] ?? null);
}

export function identityOf(job: TableJob, session: Session): Identity {
  const subjects = session.subjects.map((subject) => (typeof subject === "function" ? subject() : subject));
  return {
    command: session.command,
    model: digestOf(encodeExactly([...subjects, ...(job.inputs ?? [])])),
    tasks: digestOfTasks(job),
    options: optionsOf(session),
  };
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
  const hash = createHash("sha256");
  const columns = job.columns.filter((column) => !OPTIONAL_COLUMNS.has(column));
  let text = encodeRow(columns);
  for (let task = 0; task < job.count; task++) {
    text += encodeRow(job.pending(task).slice(0, columns.length));
    if (text.length < CHARACTERS_PER_UPDATE) continue;
    hash.update(text);
    text = "";
  }
  return hash.update(text).digest("hex");
}

/** The end of a sentence whose subject is the two runs. Undefined if they agree. */
export function differenceBetween(one: Identity, other: Identity): string | undefined {
  if (one.command !== other.command)
    return `come from different commands: ${one.command} and ${other.command}`;
  const name = Object.keys({ ...one.options, ...other.options }).find((key) => {
    const [first, second] = [one.options[key], other.options[key]];
    return first !== second && !(UNSET.has(first) && UNSET.has(second));
  });
  if (name !== undefined) {
    const [first, second] = [one, other].map(({ options }) => options[name] ?? "absent");
    return `were run with different options: --${flagOf(name)} is ${first} and ${second}`;
  }
  if (one.model !== other.model) return "come from different models, or from different changes to one model";
  return one.tasks === other.tasks ? undefined : "were run on different lists of ids";
}
