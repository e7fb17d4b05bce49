import type { FvaOptions } from "@me/analysis";
import { looplessFvaJob } from "@me/analysis/jobs/loopless-fva";
import type { Model } from "@me/model";
import { type Result, tableResult } from "@me/report";
import { fractionCell, RANGE_COLUMNS } from "@me/report/results/fva";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { type TableJob, tableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { failedBaseline, saveBasis } from "../shared/screen.js";
import { explanationSection } from "../shared/solution-report.js";
import type { FVA_OPTIONS } from "./definition.js";

export async function runLoopless(
  loaded: { model: Model; original: Model },
  options: FvaOptions,
  args: Arguments<typeof FVA_OPTIONS>,
  session: Session,
): Promise<Result | TableJob> {
  const job = await looplessFvaJob(loaded.model, options, openThreads(session));
  const { baseline } = job.plan;
  const fraction = fractionCell(job.plan.fraction);
  const { status, objective } = job.loopless;
  saveBasis(args, baseline, session);
  const fields = { objective, fraction, mu: baseline.mu, loopless: true };
  if (status === "optimal" || status === "limit") return tableJob(job, RANGE_COLUMNS, fields);
  if (status === baseline.solution.status)
    return failedBaseline(loaded, baseline, RANGE_COLUMNS, session, { fraction });
  const explanation = [
    status === "infeasible"
      ? "The bounds and constraints force an internal cycle, so no flux is free of them."
      : "The optimum without cycles could not be certified.",
  ];
  return {
    ...tableResult(
      status,
      { columns: RANGE_COLUMNS, rows: [] },
      { ...fields, explanation, seconds: session.seconds },
    ),
    summary: [{ facts: [["Status", status]] }, explanationSection(explanation, session)],
  };
}
