/** The cheapest reactions to add, so that a model grows as asked. */

import { InputError, Quad, type Status, solve } from "@me/lp";
import { indexById, isMeModel, type Model, reactionIndex, type Value, withMedium } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import { toProgram } from "../../solving/program.js";
import type { Gate, Scenario } from "../../solving/sets/gates.js";
import { explainShortfall, type GrowingOptions, solveGrowing } from "../growing.js";
import { withCandidates, withoutCandidates } from "./candidates.js";
import definition from "./gapfill.definition.js";

export interface GapfillOptions extends GrowingOptions {
  /** Positive costs by reaction. Any other costs 1. */
  readonly costs?: ReadonlyMap<string, number>;
  /** The model must grow on each of these. By default, on its own medium. */
  readonly media?: readonly (ReadonlyMap<string, Value> | Readonly<Record<string, Value>>)[];
}

export interface FillOptions extends GapfillOptions {
  /** The universe. Its reactions whose ids the model lacks are the candidates. */
  readonly from: Model;
  /** In place of `media`: the model with all candidates, under each set of edits on which it must grow. */
  readonly conditions?: readonly Model[];
}

export interface Fill {
  readonly reactions: readonly string[];
  readonly cost: number;
  /** The optimum with them, on the poorest medium; for an ME model, the rate that was asked. */
  readonly growth: Quad;
  /** The filled model, on the first medium. */
  readonly model: Model;
}

export interface GapfillResult {
  readonly status: Status;
  /** The best first. With each the model is certified to grow, even at a `limit`. */
  readonly fills: readonly Fill[];
  /** No fill costs less. */
  readonly bound?: number;
  readonly explanation?: readonly string[];
  readonly seconds: number;
}

function conditionsOf(model: Model, { from, media }: FillOptions): Model[] {
  const whole = withCandidates(model, from);
  return media?.length ? media.map((medium) => withMedium(whole, medium)) : [whole];
}

async function gapfill(model: Model, options: FillOptions): Promise<GapfillResult> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const { from: universe, conditions = conditionsOf(model, options) } = options;
  const ids = universe.reactions.map(({ id }) => id).filter((id) => !indexById(model.reactions).has(id));
  for (const [id, cost] of options.costs ?? []) {
    reactionIndex(conditions[0], id);
    if (!(cost > 0 && cost < Infinity))
      throw new InputError(`The cost of "${id}" must be a number above 0, not ${cost}.`);
  }
  const costs = ids.map((id) => options.costs?.get(id) ?? 1);
  const scenarios: Scenario[] = [];
  for (const [place, condition] of conditions.entries()) {
    const growing = solveGrowing(condition, options);
    const { status } = growing.start;
    if (status !== "optimal") {
      const all = ids.length === 1 ? "the one candidate" : `all ${ids.length} candidates`;
      const despite = `Even with ${all}${conditions.length > 1 ? `, on medium ${place + 1}` : ""}`;
      const explanation = status === "infeasible" ? explainShortfall(growing, despite, options) : undefined;
      return { status, fills: [], explanation, seconds: seconds() };
    }
    const gates = ids.flatMap((id, choice) =>
      ([1, -1] as const).map(
        (side): Gate => ({ choice, column: reactionIndex(condition, id), side, bound: Quad.ZERO }),
      ),
    );
    scenarios.push({ ...growing, gates });
  }
  const { cheapestSets } = await import("../../solving/sets/alternatives.js");
  const { status, sets, bound } = await cheapestSets(scenarios, costs, options);
  const fills = sets.flatMap((chosen): Fill[] => {
    const unwanted = ids.filter((_, choice) => !chosen.includes(choice));
    const filled = conditions.map((condition) => withoutCandidates(condition, model, unwanted));
    const growths = filled
      .flatMap((each) => certifiedGrowth(each, options) ?? [])
      .sort((a, b) => a.compare(b));
    if (growths.length < filled.length) return [];
    const cost = chosen.reduce((sum, choice) => sum + costs[choice], 0);
    return [{ reactions: chosen.map((choice) => ids[choice]), cost, growth: growths[0], model: filled[0] }];
  });
  return { status: fills.length < sets.length ? "uncertified" : status, fills, bound, seconds: seconds() };
}

/** From the filled model alone, and without limits, since a stop must not lose what was found. */
function certifiedGrowth(model: Model, { growth, precision, settings }: GrowingOptions): Quad | undefined {
  if (solveGrowing(model, { growth, precision, settings }).start.status !== "optimal") return undefined;
  if (isMeModel(model)) return Quad.from(growth);
  const { status, objective } = solve(toProgram(model), { precision, settings });
  if (status === "unbounded") return Quad.from(Infinity);
  return status === "optimal" ? objective : undefined;
}

export default singleAnalysis(definition, gapfill);
