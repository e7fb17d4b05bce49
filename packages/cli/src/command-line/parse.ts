import type { Option, Options } from "@me/analysis/running/options";
import { InputError } from "@me/lp";
import type { Argv, Options as ParserOptions } from "yargs";
// This entry is the CommonJS build. The ESM one breaks help text in the middle of words.
import yargs from "yargs/yargs";
import manifest from "../../../../package.json" with { type: "json" };
import { COMMON_OPTIONS } from "../options/common.js";
import { MODEL_OPTIONS } from "../options/edits.js";
import { flagOf } from "../options/flag.js";
import type { Invocation } from "../session/invocation.js";
import { type Command, usageOf } from "./command.js";
import { COMPLETION_SUMMARY, printExamples, printOverview } from "./help.js";
import { readInvocation } from "./read-invocation.js";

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

/** yargs loses a positional `-`, so it travels as a word that no command line can hold. */
const DASH = "\0";

/** Undefined when the words ask only for help, the version or completions, which are printed here. */
export function parseCommandLine(
  words: readonly string[],
  commands: readonly Command[],
): Invocation<Command> | undefined {
  let invocation: Invocation<Command> | undefined;
  const ordered = inOrder(words, commands);
  if (ordered[0] === "--help" || ordered[0] === "-h") {
    printOverview(commands);
    return undefined;
  }
  const parser = createParser(ordered, commands);
  for (const command of commands) {
    parser.command(
      usageOf(command),
      command.summary,
      (builder) => declare(builder, command),
      (found) => {
        if (found._.length > 1) throw new InputError(`nothing may follow --, and ${found._[1]} does`);
        // yargs now lays out the help in case it is needed, which is slow if lines must be wrapped.
        parser.wrap(null);
        invocation = readInvocation(command, words, (name, option) => valueFor(found, flagOf(name), option));
      },
    );
  }
  const found = parser.completion("completion", COMPLETION_SUMMARY).parseSync();
  const named = commands.find(({ name }) => name === found._[0]);
  if (named && found.help && !(COMPLETIONS in found)) printExamples(named.examples);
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
      throw new InputError(`${complaintOf(message, named)} (see \`${help}\`)`);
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

function parserOptionsOf({ kind, describe, fallback, choices, mayBeBare }: Option): ParserOptions {
  if (kind === "flag") return { describe, type: "boolean" };
  return mayBeBare
    ? { describe, type: "string" }
    : { describe, nargs: 1, choices, defaultDescription: fallback?.toString() };
}

function declare(builder: Argv, command: Command): void {
  for (const [name, option] of Object.entries(command.options)) {
    const changesModel = option === (MODEL_OPTIONS as Options)[name];
    const group = changesModel ? "Changing the model for this run:" : `Options of ${command.name}:`;
    if (option.isPositional) builder.positional(name, { describe: option.describe, type: "string" });
    else builder.option(flagOf(name), { ...parserOptionsOf(option), group });
  }
  for (const [name, option] of Object.entries(COMMON_OPTIONS)) {
    builder.option(flagOf(name), { ...parserOptionsOf(option), group: "Common options:" });
  }
  builder.alias("out", "o");
  builder.group(["help", "version"], "Common options:");
}

function valueFor(found: Record<string, unknown>, flag: string, { kind }: Option): unknown {
  // yargs reads `--minimize=yes` as false.
  if (kind === "flag" && found[flag] === false) throw new InputError(`--${flag} takes no value`);
  return restoreDash(found[flag]);
}

function restoreDash(found: unknown): unknown {
  if (Array.isArray(found)) return found.map(restoreDash);
  return found === DASH ? "-" : found;
}
