import { guessBound } from "../core/missing-bounds.js";
import type { Bounded, Gene, Metabolite, Model, Reaction, Value } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { checkDocument } from "./check.js";
import { readAnnotation, readDescribed, readNotes, readText, readValue } from "./described.js";
import { parseJson } from "./parse.js";
import { completeModel } from "./read-me.js";
import type { GeneJson, MetaboliteJson, ModelJson, ReactionJson } from "./schema.js";

export { scanJson } from "./scan.js";

/** Reads COBRA JSON, and the ME formats that extend it. */
export async function readJson(text: string, warnings: Warnings): Promise<Model> {
  return modelOfDocument(parseJson(text), "JSON", warnings);
}

/** The model in parsed JSON, or in YAML of the same shape. */
export async function modelOfDocument(parsed: unknown, format: string, warnings: Warnings): Promise<Model> {
  const document = checkDocument(parsed, format);
  return completeModel(toModel(document, warnings), document);
}

function toModel(json: ModelJson, warnings: Warnings): Model {
  const id = readText(json.id) ?? "";
  const description = typeof json.description === "string" ? json.description : undefined;
  return {
    id,
    name: readText(json.name ?? description),
    annotation: readAnnotation(json.annotation),
    notes: readNotes(json.notes),
    sense: json.objective_sense?.startsWith("min") ? "minimize" : "maximize",
    metabolites: json.metabolites.map((metabolite) => toMetabolite(metabolite, warnings)),
    reactions: json.reactions.map((reaction) => toReaction(reaction, warnings)),
    genes: (json.genes ?? []).map(toGene),
    constraints: [],
    compartments: new Map(Object.entries(json.compartments ?? {}).map(([key, name]) => [key, name ?? ""])),
  };
}

/** As in COBRApy, the mark closes no reaction: it counts when a further gene is deleted. */
function toGene(json: GeneJson): Gene {
  return json.functional === false ? { ...readDescribed(json), deleted: true } : readDescribed(json);
}

function toMetabolite(json: MetaboliteJson, warnings: Warnings): Metabolite {
  const { id, name, annotation, notes } = readDescribed(json);
  const stated = readText(json.charge);
  const charge = Number.isFinite(Number(stated)) ? Number(stated) : undefined;
  if (stated !== undefined && charge === undefined)
    warnings.add("Charges that are no number were left out", id);
  const compartment = readText(json.compartment);
  const formula = readText(json.formula);
  return { id, name, annotation, notes, compartment, formula, charge, balance: toBalance(json) };
}

function toBalance(json: MetaboliteJson): Bounded | undefined {
  const side = readValue(json._bound ?? 0);
  const lowerBound = readValue(json._lower_bound ?? (json._constraint_sense === "L" ? -Infinity : side));
  const upperBound = readValue(json._upper_bound ?? (json._constraint_sense === "G" ? Infinity : side));
  return lowerBound === 0 && upperBound === 0 ? undefined : { lowerBound, upperBound };
}

function toReaction(json: ReactionJson, warnings: Warnings): Reaction {
  const { id, name, annotation, notes } = readDescribed(json);
  if (!json.metabolites) warnings.add('Reactions without "metabolites" were left empty', id);
  const { subsystem } = json;
  return {
    id,
    name,
    annotation,
    notes,
    metabolites: toTerms(json.metabolites ?? {}),
    lowerBound: readValue(
      json.lower_bound ?? guessBound(json.reversibility ? "reversible" : "irreversible", id, warnings),
    ),
    upperBound: readValue(json.upper_bound ?? guessBound("upper", id, warnings)),
    objectiveCoefficient: readValue(json.objective_coefficient ?? 0),
    geneRule: readText(json.gene_reaction_rule?.trim()),
    subsystem: readText(typeof subsystem === "object" ? subsystem?.join("; ") : subsystem),
  };
}

function toTerms(json: Readonly<Record<string, Value>> | Map<string, Value>): Map<string, Value> {
  // As `scanJson` leaves them.
  if (json instanceof Map) return json;
  const terms = new Map<string, Value>();
  for (const id of Object.keys(json)) terms.set(id, readValue(json[id]));
  return terms;
}
