/** A command follows from the definition of each analysis. */
import { DEFINITIONS } from "@me/analysis/definitions.generated";
import { type Definition, QUESTIONS } from "@me/analysis/running/define";
import { list, type Options, positional, text } from "@me/analysis/running/options";
import type { Command } from "../command-line/command.js";
import { FEATURE_OPTIONS } from "../options/common.js";
import { EDIT_OPTIONS, MODEL_OPTIONS } from "../options/edits.js";
import { convert, explore, merge, solve } from "./file-commands.js";

function optionsOf({ options, features = [] }: Definition, subject: Options = MODEL_OPTIONS): Options {
  const names = features.flatMap((feature) =>
    feature === "shards" ? (["shard", "resume"] as const) : [feature],
  );
  const all = Object.entries({
    ...subject,
    ...options,
    ...Object.fromEntries(names.map((name) => [name, FEATURE_OPTIONS[name]])),
  });
  // `--growth` takes the place of `--mu`.
  return Object.fromEntries(all.filter(([name]) => !(name === "mu" && "growth" in options)));
}

function commandOf(definition: Definition): Command {
  if (definition.name === "compare") {
    const files = positional(list("Models, MPS files or bigg:ID; a folder stands for its files"));
    return {
      ...definition,
      options: optionsOf(definition, { files, ...EDIT_OPTIONS }),
      load: () => import("./compare/compare.js"),
    };
  }
  if (definition.name === "gapfill") {
    const options = {
      ...optionsOf(definition),
      medium: list("A medium on which it must grow. Repeatable"),
      mediumName: list("Which medium, in a file of several. Repeatable"),
      modelOut: text("Write the filled model, as .json, .xml, .yml or .mat", "output"),
    };
    return { ...definition, options, load: () => import("./gapfill.js") };
  }
  const load = async (): ReturnType<Command["load"]> => {
    const { runAnalysis } = await import("./analysis.js");
    return { run: (args, session) => runAnalysis(definition, args, session) };
  };
  return { ...definition, options: optionsOf(definition), load };
}

/** Those that take a model, and that the protocol offers too. */
export const ANALYSIS_COMMANDS: readonly Command[] = DEFINITIONS.map(commandOf);

const LAST = 99;

function placeOf({ question, rank = LAST }: Definition): number {
  return Object.keys(QUESTIONS).indexOf(question) * (LAST + 1) + rank;
}

/** In the order of `me --help`. */
export const COMMANDS: readonly Command[] = [
  ...ANALYSIS_COMMANDS,
  { ...explore, load: () => import("./explore.js") },
  { ...convert, load: () => import("./convert.js") },
  { ...solve, load: () => import("./solve.js") },
  { ...merge, load: () => import("./merge/merge.js") },
].sort((one, other) => placeOf(one) - placeOf(other));
