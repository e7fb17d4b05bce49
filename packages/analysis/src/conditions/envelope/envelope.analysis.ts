/** The production envelope: how much of a product is possible at each growth rate. */

import { InputError, Quad, type QuadLike, type Status } from "@me/lp";
import {
  type Exchange,
  findExchanges,
  fluxTerms,
  getMedium,
  getReaction,
  isBiomass,
  isMeModel,
  type Model,
  type ObjectiveKind,
  objectiveReactions,
  parseFormula,
  valueOfQuad,
  withBounds,
  withObjective,
  withSense,
} from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import { hasPoint, worstStatus } from "../../solving/outcomes.js";
import type { GrowthOptions } from "../../solving/rate/search.js";
import { evenlySpaced } from "../spacing.js";
import { Sweeper, type SweepOutcome } from "../sweeper.js";
import definition from "./envelope.definition.js";
import { YieldSearch } from "./yields.js";

/** By convention, a bound this large stands for none. */
const UNLIMITED = 1000;

export interface EnvelopeOptions extends GrowthOptions {
  /** The flux along the other axis. By default the objective's reaction, or an ME model's growth rate. */
  readonly along?: string;
  /** With an ME model and `along`: the growth rate. */
  readonly mu?: QuadLike;
  /** How many evenly spaced points; by default 20. */
  readonly points?: number;
  /** The exchange that yields refer to. By default the limited uptake that can bring in the most carbon. */
  readonly substrate?: string;
}

export interface EnvelopeRow {
  /** The growth rate, or the flux of `along`. */
  readonly at: Quad;
  /** The range of the product's flux there; null unless it was found. */
  readonly minimum: Quad | null;
  readonly maximum: Quad | null;
  /** Product per substrate taken up, in moles, in the solutions with that least and most flux. Null if none is taken up. */
  readonly minimumYield: Quad | null;
  readonly maximumYield: Quad | null;
  /** The range of that yield over all solutions that take up any. */
  readonly lowestYield: Quad | null;
  readonly highestYield: Quad | null;
  readonly status: Status;
}

export interface Envelope {
  /** If the axis has no finite range, the status that says why, and then there are no rows. */
  readonly status: Status;
  readonly rows: readonly EnvelopeRow[];
  /** The names are absent if there are no rows. */
  readonly product?: string;
  /** The flux along the other axis; absent for the growth rate of an ME model. */
  readonly along?: string;
  readonly substrate?: string;
  /** Whether that axis is growth. */
  readonly objectiveKind?: ObjectiveKind;
}

/**
 * The least and the most flux through `product` at evenly spaced values of another flux, from its least to its
 * most. An ME model's growth rates go in equal steps up to the largest, leaving out 0, where it is not defined.
 */
function envelope(model: Model, options: EnvelopeOptions & { readonly product: string }): Envelope {
  const { product, points = 20, mu } = options;
  fluxTerms(model, product);
  const along = axisOf(model, options);
  const source = substrateOf(model, product, options.substrate);
  const substrate = source?.reaction.id;
  const limited = { ...options, track: substrate === undefined ? [] : [substrate] };
  const yieldOf = ({ objective, fluxes }: SweepOutcome): Quad | null => {
    const uptake = source && fluxes.get(source.reaction.id)?.times(Quad.from(source.uptakeSign));
    return objective && uptake && uptake.hi > 0 ? objective.dividedBy(uptake) : null;
  };
  const scout = new Sweeper(limited);
  const ends = along === undefined ? [scout.solve(model)] : extremes([scout, scout], model, along, mu);
  const failure = ends.find(({ status }) => status !== "optimal");
  if (failure) return { status: failure.status, rows: [] };
  const [first, last] = ends.map((end) => (along === undefined ? end.mu : end.objective) ?? Quad.ZERO);
  const values = last
    ? evenlySpaced(first, last, points)
    : evenlySpaced(Quad.ZERO, first, points + 1).slice(1);
  // Each edge of the envelope has a basis of its own to go on from.
  const edges = [0, 1].map(() => new Sweeper({ ...limited, ...scout.warmStart }));
  const searches = source ? [-1, 1].map((way) => new YieldSearch(product, source, way, limited)) : [];
  const rows = values.map((at) => {
    const fixed =
      along === undefined
        ? model
        : withBounds(model, along, { lower: valueOfQuad(at), upper: valueOfQuad(at) });
    const rate = along === undefined ? at : mu;
    const [least, most] = extremes(edges, fixed, product, rate);
    const known = [yieldOf(least), yieldOf(most)];
    const yields = (hasPoint(least) ? searches : []).map((search, side) =>
      search.find(fixed, rate, known[side], edges[side].warmStart.basis),
    );
    const status = least.status === "infeasible" ? least.status : worstStatus([least, most, ...yields]);
    return {
      at,
      minimum: least.objective,
      maximum: most.objective,
      minimumYield: known[0],
      maximumYield: known[1],
      lowestYield: yields[0]?.value ?? null,
      highestYield: yields[1]?.value ?? null,
      status,
    };
  });
  const objectiveKind = along === undefined || isBiomass(getReaction(model, along)) ? "growth" : "other";
  return { status: worstStatus(rows), rows, product, along, substrate, objectiveKind };
}

function substrateOf(model: Model, product: string, id?: string): Exchange | undefined {
  const exchanges = findExchanges(model);
  if (id !== undefined) {
    const named = exchanges.find(({ reaction }) => reaction.id === id);
    if (named) return named;
    throw new InputError(
      `"${getReaction(model, id).id}" is no exchange reaction, so it cannot be the substrate.`,
    );
  }
  const medium = getMedium(model);
  const sources = exchanges.flatMap((exchange) => {
    const atoms = parseFormula(exchange.metabolite.formula ?? "");
    // Carbon dioxide and the like have no hydrogen to spare, and a cofactor is only a trace.
    const isFood = (atoms?.get("H") ?? 0) > 1 && !atoms?.has("Co") && exchange.reaction.id !== product;
    const limit = Number(medium.get(exchange.reaction.id) ?? 0);
    const carbon = isFood ? limit * (atoms?.get("C") ?? 0) : 0;
    return carbon > 0 ? [{ exchange, carbon, isLimited: limit < UNLIMITED }] : [];
  });
  sources.sort((one, other) => Number(other.isLimited) - Number(one.isLimited) || other.carbon - one.carbon);
  return sources[0]?.exchange;
}

/** Undefined for the growth rate of an ME model. */
function axisOf(model: Model, { along, mu }: EnvelopeOptions): string | undefined {
  if (isMeModel(model)) {
    if ((along === undefined) === (mu === undefined)) return along;
    throw new InputError("For an ME model, give both `along` and `mu`, or neither.");
  }
  const aims = objectiveReactions(model);
  if (along !== undefined || aims.length === 1) return along ?? aims[0].id;
  const fault = aims.length === 0 ? "The model has no objective" : "The objective is not one reaction";
  throw new InputError(`${fault}, so name the flux on the other axis with \`along\` (--along).`);
}

function extremes(
  sweepers: readonly Sweeper[],
  model: Model,
  reaction: string,
  mu?: QuadLike,
): SweepOutcome[] {
  const aimed = withObjective(model, reaction);
  return [
    sweepers[0].solve(withSense(aimed, "minimize"), mu),
    sweepers[1].solve(withSense(aimed, "maximize"), mu),
  ];
}

export default singleAnalysis(definition, envelope);
