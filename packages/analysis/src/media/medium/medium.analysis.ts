/** The least that a model must take up to grow as asked. */

import { InputError, type LinearProgram, Quad, type QuadArray, type Solution, type Status } from "@me/lp";
import {
  describeSupplies,
  findExchanges,
  findSupplies,
  getMedium,
  type Model,
  reactionIndex,
  withMedium,
} from "@me/model";
import { type Context, singleAnalysis } from "../../running/define.js";
import { type Gate, withChoice } from "../../solving/sets/gates.js";
import { type Kink, SplitProgram } from "../../solving/split-program.js";
import { SOLUTION_NOISE } from "../../solving/tolerances.js";
import { fitted, WarmSolver } from "../../solving/warm-solver.js";
import { explainShortfall, type GrowingOptions, solveGrowing } from "../growing.js";
import definition from "./medium.definition.js";

export interface MinimalMediumOptions extends GrowingOptions {
  /** Counts the components, in place of adding up their uptake. */
  readonly fewest?: boolean;
  /** Offers every exchange, and not just the model's medium. Those that were closed get a limit of 1000. */
  readonly openExchanges?: boolean;
}

export interface MinimalMedium {
  readonly status: Status;
  /** Uptake limits by exchange, the best medium first. On each the model is certified to grow, even at a `limit`. */
  readonly media: readonly ReadonlyMap<string, number>[];
  /** The reactions that can feed the cell and are no exchange, so that it may need less of a medium. */
  readonly supplies: readonly string[];
  /** With `fewest`: no medium has fewer components. */
  readonly bound?: number;
  readonly explanation?: readonly string[];
  readonly seconds: number;
}

const OPEN_LIMIT = 1000;
/** Limits are rounded up to these digits, so that the model still grows on them as they are printed. */
const DIGITS = 12;

async function minimalMedium(
  given: Model,
  options: MinimalMediumOptions,
  { warn }: Context,
): Promise<MinimalMedium> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  if (!options.fewest && (options.alternatives ?? 1) > 1) {
    throw new InputError("Only the fewest components have alternatives: give --fewest (fewest in a script).");
  }
  const exchanges = findExchanges(given);
  if (exchanges.length === 0)
    throw new InputError("The model has no exchange reactions, so it has no medium.");
  const offered = exchanges.map(({ reaction }) => [reaction.id, OPEN_LIMIT] as const);
  const model = options.openExchanges ? withMedium(given, new Map([...offered, ...getMedium(given)])) : given;
  for (const line of describeSupplies(findSupplies(model))) warn(line);
  const supplies = findSupplies(model).map(({ id }) => id);
  const growing = solveGrowing(model, options);
  const { program, start } = growing;
  if (start.status !== "optimal") {
    const despite = options.openExchanges ? "Even with every exchange open" : "Even on its whole medium";
    const explanation =
      start.status === "infeasible" ? explainShortfall(growing, despite, options) : undefined;
    return { status: start.status, media: [], supplies, explanation, seconds: seconds() };
  }
  const gates = exchanges.map(
    ({ reaction, uptakeSign: side }, choice): Gate => ({
      choice,
      column: reactionIndex(model, reaction.id),
      side,
      bound: Quad.ZERO,
    }),
  );
  const scenario = { program, gates, start };
  const found = options.fewest
    ? await (await import("../../solving/sets/alternatives.js")).cheapestSets(
        [scenario],
        gates.map(() => 1),
        options,
      )
    : { status: "optimal" as Status, sets: [[...gates.keys()]], bound: undefined };
  let { status } = found;
  // A stop must not lose the sets that were found.
  const { precision, settings, growth } = options;
  const unlimited = { precision, settings };
  const media = found.sets.flatMap((chosen) => {
    const least = leastUptake(
      withChoice(scenario, chosen),
      gates,
      start,
      options.fewest ? unlimited : options,
    );
    if (least.status === "limit") status = "limit";
    const fluxes = least.status === "limit" ? start.primal : least.fluxes;
    const medium = new Map<string, number>();
    for (const { column, side } of gates) {
      const most = Math.abs((side > 0 ? program.columnUpper : program.columnLower).hi[column]);
      if (side * fluxes.hi[column] > 0)
        medium.set(program.columnNames[column], Math.min(most, roundedUp(fluxes.get(column).abs())));
    }
    const check = solveGrowing(withMedium(model, medium), {
      ...unlimited,
      growth,
      typical: fluxes,
      ...{ basis: least.basis },
    });
    if (check.start.status === "optimal" && ["optimal", "limit"].includes(least.status)) return [medium];
    status = "uncertified";
    return [];
  });
  return { status, media, supplies, bound: found.bound, seconds: seconds() };
}

/** Secretion costs nothing. */
function leastUptake(
  program: LinearProgram,
  gates: readonly Gate[],
  start: Solution,
  options: Omit<GrowingOptions, "growth">,
): Pick<Solution, "status" | "basis"> & { fluxes: QuadArray } {
  const kinks = gates
    .filter(
      ({ column, side }) => side * (side > 0 ? program.columnUpper : program.columnLower).hi[column] > 0,
    )
    .map(({ column, side }): Kink => ({ column, at: Quad.ZERO, way: side, shortfall: 0 }));
  const split = new SplitProgram(program, kinks, start);
  const solver = new WarmSolver({ ...options, basis: split.basis, typical: split.typical });
  const { status, primal, basis } = solver.solve(split.program, { denoise: true });
  solver.dispose();
  const { columns, rows } = fitted(basis, program);
  for (const [column, twin] of split.twins) if (primal.hi[twin] !== 0) columns[column] = basis.columns[twin];
  return { status, fluxes: split.fluxes(primal), basis: { columns, rows } };
}

/** A value that exceeds a short decimal by rounding error alone becomes that decimal. */
function roundedUp(value: Quad): number {
  const near = Number(value.hi.toPrecision(DIGITS));
  if (value.minus(Quad.from(String(near))).hi <= SOLUTION_NOISE * near) return near;
  const step = 10 ** (Math.floor(Math.log10(near)) + 1 - DIGITS);
  return Number((near + step).toPrecision(DIGITS));
}

export default singleAnalysis(definition, minimalMedium);
