import type { Arguments } from "../options/arguments.js";
import type { COMMON_OPTIONS } from "../options/common.js";
import type { FLUX_PICTURE_OPTIONS } from "../options/pictures.js";
import type { TABLE_OPTIONS } from "../options/table.js";

export type AllArguments = Arguments<typeof COMMON_OPTIONS> &
  Partial<Arguments<typeof TABLE_OPTIONS & typeof FLUX_PICTURE_OPTIONS>> &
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
