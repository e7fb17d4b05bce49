import { readFileSync, statSync } from "node:fs";
import type { ComparisonRow } from "@me/analysis";
import { pendingComparison } from "@me/analysis/jobs/compare";
import type { Finished } from "@me/analysis/runner";
import { InputError } from "@me/lp";
import { COMPARISON_COLUMNS } from "@me/report/results/compare";
import { orBundled } from "../../input/bundled.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { statOf, withFile } from "../../system/files.js";
import { digestOf } from "../../table/identity.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import type { COMPARE_OPTIONS } from "./definition.js";
import { listSources, type Source } from "./sources.js";
import { type CompareSetup, works } from "./work.js";

export { concludeComparisons as conclude } from "@me/report/results/compare";

export async function run(args: Arguments<typeof COMPARE_OPTIONS>, session: Session): Promise<TableJob> {
  if (session.args.precision === "double") {
    throw new InputError("compare solves in both precisions; leave out --precision");
  }
  const sources = listSources(args.files.map((path) => orBundled(path, session)));
  for (const { path, found } of sources) {
    session.protect(path);
    if (!found && path !== "-" && !path.startsWith("bigg:")) withFile("read", path, () => statSync(path));
  }
  for (const path of [args.medium, args.constraints]) if (path !== undefined) session.protect(path);
  const inputs = [...session.inputs];
  session.subjects.push(() => inputs.map(fingerprintOf));
  const setup = { sources, edits: args, settings: session.solverOptions.settings };
  const job = {
    count: sources.length,
    unit: "files",
    pending: (task: number) => pendingComparison(sources[task].label),
    solve: (tasks: readonly number[]) => compareAll(tasks, setup, session),
  };
  return { ...tableJob(job, COMPARISON_COLUMNS), cannotResume: inputs.includes("-") };
}

function fingerprintOf(path: string): string {
  return statOf(path)?.isFile() ? digestOf(withFile("read", path, () => readFileSync(path))) : path;
}

async function* compareAll(
  tasks: readonly number[],
  setup: CompareSetup,
  session: Session,
): AsyncIterable<Finished<ComparisonRow>> {
  const refusals: string[] = [];
  const sources = tasks.map((task) => setup.sources[task]);
  const compared = openThreads(session).share(works.files, { ...setup, sources }, tasks.length);
  for await (const { index, row, refusal, warnings, notes } of compared) {
    for (const note of notes) session.note(note);
    for (const warning of warnings) session.warn(warning);
    if (refusal !== undefined) {
      refusals.push(refusal);
      // With no row to save, the run ends as any other on bad input does. A shard cannot know of the rest.
      if (refusals.length === setup.sources.length && !session.args.shard) throw new InputError(refusal);
      reportRefusal(refusal, sources[index], session);
    }
    yield { task: tasks[index], row };
  }
}

/** One bad file does not cost the rows of the others. */
function reportRefusal(refusal: string, { found }: Source, session: Session): void {
  if (found) session.warn(`skipped ${refusal}`);
  else session.refuse(refusal);
}
