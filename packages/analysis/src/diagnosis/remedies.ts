/** Small sets of closed uptakes that let a model grow. */

import { Quad, solve } from "@me/lp";
import { type Model, withBounds } from "@me/model";
import type { SolveOptions } from "../running/define.js";
import { toProgram } from "../solving/program.js";
import { withoutObjective } from "../solving/regions.js";
import { denoised } from "../solving/resolution.js";
import { isSuccess, settled } from "./metabolism.js";
import { minimalPart } from "./minimal-part.js";
import type { Shortage, Uptake } from "./shortage.js";

export interface Remedy {
  /** The exchanges to open, each with the limit on its uptake. None can be left out. */
  readonly uptakes: ReadonlyMap<string, number>;
  /** The optimum with them open; for an ME model, a rate that is then feasible. */
  readonly growth: Quad;
}

/** What an uptake of an earlier remedy costs, so that it is used again only if there is no other. */
const PENALTY = 1e9;

/** Yields each set with its proof, a solve of the model with just those uptakes opened. */
export function* remediesOf(
  model: Model,
  shortage: Shortage,
  mu: Quad | undefined,
  options: SolveOptions,
): Generator<Remedy> {
  if (shortage.uptakes.length === 0 || !shortage.canBeFed()) return;
  const known = new Set<string>();
  const given = new Set<string>();
  for (;;) {
    const priced = shortage.uptakes.map((uptake) =>
      known.has(uptake.id) ? { ...uptake, cost: PENALTY } : uptake,
    );
    const found = pruned(shortage, shortage.uses(priced) ?? []);
    if (found.every(({ id }) => known.has(id))) return;
    for (const { id } of found) known.add(id);
    const growthOf = (set: readonly Uptake[]): Quad | undefined =>
      growthWith(model, set, shortage, mu, options);
    // A smaller set may give a growth below the one that was asked for.
    const set = mu ? found : minimalPart(found, (part) => growthOf(part) !== undefined);
    const key = set.map(({ id }) => id).join();
    const growth = given.has(key) ? undefined : growthOf(set);
    given.add(key);
    if (growth) yield { uptakes: new Map(set.map(({ id, limit }) => [id, limit])), growth };
  }
}

/** Each member in turn, the dearest first, is the only one with a cost. */
function pruned(shortage: Shortage, found: readonly Uptake[]): readonly Uptake[] {
  let set = found;
  for (const { id } of found.toSorted((one, other) => other.cost - one.cost)) {
    if (set.length === 1 || !set.some((uptake) => uptake.id === id)) continue;
    set = shortage.uses(set.map((uptake) => ({ ...uptake, cost: Number(uptake.id === id) }))) ?? set;
  }
  return set;
}

/** Undefined if the model does not grow with these open. */
function growthWith(
  model: Model,
  set: readonly Uptake[],
  shortage: Shortage,
  mu: Quad | undefined,
  options: SolveOptions,
): Quad | undefined {
  const changes = set.map(
    ({ id, forward, limit }) => [id, forward ? { upper: limit } : { lower: -limit }] as const,
  );
  const own = toProgram(withBounds(model, new Map(changes)), mu);
  const program = mu ? withoutObjective(own) : own;
  const start = mu && { basis: shortage.ownBasis(), typical: shortage.last?.primal };
  const solution = settled(solve(program, { ...options, ...start }));
  if (solution.status === "infeasible") return undefined;
  if (solution.status === "unbounded") return Quad.from(Infinity);
  const optimum = mu ?? denoised(() => program, solution, options).objective;
  return mu || isSuccess(model, optimum) ? optimum : undefined;
}
