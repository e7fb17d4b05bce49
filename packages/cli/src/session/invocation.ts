import type { Values } from "@me/analysis/running/options";
import type { COMMON_OPTIONS, FEATURE_OPTIONS } from "../options/common.js";

export type AllArguments = Values<typeof COMMON_OPTIONS> &
  Partial<Values<typeof FEATURE_OPTIONS>> &
  Readonly<Record<string, unknown>>;

/** A checked command line. */
export interface Invocation<Command = { readonly name: string }> {
  readonly command: Command;
  readonly words: readonly string[];
  readonly args: AllArguments;
  /** The files that the run will write, by option. */
  readonly outputs: ReadonlyMap<string, string>;
  /** Every other value that could name a file. */
  readonly inputs: readonly string[];
}
