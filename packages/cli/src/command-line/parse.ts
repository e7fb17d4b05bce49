import type { Argv } from "yargs";
// This entry is the CommonJS build. The ESM one breaks help text in the middle of words.
import yargs from "yargs/yargs";
import manifest from "../../../../package.json" with { type: "json" };
import type { Arguments, Options } from "../options/arguments.js";
import { COMMON_OPTIONS } from "../options/common.js";
import { type Option, UsageError } from "../options/kinds.js";
import type { FLUX_PICTURE_OPTIONS } from "../options/pictures.js";
import { MODEL_OPTIONS } from "../options/shared.js";
import type { SHARD_OPTIONS } from "../options/table.js";
import type { Command } from "./command.js";

export type AllArguments = Arguments<typeof COMMON_OPTIONS> &
  Partial<Arguments<typeof SHARD_OPTIONS & typeof FLUX_PICTURE_OPTIONS>> &
  Readonly<Record<string, unknown>>;

/** A checked command line. */
export interface Invocation {
  readonly command: Command;
  readonly words: readonly string[];
  readonly args: AllArguments;
  /** The files that the run will write, by option. */
  readonly outputs: ReadonlyMap<string, string>;
  /** Every other value that could name a file. */
  readonly inputs: readonly string[];
}

/** Ids may hold dots or be all digits, and numbers keep their text, so yargs must interpret nothing. */
const LITERAL_PARSING = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

/** The option by which the shell asks for completions. */
const COMPLETIONS = "get-yargs-completions";

const FIRST_EXAMPLES: Command["examples"] = [
  ["me fba models/ecoli-central.json", "Growth, uptake and secretion"],
  ["me fva --help", "The options of one command"],
];

/** yargs loses a positional `-`, so it travels as a word that no command line can hold. */
const DASH = "\0";

/** Undefined when the words ask only for help, the version or completions, which are printed here. */
export function parseCommandLine(
  words: readonly string[],
  commands: readonly Command[],
): Invocation | undefined {
  let invocation: Invocation | undefined;
  const parser = createParser(inOrder(words, commands), commands);
  for (const command of commands) {
    parser.command(
      usageOf(command),
      command.summary,
      (builder) => declare(builder, command),
      (found) => {
        if (found._.length > 1) throw new UsageError(`nothing may follow --, and ${found._[1]} does`);
        // yargs now lays out the help in case it is needed, which is slow if lines must be wrapped.
        parser.wrap(null);
        invocation = readInvocation(command, words, found);
      },
    );
  }
  const found = parser
    .completion("completion", "Print a script that completes commands in bash or zsh")
    .parseSync();
  if (found.help && !(COMPLETIONS in found)) {
    printExamples(commands.find(({ name }) => name === found._[0])?.examples ?? FIRST_EXAMPLES);
  }
  return invocation;
}

/** Puts the command first: until yargs has met it, it cannot tell which options take a value. */
function inOrder(words: readonly string[], commands: readonly Command[]): readonly string[] {
  if (words.length === 0 || words[0] === "help") return [...words.slice(1), "--help"];
  if (!words[0].startsWith("-") || words[0] === `--${COMPLETIONS}`) return words;
  const names = commands.map(({ name }) => name);
  const place = words.findIndex((word) => names.includes(word));
  return place < 0 ? words : [words[place], ...words.toSpliced(place, 1)];
}

function createParser(words: readonly string[], commands: readonly Command[]): Argv {
  const named = commands.find(({ name }) => name === words[0]);
  const help = named ? `me ${named.name} --help` : "me --help";
  return yargs(words.map((word) => (word === "-" ? DASH : word)))
    .scriptName("me")
    .usage(`${manifest.description}\n\nme COMMAND [options]`)
    .locale("en")
    .parserConfiguration(LITERAL_PARSING)
    .strict()
    .recommendCommands()
    .demandCommand(1, "Name a command")
    .version(manifest.version)
    .alias("help", "h")
    .wrap(Math.min(process.stdout.columns || 110, 110))
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      throw new UsageError(`${complaintOf(message, named)} (see \`${help}\`)`);
    });
}

function complaintOf(message: string, command: Command | undefined): string {
  const line = message.replace(/\s*\n\s*/g, " ").replaceAll(DASH, "-");
  if (command && message.startsWith("Not enough non-option arguments")) {
    return `an argument is missing: me ${usageOf(command)}, and then the options`;
  }
  if (!command && message.startsWith("Unknown argument")) {
    return `${line}. Name a command first, as in \`me fba model.json\``;
  }
  return line;
}

function isPositional({ role }: Option<unknown>): boolean {
  return role?.startsWith("positional") === true;
}

function usageOf({ name, options }: Command): string {
  const places = Object.entries(options)
    .filter(([, option]) => isPositional(option))
    .map(([key, { role }]) => (role === "positionals" ? `<${key}..>` : `<${key}>`));
  return [name, ...places].join(" ");
}

function declare(builder: Argv, command: Command): void {
  for (const [name, option] of Object.entries(command.options)) {
    const changesModel = option === (MODEL_OPTIONS as Options)[name];
    const group = changesModel ? "Changing the model for this run:" : `Options of ${command.name}:`;
    if (isPositional(option)) builder.positional(name, { describe: option.parser.describe, type: "string" });
    else builder.option(name, { ...option.parser, group });
  }
  for (const [name, option] of Object.entries(COMMON_OPTIONS)) {
    builder.option(name, { ...option.parser, group: "Common options:" });
  }
  builder.alias("out", "o");
  builder.group(["help", "version"], "Common options:");
}

/** yargs would wrap a command line that is meant to be copied. */
function printExamples(examples: Command["examples"]): void {
  const lines = examples.flatMap(([line, purpose]) => [`  # ${purpose}`, `  ${line}`]);
  console.log(["", "Examples:", ...lines].join("\n"));
}

function restoreDash(found: unknown): unknown {
  if (Array.isArray(found)) return found.map(restoreDash);
  return found === DASH ? "-" : found;
}

function readInvocation(
  command: Command,
  words: readonly string[],
  found: Readonly<Record<string, unknown>>,
): Invocation {
  const args: Record<string, unknown> = {};
  const outputs = new Map<string, string>();
  const inputs: string[] = [];
  const options: Options = { ...command.options, ...COMMON_OPTIONS };
  for (const [name, option] of Object.entries(options)) {
    const label = isPositional(option) ? name.toUpperCase() : `--${name}`;
    const value = option.read(restoreDash(found[name]), label);
    args[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = value;
    const paths = [value].flat().filter((item) => typeof item === "string");
    if (option.role?.endsWith("output")) for (const path of paths) outputs.set(label, path);
    else if (!option.parser.choices) inputs.push(...paths);
  }
  return { command, words, args: args as AllArguments, outputs, inputs };
}
