import { readFileSync, statSync } from "node:fs";
import { type ComparisonRow, comparisonJob } from "@me/analysis/accuracy/compare/compare.analysis";
import type { Finished } from "@me/analysis/running/job";
import { InputError } from "@me/lp";
import { orBundled } from "../../input/bundled.js";
import type { EditArguments } from "../../input/load-model.js";
import type { Session } from "../../session/session.js";
import { statOf, withFile } from "../../system/files.js";
import { digestOf } from "../../table/identity.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { listSources, type Source } from "./sources.js";
import compareFiles, { type Compared, type CompareSetup } from "./work.js";

export async function run(
  args: EditArguments & { readonly files: readonly string[] },
  session: Session,
): Promise<TableJob> {
  if (session.args.precision === "double") {
    throw new InputError("compare solves in both precisions; leave out --precision");
  }
  const sources = listSources(args.files.map((path) => orBundled(path, session)));
  for (const { path, found } of sources) {
    session.protect(path);
    if (!found && path !== "-" && !session.files?.has(path) && !path.startsWith("bigg:"))
      withFile("read", path, () => statSync(path));
  }
  for (const path of [args.medium, args.constraints]) if (path !== undefined) session.protect(path);
  const inputs = [...session.inputs];
  session.subjects.push(() => inputs.map(fingerprintOf));
  const setup = { sources, edits: args, files: session.files };
  const job = { ...comparisonJob(sources.map(({ label }) => label)), unit: "files" };
  const solve = (tasks: readonly number[]): AsyncIterable<Finished<ComparisonRow>> =>
    compareAll(tasks, setup, session);
  return { ...tableJob({ ...job, solve }), cannotResume: inputs.includes("-") };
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
  const step = { analysis: compareFiles.name, setup, tasks, options: session.solverOptions };
  const compared = openThreads(session).share(compareFiles, step) as AsyncIterable<Compared>;
  for await (const { task, row, refusal, warnings, notes } of compared) {
    for (const note of notes) session.note(note);
    for (const warning of warnings) session.warn(warning);
    if (refusal !== undefined) {
      refusals.push(refusal);
      // With no row to save, the run ends as any other on bad input does. A shard cannot know of the rest.
      if (refusals.length === setup.sources.length && !session.args.shard) throw new InputError(refusal);
      reportRefusal(refusal, setup.sources[task], session);
    }
    yield { task, row };
  }
}

/** One bad file does not cost the rows of the others. */
function reportRefusal(refusal: string, { found }: Source, session: Session): void {
  if (found) session.warn(`skipped ${refusal}`);
  else session.refuse(refusal);
}
