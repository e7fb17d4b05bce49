/** The `me` command that gives what the page shows. */
import { type Model, withoutGenes } from "@me/model";
import { applyEdits, boundEdits, deletedGenes, type Edit } from "./edits.js";
import type { Job } from "./messages.js";

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A value that begins with a dash would pass for an option. */
function option(name: string, value: string): string[] {
  return value.startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, value];
}

export function wordsOfJob(job: Job): string[] {
  if (job.kind === "fva") return ["fva", ...option("fraction", job.fraction)];
  if (job.kind === "knockout") return ["knockout", "--genes"];
  const vary = option("vary", `${job.id}.${job.side}=${job.from}:${job.to}:${job.points}`);
  return ["sweep", ...vary, ...(job.track ? option("track", job.track) : [])];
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
