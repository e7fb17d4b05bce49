import type { Model } from "../core/model.js";
import { cobrameBiology, isOfCobrame } from "./cobrame.js";
import type { Biology } from "./description.js";

/** A metabolic model says all in its reactions and their rules. */
const METABOLIC: Biology = {
  parts: new Map(),
  netReactions: new Map(),
  proteins: [],
  transcripts: [],
  components: [],
  usesOfGenes: () => new Map(),
  genesOf: () => [],
  processOf: () => "Metabolism",
  kindOf: () => "compound",
};

const known = new WeakMap<Model["reactions"], Biology>();

/** Whether it is an LP only at a given growth rate. */
export function isMeModel({ growthSymbol }: Model): boolean {
  return growthSymbol !== undefined;
}

/** The naming conventions of the model's tool are read here, once. */
export function biologyOf(model: Model): Biology {
  const { reactions } = model;
  const biology =
    known.get(reactions) ?? (isMeModel(model) || isOfCobrame(model) ? cobrameBiology(model) : METABOLIC);
  // An ME model is read before it gets its growth symbol.
  if (biology !== METABOLIC) known.set(reactions, biology);
  return biology;
}
