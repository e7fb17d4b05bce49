import { trackableNames } from "@me/analysis";
import { sweepJob } from "@me/analysis/jobs/sweep";
import { mapRows } from "@me/analysis/runner";
import { Quad } from "@me/lp";
import { isZero, type Model, type Value } from "@me/model";
import { SweepColumns } from "@me/report/results/sweep";
import { readWarmStart } from "../../input/basis-files.js";
import { loadModel, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import type { TableJob } from "../../table/job.js";
import { openThreads } from "../../table/threads.js";
import { checkAxes, modelAt, parseAxes, pointsOf } from "./axes.js";
import type { SWEEP_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof SWEEP_OPTIONS>, session: Session): Promise<TableJob> {
  const axes = parseAxes(args.vary);
  const model = await loadModel(args, session);
  checkAxes(axes, model, args.mu);
  const track = (await readIds("--track", args.track, model, "reaction", session, trackableNames)) ?? [];
  const names = axes.map(({ name }) => name);
  const rateAxis = names.indexOf("mu");
  const mu = rateAxis < 0 ? args.mu : (point: readonly Value[]) => point[rateAxis];
  const isMeModel = model.growthSymbol !== undefined;
  if (!isMeModel || mu !== undefined) warnIfAimless(model, args.model, session);
  const { minMu, maxMu, tolerance, method } = args;
  const warmStart = await readWarmStart(args, model, session);
  const options = { ...session.solverOptions, ...warmStart, minMu, maxMu, tolerance, method, track, mu };
  const edit = (given: Model, point: readonly Value[]): Model => modelAt(given, axes, point);
  const job = sweepJob(model, pointsOf(axes), edit, options, openThreads(session));
  const columns = new SweepColumns(names, isMeModel && rateAxis < 0, track);
  return {
    ...mapRows(job, (row) => {
      if (row.fault) session.warn(row.fault);
      // A row that was not reached has no growth rate, not even one that was given.
      const mu = row.status === "limit" ? undefined : row.mu;
      return columns.cells(row.point.map(Quad.from), { ...row, mu });
    }),
    columns: columns.names,
    fields: { objectiveReaction: objectiveReaction(model) },
  };
}

function objectiveReaction({ reactions }: Model): string | undefined {
  const aims = reactions.filter(({ objectiveCoefficient }) => !isZero(objectiveCoefficient));
  return aims.length === 1 && aims[0].objectiveCoefficient === 1 ? aims[0].id : undefined;
}
