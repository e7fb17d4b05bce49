import { blockedJob } from "@me/analysis/jobs/blocked";
import type { Result } from "@me/report";
import { BLOCKED_COLUMNS } from "@me/report/results/blocked";
import { loadModelAndOriginal } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import type { BLOCKED_OPTIONS } from "./definition.js";

export { concludeBlocked as conclude } from "@me/report/results/blocked";

export async function run(
  args: Arguments<typeof BLOCKED_OPTIONS>,
  session: Session,
): Promise<Result | TableJob> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  const reactions = await readIds("--reactions", args.reactions, model, "reaction", session);
  const options = {
    ...(await screenOptions(args, model, session)),
    reactions,
    openExchanges: args.openExchanges,
  };
  const job = await blockedJob(model, options, openThreads(session));
  const { baseline } = job.plan;
  saveBasis(args, baseline, session);
  if (baseline.solution.status === "infeasible") {
    return failedBaseline({ ...loaded, model: job.plan.model }, baseline, ["reaction"], session);
  }
  return { ...tableJob(job, BLOCKED_COLUMNS, { mu: baseline.mu }), isReplaced: true };
}
