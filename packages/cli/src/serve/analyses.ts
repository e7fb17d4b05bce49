/** The methods that give an analysis's result in the library's form. */
import { availableParallelism } from "node:os";
import type { Fluxes, Growth, KnockoutRow, Sweep } from "@me/analysis";
import { toFbaResult } from "@me/analysis/fluxes/fba/fba";
import { loadAnalysis } from "@me/analysis/load";
import { runJob } from "@me/analysis/running/job";
import { startNodeWorker } from "@me/analysis/running/node";
import { checked } from "@me/analysis/running/options";
import { prepare } from "@me/analysis/running/prepare";
import { Threads } from "@me/analysis/running/threads";
import { withDeadline } from "@me/analysis/solving/outcomes";
import { toProgram } from "@me/analysis/solving/program";
import { InputError } from "@me/lp";
import { type BoundChange, type Model, readModel, withCrossingBounds } from "@me/model";
import { loadModel } from "@me/model/node";
import type { Fields } from "@me/report";
import { type Across, onlyAcross } from "./across.js";
import type { Call } from "./messages.js";
import { ANALYSIS_PARAMS } from "./params.js";

interface Point {
  readonly bounds?: Readonly<Record<string, BoundChange>>;
  readonly mu?: number | string;
}

interface Params {
  readonly model?: { readonly path?: string; readonly text?: string };
  readonly options?: {
    readonly threads?: number;
    readonly timeLimit?: number;
    readonly reactions?: unknown;
    readonly reference?: object;
  };
  readonly points?: readonly Point[];
  readonly across?: Across;
}

interface Method {
  readonly analysis: string;
  options?(params: Params): object;
  answer?(result: never, model: Model): unknown;
}

function fluxesOf({ status, objective, totalFlux, fluxes, shadowPrices, reducedCosts }: Fluxes): Fields {
  return status === "optimal"
    ? { status, objective, totalFlux, fluxes, shadowPrices, reducedCosts }
    : { status };
}

export function growthOf({ status, mu, infeasibleMu, solution }: Growth, model: Model): Fields {
  const atRate = mu && solution && fluxesOf(toFbaResult(toProgram(model, mu), solution));
  return { ...atRate, status, mu: mu?.toString(30), infeasibleMu: infeasibleMu?.toString(30) };
}

function sweepOptions({ points = [] }: Params): object {
  const edit = (model: Model, { bounds = {} }: Point): Model =>
    Object.entries(bounds).reduce((edited, [id, change]) => withCrossingBounds(edited, id, change), model);
  const rates = points.filter(({ mu }) => mu !== undefined).length;
  if (rates > 0 && rates < points.length) throw new InputError('Give "mu" in every point or in none.');
  return { points, edit, ...(rates > 0 && { mu: (point: Point) => point.mu }) };
}

const METHODS: Readonly<Record<string, Method>> = {
  fba: { analysis: "fba", answer: fluxesOf },
  parsimoniousFba: { analysis: "fba", options: () => ({ parsimonious: true }), answer: fluxesOf },
  looplessFba: { analysis: "fba", options: () => ({ loopless: true }), answer: fluxesOf },
  growth: { analysis: "growth", options: () => ({ mu: undefined }), answer: growthOf },
  limits: { analysis: "limits" },
  fva: { analysis: "fva" },
  looplessFva: { analysis: "loopless-fva" },
  blocked: { analysis: "blocked" },
  knockout: {
    analysis: "knockout",
    options: ({ options: { reference } = {} }) => ({
      reference: reference && new Map(Object.entries(reference)),
    }),
  },
  sweep: {
    analysis: "sweep",
    options: sweepOptions,
    answer: ({ rows }: Sweep) => ({ rows: rows.map((row) => ({ ...row, point: undefined })) }),
  },
};

function modelOf({ model }: Params, { warn: onWarning }: Call): Promise<Model> {
  if (typeof model?.path === "string") return loadModel(model.path, { onWarning });
  if (typeof model?.text === "string") return readModel(model.text, { onWarning });
  throw new InputError('The "model" must have a "path" or a "text".');
}

export async function analyze(name: string, given: unknown, call: Call): Promise<unknown> {
  if (!Object.hasOwn(METHODS, name)) throw new InputError(`There is no method "${name}".`);
  const method = METHODS[name];
  const params = ANALYSIS_PARAMS(given, "params") as Params;
  if (params.options?.reactions === "all" && name !== "knockout") {
    throw new InputError("params.options.reactions must be a list, or be left out for all.");
  }
  const { threads: count = availableParallelism(), timeLimit, ...own } = params.options ?? {};
  const model = await modelOf(params, call);
  const { signal } = withDeadline({ signal: call.signal, timeLimit });
  const { definition } = await loadAnalysis(method.analysis);
  const options = checked(definition.options, { ...own, ...method.options?.(params) });
  const analysis = await loadAnalysis(
    (name === "knockout" && definition.variant?.(options)) || method.analysis,
  );
  const threads = new Threads({
    count,
    // This code runs from dist/.
    startWorker: () => startNodeWorker(new URL("./worker.js", import.meta.url)),
    limits: () => ({ signal, onProgress: call.report }),
    warn: call.warn,
  });
  try {
    const whole = await prepare(analysis, model, options, threads, loadAnalysis);
    const job = onlyAcross(whole, params.across, (row) => (row as KnockoutRow).ids);
    const { rows } = await runJob(job, { signal, onFinished: (_, progress) => call.report(progress) });
    return method.answer ? method.answer(job.result(rows) as never, model) : job.result(rows);
  } finally {
    threads.end();
  }
}
