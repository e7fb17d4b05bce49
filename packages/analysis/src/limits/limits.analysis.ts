/** What limits growth: its derivative by each bound that holds it, and by each rate constant. */
import { Quad, type Status } from "@me/lp";
import {
  type Bounded,
  findExchanges,
  fluxTerms,
  indexById,
  isExpression,
  isZero,
  type Model,
  type ObjectiveKind,
  type RateConstant,
  rateConstants,
  valueAt,
} from "@me/model";
import { singleAnalysis } from "../running/define.js";
import { type FbaOptions, optimumKind } from "../solving/outcomes.js";
import { PreparedModel } from "../solving/prepared-model.js";
import type { GrowthOptions } from "../solving/rate/search.js";
import type { Sensitivity } from "../solving/sensitivity.js";
import { RESOLUTION } from "../solving/tolerances.js";
import { differ } from "./kinks.js";
import definition from "./limits.definition.js";
import { type Lever, Prices, type Sides } from "./prices.js";
import { optimalRanges } from "./ties.js";

export interface LimitOptions extends GrowthOptions, FbaOptions {
  /** A bound of zero takes two LPs of its own, so it is reported only for these reactions, */
  readonly reactions?: readonly string[];
  /** for every closed uptake if this is set, */
  readonly closed?: boolean;
  /** and where it differs from that of this model, from which the given one was made. */
  readonly original?: Model;
}

export interface LimitRow {
  readonly kind: "bound" | "enzyme";
  /** `ID.lb`, `ID.ub` or `ID.keff`. */
  readonly id: string;
  /** The bound, or the rate constant. */
  readonly value: Quad;
  /** Of growth by the value. Where the sides differ, that of a looser bound or a faster enzyme. */
  readonly derivative: Quad | null;
  /** The relative change in growth per relative change in the value. Null if growth is zero. */
  readonly elasticity: Quad | null;
  /** Whether the two sides differ. A side is infinite if any step that way is infeasible, and null if unknown. */
  readonly degenerate: boolean;
  readonly below: Quad | null;
  readonly above: Quad | null;
}

export interface GrowthLimits {
  readonly status: Status;
  /** The largest growth rate of an ME model whose rate is not fixed, and otherwise the objective. */
  readonly growth: Quad | null;
  /** Whether that is growth. */
  readonly objectiveKind: ObjectiveKind;
  /** The largest elasticity first. What has no effect on either side is left out. */
  readonly rows: readonly LimitRow[];
}

interface Bound extends Lever {
  readonly id: string;
  readonly value: Quad;
}

/** A rate constant, with the enzyme that a unit of flux would be spared per unit rise in it. */
interface Enzyme extends RateConstant {
  readonly saving: Quad;
}

function findLimits(model: Model, options: LimitOptions): GrowthLimits {
  const zeros = chosenZeros(model, options);
  const optimum = new PreparedModel(model, options).sensitivity();
  const objectiveKind = optimumKind(model, options.mu);
  if (typeof optimum === "string") return { status: optimum, growth: null, objectiveKind, rows: [] };
  const { program, solution, value: growth } = optimum;
  const prices = new Prices(program, solution, Math.abs(growth.hi), options);
  const bounds = boundsOf(model, optimum, prices, zeros);
  const enzymes = enzymesOf(model, optimum);
  const lineOf = ({ row }: Enzyme): number => program.matrix.columnCount + row;
  const noise = new Map<number, number>();
  for (const enzyme of enzymes) {
    const worth = Math.abs(prices.price(lineOf(enzyme)).hi * enzyme.saving.hi * enzyme.keff.hi);
    if (worth > 0) noise.set(enzyme.column, prices.noise / worth);
  }
  const ranges = noise.size > 0 ? optimalRanges(program, solution, noise, options) : new Map<number, Sides>();
  const rangeOf = ({ column }: Enzyme): Sides =>
    ranges.get(column) ?? [solution.primal.get(column), solution.primal.get(column)];
  const used = enzymes.filter((enzyme) => rangeOf(enzyme).some((flux) => flux?.hi !== 0));
  const supplies = new Map<number, Lever>();
  for (const enzyme of used) {
    const flux = Math.max(
      ...rangeOf(enzyme).map((end) => (Number.isFinite(end?.hi) ? Math.abs(Number(end)) : 1)),
    );
    const size = Math.abs(flux * enzyme.saving.hi * enzyme.keff.hi) + (supplies.get(enzyme.row)?.size ?? 0);
    supplies.set(enzyme.row, { line: lineOf(enzyme), side: "both", size });
  }
  const sides = prices.sidesOf([...bounds, ...supplies.values()]);
  const sidesOf = (lever?: Lever): Sides => (lever && sides.get(lever)) ?? [null, null];
  const rowOf = (kind: LimitRow["kind"], id: string, value: Quad, [below, above]: Sides): LimitRow => {
    const derivative = id.endsWith(".lb") ? below : above;
    const elasticity = derivative && growth.hi !== 0 ? product(derivative, value.dividedBy(growth)) : null;
    const degenerate = below !== null && above !== null && differ(below.hi, above.hi, 0);
    return { kind, id, value, derivative, elasticity, degenerate, below, above };
  };
  const rows = [
    ...bounds.map((bound) => rowOf("bound", bound.id, bound.value, sidesOf(bound))),
    ...used.map((enzyme) => {
      const slopes = enzymeSides(enzyme, rangeOf(enzyme), sidesOf(supplies.get(enzyme.row)));
      return rowOf("enzyme", `${enzyme.reaction}.keff`, enzyme.keff, slopes);
    }),
  ].filter(({ below, above }) => below?.hi !== 0 || above?.hi !== 0);
  const isComplete = rows.every(({ below, above }) => below !== null && above !== null);
  const status = isComplete ? "optimal" : options.signal?.aborted ? "limit" : "uncertified";
  return { status, growth, objectiveKind, rows: rows.sort(strongestFirst) };
}

