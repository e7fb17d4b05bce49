/** Any analysis as a command: it reads the model and the options, runs the job, and has its result presented. */
import { loadAnalysis } from "@me/analysis/load";
import type { Definition, Labels } from "@me/analysis/running/define";
import { runJob } from "@me/analysis/running/job";
import { type Prepared, prepare } from "@me/analysis/running/prepare";
import { optimumKind } from "@me/analysis/solving/outcomes";
import type { Quad, Solution } from "@me/lp";
import type { Model } from "@me/model";
import { loadPresenter, presentWith, type Result } from "@me/report";
import { readWarmStart, saveBasis } from "../input/basis-files.js";
import { editModel, loadModelAndOriginal, warnOfNoObjective } from "../input/load-model.js";
import { readOptions } from "../input/read-options.js";
import { parseBounds } from "../options/bounds.js";
import type { ModelArguments } from "../options/edits.js";
import type { Session } from "../session/session.js";
import { type TableJob, tableJob } from "../table/job.js";
import { openThreads } from "../table/threads.js";

type Options = Readonly<Record<string, unknown>>;

/** An LP that was solved. A result has such keys, or else an `obstacle` that has. */
interface Solved {
  readonly solution?: Solution;
  readonly mu?: Quad;
  readonly obstacle?: Solved;
}

export async function runAnalysis(
  definition: Definition,
  args: ModelArguments & Options,
  session: Session,
): Promise<Result | TableJob> {
  const skipAnnotations = definition.name === "fba";
  const { model, original } = await loadModelAndOriginal({ ...args, skipAnnotations }, session);
  if (definition.needsObjective && args.fraction !== "none" && optimumKind(model, args.mu) === "none")
    warnOfNoObjective(args.model, session);
  const options = {
    ...(await readOptions(definition.options, model, session)),
    ...(await readWarmStart(model, session)),
    mu: args.mu,
    original,
    wildType: args.nearest && !args.reference ? await wildTypeOf(original, args, session) : undefined,
    floorAtMu: args.objective !== undefined,
  };
  const job = await prepareJob(definition, model, options, session);
  if (job.baseline) saveBasis(job.baseline, model, session);
  if (job.status !== "optimal" && job.status !== "limit") {
    return (await import("./failure.js")).presentFailure(job, { model, original }, session);
  }
  if (definition.features?.includes("shards")) return tableJob(job);
  const found = await finish(job, session);
  const solved = found as Solved;
  if (!job.baseline) saveBasis(solved.solution ? solved : solved.obstacle, model, session);
  return present(found, model, options, session);
}

export async function prepareJob(
  definition: Definition,
  model: Model,
  options: Options,
  session: Session,
): Promise<Prepared> {
  const analysis = await loadAnalysis(definition.variant?.(options) ?? definition.name);
  const all = { ...options, ...session.solverOptions, explain: true };
  return prepare(analysis, model, all, openThreads(session), loadAnalysis);
}

export async function finish(job: Prepared, session: Session): Promise<Labels> {
  return job.result((await runJob(job, { signal: session.stop })).rows);
}

export async function present(
  found: Labels,
  model: Model,
  options: Options,
  session: Session,
): Promise<Result> {
  session.onFound?.(found, model);
  return presentWith(await loadPresenter(found.analysis), found, { ...session.setting, model, options });
}

/** The model without `--delete` and without any `--bound ID=0:0`. Undefined if there are none. */
async function wildTypeOf(
  original: Model,
  args: ModelArguments,
  session: Session,
): Promise<Model | undefined> {
  const isDeletion = (word: string): boolean =>
    [...parseBounds([word]).values()].every(({ lower, upper }) => Number(lower) === 0 && Number(upper) === 0);
  const bound = args.bound.filter((word) => !isDeletion(word));
  if (args.delete.length === 0 && bound.length === args.bound.length) return undefined;
  return editModel(original, { ...args, delete: [], bound }, session);
}
