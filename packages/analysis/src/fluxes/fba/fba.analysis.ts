import { InputError, Quad, type Solution } from "@me/lp";
import { isMeModel, type Model, objectiveKind } from "@me/model";
import { explainFailure } from "../../diagnosis/failure/explain.js";
import { shortageHint } from "../../diagnosis/hint.js";
import {
  checkExpressionOptions,
  type ExplainingOptions,
  type Growth,
  searchGrowth,
} from "../../growth/growth.analysis.js";
import { type Context, singleAnalysis } from "../../running/define.js";
import type { Baseline } from "../../solving/baseline.js";
import type { FbaOptions } from "../../solving/outcomes.js";
import { toProgram } from "../../solving/program.js";
import definition from "./fba.definition.js";
import { type FbaResult, toFbaResult } from "./fba.js";
import { totalFlux } from "./flux-choice.js";
import { withoutCycles } from "./loopless.js";
import { leastTotalFlux } from "./parsimonious.js";
import { type ProcedureOptions, solveAsAsked } from "./procedure.js";

export interface FluxOptions extends FbaOptions, ProcedureOptions, ExplainingOptions {
  readonly parsimonious?: boolean;
  readonly loopless?: boolean;
}

export interface Fluxes extends FbaResult {
  /** The growth rate at which an ME model was solved, and the search for it unless it was given. */
  readonly mu?: Quad;
  readonly search?: Growth;
  /** With `parsimonious` or `loopless`: the sum of the sizes of all fluxes. `objective` is still the model's own. */
  readonly totalFlux?: Quad;
  /** With `explain`: why there is no optimum, or no growth. */
  readonly explanation?: readonly string[];
}

/** An optimum this small may be a rounded zero, which the diagnosis then decides. */
const NO_GROWTH = 1e-12;
/** Without a rate that is feasible or telling, any LP of the model can carry the status. */
const ANY_RATE = Quad.ONE;

export default singleAnalysis(definition, (model, options: FluxOptions, context): Fluxes => {
  checkOptions(model, options, context);
  const search =
    isMeModel(model) && options.mu === undefined ? searchGrowth(model, options, context) : undefined;
  const { mu, solution: start } = search?.solution ? search : (search?.obstacle ?? { mu: options.mu });
  const rate = isMeModel(model) ? Quad.from(mu ?? ANY_RATE) : undefined;
  const program = toProgram(model, rate);
  if (search && search.status !== "optimal") {
    const last = start ?? solveAsAsked(program, { iterationLimit: 0 }, context.warn);
    return { ...toFbaResult(program, { ...last, status: search.status }), mu: rate, search };
  }
  const optimum = solveAsAsked(program, { ...options, basis: start?.basis ?? options.basis }, context.warn);
  const baseline = { program, solution: optimum, mu: rate };
  const solution = chosenFluxes(model, baseline, options);
  return {
    ...toFbaResult(program, solution),
    mu: rate,
    search,
    totalFlux: options.parsimonious || options.loopless ? totalFlux(solution) : undefined,
    explanation: options.explain ? explain(model, baseline, options) : undefined,
  };
});

function checkOptions(model: Model, options: FluxOptions, { warn }: Context): void {
  const { parsimonious, loopless, exact, procedure = "dqq", mu } = options;
  const method = exact ? "--exact" : procedure !== "dqq" && `--procedure ${procedure}`;
  checkExpressionOptions(model, options);
  // The second LP is always solved by DQQ, so its fluxes must not pass for those of another procedure.
  if (method && (parsimonious || loopless))
    throw new InputError(`--${parsimonious ? "parsimonious" : "loopless"} takes no ${method}`);
  if (!method || !isMeModel(model)) return;
  if (mu === undefined) throw new InputError(`${method} solves one LP, so an ME model needs --mu`);
  if (exact)
    warn(`--exact holds for the LP with its expressions in ${model.growthSymbol} evaluated to 32 digits`);
}

function chosenFluxes(model: Model, baseline: Baseline, options: FluxOptions): Solution {
  const least = options.parsimonious ? leastTotalFlux(baseline, options) : baseline.solution;
  return options.loopless ? withoutCycles(model, { ...baseline, solution: least }, options) : least;
}

function explain(model: Model, { solution, mu }: Baseline, options: FluxOptions): string[] {
  const { status, objective } = solution;
  const isStarved = status === "infeasible" || (status === "optimal" && !mu && objective.hi <= NO_GROWTH);
  const { signal, original } = options;
  return [
    ...explainFailure(model, solution, { signal, mu, original }),
    ...(isStarved && (mu || objectiveKind(model) === "growth")
      ? shortageHint(model, { ...options, mu })
      : []),
  ];
}
