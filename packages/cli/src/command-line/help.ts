/** The parts of the help that yargs cannot lay out. */
import { QUESTIONS } from "@me/analysis/running/define";
import manifest from "../../../../package.json" with { type: "json" };
import { type Command, usageOf } from "./command.js";

const FIRST_EXAMPLES: Command["examples"] = [
  ["me fba models/ecoli-central.json", "Growth, uptake and secretion"],
  ["me fva --help", "The options of one command"],
];

export const COMPLETION_SUMMARY = "Print a script that completes commands in bash or zsh";

/** The commands, under the questions that they answer. */
export function printOverview(commands: readonly Command[]): void {
  const entries = [
    ...commands.map((command) => [QUESTIONS[command.question], usageOf(command), command.summary]),
    ["About the program:", "completion", COMPLETION_SUMMARY],
    ["About the program:", "--version", "Show the version number"],
  ];
  const width = Math.max(...entries.map(([, usage = ""]) => usage.length));
  const lines = entries.flatMap(([group, usage = "", summary], place) => [
    ...(group === entries[place - 1]?.[0] ? [] : ["", group]),
    `  me ${usage.padEnd(width)}  ${summary}`,
  ]);
  console.log([manifest.description, "", "me COMMAND [options]", ...lines].join("\n"));
  printExamples(FIRST_EXAMPLES);
}

/** yargs would wrap a command line that is meant to be copied. */
export function printExamples(examples: Command["examples"]): void {
  const lines = examples.flatMap(([line, purpose]) => [`  # ${purpose}`, `  ${line}`]);
  console.log(["", "Examples:", ...lines].join("\n"));
}
