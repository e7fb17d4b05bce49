import { Sweeper, type SweeperOptions } from "@me/analysis/screens";
import { isZero, type Model } from "@me/model";
import { readWarmStart } from "../../input/basis-files.js";
import { loadModel, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import { shareWork } from "../../pool/share-work.js";
import type { Session } from "../../session/session.js";
import type { TableJob } from "../../table/job.js";
import { checkAxes, parseAxes, pointCount } from "./axes.js";
import type { SWEEP_OPTIONS } from "./definition.js";
import { columnsOf, pendingRow, rateAt, type SolvedPoint, type SweepPlan, solvePoint } from "./work.js";

export async function run(args: Arguments<typeof SWEEP_OPTIONS>, session: Session): Promise<TableJob> {
  const axes = parseAxes(args.vary);
  const model = await loadModel(args, session);
  checkAxes(axes, model, args.mu);
  const track = (await readIds("--track", args.track, model, "reaction", session)) ?? [];
  const plan = { model, axes, track, mu: args.mu };
  if (model.growthSymbol === undefined || rateAt(plan, 0) !== undefined)
    warnIfAimless(model, args.model, session);
  const { minMu, maxMu, tolerance, method } = args;
  const warmStart = await readWarmStart(args, model, session);
  const options = { ...session.solverOptions, ...warmStart, minMu, maxMu, tolerance, method, track };
  const sweeper = new Sweeper({ ...options, ...session.limits() });
  return {
    columns: columnsOf(plan),
    count: pointCount(axes),
    unit: "points",
    fields: { objectiveReaction: objectiveReaction(model) },
    pending: (task) => pendingRow(plan, task),
    async *solve(tasks) {
      for await (const point of solvePoints(plan, sweeper, tasks, options, session)) {
        if (point.fault) session.warn(point.fault);
        yield point;
      }
    },
  };
}

/** The first point is the only cold one: the other threads start from its answer. */
async function* solvePoints(
  plan: SweepPlan,
  sweeper: Sweeper,
  [first, ...tasks]: readonly number[],
  options: SweeperOptions,
  session: Session,
): AsyncGenerator<SolvedPoint> {
  yield solvePoint(plan, sweeper, first);
  const { warmStart } = sweeper;
  if (tasks.length === 0 || session.stop.aborted) return;
  yield* shareWork("sweep", { plan, tasks, options: { ...options, ...warmStart } }, tasks.length, session);
}

function objectiveReaction({ reactions }: Model): string | undefined {
  const aims = reactions.filter(({ objectiveCoefficient }) => !isZero(objectiveCoefficient));
  return aims.length === 1 && aims[0].objectiveCoefficient === 1 ? aims[0].id : undefined;
}
