/** The options of a command that solves a table of many rows. */
import type { Shard } from "@me/analysis/runner";
import { flag, UsageError, valued } from "./kinds.js";

function parseShard(word: string, label: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(word) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`${label} must be I/N with I from 1 to N, such as 2/8, not "${word}"`);
}

export const TABLE_OPTIONS = {
  shard: valued("Do only part I of N, as I/N, and write it as JSON for `me merge`", parseShard),
  resume: flag("Solve only the rows that the same command left unfinished"),
};
