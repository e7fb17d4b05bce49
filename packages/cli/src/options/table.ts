/** The options of a command that solves a table of many rows. */
import { UsageError, valued } from "./kinds.js";

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

function parseShard(word: string, label: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(word) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`${label} must be I/N with I from 1 to N, such as 2/8, not "${word}"`);
}

export const SHARD_OPTIONS = {
  shard: valued("Do only part I of N, as I/N, and write it as JSON for `me merge`", parseShard),
};