/** The columns whose bounds count even at zero. */
function chosenZeros(model: Model, { reactions = [], closed, original }: LimitOptions): Set<number> {
  const columns = indexById(model.reactions);
  const earlier = original && indexById(original.reactions);
  const changed = model.reactions.filter(({ id, lowerBound, upperBound }) => {
    const before = original?.reactions[earlier?.get(id) ?? -1];
    return before && (before.lowerBound !== lowerBound || before.upperBound !== upperBound);
  });
  const exchanges = closed ? findExchanges(model).map(({ reaction }) => reaction) : [];
  return new Set([
    ...reactions.flatMap((id) => [...fluxTerms(model, id).keys()]),
    ...[...changed, ...exchanges].map(({ id }) => columns.get(id) ?? -1),
  ]);
}

/** A bound that is an expression in the growth rate is no number to differentiate by. */
function boundsOf(
  model: Model,
  { program }: Sensitivity,
  prices: Prices,
  zeros: ReadonlySet<number>,
): Bound[] {
  const bounds: Bound[] = [];
  const add = (name: string, { lowerBound, upperBound }: Bounded, line: number): void => {
    const isFixed = lowerBound === upperBound && !isZero(lowerBound);
    const pushesUp = prices.price(line).hi > 0 === (program.sense === "maximize");
    for (const [side, bound] of [
      ["lower", lowerBound],
      ["upper", upperBound],
    ] as const) {
      if (!prices.holds[side][line] || isExpression(bound) || (isZero(bound) && !zeros.has(line))) continue;
      if (isFixed && pushesUp !== (side === "upper")) continue;
      const [id, value] = [`${name}.${side === "lower" ? "lb" : "ub"}`, Quad.from(bound)];
      bounds.push({ id, value, line, side: isFixed ? "both" : side, size: Math.abs(value.hi) });
    }
  };
  for (const [column, reaction] of model.reactions.entries()) add(reaction.id, reaction, column);
  const firstRow = program.matrix.columnCount;
  for (const [row, { id, balance }] of model.metabolites.entries())
    if (balance) add(id, balance, firstRow + row);
  for (const [number, constraint] of model.constraints.entries()) {
    add(constraint.id, constraint, firstRow + model.metabolites.length + number);
  }
  return bounds;
}

/** The coefficient is `fixed + cost / keff`, so its derivative is twice its change on doubling keff, over keff. */
function enzymesOf(model: Model, { mu, solution }: Sensitivity): Enzyme[] {
  const two = Quad.from(2);
  const mayRun = ({ column }: RateConstant): boolean =>
    solution.primal.hi[column] !== 0 || Math.abs(solution.reducedCosts.hi[column]) < RESOLUTION.double;
  return rateConstants(model)
    .filter(mayRun)
    .map((constant) => {
      const { keff, coefficientAt } = constant;
      const [here, doubled] = [keff, keff.times(two)].map((rate) => valueAt(model, coefficientAt(rate), mu));
      return { ...constant, saving: doubled.minus(here).times(two).dividedBy(keff) };
    });
}

/** A rise in a coefficient acts as a fall in its row's bound, by the flux. */
function enzymeSides({ saving }: Enzyme, [least, most]: Sides, [lower, higher]: Sides): Sides {
  const [slower, faster] = saving.hi > 0 ? [higher, lower] : [lower, higher];
  const slope = (price: Quad | null, flux: Quad | null): Quad | null =>
    price && flux && product(price, product(flux, saving.negated()));
  return [slope(slower, least), slope(faster, most)];
}

/** Zero times infinity is zero here: what does not move has no effect. */
function product(one: Quad, other: Quad): Quad {
  if (one.hi === 0 || other.hi === 0) return Quad.ZERO;
  return Number.isFinite(one.hi * other.hi) ? one.times(other) : Quad.from(one.hi * other.hi);
}

function strongestFirst(one: LimitRow, other: LimitRow): number {
  const size = (value: Quad | null): number => Math.min(Math.abs(value?.hi ?? 0), Number.MAX_VALUE);
  return size(other.elasticity) - size(one.elasticity) || size(other.derivative) - size(one.derivative);
}

export default singleAnalysis(definition, findLimits);
