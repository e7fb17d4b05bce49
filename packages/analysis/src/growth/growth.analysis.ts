import { InputError, Quad, type QuadLike } from "@me/lp";
import { isMeModel, type Model } from "@me/model";
import { explainFailure } from "../diagnosis/failure/explain.js";
import { shortageHint } from "../diagnosis/hint.js";
import { type Context, singleAnalysis } from "../running/define.js";
import { findGrowthRate, type GrowthOptions, type GrowthResult } from "../solving/rate/search.js";
import { proteome } from "./expression.js";
import definition from "./growth.definition.js";

export interface ExplainingOptions {
  /** Says in words why there is no optimum, which takes further LPs. The command always does. */
  readonly explain?: boolean;
  /** The model before it was edited, whose changed bounds are the first suspects. */
  readonly original?: Model;
  /** How a report shows an ME model's solution. */
  readonly table?: string;
  readonly groups?: ReadonlyMap<string, string>;
}

export interface Growth extends GrowthResult {
  /** With `explain`: why the model cannot grow. */
  readonly explanation?: readonly string[];
}

type Options = GrowthOptions & ExplainingOptions;

export default singleAnalysis(definition, (model, options: Options & { readonly mu?: QuadLike }, context) => {
  if (options.mu !== undefined)
    throw new InputError("growth finds the rate; to fix it with --mu, use `me fba`");
  if (!isMeModel(model))
    throw new InputError(
      "nothing in the model depends on the growth rate, so it needs only plain FBA: `me fba` finds its growth",
    );
  checkExpressionOptions(model, options);
  return searchGrowth(model, options, context);
});

export function checkExpressionOptions(model: Model, { table = "fluxes", groups }: ExplainingOptions): void {
  if (!isMeModel(model) && (groups || table !== "fluxes")) {
    throw new InputError(`--${groups ? "groups" : `table ${table}`} needs an ME model`);
  }
  const everyFlux = (): Map<string, Quad> => new Map(model.reactions.map(({ id }) => [id, Quad.ONE]));
  if (groups && ![...proteome(model, everyFlux(), 1).keys()].some((gene) => groups.has(gene))) {
    throw new InputError("--groups: none of its genes is translated in the model");
  }
}

export function searchGrowth(model: Model, options: Options, { describe }: Context): Growth {
  const onBracket = (feasible?: Quad, infeasible?: Quad): void => {
    const upper = infeasible ? ` and below ${infeasible}` : "";
    describe(feasible ? `mu is at least ${feasible}${upper}` : "seeking a feasible rate");
  };
  const growth = findGrowthRate(model, { onBracket, ...options });
  return { ...growth, explanation: options.explain ? explainObstacle(model, growth, options) : undefined };
}

function explainObstacle(model: Model, growth: GrowthResult, options: Options): string[] | undefined {
  const { obstacle, mu, starvation } = growth;
  if (!obstacle) return undefined;
  const { minMu, maxMu, signal, original } = options;
  const rates = growth.trials.filter(({ verdict }) => verdict === "infeasible").map((trial) => trial.mu);
  const isNarrowed = (minMu ?? maxMu) !== undefined;
  const finding =
    isNarrowed && !mu ? "The model cannot grow within the range given" : "The model cannot grow";
  const tried =
    rates.length > 1 ? `all ${rates.length} rates tried from ${rates[0]} to ${rates.at(-1)}` : rates[0];
  return [
    starvation
      ? `The model cannot grow at any rate: ${starvation.needed} cannot run, by a proof that holds at every rate above ${starvation.above}. At ${obstacle.mu}:`
      : `${finding}: it is infeasible at ${tried}. At ${obstacle.mu}:`,
    ...explainFailure(model, obstacle.solution, {
      signal,
      mu: obstacle.mu,
      original,
      starved: starvation?.needed,
    }),
    ...shortageHint(model, { ...options, mu: minMu === undefined ? undefined : obstacle.mu }),
  ];
}
