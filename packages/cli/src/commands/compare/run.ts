import { readFileSync, statSync } from "node:fs";
import { InputError } from "@me/lp";
import type { Fact, Table } from "@me/report";
import { counted } from "@me/report";
import { orBundled } from "../../input/bundled.js";
import type { Arguments } from "../../options/arguments.js";
import { shareWork } from "../../pool/share-work.js";
import type { Session } from "../../session/session.js";
import { statOf, withFile } from "../../system/files.js";
import type { Conclusion, Finished, TableJob } from "../../table/job.js";
import { digestOf } from "../../table/shard.js";
import { errorText } from "../shared/solution-report.js";
import type { COMPARE_OPTIONS } from "./definition.js";
import { listSources, type Source } from "./sources.js";
import type { CompareSetup } from "./work.js";

const COLUMNS = ["model", "doubleStatus", "doubleObjective", "quadStatus", "quadObjective", "difference"];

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
  if (args.shard) session.subjects.push([...session.inputs].map(fingerprintOf));
  const setup = { edits: args, settings: session.solverOptions.settings };
  return {
    columns: COLUMNS,
    count: sources.length,
    unit: "files",
    pending: (task) => [sources[task].label, "limit", null, "limit", null, null],
    solve: (tasks) => compareAll(tasks, { ...setup, sources: tasks.map((task) => sources[task]) }, session),
  };
}

function fingerprintOf(path: string): string {
  return statOf(path)?.isFile() ? digestOf(withFile("read", path, () => readFileSync(path))) : path;
}

async function* compareAll(
  tasks: readonly number[],
  setup: CompareSetup,
  session: Session,
): AsyncIterable<Finished> {
  const refusals: string[] = [];
  for await (const { index, row, refusal, warnings, notes } of shareWork(
    "compare",
    setup,
    tasks.length,
    session,
  )) {
    for (const note of notes) session.note(note);
    for (const warning of warnings) session.warn(warning);
    if (refusal !== undefined) {
      refusals.push(refusal);
      // With no row to save, the run ends as any other on bad input does. A shard cannot know of the rest.
      if (refusals.length === tasks.length && !session.args.shard) throw new InputError(refusal);
      reportRefusal(refusal, setup.sources[index], session);
    }
    yield { task: tasks[index], row };
  }
}

/** One bad file does not cost the rows of the others. */
function reportRefusal(refusal: string, { found }: Source, session: Session): void {
  if (found) session.warn(`skipped ${refusal}`);
  else session.refuse(refusal);
}

export function conclude({ rows }: Table): Conclusion {
  const results = rows.map(([model, doubleStatus, , quadStatus, objective, difference]) => ({
    model,
    agrees: doubleStatus === quadStatus,
    feasible: quadStatus === "optimal" || quadStatus === "unbounded",
    grows: quadStatus === "optimal" && Number(objective) > 0,
    difference: typeof difference === "number" ? difference : -1,
  }));
  const count = (key: "agrees" | "feasible" | "grows"): number =>
    results.filter((result) => result[key]).length;
  const worst = results.toSorted((one, other) => other.difference - one.difference).at(0);
  const maxDifference = worst && worst.difference >= 0 ? worst.difference : null;
  const facts: Fact[] = [
    ["Compared", counted(rows.length, "file")],
    ["Feasible", count("feasible")],
    ["Growing", count("grows"), "(objective above zero)"],
    ["Status differs", rows.length - count("agrees")],
    ["Largest difference", maxDifference === null ? "none" : `${errorText(maxDifference)} (${worst?.model})`],
  ];
  return {
    fields: { feasible: count("feasible"), growing: count("grows"), maxDifference },
    summary: [{ facts }],
  };
}
