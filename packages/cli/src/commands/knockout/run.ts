import type { KnockoutOptions } from "@me/analysis";
import { essentialJob } from "@me/analysis/jobs/essential";
import { knockoutJob } from "@me/analysis/jobs/knockout";
import { nearestJob } from "@me/analysis/jobs/nearest";
import type { Job, Threads } from "@me/analysis/runner";
import { deletionCount, type KnockoutPlan, subjectOf, wildTypeOf } from "@me/analysis/screens";
import { InputError } from "@me/lp";
import type { Model } from "@me/model";
import type { Cell, Conclude, Result } from "@me/report";
import { concludeEssential, ESSENTIAL_COLUMNS, observedFields } from "@me/report/results/essential";
import { concludeKnockouts, KNOCKOUT_COLUMNS, NEAREST_COLUMNS } from "@me/report/results/knockout";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import type { KNOCKOUT_OPTIONS } from "./definition.js";
import { readDeleted } from "./deleted.js";
import { readObservedOption } from "./observed.js";
import { nearestOptions } from "./reference.js";

export const conclude: Conclude = (table, fields) =>
  (table.columns.includes("essential") ? concludeEssential : concludeKnockouts)(table, fields);

/** A table is held in memory until it is written. */
const MOST_ROWS = 5_000_000;

export async function run(
  args: Arguments<typeof KNOCKOUT_OPTIONS>,
  session: Session,
): Promise<Result | TableJob> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  if (model.growthSymbol === undefined) warnIfAimless(model, args.model, session);
  const chosen = await readDeleted(args, model, session);
  const options = { ...(await screenOptions(args, model, session)), ...chosen, pairs: args.pairs };
  const observed = await readObservedOption(args.observed, model, chosen, session);
  const threads = openThreads(session);
  const { plan, ...table } =
    args.nearest || args.reference
      ? await nearestTable(args, loaded, options, threads, session)
      : args.essential || observed
        ? tabled(await essentialJob(model, options, threads), ESSENTIAL_COLUMNS)
        : tabled(await knockoutJob(model, options, threads), KNOCKOUT_COLUMNS);
  const { baseline, kind } = plan;
  const count = deletionCount(plan);
  if (count / (args.shard?.count ?? 1) > MOST_ROWS) {
    throw new InputError(
      `${plan.ids.length} ${kind}s make ${count} rows, and one run holds ${MOST_ROWS}; list fewer, or use --shard`,
    );
  }
  saveBasis(args, baseline, session);
  const { status, growth: wildType } = wildTypeOf(plan);
  if (status !== "optimal" && status !== "limit")
    return failedBaseline(loaded, baseline, table.columns, session);
  return {
    ...table,
    fields: { kind, wildType, ...subjectOf(plan), ...(observed && observedFields(observed)) },
  };
}

async function nearestTable(
  args: Arguments<typeof KNOCKOUT_OPTIONS>,
  loaded: { model: Model; original: Model },
  options: KnockoutOptions,
  threads: Threads,
  session: Session,
): Promise<TableJob & { plan: KnockoutPlan }> {
  if (args.nearest && (args.essential || args.observed)) {
    throw new InputError("--nearest takes neither --essential nor --observed");
  }
  const nearest = await nearestOptions(args, loaded, session);
  const job = await nearestJob(loaded.model, { ...options, ...nearest }, threads);
  if (job.count === 0 && job.status !== wildTypeOf(job.plan).status) {
    throw new InputError(`before any deletion the model is ${job.status}, so it needs a --reference`);
  }
  return tabled(job, NEAREST_COLUMNS);
}

function tabled<Column extends string>(
  job: Job<Readonly<Record<Column, Cell>>> & { plan: KnockoutPlan },
  columns: readonly Column[],
): TableJob & { plan: KnockoutPlan } {
  const all = job.plan.searchesRate ? [...columns, "proved" as Column] : columns;
  return { ...tableJob(job, all), plan: job.plan };
}
