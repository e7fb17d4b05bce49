/** The demand for growth, which gap filling and minimal media share. */

import { InputError, type LinearProgram, Quad, type QuadLike, type Solution, solve } from "@me/lp";
import { isMeModel, type Model, objectiveKind, objectiveReactions, valueOfQuad } from "@me/model";
import { explainFailure } from "../diagnosis/failure/explain.js";
import type { FbaOptions } from "../solving/outcomes.js";
import { toProgram } from "../solving/program.js";
import { withoutObjective } from "../solving/regions.js";

export interface GrowingOptions extends Omit<FbaOptions, "mu" | "basis"> {
  /** The least value of the objective; for an ME model, the growth rate. */
  readonly growth: QuadLike;
  /** How many sets to give at most, the best first. None holds another. */
  readonly alternatives?: number;
}

export interface Growing {
  readonly model: Model;
  /** It has a point if the model reaches the growth, and no objective. */
  readonly program: LinearProgram;
  readonly start: Solution;
}

export function solveGrowing(given: Model, options: GrowingOptions): Growing {
  const model = isMeModel(given) ? given : withFloor(given, Quad.from(options.growth));
  const program = withoutObjective(toProgram(model, options.growth));
  return { model, program, start: solve(program, options) };
}

function withFloor(model: Model, growth: Quad): Model {
  const terms = objectiveReactions(model);
  if (terms.length === 0) throw new InputError("The model has no objective, so it has no growth to reach.");
  if (model.sense === "minimize")
    throw new InputError("The objective is minimised, so it is no growth to reach.");
  const reactions = new Map(terms.map(({ id, objectiveCoefficient }) => [id, objectiveCoefficient]));
  const id = objectiveKind(model) === "growth" ? "asked_growth" : "asked_objective";
  const floor = { id, reactions, lowerBound: valueOfQuad(growth), upperBound: Infinity };
  return { ...model, constraints: [...model.constraints, floor] };
}

/** Why the growth is out of reach. `despite` opens the first sentence. */
export function explainShortfall(
  { model, start }: Growing,
  despite: string,
  options: GrowingOptions,
): string[] {
  const mu = isMeModel(model) ? Quad.from(options.growth) : undefined;
  const best = mu
    ? undefined
    : solve(toProgram({ ...model, constraints: model.constraints.slice(0, -1) }), options);
  const most = best?.status === "optimal" ? `: the most is ${Number(best.objective.hi.toPrecision(10))}` : "";
  const lack =
    mu || objectiveKind(model) === "growth" ? "the model cannot grow at" : "the objective cannot reach";
  return [
    `${despite}, ${lack} ${options.growth}${most}.`,
    ...explainFailure(model, start, { ...options, mu }),
  ];
}
