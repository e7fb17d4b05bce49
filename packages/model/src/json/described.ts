import type { Annotation, Described, Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import type { DescribedJson } from "./schema.js";

/** Undefined for each way in which files leave a text out. */
export function readText(text: string | number | null | undefined): string | undefined {
  return text === null || text === undefined || text === "" || Number.isNaN(text) ? undefined : String(text);
}

/** A string that is no number is kept: it is an expression, or else validation refuses it. */
export function readValue(json: Value): Value {
  if (typeof json === "number") return json;
  return parseValue(json) ?? (json.toLowerCase() === "nan" ? Number.NaN : json);
}

export function readDescribed(json: DescribedJson): Described {
  return {
    id: String(json.id),
    name: readText(json.name),
    annotation: readAnnotation(json.annotation),
    notes: readNotes(json.notes),
  };
}

export function readNotes(notes: DescribedJson["notes"]): Described["notes"] {
  if (!notes) return undefined;
  return typeof notes === "string" || Array.isArray(notes) ? { text: notes } : (notes as Described["notes"]);
}

/** Nearly every file already has the model's form, which is then shared instead of copied. */
export function readAnnotation(annotation: DescribedJson["annotation"]): Annotation | undefined {
  if (!annotation) return undefined;
  if (Array.isArray(annotation)) return gather(annotation.map(asPair));
  return Object.values(annotation).every(isIdentifiers)
    ? (annotation as Annotation)
    : gather(Object.entries(annotation));
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isIdentifiers(value: unknown): boolean {
  return isText(value) || (Array.isArray(value) && value.every(isText));
}

/** Some files list `[database, identifier]` pairs in place of an object. */
function asPair(entry: unknown): [string, unknown] {
  return Array.isArray(entry) && isText(entry[0]) ? [entry[0], entry.slice(1)] : ["other", entry];
}

function gather(pairs: readonly [string, unknown][]): Annotation {
  const byDatabase = new Map<string, string[]>();
  for (const [database, value] of pairs) {
    const identifiers = byDatabase.get(database) ?? [];
    for (const identifier of [value].flat()) {
      if (identifier !== null) identifiers.push(isText(identifier) ? identifier : JSON.stringify(identifier));
    }
    if (identifiers.length > 0) byDatabase.set(database, identifiers);
  }
  return Object.fromEntries(
    Array.from(byDatabase, ([database, all]) => [database, all.length === 1 ? all[0] : all]),
  );
}
