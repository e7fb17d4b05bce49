/** Cycles that charge an energy carrier with nothing taken up (Fritzemeier et al. 2017). */

import { type Quad, Solver } from "@me/lp";
import { compartmentOf, compoundOf, findExchanges, indexById, type Model } from "@me/model";
import type { SolveOptions } from "../running/define.js";
import { denoised } from "../solving/resolution.js";
import { type Conversion, emptyCone, settled } from "./metabolism.js";

export interface EnergyCycle {
  /** The metabolite that is charged, such as `atp_c`. */
  readonly carrier: string;
  /** The least total flux that charges one unit of it. */
  readonly fluxes: ReadonlyMap<string, Quad>;
}

/** Each begins with the carrier. A model that leaves out water or protons is tested without them. */
const DISCHARGES: readonly Readonly<Record<string, number>>[] = [
  { atp: -1, adp: 1, pi: 1, h2o: -1, h: 1 },
  { gtp: -1, gdp: 1, pi: 1, h2o: -1, h: 1 },
  { nadh: -1, nad: 1, h: 1 },
  { nadph: -1, nadp: 1, h: 1 },
  { fadh2: -1, fad: 1, h: 2 },
  { q8h2: -1, q8: 1, h: 2 },
];
const OPTIONAL = new Set(["h2o", "h"]);

/** One cycle for each carrier that has any. `carriers` are those that were recognised, and so tested. */
export function energyCycles(
  model: Model,
  conversions: readonly Conversion[],
  options: SolveOptions,
): { carriers: string[]; cycles: EnergyCycle[] } {
  const discharges = dischargesOf(model);
  const carriers = discharges.map(([[row]]) => model.metabolites[row].id);
  if (discharges.length === 0) return { carriers, cycles: [] };
  const exchanges = new Set(
    findExchanges(model).map(({ reaction }) => indexById(model.reactions).get(reaction.id)),
  );
  const builder = emptyCone(model);
  const ways: (readonly [column: number, sign: number])[] = [];
  for (const { column, entries, forward, backward } of conversions) {
    const isBoundary = exchanges.has(column) || new Set(entries.map(([, { hi }]) => hi > 0)).size < 2;
    for (const sign of isBoundary ? [] : [...(forward ? [1] : []), ...(backward ? [-1] : [])]) {
      builder.addColumn(
        "",
        1,
        0,
        Infinity,
        entries.map(([row, value]) => [row, sign > 0 ? value : value.negated()]),
      );
      ways.push([column, sign]);
    }
  }
  const total = builder.addRow("discharge", 1, 1);
  for (const entries of discharges) builder.addColumn("", 0, 0, Infinity, [...entries, [total, 1]]);
  const solver = new Solver(builder.build({ sense: "minimize" }), options);
  const cycles: EnergyCycle[] = [];
  for (;;) {
    const solution = settled(solver.solve(options));
    if (solution.status !== "optimal") break;
    const { primal } = denoised(() => solver.program, solution, options);
    const charges = Array.from(primal.hi.subarray(ways.length));
    const number = charges.indexOf(Math.max(...charges));
    const fluxes = new Map<string, Quad>();
    for (const [place, [column, sign]] of ways.entries()) {
      const flux = primal.get(place).dividedBy(primal.get(ways.length + number));
      if (flux.hi !== 0) fluxes.set(model.reactions[column].id, sign > 0 ? flux : flux.negated());
    }
    cycles.push({ carrier: carriers[number], fluxes });
    solver.setColumnBounds(ways.length + number, 0, 0);
  }
  solver.dispose();
  return { carriers, cycles };
}

/** In every compartment that has the compounds. */
function dischargesOf({ metabolites }: Model): [row: number, coefficient: number][][] {
  const compartments = new Map<string, Map<string, number>>();
  for (const [row, metabolite] of metabolites.entries()) {
    const [key, place] = [compoundOf(metabolite), compartmentOf(metabolite)];
    if (key) compartments.set(place, (compartments.get(place) ?? new Map()).set(key, row));
  }
  return DISCHARGES.flatMap((discharge) =>
    [...compartments.values()].flatMap((rows) => {
      const terms = Object.entries(discharge);
      if (terms.some(([key]) => !rows.has(key) && !OPTIONAL.has(key))) return [];
      return [
        terms.flatMap(([key, amount]): [number, number][] =>
          rows.has(key) ? [[rows.get(key) ?? -1, amount]] : [],
        ),
      ];
    }),
  );
}
