/** ROOM (Shlomi et al. 2005): the fewest fluxes that leave a band round their reference. */
import { Quad, type QuadArray } from "@me/lp";
import { withClosed } from "../../solving/closing.js";
import { CheapestSets } from "../../solving/sets/cheapest-sets.js";
import { loadHighs } from "../../solving/sets/covering.js";
import { choicesUsed, type Gate, withChoice } from "../../solving/sets/gates.js";
import { LinearMoma } from "./linear-moma.js";
import type { NearestMethod } from "./method.js";

/** The band round a flux w is `DELTA |w| + EPSILON` wide on each side, as in the paper and in COBRApy. */
const DELTA = Quad.from("0.03");
const EPSILON = Quad.from("0.001");

export const room: NearestMethod = async (problem, options) => {
  const highs = await loadHighs();
  const { program, start, reference } = problem;
  const gates = bandsOf(reference);
  const costs = gates.map(() => 1);
  const linear = new LinearMoma(problem, options);
  return {
    without(columns, limits) {
      const near = linear.without(columns, limits);
      if (!near.fluxes) return near;
      const first = choicesUsed(gates, near.fluxes);
      if (first.length === 0) return { ...near, distance: Quad.ZERO, bound: Quad.ZERO };
      const scenario = { program: withClosed(program, columns), gates, start };
      const search = new CheapestSets(highs, [scenario], costs, { ...options, ...limits });
      const { status, chosen = first, bound } = search.next(first);
      search.dispose();
      // Of the fluxes that change just these, the nearest are given. A stop must not lose the set that was found.
      const within = new LinearMoma({ ...problem, program: withChoice(scenario, chosen) }, options);
      const { fluxes } = within.without([], {});
      within.dispose();
      return {
        status: fluxes ? status : "uncertified",
        fluxes: fluxes ?? near.fluxes,
        distance: Quad.from((fluxes ? chosen : first).length),
        bound: Quad.from(bound),
      };
    },
  };
};

/** To rise and to fall are two choices, of which no flux needs both. */
function bandsOf(reference: QuadArray): Gate[] {
  return Array.from({ length: 2 * reference.length }, (_, choice): Gate => {
    const [column, side] = [choice >> 1, choice & 1 ? 1 : -1] as const;
    const flux = reference.get(column);
    const width = DELTA.times(flux.abs()).plus(EPSILON);
    return { choice, column, side, bound: side > 0 ? flux.plus(width) : flux.minus(width) };
  });
}
