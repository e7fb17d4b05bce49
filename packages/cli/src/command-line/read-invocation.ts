import type { Option, Options } from "@me/analysis/running/options";
import { InputError } from "@me/lp";
import { COMMON_OPTIONS } from "../options/common.js";
import { flagOf } from "../options/flag.js";
import type { AllArguments, Invocation } from "../session/invocation.js";
import type { Command } from "./command.js";

/** Has each option check what was `found` for it. */
export function readInvocation(
  command: Command,
  words: readonly string[],
  found: (name: string, option: Option) => unknown,
): Invocation<Command> {
  const args: Record<string, unknown> = {};
  const outputs = new Map<string, string>();
  const inputs: string[] = [];
  const options: Options = { ...command.options, ...COMMON_OPTIONS };
  for (const [name, option] of Object.entries(options)) {
    const label = option.isPositional ? name.toUpperCase() : `--${flagOf(name)}`;
    args[name] = option.read(found(name, option), label);
    const paths = [args[name]].flat().filter((item) => typeof item === "string");
    if (option.kind === "output") for (const path of paths) outputs.set(label, path);
    else if (option.kind !== "choice") inputs.push(...paths);
  }
  for (const [name, { needs }] of Object.entries(options)) {
    if (needs && args[name] !== undefined && args[needs] === undefined)
      throw new InputError(`--${flagOf(name)} needs --${flagOf(needs)}`);
  }
  return { command, words, args: args as AllArguments, outputs, inputs };
}
