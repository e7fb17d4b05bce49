/** The methods that take a whole model. Each is a function of the library, with the same options. */
import { availableParallelism } from "node:os";
import {
  type FbaResult,
  fba,
  findBlockedAsync,
  findGrowthRate,
  findLimits,
  fvaAsync,
  knockoutAsync,
  looplessFba,
  looplessFvaAsync,
  parsimoniousFba,
  type RunOptions,
  sweepAsync,
  toFbaResult,
  toProgram,
} from "@me/analysis";
import { startNodeWorker } from "@me/analysis/runner/node";
import { InputError, type Limits, type Quad } from "@me/lp";
import { type BoundChange, type Model, readModel, withBounds } from "@me/model";
import { loadModel } from "@me/model/node";
import type { Call } from "./messages.js";

interface Point {
  readonly bounds?: Readonly<Record<string, BoundChange>>;
  readonly mu?: number | string;
}

interface Params {
  readonly model?: { readonly path?: string; readonly text?: string };
  readonly options?: object;
  readonly points?: readonly Point[];
}

type Analysis = (model: Model, options: Limits & RunOptions, params: Params) => unknown;

function fluxesOf(result: FbaResult & { totalFlux?: Quad }): object {
  const { status, objective, totalFlux, fluxes, shadowPrices, reducedCosts } = result;
  return status === "optimal"
    ? { status, objective, totalFlux, fluxes, shadowPrices, reducedCosts }
    : { status };
}

const SINGLE: Readonly<Record<string, Analysis>> = {
  fba: (model, options) => fluxesOf(fba(model, options as Limits)),
  parsimoniousFba: (model, options) => fluxesOf(parsimoniousFba(model, options as Limits)),
  looplessFba: (model, options) => fluxesOf(looplessFba(model, options as Limits)),
  limits: (model, options) => findLimits(model, options as Limits),
  growth(model, options) {
    const { status, mu, infeasibleMu, solution } = findGrowthRate(model, options as Limits);
    const atRate = mu && solution && fluxesOf(toFbaResult(toProgram(model, mu), solution));
    return { ...atRate, status, mu: mu?.toString(30), infeasibleMu: infeasibleMu?.toString(30) };
  },
};

const THREADED: Readonly<Record<string, Analysis>> = {
  fva: (model, options) => fvaAsync(model, options),
  looplessFva: (model, options) => looplessFvaAsync(model, options),
  knockout: (model, options) => knockoutAsync(model, options),
  blocked: (model, options) => findBlockedAsync(model, options),
  async sweep(model, options, { points = [] }) {
    const edit = (base: Model, { bounds = {} }: Point): Model =>
      withBounds(base, new Map(Object.entries(bounds)));
    const rates = points.filter(({ mu }) => mu !== undefined).length;
    if (rates > 0 && rates < points.length) throw new InputError('Give "mu" in every point or in none.');
    const mu = rates > 0 ? { mu: (point: Point) => point.mu ?? 0 } : {};
    const rows = await sweepAsync(model, points, edit, { ...options, ...mu });
    return { rows: rows.map(({ point: _, ...outcome }) => outcome) };
  },
};

function modelOf({ model }: Params, { warn: onWarning }: Call): Promise<Model> {
  if (typeof model?.path === "string") return loadModel(model.path, { onWarning });
  if (typeof model?.text === "string") return readModel(model.text, { onWarning });
  throw new InputError('The "model" must have a "path" or a "text".');
}

export async function analyze(method: string, params: Params, call: Call): Promise<unknown> {
  const options = { ...params.options, signal: call.signal, onProgress: call.report };
  if (Object.hasOwn(SINGLE, method)) return SINGLE[method](await modelOf(params, call), options, params);
  if (!Object.hasOwn(THREADED, method)) throw new InputError(`There is no method "${method}".`);
  const running = {
    threads: availableParallelism(),
    ...options,
    // This code runs from dist/.
    startWorker: () => startNodeWorker(new URL("./worker.js", import.meta.url)),
    onWarning: call.warn,
  };
  return THREADED[method](await modelOf(params, call), running, params);
}
