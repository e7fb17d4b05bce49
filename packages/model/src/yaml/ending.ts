/** Nothing marks the end of YAML, so a file that is cut short shows only by what it lacks. */
import { indexById } from "../core/lookup.js";
import type { Model } from "../core/model.js";
import { withNamedGenes } from "../genes/settle.js";

/** How COBRApy, RAVEN up to version 2 and we begin a file. */
const ORDERED = /^(?:(?:--- +)?!!omap|- metaData)/m;
/** RAVEN's later layout, which has the compartments first. */
const FLAT = /^(?:metaData:|reactions: *\r?\n- id:)/m;

/** Why the file seems to be cut short, if it does. `keys` are its top-level keys, in order. */
export function signOfCut(text: string, keys: readonly string[], model: Model): string | undefined {
  const last = keys.at(-1);
  // COBRApy ends a file so, and so do we.
  if (last === "version") return undefined;
  const isOrdered = ORDERED.test(text);
  if (isOrdered || FLAT.test(text)) {
    if (last === "reactions" || last === "constraints")
      return `ends within its ${last}, with no genes after them`;
    if (!/[\r\n]/.test(text.slice(-1))) return "ends within a line";
  }
  if (last === "genes" && lacksGenes(model))
    return "ends within its genes, and lacks some that the rules name";
  if (last === "compartments" && lacksCompartments(model))
    return "ends within its compartments, and lacks some that hold metabolites";
  // RAVEN writes the compartments after the genes. Our first release wrote the version first and the genes last.
  const isClosed = keys.includes("version") || keys.indexOf("compartments") > keys.indexOf("reactions");
  return isOrdered && !isClosed ? `ends with "${last}", where no tool ends one` : undefined;
}

function lacksGenes(model: Model): boolean {
  return withNamedGenes(model).genes.length > indexById(model.genes).size;
}

function lacksCompartments({ metabolites, compartments }: Model): boolean {
  return metabolites.some(({ compartment }) => compartment !== undefined && !compartments.has(compartment));
}
