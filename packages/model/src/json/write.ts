import type {
  Bounded,
  Constraint,
  Described,
  Gene,
  Metabolite,
  Model,
  Reaction,
  Value,
} from "../core/model.js";
import { isDecimal, isZero } from "../core/value.js";

/** A key and its JSON text. A field without text is left out. */
type Field = readonly [key: string, json: string | undefined];

/** COBRA JSON with one metabolite, reaction or gene to a line. COBRApy skips the keys that we add. */
export function writeJson(model: Model): string {
  const compartments = Array.from(model.compartments, ([id, name]): Field => [id, quote(name)]);
  const fields: Field[] = [
    ...describedFields(model),
    ["version", quote("1")],
    ["objective_sense", model.sense === "minimize" ? quote(model.sense) : undefined],
    ["growth_symbol", quote(model.growthSymbol)],
    ["compartments", object(compartments)],
    ["metabolites", list(model.metabolites.map(metaboliteFields))],
    ["reactions", list(model.reactions.map(reactionFields))],
    ["genes", list(model.genes.map(geneFields))],
    ["constraints", model.constraints.length > 0 ? list(model.constraints.map(constraintFields)) : undefined],
  ];
  return `{\n  ${members(fields).join(",\n  ")}\n}\n`;
}

function describedFields(item: Described): Field[] {
  return [
    ["id", quote(item.id)],
    ["name", quote(item.name)],
    ["annotation", quote(item.annotation)],
    ["notes", quote(item.notes)],
  ];
}

function metaboliteFields(metabolite: Metabolite): Field[] {
  return [
    ...describedFields(metabolite),
    ["compartment", quote(metabolite.compartment)],
    ["formula", quote(metabolite.formula)],
    ["charge", quote(metabolite.charge)],
    ...(metabolite.balance ? balanceFields(metabolite.balance) : []),
  ];
}

/** COBRAme's keys hold one right-hand side, so a range needs keys of our own. */
function balanceFields({ lowerBound, upperBound }: Bounded): Field[] {
  const oneSided = (sense: string, bound: Value): Field[] => [
    ["_bound", number(bound)],
    ["_constraint_sense", quote(sense)],
  ];
  if (lowerBound === upperBound) return oneSided("E", lowerBound);
  if (lowerBound === -Infinity) return oneSided("L", upperBound);
  if (upperBound === Infinity) return oneSided("G", lowerBound);
  return [
    ["_lower_bound", number(lowerBound)],
    ["_upper_bound", number(upperBound)],
  ];
}

function reactionFields(reaction: Reaction): Field[] {
  const weight = reaction.objectiveCoefficient;
  return [
    ...describedFields(reaction),
    ["metabolites", terms(reaction.metabolites)],
    ...boundFields(reaction),
    ["objective_coefficient", isZero(weight) ? undefined : number(weight)],
    ["gene_reaction_rule", quote(reaction.geneRule ?? "")],
    ["subsystem", quote(reaction.subsystem)],
  ];
}

function geneFields(gene: Gene): Field[] {
  return [...describedFields(gene), ["functional", gene.deleted ? "false" : undefined]];
}

function constraintFields(constraint: Constraint): Field[] {
  return [
    ...describedFields(constraint),
    ["reactions", terms(constraint.reactions)],
    ...boundFields(constraint),
  ];
}

function boundFields({ lowerBound, upperBound }: Bounded): Field[] {
  return [
    ["lower_bound", number(lowerBound)],
    ["upper_bound", number(upperBound)],
  ];
}

function terms(coefficients: ReadonlyMap<string, Value>): string {
  return object(Array.from(coefficients, ([id, coefficient]): Field => [id, number(coefficient)]));
}

/** A long decimal is written bare, so that other programs still see a number. */
function number(value: Value): string | undefined {
  if (value === Infinity) return quote("inf");
  if (value === -Infinity) return quote("-inf");
  if (typeof value === "number" || !isDecimal(value)) return quote(value);
  // JSON allows no plus sign, leading zero, or point without a digit on each side.
  return value.replace(/^\+?(-?)0*(\d*)(?:\.(?!\d))?/, (_, sign, whole) => `${sign}${whole || "0"}`);
}

function quote(value: unknown): string | undefined {
  return JSON.stringify(value);
}

function members(fields: readonly Field[]): string[] {
  return fields.filter(([, json]) => json !== undefined).map(([key, json]) => `${quote(key)}: ${json}`);
}

function object(fields: readonly Field[]): string {
  return `{${members(fields).join(", ")}}`;
}

function list(items: readonly Field[][]): string {
  return items.length === 0 ? "[]" : `[\n    ${items.map(object).join(",\n    ")}\n  ]`;
}
