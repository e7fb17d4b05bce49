import { AT_LOWER, BASIC, InputError, ProgramBuilder, Quad, type QuadLike, type Status } from "@me/lp";
import { type FluxTerms, fluxTerms, indexById, type Model } from "@me/model";
import { type Baseline, solveBaseline } from "../../solving/baseline.js";
import { type FbaOptions, hasPoint, seeksRate } from "../../solving/outcomes.js";
import { type Reduction, reduceNetwork } from "../../solving/reduction.js";
import { nearOptimalRegion, type Region, withoutObjective } from "../../solving/regions.js";
import type { FluxRange } from "./range-table.js";

export interface FvaOptions extends FbaOptions {
  /**
   * The share of the optimum to keep, from 0 to 1, the default; or `"none"`, for no floor under the objective. On an
   * ME model without `mu`, the share of the largest rate.
   */
  readonly fraction?: QuadLike;
  /** By default all. On an ME model, a metabolic id such as `PGI` stands for its net flux. */
  readonly reactions?: readonly string[];
  /** Whether the objective gets a floor at a fixed `mu` too. By default an ME model's does not. */
  readonly floorAtMu?: boolean;
}

export interface FvaResult {
  /** That of the first LP if it has no optimum, and then there are no ranges. Otherwise the worst of the ranges. */
  readonly status: Status;
  readonly objective: Quad;
  /** Minus infinity for `"none"`. */
  readonly fraction: Quad;
  /** The growth rate at which an ME model was solved. */
  readonly mu?: Quad;
  readonly ranges: readonly FluxRange[];
}

export interface FvaPlan {
  readonly baseline: Baseline;
  readonly fraction: Quad;
  /** The fluxes asked for, and their columns. That of a net flux comes after the model's own. */
  readonly names: readonly string[];
  readonly columns: readonly number[];
  /** The fluxes that keep the objective; absent if the baseline has no optimum. */
  readonly reduction?: Reduction;
}

/** What is done once, before the ranges are shared out. */
export function planFva(model: Model, options: FvaOptions): FvaPlan {
  const fraction = fractionOf(model, options);
  const names = options.reactions ? [...new Set(options.reactions)] : model.reactions.map(({ id }) => id);
  const own = indexById(model.reactions);
  const sums = new Map(names.filter((id) => !own.has(id)).map((id) => [id, fluxTerms(model, id)]));
  const added = [...sums.keys()];
  const columns = names.map((id) => own.get(id) ?? model.reactions.length + added.indexOf(id));
  const baseline = solveBaseline(model, options, fraction);
  const plain = regionOf(baseline, fraction, options);
  const region = plain && sums.size > 0 ? withSums(plain, sums) : plain;
  const reduction = region && reduceNetwork(region.program, region.basis);
  return { baseline, fraction, names, columns, reduction };
}

function fractionOf(model: Model, { fraction = 1, mu }: FvaOptions): Quad {
  if (fraction !== "none") return Quad.from(fraction);
  if (!seeksRate(model, mu)) return Quad.from(-Infinity);
  throw new InputError(
    "An ME model has a flux space only at one growth rate, so give mu, or a fraction of the largest.",
  );
}

/** Whether the objective must stay near its optimum. */
export function hasFloor({ mu }: Baseline, options: FvaOptions): boolean {
  return (
    options.fraction !== "none" &&
    (mu === undefined || (options.mu !== undefined && options.floorAtMu === true))
  );
}

/** Each sum gets a free column, and a row that defines it. */
function withSums({ program, basis }: Region, sums: ReadonlyMap<string, FluxTerms>): Region {
  const builder = new ProgramBuilder(program);
  for (const [id, terms] of sums) {
    builder.addColumn(id, 0, -Infinity, Infinity, [[builder.addRow(id, 0, 0, terms), -1]]);
  }
  const padded = (statuses: Uint8Array, status: number): Uint8Array =>
    Uint8Array.from([...statuses, ...Array.from(sums, () => status)]);
  return {
    program: builder.build(),
    basis: { columns: padded(basis.columns, BASIC), rows: padded(basis.rows, AT_LOWER) },
  };
}

function regionOf(baseline: Baseline, fraction: Quad, options: FvaOptions): Region | undefined {
  const { program, solution } = baseline;
  if (!hasFloor(baseline, options) && hasPoint(solution))
    return { program: withoutObjective(program), basis: solution.basis };
  if (solution.status !== "optimal") return undefined;
  return nearOptimalRegion(program, solution, fraction, options);
}
