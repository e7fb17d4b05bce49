import type { Options } from "../options/arguments.js";
import { COMMON_OPTIONS } from "../options/common.js";
import { isPositional } from "../options/kinds.js";
import type { AllArguments, Invocation } from "../session/invocation.js";
import type { Command } from "./command.js";

/** Has each option check what was `found` for it among the words. */
export function readInvocation(
  command: Command,
  words: readonly string[],
  found: (name: string) => unknown,
): Invocation<Command> {
  const args: Record<string, unknown> = {};
  const outputs = new Map<string, string>();
  const inputs: string[] = [];
  const options: Options = { ...command.options, ...COMMON_OPTIONS };
  for (const [name, option] of Object.entries(options)) {
    const label = isPositional(option) ? name.toUpperCase() : `--${name}`;
    const value = option.read(found(name), label);
    args[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = value;
    const paths = [value].flat().filter((item) => typeof item === "string");
    if (option.role?.endsWith("output")) for (const path of paths) outputs.set(label, path);
    else if (!option.parser.choices) inputs.push(...paths);
  }
  return { command, words, args: args as AllArguments, outputs, inputs };
}
