import { getMetabolite } from "../core/lookup.js";
import type { Metabolite, Model, Reaction } from "../core/model.js";
import { isZero } from "../core/value.js";
import { listSome } from "../core/warnings.js";

/** A reaction that carries one metabolite between the cell's surroundings and the medium. */
export interface Exchange {
  readonly reaction: Reaction;
  readonly metabolite: Metabolite;
  /** The sign of a flux that takes the metabolite up: -1 for `met ->`, 1 for `-> met`. */
  readonly uptakeSign: 1 | -1;
}

const MOST_NAMED = 20;
const EXCHANGE_TERM = 627;
const DEMAND_TERM = 628;
const SINK_TERM = 632;

const EXCHANGE_ID = /^(?:R_)?EX[_(-]/i;
const DEMAND_OR_SINK_ID = /^(?:R_)?(?:DM|SK|SN)_|(?:^|_)(?:sink|demand)/i;
const EXTERNAL_NAME = /^(?:(?:C_)?e\d*$|extra[ _-]?(?:cellular|organism)|external|out(?:side)?$)/i;
/** The compartment at the end of an id: `glc__D_e`, `glc-D[e]` or `glc-D(e)`. */
const COMPARTMENT_SUFFIX = /[_[(]([A-Za-z]{1,2}\d?)[\])]?$/;

/**
 * The reactions with SBO term 627, and those others with one metabolite, in the external compartment,
 * that are no demand or sink.
 */
export function findExchanges(model: Model): Exchange[] {
  const candidates = model.reactions.flatMap((reaction) => asExchange(model, reaction) ?? []);
  const external = externalCompartments(model, candidates);
  return candidates.filter(
    ({ reaction, metabolite }) =>
      sboTerm(reaction) === EXCHANGE_TERM || external.has(compartmentOf(metabolite)),
  );
}

/**
 * The reactions that can make metabolites from nothing and are no exchange, such as a sink that may run backwards.
 * A medium leaves them open.
 */
export function findSupplies(model: Model): Reaction[] {
  const exchanges = new Set(findExchanges(model).map(({ reaction }) => reaction));
  return model.reactions.filter((reaction) => !exchanges.has(reaction) && isSupply(reaction));
}

/** An expression is NaN here: as a bound it may open the reaction, and as a coefficient it is a cost. */
function isSupply({ metabolites, lowerBound, upperBound }: Reaction): boolean {
  const signs = new Set(Array.from(metabolites.values(), (value) => Math.sign(Number(value))));
  signs.delete(0);
  if (signs.size !== 1) return false;
  return signs.has(1) ? !(Number(upperBound) <= 0) : signs.has(-1) && Number(lowerBound) < 0;
}

/** A sentence that names them, or nothing if there are none. */
export function describeSupplies(supplies: readonly Reaction[]): string[] {
  const ids = supplies.map(({ id }) => id);
  return ids.length > 0
    ? [
        `Supplies that are no exchange can feed the cell, whatever the medium (${ids.length}): ${listSome(ids, MOST_NAMED)}`,
      ]
    : [];
}

function asExchange(model: Model, reaction: Reaction): Exchange | undefined {
  const term = sboTerm(reaction);
  if (term !== EXCHANGE_TERM && (reaction.metabolites.size !== 1 || isDemandOrSink(reaction)))
    return undefined;
  const entries = [...reaction.metabolites].filter(([, coefficient]) => !isZero(coefficient));
  if (entries.length === 0) return undefined;
  const [id, coefficient] = entries.find(([, value]) => Number(value) < 0) ?? entries[0];
  return { reaction, metabolite: getMetabolite(model, id), uptakeSign: Number(coefficient) > 0 ? 1 : -1 };
}

function isDemandOrSink(reaction: Reaction): boolean {
  const term = sboTerm(reaction);
  return term === DEMAND_TERM || term === SINK_TERM || DEMAND_OR_SINK_ID.test(reaction.id);
}

/** Those that are named as external, or else the one where most of the likely exchanges end. */
function externalCompartments(model: Model, candidates: readonly Exchange[]): Set<string> {
  const named = [...new Set(candidates.map(({ metabolite }) => compartmentOf(metabolite)))].filter(
    (id) => EXTERNAL_NAME.test(id) || EXTERNAL_NAME.test(model.compartments.get(id) ?? ""),
  );
  if (named.length > 0) return new Set(named);
  const marked = candidates.filter(
    ({ reaction }) => sboTerm(reaction) === EXCHANGE_TERM || EXCHANGE_ID.test(reaction.id),
  );
  const votes = new Map<string, number>();
  for (const { metabolite } of marked.length > 0 ? marked : candidates) {
    const compartment = compartmentOf(metabolite);
    votes.set(compartment, (votes.get(compartment) ?? 0) + 1);
  }
  const most = Math.max(...votes.values());
  return new Set([...votes.keys()].filter((compartment) => votes.get(compartment) === most));
}

/** As stated, or else as the end of the id tells it. Empty if neither does. */
export function compartmentOf(metabolite: Metabolite): string {
  return metabolite.compartment || (COMPARTMENT_SUFFIX.exec(metabolite.id)?.[1] ?? "");
}

export function sboTerm({ annotation }: Reaction): number | undefined {
  const term = annotation?.sbo ?? annotation?.SBO;
  return term === undefined ? undefined : Number(/\d+/.exec(String(term))?.[0]);
}
