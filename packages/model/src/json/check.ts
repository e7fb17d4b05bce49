import { InputError } from "@me/lp";
import type { ErrorObject } from "ajv";
import type { ModelJson } from "./schema.js";
import { validate } from "./validator.generated.js";

const ITEM_NAMES = new Map([
  ["metabolites", "Metabolite"],
  ["reactions", "Reaction"],
  ["genes", "Gene"],
  ["constraints", "Constraint"],
]);

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: "a list",
  boolean: "true or false",
  number: "a number",
  object: "an object",
  string: "text",
};

/** Checks a parsed file against the schema. A fault is named by id and field instead of by JSON pointer. */
export function checkDocument(document: unknown, format = "JSON"): ModelJson {
  if (validate(document)) return document;
  const [error] = validate.errors ?? [];
  if (error.instancePath === "") {
    const cause = error.keyword === "required" ? `has no "${error.params.missingProperty}"` : "is no object";
    throw new InputError(`This ${format} is not a COBRA model: it ${cause}.`);
  }
  const path = error.instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  throw new InputError(`${place(document, path)} ${complaint(error, valueAt(document, path))}.`);
}

function valueAt(document: unknown, path: readonly string[]): unknown {
  return path.reduce((parent, key) => Reflect.get(Object(parent), key), document);
}

function place(document: unknown, path: readonly string[]): string {
  const [list, position, ...field] = path;
  const kind = ITEM_NAMES.get(list);
  if (kind === undefined || position === undefined) return `The model's ${path.join(".")}`;
  const id = valueAt(document, [list, position, "id"]);
  const item = typeof id === "string" ? `${kind} "${id}"` : `${kind} number ${Number(position) + 1}`;
  return field.length === 0 ? item : `${item}: ${field.join(".")}`;
}

function complaint({ keyword, params }: ErrorObject, found: unknown): string {
  if (keyword === "required") return `has no "${params.missingProperty}"`;
  if (keyword === "additionalProperties") return `has the unknown field "${params.additionalProperty}"`;
  const wanted =
    keyword === "enum"
      ? params.allowedValues.filter(Boolean).map(describe).join(" or ")
      : TYPE_NAMES[[params.type].flat()[0]];
  return `must be ${wanted}, not ${describe(found)}`;
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value !== "object" || value === null) return String(value);
  return TYPE_NAMES[Array.isArray(value) ? "array" : "object"];
}
