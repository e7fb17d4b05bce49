import { fvaJob } from "@me/analysis/jobs/fva";
import type { Result } from "@me/report";
import { fractionCell, RANGE_COLUMNS } from "@me/report/results/fva";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import { objectiveOf } from "../shared/solution-report.js";
import type { FVA_OPTIONS } from "./definition.js";

export { concludeRanges as conclude } from "@me/report/results/fva";

export async function run(args: Arguments<typeof FVA_OPTIONS>, session: Session): Promise<Result | TableJob> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  const floorAtMu = args.objective !== undefined;
  if (model.growthSymbol === undefined && args.fraction !== "none") warnIfAimless(model, args.model, session);
  if (args.mu !== undefined && !floorAtMu && Number(args.fraction) < 1) {
    session.warn("--fraction has no effect with --mu, which fixes the growth rate");
  }
  const reactions = await readIds("--reactions", args.reactions, model, "reaction", session);
  const options = {
    ...(await screenOptions(args, model, session)),
    fraction: args.fraction,
    reactions,
    floorAtMu,
  };
  if (args.loopless) return (await import("./loopless.js")).runLoopless(loaded, options, args, session);
  const job = await fvaJob(model, options, openThreads(session));
  const { baseline, reduction } = job.plan;
  const fraction = fractionCell(job.plan.fraction);
  saveBasis(args, baseline, session);
  const { program, solution, mu } = baseline;
  if (!reduction && solution.status !== "limit") {
    return failedBaseline(loaded, baseline, RANGE_COLUMNS, session, { fraction });
  }
  const objective = reduction ? objectiveOf(program, solution) : null;
  return tableJob(job, RANGE_COLUMNS, { objective, fraction, mu });
}
