/** The names and the arguments that earlier versions gave the analyses. The manual shows those of the commands. */
import type { Model } from "@me/model";
import type { EnvelopeOptions } from "./conditions/envelope/envelope.analysis.js";
import type { GridOptions, Sweep } from "./conditions/sweep/sweep.analysis.js";
import { type SweepOptions, type SweepRow, sweep as sweepLazily } from "./conditions/sweeper.js";
import type { FluxOptions } from "./fluxes/fba/fba.analysis.js";
import type { ChosenFluxes } from "./fluxes/fba/flux-choice.js";
import * as current from "./functions.generated.js";
import type { Consistency, ConsistencyOptions } from "./inspection/consistency/consistency.analysis.js";
import type { FillOptions, GapfillOptions, GapfillResult } from "./media/gapfill/gapfill.analysis.js";
import type { Labels } from "./running/define.js";
import type { AsyncOptions, Run } from "./running/run.js";
import type { GrowthOptions } from "./solving/rate/search.js";

export {
  blocked as findBlocked,
  blockedAsync as findBlockedAsync,
  compareAsync as comparePrecisionsAsync,
  essential as findEssential,
  essentialAsync as findEssentialAsync,
  lethalsAsync as findLethalsAsync,
  limits as findLimits,
  medium as minimalMedium,
} from "./functions.generated.js";
export { describeModel } from "./inspection/info/info.analysis.js";

type Edit<Point> = (model: Model, point: Point) => Model;

/** Without its label, so that a report of it keeps the form of a list of values. */
export function checkConsistency(model: Model, options?: ConsistencyOptions): Consistency {
  const { analysis: _, ...found } = current.consistency(model, options);
  return found;
}

export function findGrowthRate(model: Model, options?: GrowthOptions): ReturnType<typeof current.growth> {
  return current.growth(model, { ...options, mu: undefined });
}

export function parsimoniousFba(model: Model, options?: FluxOptions): ChosenFluxes & Labels {
  return current.fba(model, { ...options, parsimonious: true }) as ChosenFluxes & Labels;
}

export function looplessFba(model: Model, options?: FluxOptions): ChosenFluxes & Labels {
  return current.fba(model, { ...options, loopless: true }) as ChosenFluxes & Labels;
}

export function productionEnvelope(
  model: Model,
  product: string,
  options?: EnvelopeOptions,
): ReturnType<typeof current.envelope> {
  return current.envelope(model, { ...options, product });
}

export function gapfill(model: Model, options: FillOptions): Promise<GapfillResult & Labels>;
export function gapfill(
  model: Model,
  universe: Model,
  options: GapfillOptions,
): Promise<GapfillResult & Labels>;
export async function gapfill(
  model: Model,
  second: Model | FillOptions,
  options?: GapfillOptions,
): Promise<GapfillResult & Labels> {
  return current.gapfill(model, "reactions" in second ? { ...options, from: second } : second);
}

/** Given points and an edit, which may change anything, it yields each row as it is finished. */
export function sweep(model: Model, options: GridOptions): Sweep & Labels;
export function sweep<Point>(
  model: Model,
  points: Iterable<Point>,
  edit: Edit<Point>,
  options?: SweepOptions<Point>,
): Generator<SweepRow<Point>>;
export function sweep<Point>(
  model: Model,
  second: GridOptions | Iterable<Point>,
  edit?: Edit<Point>,
  options?: SweepOptions<Point>,
): unknown {
  return edit
    ? sweepLazily(model, second as Iterable<Point>, edit, options)
    : current.sweep(model, second as GridOptions);
}

/** Given points and an edit, its result is the list of all rows. */
export function sweepAsync(
  model: Model,
  options: AsyncOptions<GridOptions>,
): Run<SweepRow<unknown>, Sweep & Labels>;
export function sweepAsync<Point>(
  model: Model,
  points: Iterable<Point>,
  edit: Edit<Point>,
  options?: AsyncOptions<SweepOptions<Point>>,
): Run<SweepRow<Point>, SweepRow<Point>[]>;
export function sweepAsync<Point>(
  model: Model,
  second: AsyncOptions<GridOptions> | Iterable<Point>,
  edit?: Edit<Point>,
  options?: AsyncOptions<SweepOptions<Point>>,
): unknown {
  if (!edit) return current.sweepAsync(model, second as AsyncOptions<GridOptions>);
  const run = current.sweepAsync(model, { ...options, points: second as Iterable<Point>, edit });
  const rows = run.then((result) => result.rows);
  return Object.assign(rows, {
    [Symbol.asyncIterator]() {
      // The loop hears of a failure itself.
      rows.catch(() => {});
      return run[Symbol.asyncIterator]();
    },
  });
}
