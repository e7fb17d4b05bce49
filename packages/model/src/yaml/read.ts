/** The YAML of COBRApy, RAVEN and GECKO: COBRA JSON in another syntax, with some keys of RAVEN's own. */
import { InputError } from "@me/lp";
import type { Model } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { modelOfDocument } from "../json/read.js";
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

export function readYaml(text: string, warnings: Warnings): Promise<Model> {
  const document = asMapping(parseYaml(text, warnings));
  if (!isMapping(document)) throw new InputError("This YAML is not a COBRA model: it is no mapping.");
  // Nothing marks the end of YAML, but each of these tools writes more after the reactions.
  if (Object.keys(document).at(-1) === "reactions" && /^(?:- )?(?:!!omap|metaData)/m.test(text)) {
    warnings.add("The file ends within its reactions, with no genes after them, so it may be cut short");
  }
  if (document["ec-rxns"]) {
    warnings.add(
      "GECKO's tables of kcats and enzymes were left out; the reactions hold the constraints that were applied",
    );
  }
  const { id, short_name, name, full_name, ...about } = Object(asMapping(document.metaData));
  const items = (list: unknown): unknown => (Array.isArray(list) ? list.map(itemOf) : list);
  const model = {
    ...document,
    id: document.id ?? id ?? short_name,
    name: document.name ?? name ?? full_name,
    notes: document.notes ?? (document.metaData ? about : undefined),
    compartments: asMapping(document.compartments),
    metabolites: items(document.metabolites),
    reactions: items(document.reactions),
    genes: items(document.genes),
  };
  return modelOfDocument(model, "YAML", warnings);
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
