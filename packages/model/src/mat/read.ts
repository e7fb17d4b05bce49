/** A model from a COBRA Toolbox or RAVEN struct in a MAT file. */

import { InputError } from "@me/lp";
import { withoutBoundary } from "../core/boundary.js";
import type { Described, Gene, Metabolite, Model, Reaction } from "../core/model.js";
import { listSome, type Warnings } from "../core/warnings.js";
import { annotationsOf, NOTES } from "./annotations.js";
import type { MatArray } from "./array.js";
import { type Extent, Fields } from "./fields.js";
import { readVariables } from "./file.js";
import { genesOf, rulesOf } from "./genes.js";
import { readProgram } from "./program.js";

export async function readMat(bytes: Uint8Array, warnings: Warnings, balance: boolean): Promise<Model> {
  const fields = findModel(await readVariables(bytes), warnings);
  const { sense, constraints, variables, ...program } = readProgram(fields, warnings);
  const genes = genesOf(fields);
  const compartments = compartmentsOf(fields);
  const model: Model = {
    id: fields.labels("modelID")[0] ?? fields.labels("id")[0] ?? "",
    name: fields.labels("modelName")[0] ?? fields.labels("name")[0] ?? descriptionOf(fields),
    sense,
    metabolites: describeMetabolites(program.metabolites, fields, [...compartments.keys()]),
    reactions: [...describeReactions(program.reactions, fields, genes, warnings), ...variables],
    genes: genes.filter(({ id }) => id !== ""),
    constraints,
    compartments,
  };
  // RAVEN marks the metabolites that have no mass balance.
  const marks = fields.vector("unconstrained", { count: model.metabolites.length, noun: "metabolites" });
  const ids = new Set(model.metabolites.filter((_, index) => marks?.[index]).map(({ id }) => id));
  const message = "Unconstrained metabolites have no mass balance, and were left out";
  return withoutBoundary(model, { ids, message, balance }, warnings);
}

/** A struct with a matrix, or the variables themselves after `save -struct`. */
function findModel(variables: ReadonlyMap<string, MatArray>, warnings: Warnings): Fields {
  const hasMatrix = (fields: Fields): boolean =>
    Boolean(fields.get("S") ?? (fields.get("rxns") && fields.get("A")));
  const models = new Map<string, Fields>();
  for (const [name, array] of variables) {
    const fields = array.kind === "struct" ? new Fields(array.fields(), warnings) : undefined;
    if (!fields || !hasMatrix(fields)) continue;
    if (array.size > 1)
      throw new InputError(`${array.label} is an array of ${array.size} models. Save one by itself.`);
    models.set(name, fields);
  }
  const names = [...models.keys()];
  const name = models.has("model") ? "model" : names[0];
  if (names.length > 1)
    warnings.add(`The file holds the models ${listSome(names)}, of which "${name}" was read`);
  const fields = models.get(name) ?? new Fields(variables, warnings);
  if (hasMatrix(fields)) return fields;
  const found =
    variables.size > 0 ? `Its variables are ${listSome([...variables.keys()])}` : "It has no variables";
  throw new InputError(`The MAT file holds no struct with a matrix "S". ${found}.`);
}

/** Some writers make the description a struct. */
function descriptionOf(fields: Fields): string | undefined {
  return fields.get("description")?.kind === "text"
    ? fields.labels("description").find((text) => text !== fields.labels("modelID")[0])
    : undefined;
}

function compartmentsOf(fields: Fields): Map<string, string> {
  const ids = fields.labels("comps");
  const names = fields.labels("compNames", { count: ids.length, noun: "compartments" });
  return new Map(ids.map((id, index) => [id ?? String(index + 1), names[index] ?? ""]));
}

function descriptionsOf(fields: Fields, kind: keyof typeof NOTES, extent: Extent): Omit<Described, "id">[] {
  const names = fields.labels(`${kind}Names`, extent);
  const columns = Object.entries(NOTES[kind]).map(
    ([name, key]) => [key, fields.labels(name, extent)] as const,
  );
  return annotationsOf(fields, kind, extent).map((annotation, index) => {
    const notes = columns.flatMap(([key, texts]) =>
      texts[index] === undefined ? [] : [[key, texts[index]]],
    );
    return {
      name: names[index],
      annotation,
      notes: notes.length > 0 ? Object.fromEntries(notes) : undefined,
    };
  });
}

function describeMetabolites(
  metabolites: readonly Metabolite[],
  fields: Fields,
  compartments: readonly string[],
): Metabolite[] {
  const extent = { count: metabolites.length, noun: "metabolites" };
  const descriptions = descriptionsOf(fields, "met", extent);
  const formulas = fields.labels("metFormulas", extent);
  const charges = fields.labels(fields.get("metCharges") ? "metCharges" : "metCharge", extent).map(Number);
  const places = fields.labels("metComps", extent);
  // `_c` is a compartment only if every id ends so; `[c]` always is.
  const suffix = metabolites.every(({ id }) => /_[A-Za-z]{1,4}\d?$/.test(id)) ? /_([^_]+)$/ : /\[(\w+)\]$/;
  return metabolites.map(({ id, balance }, index) => ({
    id,
    ...descriptions[index],
    compartment: compartments[Number(places[index]) - 1] ?? suffix.exec(id)?.[1],
    formula: formulas[index],
    charge: Number.isFinite(charges[index]) ? charges[index] : undefined,
    balance,
  }));
}

function describeReactions(
  reactions: readonly Reaction[],
  fields: Fields,
  genes: readonly Gene[],
  warnings: Warnings,
): Reaction[] {
  const extent = { count: reactions.length, noun: "reactions" };
  const descriptions = descriptionsOf(fields, "rxn", extent);
  const subsystems = fields.labels("subSystems", extent);
  const rules = rulesOf(fields, reactions, genes, warnings);
  return reactions.map((reaction, index) => ({
    ...reaction,
    ...descriptions[index],
    geneRule: rules[index],
    subsystem: subsystems[index],
  }));
}
