import { lethalsJob } from "@me/analysis/jobs/lethals";
import { mapRows } from "@me/analysis/runner";
import { subjectOf, wildTypeOf } from "@me/analysis/screens";
import type { Result } from "@me/report";
import { groupRow, LETHAL_GROUP_COLUMNS } from "@me/report/results/lethals";
import { loadModelAndOriginal } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import type { TableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { readDeleted } from "../knockout/deleted.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import type { LETHALS_OPTIONS } from "./definition.js";

export { concludeLethals as conclude } from "@me/report/results/lethals";

export async function run(
  args: Arguments<typeof LETHALS_OPTIONS>,
  session: Session,
): Promise<Result | TableJob> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  const { order } = args;
  const options = {
    ...(await readDeleted(args, model, session)),
    ...(await screenOptions(args, model, session)),
    order,
  };
  const job = await lethalsJob(model, options, openThreads(session));
  const { baseline, kind, searchesRate } = job.plan;
  saveBasis(args, baseline, session);
  if (job.count === 0) return failedBaseline(loaded, baseline, ["ids"], session);
  const fields = {
    kind,
    order,
    wildType: wildTypeOf(job.plan).growth,
    ...subjectOf(job.plan),
  };
  const columns = LETHAL_GROUP_COLUMNS.slice(0, searchesRate ? undefined : -1);
  return {
    ...mapRows(job, (group) => groupRow(group).slice(0, columns.length)),
    columns,
    fields,
    isReplaced: true,
  };
}
