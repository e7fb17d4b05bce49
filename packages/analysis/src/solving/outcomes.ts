/** What the analyses of many LPs have in common. */

import { type Limits, Quad, type QuadArray, type QuadLike, type SolverOptions, type Status } from "@me/lp";
import { isMeModel, type Model, type ObjectiveKind, objectiveKind, reactionIndex } from "@me/model";

export interface FbaOptions extends SolverOptions, Limits {
  /** The growth rate at which an ME model is solved. */
  readonly mu?: QuadLike;
}

/** The columns of these reactions, each once; all columns if none are named. */
export function columnsOf(model: Model, reactions?: readonly string[]): number[] {
  return reactions
    ? [...new Set(reactions)].map((id) => reactionIndex(model, id))
    : [...model.reactions.keys()];
}

export function byId(ids: readonly string[], values: QuadArray): Map<string, Quad> {
  const map = new Map<string, Quad>();
  for (let index = 0; index < ids.length; index++) map.set(ids[index], values.get(index));
  return map;
}

/** Whether the growth rate is to be found by a search: in an ME model, unless `mu` fixes it. */
export function seeksRate(model: Model, mu: QuadLike | undefined): boolean {
  return isMeModel(model) && mu === undefined;
}

/** The rate that `mu` fixes. Only an ME model has one. */
export function fixedRate(model: Model, mu: QuadLike | undefined): Quad | undefined {
  return !isMeModel(model) || mu === undefined ? undefined : Quad.from(mu);
}

/** What an analysis optimises: an ME model's growth rate unless `mu` fixes that, and otherwise the objective. */
export function optimumKind(model: Model, mu: QuadLike | undefined): ObjectiveKind {
  return seeksRate(model, mu) ? "growth" : objectiveKind(model);
}

/** Whether the answer holds a point that is certified to be feasible. */
export function hasPoint({ status }: { readonly status: Status }): boolean {
  return status === "optimal" || status === "unbounded";
}

/** Infeasible and unbounded are answers, so only a missing answer marks the whole. */
export function worstStatus(parts: readonly { readonly status: Status }[]): Status {
  if (parts.some(({ status }) => status === "limit")) return "limit";
  return parts.some(({ status }) => status === "uncertified") ? "uncertified" : "optimal";
}

/** The same options, with the time limit turned into a signal that serves any number of LPs. */
export function withDeadline<Options extends Limits>(options: Options): Options {
  const { timeLimit, signal } = options;
  if (timeLimit === undefined) return options;
  const deadline = performance.now() + 1000 * timeLimit;
  const timed = {
    get aborted(): boolean {
      return signal?.aborted || performance.now() >= deadline;
    },
  };
  return { ...options, signal: timed };
}
