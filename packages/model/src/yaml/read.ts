/** The YAML of COBRApy, RAVEN and GECKO: COBRA JSON in another syntax, with some keys of RAVEN's own. */
import { InputError } from "@me/lp";
import type { Described, Model } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { readAnnotation } from "../json/described.js";
import { modelOfDocument } from "../json/read.js";
import { signOfCut } from "./ending.js";
import { addPairs, isMapping, type Mapping, parseYaml } from "./parse.js";

/** RAVEN's keys, under the names that they have when read from MAT. */
const DATABASES = Object.entries({ eccodes: "ec-code", smiles: "SMILES", inchis: "inchi" });
const NOTES = Object.entries({
  rxnNotes: "NOTES",
  metNotes: "NOTES",
  references: "References",
  confidence_score: "Confidence Level",
  deltaG: "deltaG",
  metFrom: "metFrom",
  rxnFrom: "rxnFrom",
  protein: "protein",
});

export async function readYaml(text: string, warnings: Warnings): Promise<Model> {
  // RAVEN repeats the key "annotation" among the compartments, so they are read as a list.
  const document = asMapping(parseYaml(text.replace(/^(- compartments:) !!omap/m, "$1"), warnings));
  if (!isMapping(document)) throw new InputError("This YAML is not a COBRA model: it is no mapping.");
  if (document["ec-rxns"]) {
    warnings.add(
      "GECKO's tables of kcats and enzymes were left out; the reactions hold the constraints that were applied",
    );
  }
  const { id, short_name, name, full_name, ...about } = Object(asMapping(document.metaData));
  const items = (list: unknown): unknown => (Array.isArray(list) ? list.map(itemOf) : list);
  const [compartments, described] = compartmentsIn(document.compartments);
  const json = {
    ...document,
    id: document.id ?? id ?? short_name,
    name: document.name ?? name ?? full_name,
    notes: document.notes ?? (document.metaData ? about : undefined),
    compartments,
    metabolites: items(document.metabolites),
    reactions: items(document.reactions),
    genes: items(document.genes),
  };
  const model = await modelOfDocument(json, "YAML", warnings);
  const sign = signOfCut(text, Object.keys(document), model);
  if (sign) warnings.add(`The file ${sign}, so it may be cut short`);
  return described.length > 0 ? { ...model, describedCompartments: described } : model;
}

/** RAVEN puts the annotation of a compartment after it, as if it were a further one. */
function compartmentsIn(list: unknown): [names: unknown, described: Described[]] {
  if (!Array.isArray(list)) return [list, []];
  const described: Described[] = [];
  const names = list.filter((pair, index) => {
    const { annotation } = Object(pair);
    if (index === 0 || typeof annotation !== "object") return true;
    const [id] = Object.keys(Object(list[index - 1]));
    described.push({ id, annotation: readAnnotation(Object(asMapping(annotation))) });
    return false;
  });
  return [asMapping(names), described];
}

/** An ordered map that has lost its tag is a list of pairs. Anything else is left for the schema to judge. */
function asMapping(value: unknown): unknown {
  if (!Array.isArray(value) || !value.every(isMapping)) return value;
  const mapping: Mapping = {};
  for (const pair of value) {
    const fault = addPairs(mapping, pair);
    if (fault) throw new InputError(`In the YAML, ${fault}.`);
  }
  return mapping;
}

function itemOf(source: unknown): unknown {
  const item = asMapping(source);
  if (!isMapping(item)) return item;
  const merged = (
    own: unknown,
    keys: readonly [string, string][],
    convert: (value: unknown) => unknown,
  ): unknown => {
    const extra = keys
      .filter(([key]) => (item[key] ?? "") !== "")
      .map(([key, name]) => [name, convert(item[key])]);
    if (extra.length === 0) return own;
    return { ...(isMapping(own) ? own : own ? { text: own } : {}), ...Object.fromEntries(extra) };
  };
  const codes = (value: unknown): unknown =>
    typeof value === "string" && /^\d\.[^;]*;/.test(value) ? value.split(/\s*;\s*/) : value;
  const { subsystem, gene_reaction_rule: rule } = item;
  return {
    ...item,
    metabolites: asMapping(item.metabolites),
    annotation: merged(asMapping(item.annotation), DATABASES, codes),
    notes: merged(item.notes, NOTES, (value) => value),
    subsystem: Array.isArray(subsystem)
      ? subsystem.filter((name) => (name ?? "") !== "").map(String)
      : subsystem,
    gene_reaction_rule: typeof rule === "number" ? String(rule) : rule,
  };
}
