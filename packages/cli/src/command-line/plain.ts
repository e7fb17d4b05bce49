/** The commonest command lines, read without yargs, whose loading would be a tenth of a short run. */
import type { Options } from "../options/arguments.js";
import { COMMON_OPTIONS } from "../options/common.js";
import { isPositional } from "../options/kinds.js";
import type { Invocation } from "../session/invocation.js";
import type { Command } from "./command.js";
import { readInvocation } from "./read-invocation.js";

/** A word that yargs takes as it stands. It gives a meaning to a leading dash, to quotes and to `help`. */
const isPlain = (word?: string): word is string =>
  word !== undefined && /^[\w./]/.test(word) && word !== "help";

/** `COMMAND FILE`, then flags and `--name value`, each once. Undefined for anything else, faults included. */
export function plainInvocation(
  words: readonly string[],
  commands: readonly Command[],
): Invocation<Command> | undefined {
  const [name, file, ...rest] = words;
  const command = commands.find((candidate) => candidate.name === name);
  const options: Options = { ...command?.options, ...COMMON_OPTIONS };
  const [positional, ...others] = Object.keys(options).filter((key) => isPositional(options[key]));
  if (!command || !isPlain(file) || others.length > 0 || options[positional]?.role !== "positional")
    return undefined;
  const found = new Map<string, unknown>([[positional, file]]);
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const key = word.slice(2);
    if (!word.startsWith("--") || !Object.hasOwn(options, key) || found.has(key)) return undefined;
    const { type, nargs, choices } = options[key].parser;
    const value = type === "boolean" || (nargs === 1 && isPlain(rest[0]) && rest.shift());
    if (value === false || (choices && !choices.includes(value))) return undefined;
    found.set(key, value);
  }
  return readInvocation(command, words, (key) => found.get(key));
}
