import type { Options } from "@me/analysis/running/options";
import type { Command } from "../command-line/command.js";
import { COMMON_OPTIONS } from "../options/common.js";

/** They concern the terminal or a file of results, and a client gets the result itself. */
const LEFT_OUT = ["format", "out", "quiet", "shard", "resume", "escher"];

/** What the method `run` takes for a command, and so what its Python function does. */
export function servedOptions({ options }: Command): Options {
  const all = Object.entries({ ...options, ...COMMON_OPTIONS });
  return Object.fromEntries(all.filter(([name]) => !LEFT_OUT.includes(name)));
}
