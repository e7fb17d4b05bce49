/** `me fba --nearest`. Its fluxes are no optimum of the model's LP, so they have no prices. */
import { InputError, Quad } from "@me/lp";
import type { Model } from "@me/model";
import { explainFailure } from "../../diagnosis/failure/explain.js";
import { singleAnalysis } from "../../running/define.js";
import { solveBaseline } from "../../solving/baseline.js";
import type { FluxOptions } from "../fba/fba.analysis.js";
import definition from "../fba/fba.definition.js";
import { type NearestOptions, type NearestResult, nearestFba } from "./nearest.js";

type Options = NearestOptions & FluxOptions;

export default singleAnalysis(
  definition,
  async (model, options: Options, { warn }) => {
    const { nearest, reference, wildType, parsimonious, loopless, exact, procedure } = options;
    const others = { parsimonious, loopless, exact, procedure: procedure !== "dqq" };
    const [clash] = Object.entries(others).find(([, isGiven]) => isGiven) ?? [];
    if (clash) throw new InputError(`--nearest takes no --${clash}`);
    if (!reference && !wildType)
      warn("nothing is deleted and there is no --reference, so the model is its own reference");
    const found = await nearestFba(model, options);
    const mu = options.mu === undefined ? undefined : Quad.from(options.mu);
    const hasFailed = found.status === "infeasible" || found.status === "unbounded";
    return {
      ...found,
      nearest,
      mu,
      explanation: hasFailed && options.explain ? explain(model, found, options) : undefined,
    };
  },
  "nearest-fba",
);

function explain(model: Model, { reference }: NearestResult, options: Options): string[] {
  const failed = reference.size > 0 ? model : (options.wildType ?? model);
  const { solution, mu } = solveBaseline(failed, { ...options, basis: undefined });
  return [
    ...(reference.size > 0
      ? []
      : ["The model has no optimum before any deletion, so there is no reference."]),
    ...explainFailure(failed, solution, { signal: options.signal, mu, original: options.original }),
  ];
}
