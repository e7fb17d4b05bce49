/** The methods that take a whole model. Each is a function of the library, with the same options. */
import { availableParallelism } from "node:os";
import {
  type FbaResult,
  fba,
  findGrowthRate,
  findLimits,
  looplessFba,
  parsimoniousFba,
  toFbaResult,
  toProgram,
} from "@me/analysis";
import { blockedJob } from "@me/analysis/jobs/blocked";
import { fvaJob } from "@me/analysis/jobs/fva";
import { looplessFvaJob } from "@me/analysis/jobs/loopless-fva";
import { sweepJob } from "@me/analysis/jobs/sweep";
import { type Job, runJob, Threads } from "@me/analysis/runner";
import { startNodeWorker } from "@me/analysis/runner/node";
import { InputError, type Limits, type Quad } from "@me/lp";
import { type BoundChange, type Model, readModel, withBounds } from "@me/model";
import { loadModel } from "@me/model/node";
import { type Across, deletionJob } from "./deletions.js";
import type { Call } from "./messages.js";
import { ANALYSIS_PARAMS } from "./params.js";

interface Point {
  readonly bounds?: Readonly<Record<string, BoundChange>>;
  readonly mu?: number | string;
}

interface Params {
  readonly model?: { readonly path?: string; readonly text?: string };
  readonly options?: { readonly threads?: number; readonly timeLimit?: number; readonly reactions?: unknown };
  readonly points?: readonly Point[];
  readonly across?: Across;
}

type Single = (model: Model, options: Limits) => unknown;
type AnyJob = Job<unknown> & { result(rows: readonly unknown[]): unknown };
type Threaded = (model: Model, options: object, threads: Threads, params: Params) => AnyJob | Promise<AnyJob>;

function fluxesOf(result: FbaResult & { totalFlux?: Quad }): object {
  const { status, objective, totalFlux, fluxes, shadowPrices, reducedCosts } = result;
  return status === "optimal"
    ? { status, objective, totalFlux, fluxes, shadowPrices, reducedCosts }
    : { status };
}

const SINGLE: Readonly<Record<string, Single>> = {
  fba: (model, options) => fluxesOf(fba(model, options)),
  parsimoniousFba: (model, options) => fluxesOf(parsimoniousFba(model, options)),
  looplessFba: (model, options) => fluxesOf(looplessFba(model, options)),
  limits: (model, options) => findLimits(model, options),
  growth(model, options) {
    const { status, mu, infeasibleMu, solution } = findGrowthRate(model, options);
    const atRate = mu && solution && fluxesOf(toFbaResult(toProgram(model, mu), solution));
    return { ...atRate, status, mu: mu?.toString(30), infeasibleMu: infeasibleMu?.toString(30) };
  },
};

const THREADED: Readonly<Record<string, Threaded>> = {
  fva: fvaJob,
  looplessFva: looplessFvaJob,
  knockout: deletionJob,
  blocked: blockedJob,
  sweep(model, options, threads, { points = [] }) {
    const edit = (base: Model, { bounds = {} }: Point): Model =>
      withBounds(base, new Map(Object.entries(bounds)));
    const rates = points.filter(({ mu }) => mu !== undefined).length;
    if (rates > 0 && rates < points.length) throw new InputError('Give "mu" in every point or in none.');
    const mu = rates > 0 ? { mu: (point: Point) => point.mu ?? 0 } : {};
    const job = sweepJob(model, points, edit, { ...options, ...mu }, threads);
    return {
      ...job,
      result: (rows: readonly object[]) => ({ rows: rows.map((row) => ({ ...row, point: undefined })) }),
    };
  },
};

function modelOf({ model }: Params, { warn: onWarning }: Call): Promise<Model> {
  if (typeof model?.path === "string") return loadModel(model.path, { onWarning });
  if (typeof model?.text === "string") return readModel(model.text, { onWarning });
  throw new InputError('The "model" must have a "path" or a "text".');
}

/** This thread solves too, with code that is compiled already. */
async function runThreaded(prepare: Threaded, params: Params, call: Call): Promise<unknown> {
  const { threads: count = availableParallelism(), timeLimit = Infinity, ...options } = params.options ?? {};
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(`The number of threads must be a whole number from 1 up, not ${count}.`);
  }
  const model = await modelOf(params, call);
  const deadline = performance.now() + 1000 * timeLimit;
  const signal = {
    get aborted(): boolean {
      return call.signal.aborted || performance.now() >= deadline;
    },
  };
  const threads = new Threads({
    count,
    // This code runs from dist/.
    startWorker: () => startNodeWorker(new URL("./worker.js", import.meta.url)),
    limits: () => ({ signal }),
    warn: call.warn,
  });
  try {
    const job = await prepare(model, options, threads, params);
    const { rows } = await runJob(job, { signal, onFinished: (_, progress) => call.report(progress) });
    return job.result(rows);
  } finally {
    threads.end();
  }
}

export async function analyze(method: string, given: unknown, call: Call): Promise<unknown> {
  const isThreaded = Object.hasOwn(THREADED, method);
  if (!isThreaded && !Object.hasOwn(SINGLE, method)) throw new InputError(`There is no method "${method}".`);
  const params = ANALYSIS_PARAMS(given, "params") as Params;
  if (params.options?.reactions === "all" && method !== "knockout") {
    throw new InputError("params.options.reactions must be a list, or be left out for all.");
  }
  if (isThreaded) return runThreaded(THREADED[method], params, call);
  const options = { ...params.options, signal: call.signal, onProgress: call.report };
  return SINGLE[method](await modelOf(params, call), options);
}
