/** The parts of an SBML file, with the file's own ids and with references not yet followed. */
import { InputError } from "@me/lp";
import type { Described, Metabolite, Value } from "../core/model.js";
import { parseValue, quotient } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";
import { childOf, isItem, listOf, readXml, type XmlElement } from "../files/xml.js";
import { type Association, associationIn } from "./association.js";
import { faultAt, flagOf, idOf, numberOf, optional, required } from "./attributes.js";
import { describedOf, takeNote } from "./described.js";
import { decodeId } from "./ids.js";

export interface SbmlSpecies {
  readonly metabolite: Metabolite;
  readonly isBoundary: boolean;
  /** What its id stands for in a formula, if the file tells that outright. */
  readonly quantity?: string;
}

export interface Participant {
  readonly species: string;
  readonly isProduct: boolean;
  readonly amount: Value;
  /** Level 2 may give the amount as a formula instead. */
  readonly formula?: XmlElement;
  /** Level 3 may assign the amount by this id. */
  readonly id?: string;
}

export interface SbmlReaction {
  readonly described: Described;
  readonly line: number;

  readonly reversible: boolean;
  readonly participants: readonly Participant[];
  readonly lowerParameter?: string;
  readonly upperParameter?: string;
  /** The bounds and the objective coefficient that Levels 1 and 2 keep in the kinetic law. */
  readonly law: ReadonlyMap<string, Value>;
  readonly association?: Association;
  /** Set on the reactions by which our writer holds a row that is no mass balance. */
  readonly slackOf?: string;
}

export interface SbmlDocument {
  /** Without its species, reactions and gene products. */
  readonly model: XmlElement;
  /** The version of the flux balance package; 0 without it. */
  readonly fbc: number;
  readonly species: readonly SbmlSpecies[];
  readonly reactions: readonly SbmlReaction[];
  readonly genes: readonly Described[];
  /** Ids by metaid. */
  readonly metaids: ReadonlyMap<string, string>;
}

const FBC_NAMESPACE = /sbml\.org\/sbml\/level3\/version\d\/fbc\/version(\d)/;
const LAW_KEYS = ["LOWER_BOUND", "UPPER_BOUND", "OBJECTIVE_COEFFICIENT"];
const NO_LAW: ReadonlyMap<string, Value> = new Map();

export function readDocument(text: string, warnings: Warnings): SbmlDocument {
  const species: SbmlSpecies[] = [];
  const reactions: SbmlReaction[] = [];
  const genes: Described[] = [];
  const metaids = new Map<string, string>();
  const root = readXml(text, "sbml", (element) => {
    const [metaid, id] = [element.attributes.get("metaid"), element.attributes.get("id")];
    if (metaid && id) metaids.set(metaid, id);
    const owner = element.parent?.parent;
    if (owner?.name !== "model" || owner.parent?.parent || !isItem(element)) return false;
    const list = element.parent?.name;
    if (list === "listOfSpecies") species.push(speciesOf(element, warnings));
    else if (list === "listOfReactions") reactions.push(reactionOf(element, warnings));
    else if (list === "listOfGeneProducts") genes.push(geneOf(element));
    else return false;
    return true;
  });
  const [model, second] = root.children.filter(({ name }) => name === "model");
  if (!model) throw new InputError("The SBML has no <model>.");
  if (second) throw faultAt(second, "a second <model> begins");
  const [submodel] = listOf(model, "listOfSubmodels");
  if (submodel) throw faultAt(submodel, "the model is made of submodels. Flatten it first, with libSBML");
  const fbc = Number(FBC_NAMESPACE.exec([...root.attributes.values()].join(" "))?.[1] ?? 0);
  return { model, fbc, species, reactions, genes, metaids };
}

function speciesOf(element: XmlElement, warnings: Warnings): SbmlSpecies {
  const { id, name, annotation, notes: all, sbml } = describedOf(element);
  const [formula, others] = attributeOrNote(optional(element, "chemicalFormula"), all, /^formula$/i);
  const [stated, notes] = attributeOrNote(optional(element, "charge"), others, /^charge$/i);
  const charge = Number.isFinite(Number(stated)) ? Number(stated) : undefined;
  if (stated !== undefined && charge === undefined)
    warnings.add("Charges that are no number were left out", id);
  const compartment = optional(element, "compartment");
  return {
    metabolite: { id, name, annotation, notes, sbml, compartment, formula, charge },
    quantity: optional(
      element,
      flagOf(element, "hasOnlySubstanceUnits", false) ? "initialAmount" : "initialConcentration",
    ),
    isBoundary: flagOf(element, "boundaryCondition", false),
  };
}

function attributeOrNote(
  text: string | undefined,
  notes: Described["notes"],
  key: RegExp,
): ReturnType<typeof takeNote> {
  return text === undefined && notes ? takeNote(notes, key) : [text, notes];
}

/** Many files give a gene's usual name only as its label. */
function geneOf(element: XmlElement): Described {
  const gene = describedOf(element, required(element, "id"));
  const label = optional(element, "label");
  const isOnlyId = label === gene.id || label === decodeId(gene.id, "G_");
  return { ...gene, name: gene.name ?? (isOnlyId ? undefined : label) };
}

function reactionOf(element: XmlElement, warnings: Warnings): SbmlReaction {
  const described = describedOf(element);
  const participant = (reference: XmlElement, isProduct: boolean): Participant => ({
    species: optional(reference, "specie") ?? required(reference, "species"),
    isProduct,
    amount: amountOf(reference, described.id, warnings),
    id: optional(reference, "id"),
    formula: childOf(reference, "stoichiometryMath"),
  });
  return {
    described,
    line: element.line,

    reversible: flagOf(element, "reversible", true),
    participants: [
      ...listOf(element, "listOfReactants").map((reference) => participant(reference, false)),
      ...listOf(element, "listOfProducts").map((reference) => participant(reference, true)),
    ],
    lowerParameter: optional(element, "lowerFluxBound"),
    upperParameter: optional(element, "upperFluxBound"),
    law: lawOf(childOf(element, "kineticLaw")),
    association: associationIn(childOf(element, "geneProductAssociation")),
    slackOf: childOf(childOf(element, "annotation"), "slack")?.attributes.get("of"),
  };
}

function amountOf(reference: XmlElement, reaction: string, warnings: Warnings): Value {
  const isStated = reference.attributes.has("stoichiometry");
  // Only Level 3, which requires "constant", has no default.
  if (!isStated && reference.attributes.has("constant") && !reference.attributes.has("id")) {
    warnings.add("Reactions that leave out a coefficient were given 1 for it", reaction);
  }
  const amount = isStated ? numberOf(reference, "stoichiometry") : 1;
  const denominator = parseValue(optional(reference, "denominator") ?? "1") ?? Number.NaN;
  return denominator === 1 ? amount : quotient(amount, denominator);
}

function lawOf(law: XmlElement | undefined): ReadonlyMap<string, Value> {
  if (!law) return NO_LAW;
  const values = new Map<string, Value>();
  for (const parameter of [...listOf(law, "listOfParameters"), ...listOf(law, "listOfLocalParameters")]) {
    const names = [optional(parameter, "id")?.toUpperCase(), optional(parameter, "name")?.toUpperCase()];
    const key = LAW_KEYS.find((candidate) => names.includes(candidate));
    if (key === undefined || optional(parameter, "value") === undefined) continue;
    const value = numberOf(parameter, "value");
    if ((values.get(key) ?? value) !== value && !Number.isNaN(value)) {
      throw faultAt(parameter, `"${idOf(law.parent ?? law)}" has two values for ${key}`);
    }
    values.set(key, value);
  }
  return values;
}
