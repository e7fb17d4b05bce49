/** The `me` command that gives what the page shows. */
import { type Model, withoutGenes } from "@me/model";
import { applyEdits, boundEdits, deletedGenes, type Edit } from "./edits.js";
import { JOBS, type Job } from "./jobs.js";

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A value that begins with a dash would pass for an option. */
function option(name: string, value: string): string[] {
  return value.startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, value];
}

export function wordsOfJob({ analysis, words }: Job): string[] {
  const { options } = JOBS[analysis].definition;
  const flags = Object.entries(words).flatMap(([name, word]) =>
    options[name].mayBeBare && word === "all" ? [`--${name}`] : option(name, word),
  );
  return [analysis, ...flags];
}

/** The command deletes genes before it sets bounds, whatever their order, so the bounds are those left to set. */
export function commandLine(
  [command, ...own]: readonly string[],
  file: string,
  original: Model,
  edits: readonly Edit[],
): string {
  const model = applyEdits(original, edits);
  const genes = deletedGenes(edits);
  const bounds = boundEdits(withoutGenes(original, genes), model);
  const objective = edits.findLast((edit) => edit.kind === "objective");
  const words = [
    ...["me", command, file.startsWith("-") ? `./${file}` : file],
    ...genes.flatMap((gene) => option("delete", gene)),
    ...bounds.flatMap(({ id, lower = "", upper = "" }) => option("bound", `${id}=${lower}:${upper}`)),
    ...(objective ? option("objective", objective.id) : []),
    ...(model.sense === original.sense ? [] : [`--${model.sense}`]),
    ...own,
  ];
  return words.map(shellWord).join(" ");
}
