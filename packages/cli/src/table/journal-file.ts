/** The file from which a run is resumed. docs/clusters.md describes the format. */
import { readFileSync } from "node:fs";
import { InputError } from "@me/lp";
import type { Row } from "@me/report";
import { withFile } from "../system/files.js";
import { decodeExactly, encodeRow } from "./exact-json.js";
import { digestOf, type Identity } from "./identity.js";

const VERSION = 1;
const CHECKSUM_LENGTH = 16;
const LINE_FEED = 10;
export const AFRESH = "to start afresh, delete that file or leave out --resume";

export interface Entry {
  readonly rows: readonly (readonly [task: number, row: Row])[];
  readonly warnings: readonly string[];
  /** Who wrote the lines from here on, so that its partial file can be removed once it is dead. */
  readonly writer?: Writer;
  /** The digest of the unfinished table that a stop wrote. */
  readonly table?: string;
}

export interface Writer {
  readonly host: string;
  readonly process: number;
  readonly mark: string;
}

export interface SavedRun {
  readonly path: string;
  readonly header: string;
  readonly identity: Identity;
  entries(): Iterable<Entry>;
}

export function headerOf(identity: Identity): string {
  return JSON.stringify({ version: VERSION, ...identity });
}

/** It begins with a line break, so that it does not run on from a line that a kill cut short. */
export function lineOf(header: string, { rows, ...others }: Entry): string {
  const list = rows.map(([task, row]) => `[${task},${encodeRow(row)}]`).join();
  const text = `{"rows":[${list}],${JSON.stringify(others).slice(1)}`;
  return `\n${checksumOf(header, text)} ${text}`;
}

/** It covers the header, so no row of another run can pass for one of this. */
function checksumOf(header: string, text: string): string {
  return digestOf(header + text).slice(0, CHECKSUM_LENGTH);
}

export function readSavedRun(path: string): SavedRun {
  const bytes = withFile("read", path, () => readFileSync(path));
  const lines = linesOf(bytes);
  const header = lines.next().value ?? "";
  const { version, ...identity } = parsedHeader(header);
  if (typeof version !== "number" || (version === VERSION && !identity.options)) {
    throw new InputError(`${path} is damaged, or is not the record of a run; ${AFRESH}`);
  }
  if (version !== VERSION) {
    throw new InputError(`${path} is of version ${version}, and this program resumes version ${VERSION}`);
  }
  return {
    path,
    header,
    identity: identity as Identity,
    // A damaged line costs only its own rows, which are solved again.
    *entries() {
      for (const line of lines) {
        const text = line.slice(CHECKSUM_LENGTH + 1);
        if (line.startsWith(checksumOf(header, text))) yield decodeExactly(text) as Entry;
      }
    },
  };
}

/** Undefined for a file that is not one, or is gone. */
export function savedRunAt(path: string): SavedRun | undefined {
  try {
    return readSavedRun(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function parsedHeader(header: string): Partial<Identity> & { version?: unknown } {
  try {
    return JSON.parse(header) ?? {};
  } catch {
    return {};
  }
}

/** The whole file may be longer than a string can be. */
function* linesOf(bytes: Buffer): Generator<string, undefined> {
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(LINE_FEED, start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.toString("utf8", start, end);
    start = end + 1;
  }
}
