/** The fluxes of a mutant that are nearest to those of the wild type. */
import { feasibilityChecker, InputError, Quad, QuadArray, type QuadLike, type Status } from "@me/lp";
import { listSome, type Model, reactionIndex } from "@me/model";
import { type Baseline, solveBaseline } from "../../solving/baseline.js";
import { byId, type FbaOptions, seeksRate } from "../../solving/outcomes.js";
import type { NearestName } from "../fba/options.js";
import { leastTotalFlux } from "../fba/parsimonious.js";
import type { NearestMethod, NearestProblem, NearestSolver } from "./method.js";

/** Each measure of distance is loaded when it is asked for. */
const NEAREST_METHODS: Record<NearestName, () => Promise<NearestMethod>> = {
  moma: async () => (await import("./moma.js")).moma,
  "linear-moma": async () => (await import("./linear-moma.js")).linearMoma,
  room: async () => (await import("./room.js")).room,
};

export interface NearestOptions extends FbaOptions {
  readonly nearest: NearestName;
  /** A flux for every reaction. By default the parsimonious fluxes of `wildType`. */
  readonly reference?: ReadonlyMap<string, QuadLike>;
  /** The model before any deletion. By default the model itself. */
  readonly wildType?: Model;
}

export interface NearestResult {
  readonly status: Status;
  /** The model's own objective at these fluxes. */
  readonly objective: Quad | null;
  /** The sum of the squares or of the sizes of the changes, or for ROOM their number. */
  readonly distance: Quad | null;
  /** For ROOM: what no distance can be below. */
  readonly bound?: Quad;
  /** Certified to be feasible, even at a `limit`. Empty if none were found. */
  readonly fluxes: ReadonlyMap<string, Quad>;
  readonly reference: ReadonlyMap<string, Quad>;
  readonly pinf?: number;
  readonly error?: number;
  readonly seconds: number;
}

/** The model's fluxes that are nearest to the reference, whatever they do to its objective. */
export async function nearestFba(model: Model, options: NearestOptions): Promise<NearestResult> {
  const began = performance.now();
  checkNearest(model, options);
  const baseline = solveBaseline(model, options);
  const { program, solution: start } = baseline;
  const { status: before, reference } = referenceOf(model, baseline, options);
  const solver = reference && (await nearestSolver({ program, start, reference }, options));
  const { status = before, fluxes, distance = null, bound } = solver?.without([], options) ?? {};
  const check = fluxes && feasibilityChecker(program)(fluxes);
  return {
    status,
    objective: fluxes ? objectiveAt(baseline, fluxes) : null,
    distance,
    bound,
    fluxes: fluxes ? byId(program.columnNames, fluxes) : new Map(),
    reference: reference ? byId(program.columnNames, reference) : new Map(),
    pinf: check?.pinf,
    error: check?.error,
    seconds: (performance.now() - began) / 1000,
  };
}

export function checkNearest(model: Model, { nearest, mu }: NearestOptions): void {
  if (nearest === undefined)
    throw new InputError("A reference needs --nearest (`nearest` in a script): moma, linear-moma or room.");
  if (seeksRate(model, mu)) {
    throw new InputError(
      "The nearest fluxes of an ME model need a fixed growth rate: give --mu (mu in a script).",
    );
  }
}

export async function nearestSolver(
  problem: NearestProblem,
  options: NearestOptions,
): Promise<NearestSolver> {
  const method = await NEAREST_METHODS[options.nearest]();
  return method(problem, { precision: options.precision, settings: options.settings });
}

/** There is no reference if it must be solved for, and the wild type has no optimum. */
export function referenceOf(
  model: Model,
  baseline: Baseline,
  options: NearestOptions,
): { status: Status; reference?: QuadArray } {
  const { reference, wildType = model } = options;
  if (reference) return { status: "optimal", reference: inOrder(model, reference) };
  const before = wildType === model ? baseline : solveBaseline(wildType, { ...options, basis: undefined });
  const { status, primal } = leastTotalFlux(before, { ...options, typical: undefined });
  if (status !== "optimal") return { status };
  return {
    status,
    reference: QuadArray.from(model.reactions.map(({ id }) => primal.get(reactionIndex(wildType, id)))),
  };
}

function inOrder({ reactions }: Model, reference: ReadonlyMap<string, QuadLike>): QuadArray {
  const lacking = reactions.map(({ id }) => id).filter((id) => !Number.isFinite(Number(reference.get(id))));
  if (lacking.length > 0) throw new InputError(`The reference has no finite flux for ${listSome(lacking)}.`);
  return QuadArray.from(reactions.map(({ id }) => reference.get(id) ?? 0));
}

export function objectiveAt({ program: { cost, offset } }: Baseline, fluxes: QuadArray): Quad {
  return cost.hi.reduce(
    (sum, value, column) => (value === 0 ? sum : sum.plus(cost.get(column).times(fluxes.get(column)))),
    Quad.from(offset),
  );
}
